//! Rewrites that keep a grammar's language and make it fit for top-down parsing.

mod draft;
mod expose;
mod left_factor;
mod left_recursion;

use std::fmt;

pub use self::left_factor::left_factor;
pub use self::left_recursion::remove_left_recursion;

/// The most symbols that one pass may write. Substitution can take exponentially many.
const MAX_SYMBOLS: usize = 2_000_000;

/// A rewrite would make the grammar too large.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooLarge {
    nonterminal: String,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rewriting `{}` passes the limit of {MAX_SYMBOLS} symbols", self.nonterminal)
    }
}

impl std::error::Error for TooLarge {}
