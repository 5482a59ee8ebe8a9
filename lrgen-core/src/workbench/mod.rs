//! What only the `lrgen` command needs: readers for other notations, and tools for teaching.

pub mod classify;
pub mod context;
mod file;
pub mod generate;
pub mod import;
pub mod ll1;
pub mod lr;
pub mod nfa;
pub mod recursion;
pub mod spell;
pub mod textbook;
pub mod trace;
pub mod transform;
pub mod yacc;

pub use file::{GrammarFile, Message, Ranges};
