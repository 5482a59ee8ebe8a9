//! The deterministic automaton, over classes of characters.
//!
//! The regexes' states come first, and each has a full row of transitions. A state inside a literal
//! has only the edges that go on with a literal, and for the rest borrows the row of its *base*:
//! the state in which the regexes alone would be. So hundreds of keywords cost little time or room.

use super::alphabet::{Alphabet, ClassId};
use super::pattern::PatternId;
use crate::define_id;
use crate::id::{Id, IdVec};

define_id! {
    /// A state of the lexer's automaton.
    pub(super) struct StateId;
}

impl StateId {
    /// The state from which nothing matches.
    pub(super) const DEAD: Self = Self(0);
}

#[derive(Clone, Debug)]
pub(super) struct State {
    /// The state whose row this one uses: for a state of the regexes, itself.
    pub(super) base: StateId,
    /// The exceptions to that row, in order of class.
    pub(super) edges: Vec<(ClassId, StateId)>,
    /// The patterns that match here, best first, other than those of another base.
    pub(super) matches: Vec<PatternId>,
}

#[derive(Clone, Debug)]
pub(super) struct Dfa {
    pub(super) alphabet: Alphabet,
    pub(super) start: StateId,
    pub(super) states: IdVec<StateId, State>,
    /// A row for each state of the regexes, with a column for each class.
    pub(super) rows: Vec<StateId>,
}

impl Dfa {
    /// The row that `state` owns or borrows.
    pub(super) fn row(&self, state: StateId) -> &[StateId] {
        let width = self.alphabet.len();
        &self.rows[self.states[state].base.index() * width..][..width]
    }

    /// Where each class leads from `state`.
    pub(super) fn successors(&self, state: StateId) -> IdVec<ClassId, StateId> {
        let mut successors = IdVec::from(self.row(state).to_vec());
        for &(class, target) in &self.states[state].edges {
            successors[class] = target;
        }
        successors
    }

    /// The pattern that wins if the token ends in `state`.
    pub(super) fn winner(&self, state: StateId) -> Option<PatternId> {
        let state = &self.states[state];
        state.matches.first().or(self.states[state.base].matches.first()).copied()
    }
}
