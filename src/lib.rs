//! An LR parser generator.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(doctest)]
mod manual;

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use lrgen_runtime::{BoxedPush, Recovered};
#[doc(inline)]
pub use lrgen_runtime::{Error, ErrorKind, Expected, Lexeme, Parser, PushParser, Span, TokenKind};

/// Declares a grammar, and builds its parser at compile time.
#[macro_export]
macro_rules! grammar {
    ($($grammar:tt)*) => { $crate::__private::grammar! { $crate $($grammar)* } };
}

/// What generated code uses. It is not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use lrgen_macros::grammar_with_alloc as grammar;
    #[cfg(not(feature = "alloc"))]
    pub use lrgen_macros::grammar_without_alloc as grammar;
    pub use lrgen_runtime::private::*;
}
