//! Plans the lexer's fast path, which the macro writes out as code.
//!
//! The fast path reads bytes and remembers no earlier match. Wherever that is not enough, it gives
//! up on the token, and the table-driven lexer starts it again. So it may leave out whatever is
//! rare or costly, and need only be right about the tokens that it does return.
//!
//! The plan takes three steps: `keywords` takes them out of the automaton for a `hash` table,
//! `graph` turns what is left into nodes that read bytes, and `nest` lays those out as blocks and
//! loops, so that the state is the program counter.

mod bytes;
mod graph;
mod hash;
mod keywords;
mod nest;

pub use self::bytes::ByteSet;
pub use self::graph::{Finish, Label};
pub use self::hash::KeywordTable;
use self::keywords::Keywords;
pub use self::nest::{Block, Jump};
use super::dfa::Dfa;
use super::pattern::{Case, Pattern, PatternId};
use crate::id::IdVec;

/// The code of a lexer's fast path.
#[derive(Clone, Debug)]
pub struct QuickPath {
    /// Bytes that are always skipped where a token could start, whatever follows them.
    pub blanks: ByteSet,
    /// What to do with the first byte after the blanks. It has no `run` and no `tail`.
    pub start: Block,
    /// The table for [`Finish::Word`], if there are any keywords.
    pub keywords: Option<KeywordTable>,
}

impl QuickPath {
    pub(super) fn new(dfa: &Dfa, patterns: &IdVec<PatternId, Pattern>, case: Case) -> Self {
        let keywords = Keywords::new(dfa, patterns, case);
        let (blanks, nodes) = graph::build(dfa, patterns, &keywords);
        Self {
            blanks,
            start: nest::nest(&nodes),
            keywords: KeywordTable::new(&keywords.words, case),
        }
    }
}
