//! The procedural macro behind lrgen.

#![forbid(unsafe_code)]
