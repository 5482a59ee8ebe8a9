//! The no_std shift-reduce runtime behind lrgen.

#![forbid(unsafe_code)]
