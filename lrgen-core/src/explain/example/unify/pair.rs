//! A configuration of the two parsers, and the moves between configurations.

use crate::automaton::StateId;
use crate::define_id;
use crate::explain::example::graph::Graph;
use crate::grammar::{RuleId, Symbol};
use crate::id::Id;

define_id! {
    /// A set of terminals that the search has met.
    pub(super) struct SetId;
}

/// The parser of the first reading, as an index. It has its turn after the other.
pub(super) const FIRST: usize = 0;
/// The parser of the second reading.
pub(super) const SECOND: usize = 1;

/// Between two shifts one parser makes all its reductions, and then the other. Any other order
/// would lead to the same place.
#[derive(Clone)]
pub(super) struct Pair {
    /// The known part of each stack. Both begin with the same state.
    pub stacks: [Vec<StateId>; 2],
    /// The parser that may reduce.
    pub turn: usize,
    /// A reduction that it has chosen, and that waits for more of the stack to be known.
    pub waiting: Option<RuleId>,
    /// The next tokens that suit every reduction since the last shift. `None` is all of them.
    pub next: Option<SetId>,
    /// Whether the conflict's token is still to come.
    pub is_at_conflict: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Move {
    /// Puts a state under both stacks.
    Extend(StateId),
    /// Chooses a reduction, by its index in the top state's options.
    Choose(usize),
    /// Gives the turn to the first parser.
    Pass,
    /// Both shift a symbol, to these states.
    Shift([StateId; 2]),
}

impl Pair {
    #[inline(always)]
    pub fn top(&self, side: usize) -> StateId {
        let stack = self.stacks[side].as_slice();
        stack[stack.len() - 1]
    }

    /// Makes the waiting reduction and returns its rule, if enough of the stack is known.
    pub fn reduce(&mut self, graph: &Graph<'_>) -> Option<RuleId> {
        let rule = &graph.grammar.rules()[self.waiting?];
        let stack = &mut self.stacks[self.turn];
        let base = stack.len().checked_sub(rule.rhs.len() + 1)?;
        stack.truncate(base + 1);
        stack.push(graph.goto(stack[base], Symbol::Nonterminal(rule.lhs)));
        self.waiting.take()
    }

    /// Words that no other configuration has.
    pub fn key(&self) -> Vec<u64> {
        let [first, second] = &self.stacks;
        let flags = first.len() << 2 | self.turn << 1 | usize::from(self.is_at_conflict);
        let waiting = self.waiting.map_or(u64::MAX, |rule| rule.index() as u64);
        let next = self.next.map_or(u64::MAX, |set| set.index() as u64);
        let mut key = Vec::with_capacity(3 + first.len() + second.len());
        key.extend_from_slice(&[flags as u64, waiting, next]);
        for mut states in [first.as_slice(), second.as_slice()] {
            while let [state, rest @ ..] = states {
                key.push(state.index() as u64);
                states = rest;
            }
        }
        key
    }
}
