//! What the tests of the constructions share.

use std::collections::BTreeSet;
use std::path::PathBuf;

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateId, StateLimit};
use lrgen_core::grammar::{EntryId, Grammar, TerminalId};
use lrgen_core::id::Id;
use lrgen_core::table::{Action, Table};
use lrgen_core::workbench::{GrammarFile, yacc};
use lrgen_oracle::interpreter::{self, Rejection, Tree};
use lrgen_oracle::notation;

/// A grammar with its automaton and table.
pub struct Built<'a> {
    pub grammar: &'a Grammar,
    pub automaton: Automaton,
    pub table: Table,
}

impl<'a> Built<'a> {
    pub fn new(grammar: &'a Grammar, algorithm: Algorithm) -> Self {
        let analysis = Analysis::new(grammar);
        let automaton =
            Automaton::build(grammar, &analysis, algorithm, StateLimit::DEFAULT).unwrap();
        Self { grammar, table: Table::new(grammar, &automaton), automaton }
    }

    /// The states, the shift/reduce conflicts and the reduce/reduce conflicts.
    pub fn counts(&self) -> [usize; 3] {
        let conflicts = self.table.conflict_counts();
        [self.table.state_count(), conflicts.shift_reduce, conflicts.reduce_reduce]
    }

    pub fn parse(&self, entry: EntryId, input: &[TerminalId]) -> Result<Tree, Rejection> {
        interpreter::parse(self.grammar, &self.table, entry, input)
    }

    /// Parses the terminals that `words` name, from the first entry point.
    pub fn parse_words(&self, words: &str) -> Result<Tree, Rejection> {
        self.parse(EntryId::new(0), &notation::terminals(self.grammar, words))
    }

    /// Walks this automaton in step with the `canonical` one, and names the first way in which
    /// they part. If they do not, they parse every input alike and have the same conflicts.
    ///
    /// Where the canonical cell is empty this one may reduce, which only puts the error off.
    pub fn compare_with(&self, canonical: &Self) -> Result<(), String> {
        let (our_conflicts, their_conflicts) =
            (self.conflicted_cells(), canonical.conflicted_cells());
        let mut unconfirmed = our_conflicts.clone();
        let without_target = |action| match action {
            Action::Shift(_) => Action::Shift(StateId::new(0)),
            other => other,
        };
        for (ours, theirs) in self.pairs(canonical) {
            let mut row = self.table.actions(ours).iter();
            for &(terminal, expected) in canonical.table.actions(theirs) {
                let found = row.find(|(it, _)| *it == terminal).map(|it| without_target(it.1));
                let is_conflict = their_conflicts.contains(&(theirs, terminal));
                if found != Some(without_target(expected)) {
                    return Err(format!(
                        "{ours:?} on {terminal:?} has {found:?}, not {expected:?}"
                    ));
                } else if is_conflict && !our_conflicts.contains(&(ours, terminal)) {
                    return Err(format!("{ours:?} lacks a conflict on {terminal:?}"));
                } else if is_conflict {
                    unconfirmed.remove(&(ours, terminal));
                }
            }
        }
        unconfirmed.first().map_or(Ok(()), |cell| Err(format!("a false conflict in {cell:?}")))
    }

    fn conflicted_cells(&self) -> BTreeSet<(StateId, TerminalId)> {
        self.table.conflicts().iter().map(|it| (it.state, it.terminal)).collect()
    }

    /// The states of the two automata that one string of symbols leads to.
    fn pairs(&self, other: &Self) -> Vec<(StateId, StateId)> {
        let starts = |entry| (self.table.start(entry), other.table.start(entry));
        let mut pairs: Vec<_> = self.grammar.entries().ids().map(starts).collect();
        let mut partners = vec![Vec::new(); other.table.state_count()];
        let mut done = 0;
        while let Some(&(ours, theirs)) = pairs.get(done) {
            let (ours, theirs) =
                (&self.automaton.states()[ours], &other.automaton.states()[theirs]);
            assert_eq!(
                (ours.core, ours.transitions.len()),
                (theirs.core, theirs.transitions.len())
            );
            for (&(_, ours), &(_, theirs)) in ours.transitions.iter().zip(&theirs.transitions) {
                if !partners[theirs.index()].contains(&ours) {
                    partners[theirs.index()].push(ours);
                    pairs.push((ours, theirs));
                }
            }
            done += 1;
        }
        pairs
    }
}

/// The folder that the environment `variable` names.
pub fn folder(variable: &str) -> PathBuf {
    std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} is not set")).into()
}

/// A folder to write in, under `target`.
pub fn scratch(name: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&path).unwrap();
    path
}

/// The grammar called `name` in `LRGEN_GRAMMARS`.
pub fn real_grammar(name: &str) -> GrammarFile {
    let source = std::fs::read_to_string(folder("LRGEN_GRAMMARS").join(format!("{name}.y")));
    yacc::read(&source.unwrap()).unwrap()
}

/// What Bison reports for a real grammar.
pub struct Figures {
    pub name: String,
    pub rules: usize,
    pub algorithm: Algorithm,
    /// As [`Built::counts`] gives them.
    pub counts: [usize; 3],
}

/// The rows of `expected.tsv` for `algorithm`.
pub fn bison_figures(algorithm: Algorithm) -> Vec<Figures> {
    let table = std::fs::read_to_string(folder("LRGEN_GRAMMARS").join("expected.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|line| {
        let cells: Vec<_> = line.split('\t').collect();
        let number = |column: usize| cells[column].parse().unwrap();
        let (name, algorithm) = (cells[0].to_owned(), cells[2].parse().unwrap());
        Figures { name, rules: number(1), algorithm, counts: [3, 4, 5].map(number) }
    });
    let rows: Vec<_> = rows.filter(|row| row.algorithm == algorithm).collect();
    assert!(!rows.is_empty());
    rows
}
