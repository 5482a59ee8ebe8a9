//! The places in the page that links lead to. `assets/model.js` spells them the same way.

use std::fmt;

use lrgen_core::automaton::StateId;
use lrgen_core::grammar::{RuleId, Symbol};
use lrgen_core::id::Id;
use lrgen_syntax::definition::DefinitionId;

/// It displays as an element's `id`. No name from the grammar is part of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Symbol(Symbol),
    /// An `#[inline]` rule, which has a diagram but is no nonterminal.
    Inline(DefinitionId),
    Rule(RuleId),
    State(StateId),
    /// The group of conflicts at this index.
    Conflict(usize),
}

impl Anchor {
    pub fn href(self) -> String {
        format!("#{self}")
    }
}

impl fmt::Display for Anchor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Symbol(Symbol::Terminal(id)) => write!(f, "terminal-{}", id.index()),
            Self::Symbol(Symbol::Nonterminal(id)) => write!(f, "nonterminal-{}", id.index()),
            Self::Inline(id) => write!(f, "inline-{}", id.index()),
            Self::Rule(id) => write!(f, "rule-{}", id.index() + 1),
            Self::State(id) => write!(f, "state-{}", id.index()),
            Self::Conflict(index) => write!(f, "conflict-{}", index + 1),
        }
    }
}
