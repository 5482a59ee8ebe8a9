//! An LR parser generator.

#![no_std]
#![forbid(unsafe_code)]
