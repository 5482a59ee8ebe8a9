//! What the explainer is given: the tables, which of their conflicts to explain, and a budget.

use crate::analysis::Analysis;
use crate::automaton::{Automaton, StateLimit};
use crate::grammar::Grammar;
use crate::table::Table;

/// A grammar and what was built from it.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'a> {
    /// The grammar.
    pub grammar: &'a Grammar,
    /// Its analysis.
    pub analysis: &'a Analysis,
    /// Its automaton.
    pub automaton: &'a Automaton,
    /// That automaton's table.
    pub table: &'a Table,
}

/// Which conflicts to explain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// One from each of the first so many groups.
    FirstGroups(usize),
    /// One from each group.
    EveryGroup,
    /// All, so that there are as many explanations as the table counts conflicts.
    EveryConflict,
}

/// How hard to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    /// The most steps of one search for an ambiguity.
    pub per_conflict: usize,
    /// The steps of all those searches. As they run low each search gets fewer, but never none.
    pub searching: usize,
    /// The size of all the automata that are built to try fixes, roughly in transitions.
    pub rebuilding: usize,
    /// The limit on each of those automata.
    pub limit: StateLimit,
}

impl Budget {
    /// For the macro, which runs unoptimised.
    pub const MACRO: Self = Self {
        per_conflict: 1_000_000,
        searching: 4_000_000,
        rebuilding: 400_000,
        limit: StateLimit::MACRO,
    };

    /// For optimised code.
    pub const DEFAULT: Self = Self {
        per_conflict: 20_000_000,
        searching: 150_000_000,
        rebuilding: 8_000_000,
        limit: StateLimit::DEFAULT,
    };
}
