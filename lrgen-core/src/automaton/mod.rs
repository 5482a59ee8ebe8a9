//! LR automata: LR(0), SLR(1), LALR(1), IELR(1) and canonical LR(1).
//!
//! Every construction takes the same four steps. Build the LR(0) automaton; split its states, or
//! not; give the items lookaheads; number the states. [`Automaton::build`] shows them.

mod algorithm;
mod flow;
mod ielr;
mod items;
mod limit;
mod lookaheads;
mod lr0;
mod lr1;
mod numbering;
mod skeleton;
mod state;

pub use algorithm::{Algorithm, UnknownAlgorithm};
pub use items::Item;
pub use limit::{Exceeded, StateLimit, TooManyStates};
pub use lr0::CoreId;
pub use state::{State, StateId};

use crate::analysis::Analysis;
use crate::grammar::{EntryId, Grammar};
use crate::id::{Id, IdVec};
use items::Items;
use lookaheads::Lookaheads;

/// The LR automaton of a grammar, which all its entry points share.
///
/// The parser accepts on `$` in the state that has `S' → S •`, so no state comes after `$`. The
/// start states have the first numbers, and the others follow breadth first, as in textbooks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    algorithm: Algorithm,
    states: IdVec<StateId, State>,
}

impl Automaton {
    /// Builds the automaton of `grammar`, or fails once it is larger than `limit`.
    pub fn build(
        grammar: &Grammar,
        analysis: &Analysis,
        algorithm: Algorithm,
        limit: StateLimit,
    ) -> Result<Self, TooManyStates> {
        let items = Items::new(grammar, analysis);
        let cores = lr0::build(&items, limit)?;
        let exact = |skeleton| (Lookaheads::exact(grammar, &cores, &skeleton), skeleton);
        let unsplit = || skeleton::unsplit(&cores);
        let (lookaheads, skeleton) = match algorithm {
            Algorithm::Lr0 => (Lookaheads::any(&items, &cores), unsplit()),
            Algorithm::Slr => (Lookaheads::follow(&items, analysis, &cores), unsplit()),
            Algorithm::Lalr => exact(unsplit()),
            Algorithm::Ielr => ielr::build(&items, &cores, limit)?,
            Algorithm::Lr1 => exact(lr1::split(&items, &cores, limit)?),
        };
        let states = numbering::number(&items, &cores, &skeleton, lookaheads, limit)?;
        Ok(Self { algorithm, states })
    }

    /// The algorithm that built it.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// The states.
    #[inline(always)]
    pub fn states(&self) -> &IdVec<StateId, State> {
        &self.states
    }

    /// The state in which parsing starts for `entry`.
    pub fn start(&self, entry: EntryId) -> StateId {
        StateId::new(entry.index())
    }
}
