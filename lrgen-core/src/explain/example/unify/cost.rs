//! The order in which the search tries its moves. It decides how soon an example is found and how
//! short it is, but never whether it is right.

use crate::automaton::StateId;
use crate::explain::example::graph::Graph;
use crate::grammar::Symbol;
use crate::id::IdVec;

/// The cost of a shift that nothing could replace or that takes both parsers further in a rule.
pub(super) const PLAIN_SHIFT: usize = 2;

/// What the costs need to know of a state's kernel.
#[derive(Clone, Copy)]
struct Shape {
    /// Whether the symbol that leads here goes on with a rule, and does not only open new ones.
    advances: bool,
    /// The fewest symbols that end one of its rules.
    rest: usize,
    /// The fewest that end one after a nonterminal that comes next.
    rest_after_goto: usize,
}

pub(in crate::explain::example) struct Costs {
    shapes: IdVec<StateId, Shape>,
    error: Option<Symbol>,
}

impl Costs {
    pub fn new(graph: &Graph<'_>) -> Self {
        let shape = |state| {
            let kernel = graph.kernel(state);
            let rests = kernel.iter().map(|it| &graph.grammar.rules()[it.rule].rhs[it.dot..]);
            let gotos = rests.clone().filter(|rest| matches!(rest, [Symbol::Nonterminal(_), ..]));
            Shape {
                advances: kernel.iter().any(|item| item.dot > 1),
                rest: rests.map(<[_]>::len).min().unwrap_or(0),
                rest_after_goto: gotos.map(|rest| rest.len() - 1).min().unwrap_or(0),
            }
        };
        let shapes = graph.automaton.states().ids().map(shape).collect();
        Self { shapes, error: graph.grammar.error().map(Symbol::Terminal) }
    }

    /// The cost of the `rank`th predecessor, when another is the obvious one.
    pub(super) fn detour(rank: usize) -> usize {
        4 + 3 * (rank + 1).ilog2() as usize
    }

    /// The cost of a shift of `symbol` to `states`. One that only opens new rules is dear.
    pub(super) fn shift(&self, symbol: Symbol, states: [StateId; 2]) -> usize {
        match (self.shapes[states[0]].advances, self.shapes[states[1]].advances, symbol) {
            _ if Some(symbol) == self.error => 16,
            (true, true, _) => PLAIN_SHIFT,
            (true, _, _) | (_, true, _) => 4,
            (.., Symbol::Nonterminal(_)) => 8,
            (.., Symbol::Terminal(_)) => 10,
        }
    }

    /// A guess at the cost of ending the rules that `stack` is in. Those of its bottom state do
    /// not count, as the parsers can meet without ending them.
    pub(super) fn distance(&self, stack: &[StateId]) -> usize {
        let mut symbols = self.shapes[stack[stack.len() - 1]].rest;
        let mut index = 2;
        while index < stack.len() {
            if !self.shapes[stack[index]].advances {
                symbols += self.shapes[stack[index - 1]].rest_after_goto;
            }
            index += 1;
        }
        PLAIN_SHIFT * symbols
    }

    /// The distance of `stack` after a shift to `state`, given that it is `distance` now.
    pub(super) fn distance_after(
        &self,
        stack: &[StateId],
        distance: usize,
        state: StateId,
    ) -> usize {
        let (old, new) = (self.shapes[stack[stack.len() - 1]], self.shapes[state]);
        let left_open = if new.advances || stack.len() == 1 { 0 } else { old.rest_after_goto };
        distance + PLAIN_SHIFT * (left_open + new.rest) - PLAIN_SHIFT * old.rest
    }
}
