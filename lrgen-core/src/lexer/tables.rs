//! The automaton as columns of numbers, for the runtime's table-driven lexer.
//!
//! The runtime's `LexerTables` has the same fields, and says what each holds.

use super::dfa::{Dfa, StateId};
use super::pattern::{Extension, Outcome, Pattern, PatternId};
use crate::id::{Id, IdVec, ids};
use crate::sorted::SortedMap;

/// A lexer in the layout of the runtime's `LexerTables`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LexerTables {
    /// The start state.
    pub start: usize,
    /// The number of classes of characters.
    pub width: usize,
    /// The number of states that own a row.
    pub height: usize,
    /// The number of ranges beyond ASCII.
    pub ranges: usize,
    /// Each column of numbers, under the name of its field.
    pub columns: Vec<(&'static str, Vec<u32>)>,
}

impl LexerTables {
    pub(super) fn new(dfa: &Dfa, patterns: &IdVec<PatternId, Pattern>) -> Self {
        let width = dfa.alphabet.len();
        let height = dfa.rows.len() / width;
        let mut tables = Self { start: dfa.start.index(), width, height, ..Self::default() };
        tables.add_alphabet(dfa);
        tables.add_transitions(dfa);
        tables.add_patterns(dfa, patterns);
        tables.add_futures(dfa, patterns.len());
        tables
    }

    fn add(&mut self, name: &'static str, cells: impl IntoIterator<Item = usize>) {
        // The limits keep every number far below 2³².
        self.columns.push((name, cells.into_iter().map(|cell| cell as u32).collect()));
    }

    fn add_alphabet(&mut self, dfa: &Dfa) {
        self.add("ascii_classes", ('\0'..='\x7F').map(|c| dfa.alphabet.class_of(c).index()));
        let ranges: Vec<_> = dfa.alphabet.ranges().filter(|(r, _)| !r.start().is_ascii()).collect();
        self.ranges = ranges.len();
        self.add("range_starts", ranges.iter().map(|(range, _)| *range.start() as usize));
        self.add("range_classes", ranges.iter().map(|(_, class)| class.index()));
    }

    fn add_transitions(&mut self, dfa: &Dfa) {
        let borrowers = &dfa.states.values()[self.height..];
        let edges = || borrowers.iter().flat_map(|state| &state.edges);
        let ends = borrowers.iter().scan(0, |end, state| {
            *end += state.edges.len();
            Some(*end)
        });
        self.add("rows", dfa.rows.iter().map(|state| state.index()));
        self.add("bases", borrowers.iter().map(|state| state.base.index()));
        self.add("edge_bounds", [0].into_iter().chain(ends));
        self.add("edge_classes", edges().map(|(class, _)| class.index()));
        self.add("edge_targets", edges().map(|(_, target)| target.index()));
    }

    fn add_patterns(&mut self, dfa: &Dfa, patterns: &IdVec<PatternId, Pattern>) {
        let outcome = |pattern: &Pattern| match pattern.outcome {
            Outcome::Skip => 0,
            Outcome::Token(terminal) => terminal.index() + 1,
        };
        let winner = |state| dfa.winner(state).map_or(0, |pattern| pattern.index() + 1);
        self.add("winners", dfa.states.ids().map(winner));
        self.add("outcomes", patterns.values().iter().map(outcome));
        self.add(
            "hooked",
            patterns.values().iter().map(|p| (p.extension == Extension::Hook).into()),
        );
    }

    fn add_futures(&mut self, dfa: &Dfa, patterns: usize) {
        let mut lists = Vec::new();
        let mut known = SortedMap::new();
        let futures = futures(dfa, patterns);
        let starts = futures.values().iter().map(|list| {
            *known.entry(list).or_insert_with(|| {
                let start = lists.len();
                lists.extend(list.iter().map(|pattern| pattern.index() + 1).chain([0]));
                start
            })
        });
        self.add("future_starts", starts);
        self.add("futures", lists);
    }
}

/// For each state, the patterns that can win after at least one more character.
fn futures(dfa: &Dfa, patterns: usize) -> IdVec<StateId, Vec<PatternId>> {
    let predecessors = predecessors(dfa);
    let mut wins: IdVec<PatternId, Vec<StateId>> = IdVec::filled(patterns, Vec::new());
    for state in dfa.states.ids() {
        if let Some(winner) = dfa.winner(state) {
            wins[winner].push(state);
        }
    }
    let mut futures = IdVec::filled(dfa.states.len(), Vec::new());
    for pattern in ids(patterns) {
        let pending = &mut wins[pattern];
        while let Some(state) = pending.pop() {
            for &before in &predecessors[state] {
                if futures[before].last() != Some(&pattern) {
                    futures[before].push(pattern);
                    pending.push(before);
                }
            }
        }
    }
    futures
}

/// For each state but the dead one, the states with an edge to it.
fn predecessors(dfa: &Dfa) -> IdVec<StateId, Vec<StateId>> {
    // How many classes lead from each row to each target: a borrower that overrides them all has
    // no edge there. This spares a pass over a whole row for each letter of each keyword.
    let tallies: Vec<_> = dfa.rows.chunks(dfa.alphabet.len()).map(tally).collect();
    let mut predecessors = IdVec::filled(dfa.states.len(), Vec::new());
    for (id, state) in dfa.states.iter() {
        let row = dfa.row(id);
        for &(target, classes) in &tallies[state.base.index()] {
            if classes > state.edges.len()
                || classes > state.edges.iter().filter(|e| row[e.0.index()] == target).count()
            {
                predecessors[target].push(id);
            }
        }
        for &(_, target) in &state.edges {
            predecessors[target].push(id);
        }
    }
    predecessors
}

fn tally(row: &[StateId]) -> Vec<(StateId, usize)> {
    let mut counts = SortedMap::new();
    for run in row.chunk_by(|a, b| a == b).filter(|run| run[0] != StateId::DEAD) {
        *counts.entry(run[0]).or_default() += run.len();
    }
    counts.into_pairs()
}
