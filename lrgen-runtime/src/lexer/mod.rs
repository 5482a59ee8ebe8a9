//! What a generated lexer runs on.
//!
//! A lexer has two halves. [`Lex::quick`] is code compiled for the grammar's tokens, from the parts
//! in [`quick`]; it handles what is common and gives up on the rest. [`careful`] walks the
//! [`LexerTables`] and handles everything.

mod careful;
mod invalid;
mod keywords;
mod runs;
mod tables;

pub mod quick;

pub(crate) use self::careful::Careful;
use self::careful::Walker;
pub use self::quick::Quick;
pub use self::tables::{Hook, LexerTables};
use crate::token::Terminal;

/// A generated lexer.
pub trait Lex {
    /// Its whole automaton.
    const TABLES: &'static LexerTables;

    /// Passes skipped text from `at`, and gives the next token if that is easy. At the end of the
    /// text, that is the end terminal with an empty span.
    fn quick(text: &str, at: usize) -> Quick;

    /// Calls an `#[extend]` function.
    fn extend(hook: Hook, matched: &str, rest: &str) -> Option<usize>;
}

/// Reads one token or skip at `at`, which is before the end of `text`.
#[inline]
pub(crate) fn careful<L: Lex>(text: &str, at: usize) -> Careful {
    Walker { tables: L::TABLES, extend: L::extend }.read(text, at)
}

/// Whether `text[at..]` is a proper prefix of a skip, or of a token that is `wanted`.
#[inline]
pub(crate) fn could_become<L: Lex>(
    text: &str,
    at: usize,
    wanted: &mut dyn FnMut(Terminal) -> bool,
) -> bool {
    Walker { tables: L::TABLES, extend: L::extend }.could_become(&text[at..], wanted)
}
