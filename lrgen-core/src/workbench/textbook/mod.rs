//! Grammars in the notation of compiler textbooks.
//!
//! ```
//! use lrgen_core::workbench::textbook;
//!
//! let file = textbook::read("S ::= ( S ) S  # balanced brackets\n  | eps").unwrap();
//! assert_eq!(textbook::print(&file.grammar), "S -> ( S ) S | ε\n");
//! ```

mod glued;
mod lines;
mod print;
mod read;
mod scan;

pub use self::print::print;
pub use self::read::read;
