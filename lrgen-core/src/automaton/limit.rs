//! The bound on an automaton's size, which can be exponential in that of its grammar.

use std::fmt;

use super::items::{ItemId, Items};
use crate::grammar::NonterminalId;
use crate::id::{Id, IdVec};

/// How large an automaton may grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateLimit {
    /// The most states.
    pub states: usize,
    /// The most items in all states together, since a few huge states cost as much as many small
    /// ones. The same number bounds the filled cells of the table.
    pub items: usize,
}

impl StateLimit {
    /// For the macro: unoptimised code reaches it within seconds.
    pub const MACRO: Self = Self { states: 100_000, items: 10_000_000 };
    /// For optimised code: reached within 2 GB of memory.
    pub const DEFAULT: Self = Self { states: 1_000_000, items: 40_000_000 };
}

/// The part of a [`StateLimit`] that was passed, with its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    /// [`StateLimit::states`].
    States(usize),
    /// [`StateLimit::items`].
    Items(usize),
}

/// An automaton grew past its [`StateLimit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyStates {
    /// The limit that it passed.
    pub limit: Exceeded,
    /// The nonterminal whose rules had the most kernel items by then.
    pub nonterminal: NonterminalId,
}

impl fmt::Display for TooManyStates {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.limit {
            Exceeded::States(most) => write!(f, "the automaton passes the limit of {most} states"),
            Exceeded::Items(most) => {
                write!(f, "the automaton's states pass the limit of {most} items or actions")
            }
        }
    }
}

impl std::error::Error for TooManyStates {}

/// Counts what one pass builds against a [`StateLimit`].
pub(super) struct Budget<'a> {
    items: &'a Items<'a>,
    limit: StateLimit,
    spent: usize,
    blame: IdVec<NonterminalId, usize>,
}

impl<'a> Budget<'a> {
    pub fn new(items: &'a Items<'a>, limit: StateLimit) -> Self {
        let blame = IdVec::filled(items.grammar.nonterminals().len(), 0);
        Self { items, limit, spent: 0, blame }
    }

    /// Pays `cost` items for a state that has `kernel`, when `states` states are known.
    pub fn spend(
        &mut self,
        kernel: &[ItemId],
        cost: usize,
        states: usize,
    ) -> Result<(), TooManyStates> {
        let grammar = self.items.grammar;
        for &item in kernel {
            let rule = self.items.info[item].item.rule;
            if !grammar.is_start_rule(rule) {
                self.blame[grammar.rules()[rule].lhs] += 1;
            }
        }
        self.spent += cost;
        let limit = if states > self.limit.states {
            Exceeded::States(self.limit.states)
        } else if self.spent > self.limit.items {
            Exceeded::Items(self.limit.items)
        } else {
            return Ok(());
        };
        let worst = self.blame.ids().rev().max_by_key(|&nonterminal| self.blame[nonterminal]);
        Err(TooManyStates { limit, nonterminal: worst.unwrap_or(NonterminalId::new(0)) })
    }
}
