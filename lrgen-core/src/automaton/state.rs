//! A state of a finished automaton.

use super::items::Item;
use super::lr0::CoreId;
use crate::analysis::TerminalSet;
use crate::define_id;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol};

define_id! {
    /// A state of an [`Automaton`](super::Automaton).
    pub struct StateId;
}

/// A set of items with lookaheads, and what the parser can do there before conflicts are resolved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    /// The LR(0) state that has the same items, under every algorithm.
    pub core: CoreId,
    /// The kernel items, in the order that they had in the state that first led here.
    pub kernel: Vec<Item>,
    /// The lookaheads of each item of `kernel`.
    pub kernel_lookaheads: Vec<TerminalSet>,
    /// The nonterminals whose rules the closure adds, in that order, with those items' lookaheads.
    pub predicted: Vec<(NonterminalId, TerminalSet)>,
    /// The successors, sorted by symbol: terminals first.
    pub transitions: Vec<(Symbol, StateId)>,
    /// The complete items and their lookaheads, sorted by rule. Reducing a start rule accepts.
    pub reductions: Vec<(RuleId, TerminalSet)>,
}

impl State {
    /// The successor on `symbol`.
    pub fn transition(&self, symbol: Symbol) -> Option<StateId> {
        let index = self.transitions.binary_search_by_key(&symbol, |&(symbol, _)| symbol).ok()?;
        Some(self.transitions[index].1)
    }

    /// Every item with its lookaheads: the kernel, then the closure as a textbook adds it.
    ///
    /// Under SLR the lookaheads are the FOLLOW set of the left side, and under LR(0) all terminals.
    pub fn items<'a>(
        &'a self,
        grammar: &'a Grammar,
    ) -> impl Iterator<Item = (Item, &'a TerminalSet)> {
        let predicted = self.predicted.iter().flat_map(|(nonterminal, lookaheads)| {
            let rules = grammar.nonterminals()[*nonterminal].rules.iter();
            rules.map(move |&rule| (Item { rule, dot: 0 }, lookaheads))
        });
        self.kernel.iter().copied().zip(&self.kernel_lookaheads).chain(predicted)
    }
}
