//! The shift-reduce runtime behind lrgen.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod span;
mod token;

pub use span::Span;

/// What generated code uses. It is not public API.
#[doc(hidden)]
pub mod private {
    pub use crate::token::{Terminal, Token};
}
