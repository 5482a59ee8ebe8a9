//! The LR automaton and table of a lowered grammar.

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::id::Id;
use lrgen_core::table::Table;

use crate::definition::{Definition, Definitions};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expansion, Origin};
use crate::tails;

/// What the core makes of an [`Expansion`].
#[derive(Clone, Debug)]
pub struct Tables {
    /// Nullable, FIRST and FOLLOW.
    pub analysis: Analysis,
    /// The automaton.
    pub automaton: Automaton,
    /// The table, with its conflicts resolved as yacc does.
    pub table: Table,
}

impl Tables {
    /// Builds the tables of `expansion`.
    ///
    /// # Errors
    ///
    /// If the automaton passes `limit`.
    pub fn new(
        definitions: &Definitions,
        expansion: &Expansion,
        algorithm: Algorithm,
        limit: StateLimit,
    ) -> Result<Self, Diagnostic> {
        let grammar = &expansion.grammar;
        let analysis = Analysis::new(grammar);
        let automaton = Automaton::build(grammar, &analysis, algorithm, limit).map_err(|error| {
            let culprit = match expansion.origins.values().get(error.nonterminal.index()) {
                Some(Origin::Definition(id)) => *id,
                Some(Origin::Tail(host)) => {
                    definitions.alternatives[expansion.hosts[*host].root.alternative].owner
                }
                None => definitions.entries[0],
            };
            let help = if algorithm == Algorithm::Lr1 {
                "remove `#[algorithm(lr1)]`: the default parses exactly alike, \
                 with far fewer states"
            } else {
                "match more loosely here, and check the order or number of the parts in an action"
            };
            let Definition { place, name, .. } = &definitions.all[culprit];
            Diagnostic::new(*place, format!("{error}, most of all through `{name}`")).help(help)
        })?;
        let mut table = Table::new(grammar, &automaton);
        tails::drop_unmet_conflicts(expansion, &automaton, &mut table);
        Ok(Self { analysis, automaton, table })
    }
}
