//! An LR automaton with its table, seen as a textbook shows them: with the conflicts left in.

use std::collections::BTreeMap;

use crate::analysis::Analysis;
use crate::automaton::{Algorithm, Automaton, Item, StateId, StateLimit, TooManyStates};
use crate::grammar::{Grammar, Symbol, TerminalId};
use crate::id::IdVec;
use crate::table::{Action, Conflict, Table};

/// An automaton and its table.
#[derive(Clone, Debug)]
pub struct LrTables {
    /// The states and their items.
    pub automaton: Automaton,
    /// The actions that the parser takes.
    pub table: Table,
}

impl LrTables {
    /// Builds both.
    ///
    /// # Errors
    ///
    /// If the automaton passes [`StateLimit::DEFAULT`].
    pub fn build(
        grammar: &Grammar,
        analysis: &Analysis,
        algorithm: Algorithm,
    ) -> Result<Self, TooManyStates> {
        let automaton = Automaton::build(grammar, analysis, algorithm, StateLimit::DEFAULT)?;
        Ok(Self { table: Table::new(grammar, &automaton), automaton })
    }

    /// The conflicts in `state`, in the order of their terminals.
    pub fn conflicts_in(&self, state: StateId) -> &[Conflict] {
        let conflicts = self.table.conflicts();
        let from = conflicts.partition_point(|conflict| conflict.state < state);
        &conflicts[from..conflicts.partition_point(|conflict| conflict.state <= state)]
    }

    /// The filled cells of `state`, each with all the actions that precedence left in it.
    pub fn row(&self, state: StateId) -> impl Iterator<Item = (TerminalId, Vec<Action>)> {
        let mut conflicts = self.conflicts_in(state).iter().peekable();
        self.table.actions(state).iter().map(move |&(terminal, winner)| {
            let Some(conflict) = conflicts.next_if(|it| it.terminal == terminal) else {
                return (terminal, vec![winner]);
            };
            let reductions = conflict.reductions.iter().map(|&rule| Action::Reduce(rule));
            (terminal, conflict.shift.then_some(winner).into_iter().chain(reductions).collect())
        })
    }

    /// The items that call for the actions in `conflict`: first those that shift or accept.
    pub fn conflict_items(&self, grammar: &Grammar, conflict: &Conflict) -> Vec<Item> {
        let shifts = |item: &Item| match item.next_symbol(grammar) {
            Some(next) => next == Symbol::Terminal(conflict.terminal),
            None => grammar.is_start_rule(item.rule) && conflict.terminal == grammar.end(),
        };
        let items = self.automaton.states()[conflict.state].items(grammar).map(|(item, _)| item);
        let complete = |&rule| Item { rule, dot: grammar.rules()[rule].rhs.len() };
        (items.filter(|item| conflict.shift && shifts(item)))
            .chain(conflict.reductions.iter().map(complete))
            .collect()
    }

    /// For each state, those of `canonical` that have the same items.
    pub fn merged_states(&self, canonical: &Automaton) -> IdVec<StateId, Vec<StateId>> {
        let mut by_core = BTreeMap::<_, Vec<_>>::new();
        for (id, state) in canonical.states().iter() {
            by_core.entry(state.core).or_default().push(id);
        }
        let states = self.automaton.states().values().iter();
        states.map(|state| by_core.get(&state.core).cloned().unwrap_or_default()).collect()
    }
}
