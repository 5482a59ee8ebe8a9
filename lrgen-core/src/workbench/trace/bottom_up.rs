//! The shift-reduce parser (Aho, Lam, Sethi and Ullman, *Compilers*, section 4.6.3).

use super::driver::{Machine, Move, Transition};
use super::tree::Order;
use crate::automaton::StateId;
use crate::grammar::{EntryId, Grammar, Symbol, TerminalId};
use crate::table::{Action, Table};

/// A shift-reduce parser that follows its table cell for cell, with no default reductions.
#[derive(Clone, Copy)]
pub struct ShiftReduce<'a> {
    /// The grammar.
    pub grammar: &'a Grammar,
    /// Its LR table.
    pub table: &'a Table,
    /// Where to start.
    pub entry: EntryId,
}

/// An entry of a shift-reduce parser's stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Frame {
    /// The symbol that led to `state`. The bottom entry has none.
    pub symbol: Option<Symbol>,
    /// The state.
    pub state: StateId,
}

impl Machine for ShiftReduce<'_> {
    type Entry = Frame;
    const ORDER: Order = Order::Rightmost;

    fn grammar(&self) -> &Grammar {
        self.grammar
    }

    fn start(&self) -> Vec<Frame> {
        vec![Frame { symbol: None, state: self.table.start(self.entry) }]
    }

    fn transition(
        &self,
        stack: impl Iterator<Item = Frame>,
        lookahead: TerminalId,
    ) -> Transition<Frame> {
        let mut stack = stack.peekable();
        let push = |symbol, state| vec![Frame { symbol: Some(symbol), state }];
        match stack.peek().and_then(|top| self.table.action(top.state, lookahead)) {
            Some(Action::Shift(state)) => {
                let push = push(Symbol::Terminal(lookahead), state);
                Transition { action: Move::Consume, pop: 0, push }
            }
            Some(Action::Reduce(id)) => {
                let rule = &self.grammar.rules()[id];
                let state = (stack.nth(rule.rhs.len()))
                    .and_then(|uncovered| self.table.goto(uncovered.state, rule.lhs))
                    .expect("a handle lies on a state that predicts its rule");
                let push = push(Symbol::Nonterminal(rule.lhs), state);
                Transition { action: Move::Apply(id), pop: rule.rhs.len(), push }
            }
            Some(Action::Accept) => Transition::stop(Move::Accept),
            Some(Action::Error) | None => Transition::stop(Move::Reject),
        }
    }
}
