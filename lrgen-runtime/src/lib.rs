//! The shift-reduce runtime behind lrgen. Use it through the `lrgen` crate.
//!
//! It is `no_std`, and links an allocator only with the feature `alloc`. Nothing in it recurses.
//! It knows nothing of grammars but their packed tables, whose format is in `tables.rs`; the driver
//! that reads them is in `machine.rs`.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "alloc")]
mod boxed;
mod entries;
mod error;
mod grammar;
mod handle;
mod item;
mod lexer;
#[cfg(feature = "alloc")]
mod list;
mod machine;
mod matrix;
mod parser;
mod push;
mod recognizer;
#[cfg(feature = "alloc")]
mod recovery;
mod span;
mod stack;
mod tables;
mod text;
mod token;
mod tokenize;
mod tokens;
mod top;
mod trail;
mod trial;
mod vocabulary;

#[cfg(feature = "alloc")]
pub use boxed::BoxedPush;
pub use error::{Error, ErrorKind, Expected};
pub use parser::Parser;
pub use push::PushParser;
#[cfg(feature = "alloc")]
pub use recovery::Recovered;
pub use span::Span;
pub use tokenize::Lexeme;
pub use vocabulary::TokenKind;

/// What generated code uses. It is not public API.
#[doc(hidden)]
pub mod private;
