//! Explanations of conflicts.

mod cases;
mod evidence;
mod properties;
#[cfg(feature = "workbench")]
mod real;

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::explain::{Budget, Notation, PlainSource, Report, Scope, Tables, explain};
use lrgen_core::grammar::Grammar;
use lrgen_core::table::Table;

/// A grammar with its table.
struct Built {
    grammar: Grammar,
    analysis: Analysis,
    automaton: Automaton,
    table: Table,
}

impl Built {
    fn new(grammar: Grammar, algorithm: Algorithm) -> Self {
        let analysis = Analysis::new(&grammar);
        let automaton =
            Automaton::build(&grammar, &analysis, algorithm, StateLimit::DEFAULT).unwrap();
        let table = Table::new(&grammar, &automaton);
        Self { grammar, analysis, automaton, table }
    }

    fn source(&self) -> PlainSource<'_> {
        PlainSource { grammar: &self.grammar, notation: Notation::Yacc }
    }

    fn explain(&self, scope: Scope, budget: Budget) -> Report {
        let Self { grammar, analysis, automaton, table } = self;
        explain(Tables { grammar, analysis, automaton, table }, &self.source(), scope, budget)
    }

    fn conflict_count(&self) -> usize {
        let counts = self.table.conflict_counts();
        counts.shift_reduce + counts.reduce_reduce
    }
}
