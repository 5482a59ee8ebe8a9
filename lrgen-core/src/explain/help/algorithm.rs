//! Asks the stronger algorithms whether they have a conflict too.

use std::cell::OnceCell;

use crate::automaton::{Algorithm, Automaton, CoreId, StateLimit};
use crate::explain::clash::Clash;
use crate::explain::request::Tables;
use crate::grammar::TerminalId;
use crate::sorted::SortedMap;
use crate::table::{Conflict, Table};

/// The conflicts of a table, by what identifies their cell under every algorithm.
type Cells = SortedMap<(CoreId, TerminalId), Vec<Conflict>>;

/// The stronger algorithms, each run when it is first needed.
pub(in crate::explain) struct Stronger<'a> {
    tables: Tables<'a>,
    limit: StateLimit,
    /// By algorithm. One that passes the limit has `None`.
    cells: [OnceCell<Option<Cells>>; Algorithm::ALL.len()],
    adds_none: [OnceCell<bool>; Algorithm::ALL.len()],
}

impl<'a> Stronger<'a> {
    pub fn new(tables: Tables<'a>, limit: StateLimit) -> Self {
        Self { tables, limit, cells: Default::default(), adds_none: Default::default() }
    }

    /// The algorithms up to `strongest` that lack all of `clashes`, weakest first.
    pub fn without<'s>(
        &'s self,
        clashes: &'s [Clash],
        strongest: Algorithm,
    ) -> impl Iterator<Item = Algorithm> + 's {
        let own = self.tables.automaton.algorithm();
        let stronger = Algorithm::ALL.into_iter().filter(move |&it| own < it && it <= strongest);
        stronger.filter(|&algorithm| clashes.iter().all(|&clash| self.lacks(algorithm, clash)))
    }

    /// Whether `algorithm` has conflicts only between actions that have one now.
    pub fn adds_none(&self, algorithm: Algorithm) -> bool {
        *self.adds_none[algorithm as usize].get_or_init(|| {
            let own = cells(self.tables.automaton, self.tables.table);
            let is_old = |key, new: &Conflict| {
                own.get(key).into_iter().flatten().any(|old| {
                    (old.shift || !new.shift)
                        && new.reductions.iter().all(|rule| old.reductions.contains(rule))
                })
            };
            self.cells(algorithm).is_some_and(|cells| {
                cells.iter().all(|(key, conflicts)| conflicts.iter().all(|it| is_old(key, it)))
            })
        })
    }

    fn lacks(&self, algorithm: Algorithm, clash: Clash) -> bool {
        let Some(cells) = self.cells(algorithm) else { return false };
        let core = self.tables.automaton.states()[clash.state].core;
        !cells.get(&(core, clash.token)).into_iter().flatten().any(|conflict| {
            conflict.reductions.contains(&clash.rule)
                && clash.rival.map_or(conflict.shift, |rule| conflict.reductions.contains(&rule))
        })
    }

    fn cells(&self, algorithm: Algorithm) -> Option<&Cells> {
        let Tables { grammar, analysis, .. } = self.tables;
        let build = || {
            let automaton = Automaton::build(grammar, analysis, algorithm, self.limit).ok()?;
            Some(cells(&automaton, &Table::new(grammar, &automaton)))
        };
        self.cells[algorithm as usize].get_or_init(build).as_ref()
    }
}

fn cells(automaton: &Automaton, table: &Table) -> Cells {
    let mut cells = Cells::new();
    for conflict in table.conflicts() {
        let key = (automaton.states()[conflict.state].core, conflict.terminal);
        cells.entry(key).or_default().push(conflict.clone());
    }
    cells
}
