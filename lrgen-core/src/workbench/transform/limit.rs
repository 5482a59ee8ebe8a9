//! The bound on the size of a rewritten grammar.

use std::fmt;

/// The most symbols that one pass may write. Substitution can take exponentially many.
pub(super) const MAX_SYMBOLS: usize = 2_000_000;

/// A rewrite would make the grammar too large.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooLarge {
    pub(super) nonterminal: String,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rewriting `{}` passes the limit of {MAX_SYMBOLS} symbols", self.nonterminal)
    }
}

impl std::error::Error for TooLarge {}
