//! The sets that the page's script reads, each stored once.
//!
//! A large grammar has half a million actions, but few different sets of lookaheads, and a state's
//! successors mostly have consecutive numbers. So a set is written as its runs.

use std::collections::HashMap;

use lrgen_core::id::Id;
use serde::{Serialize, Serializer};

/// The position of a set among the [`Sets`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct SetId(pub usize);

/// Sets of IDs. It serialises as a list, with each set as `[start, length, start, length, …]`.
#[derive(Debug, Default)]
pub struct Sets {
    ids: HashMap<Vec<usize>, SetId>,
}

impl Sets {
    pub fn intern<I: Id>(&mut self, members: impl IntoIterator<Item = I>) -> SetId {
        let mut members: Vec<usize> = members.into_iter().map(Id::index).collect();
        members.sort_unstable();
        let runs = members.chunk_by(|&low, &high| low + 1 == high);
        let next = SetId(self.ids.len());
        *self.ids.entry(runs.flat_map(|run| [run[0], run.len()]).collect()).or_insert(next)
    }
}

impl Serialize for Sets {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut sets: Vec<_> = self.ids.iter().collect();
        sets.sort_unstable_by_key(|&(_, id)| id);
        serializer.collect_seq(sets.into_iter().map(|(runs, _)| runs))
    }
}
