//! Parsing on states alone, to find out what the parser would do.
//!
//! Merged states and default reductions make the tables reduce on tokens that they never go on to
//! shift, so only a trial can tell what is expected. This is the lookahead correction of Denny's
//! thesis (2010), run after an error instead of before each token wherever that is possible.

use crate::entries::Entry;
use crate::stack::Stack;
use crate::tables::{Action, Reduction, State, Tables, Target};
use crate::token::Terminal;

/// A stack as it stands, to start trials from. A trial holds `N` states of its own inline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Configuration<'stack, const N: usize> {
    pub tables: &'static Tables,
    pub entries: &'stack [Entry],
    /// The number of entries in use.
    pub depth: usize,
    pub state: State,
}

impl<const N: usize> Configuration<'_, N> {
    /// Whether the parser would go on to shift `terminal`, or to accept on it.
    #[inline]
    pub fn accepts(self, terminal: Terminal) -> bool {
        self.visit(terminal, &mut |_| {})
    }

    /// As [`Self::accepts`], and shows `visitor` every state that looks at `terminal`.
    #[inline(never)]
    pub fn visit(self, terminal: Terminal, visitor: &mut dyn FnMut(State)) -> bool {
        let mut trial = Trial { start: self, pushed: Stack::new(), height: 0 };
        loop {
            let state = trial.start.state;
            visitor(state);
            match self.tables.action(state, terminal) {
                Action::Shift(_) | Action::ShiftReduce(_) | Action::Accept => return true,
                Action::Error => return false,
                Action::Reduce(reduction) => trial.reduce(reduction),
                // A state has come back on top of itself, so the parser would reduce for ever.
                Action::ReduceEmpty(_) if trial.height > self.tables.state_count() => return false,
                // The parser would run out of room too, which is not a syntax error.
                Action::ReduceEmpty(_) if !trial.pushed.has_room() => return true,
                Action::ReduceEmpty(reduction) => {
                    trial.push(state);
                    trial.reduce(reduction);
                }
            }
        }
    }
}

/// What is left of a configuration, and the states that were pushed on top of it.
struct Trial<'stack, const N: usize> {
    start: Configuration<'stack, N>,
    pushed: Stack<State, N>,
    height: usize,
}

impl<const N: usize> Trial<'_, N> {
    fn push(&mut self, state: State) {
        self.pushed.push(state);
        self.height += 1;
    }

    /// Pops `count` entries, and returns the state below the entry that is then on top.
    fn pop(&mut self, count: usize) -> State {
        let own = count.min(self.height);
        for _ in 0..own {
            self.pushed.discard();
        }
        self.height -= own;
        self.start.depth -= count - own;
        if self.height > 0 {
            *self.pushed.top()
        } else {
            self.start.entries[self.start.depth - 1].below
        }
    }

    fn reduce(&mut self, mut reduction: Reduction) {
        let tables = self.start.tables;
        self.start.state = loop {
            let shape = tables.shape(reduction);
            match tables.goto(self.pop(shape.length - 1), shape) {
                Target::State(state) => break state,
                Target::Reduce(next) => reduction = next,
            }
        };
    }
}
