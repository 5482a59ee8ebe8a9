//! What only the `lrgen` command needs: readers for other notations, and tools for teaching.

mod file;
pub mod yacc;

pub use file::{GrammarFile, Message, Ranges};
