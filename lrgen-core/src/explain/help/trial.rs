//! Applies edits to a copy of the grammar, rebuilds it, and compares the conflicts.

use std::rc::Rc;

use super::conflicts::Conflicts;
use crate::analysis::Analysis;
use crate::automaton::{Automaton, StateLimit};
use crate::explain::clash::Clash;
use crate::explain::request::Tables;
use crate::explain::source::{Edit, Edited, OriginId, Source};
use crate::table::Table;

/// An edit that makes the automaton grow by more than this factor is no good advice.
const MAX_GROWTH: usize = 8;

/// However large the grammar, the budget pays for this many trials.
const MIN_TRIALS: usize = 2;

/// What came of some edits.
pub(super) struct Trial {
    conflicts: Conflicts,
    /// The alternatives in conflicts that the grammar did not have before.
    pub newly_in_conflict: Vec<OriginId>,
    has_fewer: bool,
    /// Whether some rule has become one that the parser never reduces.
    pub loses_rule: bool,
}

pub(super) struct Trials<'a> {
    tables: Tables<'a>,
    source: &'a dyn Source,
    conflicts: Conflicts,
    unreduced: usize,
    limit: StateLimit,
    /// What is left of the budget.
    work: usize,
    /// What it costs to apply some edits, and what to build the tables then.
    costs: [usize; 2],
    applies: Vec<(Vec<Edit>, bool)>,
    done: Vec<(Vec<Edit>, Option<Rc<Trial>>)>,
}

impl<'a> Trials<'a> {
    /// `work` bounds the sizes of all the rebuilt grammars and automata together.
    pub fn new(tables: Tables<'a>, source: &'a dyn Source, work: usize, limit: StateLimit) -> Self {
        let states = tables.automaton.states();
        let transitions: usize = states.values().iter().map(|it| it.transitions.len()).sum();
        let costs = [10 * tables.grammar.rules().len(), transitions + 10 * states.len()];
        Self {
            tables,
            source,
            conflicts: Conflicts::new(tables.grammar, tables.table, |rule| source.origin(rule)),
            unreduced: tables.table.unreduced_rules(tables.grammar).len(),
            limit: StateLimit {
                states: limit.states.min(MAX_GROWTH * states.len() + 100),
                ..limit
            },
            work: work.max(MIN_TRIALS * (costs[0] + costs[1])),
            costs,
            applies: Vec::new(),
            done: Vec::new(),
        }
    }

    /// The result of `edits`, unless they give no grammar or the budget is spent.
    pub fn run(&mut self, edits: &[Edit]) -> Option<Rc<Trial>> {
        if let Some((_, trial)) = self.done.iter().find(|(it, _)| it == edits) {
            return trial.clone();
        }
        self.work = self.work.checked_sub(self.costs[0] + self.costs[1])?;
        let trial = self.source.apply(edits).and_then(|it| self.rebuild(&it)).map(Rc::new);
        self.done.push((edits.to_vec(), trial.clone()));
        trial
    }

    /// Whether `edits` give a grammar at all, as far as the budget can tell.
    pub fn can_apply(&mut self, edits: &[Edit]) -> bool {
        if let Some((_, applies)) = self.applies.iter().find(|(it, _)| it == edits) {
            return *applies;
        }
        let Some(work) = self.work.checked_sub(self.costs[0]) else { return false };
        let applies = self.source.apply(edits).is_some();
        self.work = work;
        self.applies.push((edits.to_vec(), applies));
        applies
    }

    /// Whether `clash` is gone after `trial`, and no conflict has come.
    pub fn removes(&self, trial: &Trial, clash: Clash) -> bool {
        let origins = [clash.rival, Some(clash.rule)].map(|it| it.map(|it| self.source.origin(it)));
        trial.has_fewer
            && trial.newly_in_conflict.is_empty()
            && !trial.conflicts.has(&self.tables.grammar.terminals()[clash.token].name, origins)
    }

    fn rebuild(&self, edited: &Edited) -> Option<Trial> {
        let grammar = &edited.grammar;
        let algorithm = self.tables.automaton.algorithm();
        let automaton =
            Automaton::build(grammar, &Analysis::new(grammar), algorithm, self.limit).ok()?;
        let table = Table::new(grammar, &automaton);
        let conflicts = Conflicts::new(grammar, &table, |rule| edited.origins[rule]);
        let newly_in_conflict = conflicts.newcomers(&self.conflicts);
        let has_fewer = count(&table) < count(self.tables.table);
        let loses_rule = table.unreduced_rules(grammar).len() > self.unreduced;
        Some(Trial { conflicts, newly_in_conflict, has_fewer, loses_rule })
    }
}

fn count(table: &Table) -> usize {
    let counts = table.conflict_counts();
    counts.shift_reduce + counts.reduce_reduce
}
