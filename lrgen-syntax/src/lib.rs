//! The front half of lrgen's macro: reads, checks and lowers the grammar language.
//!
//! It is a crate of its own because a procedural macro can export nothing else, and the `lrgen`
//! command reads the same language. It has no stable API. [`compile`] shows the whole trip.

#![forbid(unsafe_code)]

pub mod ast;
mod check;
mod compile;
pub mod conflicts;
pub mod definition;
mod diagnostic;
pub mod expand;
mod instantiate;
mod lexicon;
mod limits;
mod lower;
pub mod named;
mod parse;
pub mod scope;
mod spelling;
mod tables;
mod tails;
pub mod types;
mod values;
mod verify;
pub mod warnings;

pub use compile::{Compiled, compile};
pub use diagnostic::{Diagnostic, Place};
pub use lexicon::Lexicon;
pub use lower::{Heap, Lowered, lower};
pub use parse::{keep_grouping, parse, printable, starts_with_group, type_length};
pub use tables::Tables;
