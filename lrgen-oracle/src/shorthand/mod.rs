//! Grammars with shorthand, and their forms written out in every combination.
//!
//! `Display` gives the inside of a `grammar!`. Its actions call
//! `act(log, label, span, &[&value, …])`, which must give a `Value` whose `Debug` is
//! `{label}@{span:?}{values:?}`, and add that text to the log.

mod ast;
mod random;
mod written_out;

pub use self::ast::Shorthand;
pub use self::random::Width;
pub use self::written_out::WrittenOut;
