//! What the packed tables know of a rule.

use crate::define_id;
use crate::grammar::NonterminalId;

define_id! {
    /// What a reduction does besides changing states. The caller says which rules do the same.
    pub struct WorkId;
}

/// What one code of a reduction stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reduction {
    /// What it does to values, if anything.
    pub work: Option<WorkId>,
    /// The entries that it replaces. An empty rule counts one.
    pub length: usize,
    /// Its left side.
    pub lhs: NonterminalId,
}
