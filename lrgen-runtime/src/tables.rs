//! The format of packed parse tables. It is private to one version of the macro and the runtime.
//!
//! A cell of ACTION or GOTO holds a *code*, and the range that a code falls in says what it means:
//!
//! | Codes | In ACTION | In GOTO |
//! |---|---|---|
//! | `0..first_fused` | shift, and go to this state | go to this state |
//! | `first_fused..first_empty` | shift, then reduce at once | |
//! | `first_empty..first_reduce` | reduce an empty rule | |
//! | `first_reduce..accept` | reduce | reduce at once |
//! | `accept` | accept | |
//! | `accept + 1` | a syntax error | |
//!
//! A state that can only reduce one rule is *fused*: it has no row, and the cells that lead to it
//! name the reduction instead. If that rule is empty, the state is needed for its goto, and is
//! *forced* instead.
//!
//! A state that reduces does so by default, also on tokens that are errors, except where
//! `nonassoc` made them so. Such a token is still never shifted.

use crate::matrix::{Cells, Matrix};
use crate::token::Terminal;

/// Stands where the tables never lead.
#[cold]
#[inline(never)]
pub(crate) const fn inconsistent() -> ! {
    panic!("the parser's tables are inconsistent")
}

/// A row of ACTION.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State(pub u32);

impl State {
    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A cell of ACTION or GOTO.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code(pub u32);

impl Code {
    /// In no table.
    pub(crate) const NONE: Self = Self(u32::MAX);
}

/// The code of a reduction. Rules that do the same work share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reduction(pub u32);

/// One of a grammar's value stacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueStack(pub u32);

/// What a reduction does to the stack of states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    /// The entries that it replaces. An empty rule counts one: the driver pushes it first.
    pub length: usize,
    /// The row of GOTO for its left side.
    pub lhs: usize,
}

/// A decoded cell of ACTION.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Shift(State),
    ShiftReduce(Reduction),
    ReduceEmpty(Reduction),
    Reduce(Reduction),
    Accept,
    Error,
}

/// Where a shift or a goto leads: to a state, or to the reduction of one that is fused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    State(State),
    Reduce(Reduction),
}

/// The packed tables of one grammar.
#[derive(Clone, Copy, Debug)]
pub struct Tables {
    /// A row for each state and a column for each [`Terminal`].
    pub action: Matrix,
    /// A row for each nonterminal and a column for each state.
    pub goto: Matrix,
    /// By reduction, from `first_fused`: the entries that it replaces.
    pub lengths: Cells,
    /// By reduction, from `first_fused`: the row of GOTO for its left side.
    pub left_sides: Cells,
    /// By state: one more than the [`ValueStack`] of the symbol that leads to it, or 0 for none.
    pub value_stacks: Cells,
    /// The end of input.
    pub end: Terminal,
    /// The forced states are the last ones, from this one on.
    pub first_forced: u32,
    /// The number of states.
    pub first_fused: u32,
    /// The first reduction of an empty rule.
    pub first_empty: u32,
    /// The first plain reduction.
    pub first_reduce: u32,
    /// The code that accepts.
    pub accept: u32,
}

impl Tables {
    /// The terminal of input that is no token.
    #[inline(always)]
    pub(crate) fn invalid(&self) -> Terminal {
        Terminal(self.end.0 + 1)
    }

    #[inline(always)]
    pub(crate) fn state_count(&self) -> usize {
        self.first_fused as usize
    }

    /// Whether `state` reduces an empty rule whatever comes next.
    #[inline(always)]
    pub(crate) fn is_forced(&self, state: State) -> bool {
        self.first_forced < self.first_fused && state.0 >= self.first_forced
    }

    #[inline(always)]
    pub(crate) fn code(&self, state: State, terminal: Terminal) -> Code {
        Code(self.action.get(state.index(), terminal.index()))
    }

    /// Whether an ACTION shifts, with or without a fused reduction.
    #[inline(always)]
    pub(crate) fn shifts(&self, code: Code) -> bool {
        code.0 < self.first_empty
    }

    /// Where a shift or a goto leads.
    #[inline(always)]
    pub(crate) fn target(&self, Code(code): Code) -> Target {
        if code < self.first_fused {
            Target::State(State(code))
        } else {
            Target::Reduce(Reduction(code))
        }
    }

    #[inline(always)]
    pub(crate) fn action(&self, state: State, terminal: Terminal) -> Action {
        let Code(code) = self.code(state, terminal);
        if code < self.first_fused {
            Action::Shift(State(code))
        } else if code < self.first_empty {
            Action::ShiftReduce(Reduction(code))
        } else if code < self.first_reduce {
            Action::ReduceEmpty(Reduction(code))
        } else if code < self.accept {
            Action::Reduce(Reduction(code))
        } else if code == self.accept {
            Action::Accept
        } else {
            Action::Error
        }
    }

    #[inline(always)]
    pub(crate) fn goto(&self, state: State, shape: Shape) -> Target {
        self.target(Code(self.goto.get(shape.lhs, state.index())))
    }

    /// The stack that holds the value of the symbol that leads to `state`, if it has one.
    #[cfg(feature = "alloc")]
    pub(crate) fn value_stack(&self, state: State) -> Option<ValueStack> {
        self.value_stacks.get(state.index()).checked_sub(1).map(ValueStack)
    }

    /// What `reduction` does to the stack of states.
    #[inline(always)]
    pub(crate) fn shape(&self, reduction: Reduction) -> Shape {
        let index = (reduction.0 - self.first_fused) as usize;
        Shape { length: self.lengths.get(index) as usize, lhs: self.left_sides.get(index) as usize }
    }
}
