//! The item sets with ACTION and GOTO, as text and as JSON.

use std::io::{self, Write};

use lrgen_core::automaton::StateId;
use lrgen_core::grammar::Symbol;
use lrgen_core::id::{Id, IdVec};
use lrgen_core::table::Action;
use lrgen_core::workbench::lr::LrTables;
use serde::Serialize;

use super::layout;
use crate::output::json::{self, Object, Stream};
use crate::output::{self, Align, Grid, ItemSets, Line, Names, Role, count, describe_conflicts};

/// The part of an LR table that is to be shown.
pub struct LrView<'a> {
    pub tables: &'a LrTables,
    pub states: Vec<StateId>,
    pub sets: ItemSets<'a>,
    /// For each state, the canonical LR(1) states that it merges.
    pub merged: Option<IdVec<StateId, Vec<StateId>>>,
}

#[derive(Serialize)]
struct Table<'a, States> {
    algorithm: &'a str,
    rules: Vec<json::Rule<'a>>,
    states: States,
}

#[derive(Serialize)]
struct State<'a> {
    number: usize,
    items: Vec<Item<'a>>,
    action: Object<'a, Vec<String>>,
    goto: Object<'a, usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    merges: Option<Vec<usize>>,
}

#[derive(Serialize)]
struct Item<'a> {
    rule: usize,
    dot: usize,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    lookaheads: Option<Vec<&'a str>>,
}

impl<'a> LrView<'a> {
    pub fn json(&self) -> impl Serialize {
        Table {
            algorithm: self.tables.automaton.algorithm().name(),
            rules: json::rules(self.names()),
            states: Stream(|| self.states.iter().map(|&state| self.state_json(state))),
        }
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (names, grammar) = (self.names(), self.sets.grammar);
        if self.states.len() == self.tables.table.state_count() {
            let start_rules = grammar.entries().values().iter().map(|entry| entry.start_rule);
            layout::write_rules(out, names, start_rules.chain(names.rules()))?;
        }
        let terminals = grammar.terminals().ids().map(Symbol::Terminal);
        let columns: Vec<_> =
            terminals.chain(names.nonterminals().map(Symbol::Nonterminal)).collect();
        let fits = layout::fits(names, &columns);
        for &state in &self.states {
            self.write_items(out, state)?;
            if !fits {
                layout::write_listed(out, names, self.cells(state))?;
                writeln!(out)?;
            }
        }
        if fits {
            output::heading(out, "ACTION and GOTO")?;
            let rows = self.states.iter().map(|&state| (Names::state(state), self.cells(state)));
            layout::grid(names, &columns, rows).write(out)?;
            writeln!(out)?;
        }
        let table = &self.tables.table;
        let role = if table.conflicts().is_empty() { Role::Good } else { Role::Bad };
        writeln!(
            out,
            "{}: {}, {}",
            Line::new(Role::Heading, Names::algorithm(self.tables.automaton.algorithm())),
            count(table.state_count(), "state"),
            Line::new(role, describe_conflicts(table.conflict_counts())),
        )
    }

    fn names(&self) -> Names<'a> {
        Names(self.sets.grammar)
    }

    fn write_items(&self, out: &mut dyn Write, state: StateId) -> io::Result<()> {
        let mut title = Line::new(Role::Heading, format!("State {}", state.index()));
        if let Some(merged) = &self.merged {
            let lead = if merged[state].len() == 1 { ", LR(1) state " } else { ", LR(1) states " };
            let states = merged[state].iter().map(|&it| Names::state(it));
            title = title.then(lead).then(Line::join(states, ", "));
        }
        let conflicts = self.tables.conflicts_in(state);
        if !conflicts.is_empty() {
            let terminals = self.names().terminals(conflicts.iter().map(|it| it.terminal));
            title = title.then(", ").then(Line::new(Role::Bad, "conflict on ")).then(terminals);
        }
        writeln!(out, "{title}")?;
        Grid::new(&[Align::Left], self.sets.rows(state)).write(out)?;
        writeln!(out)
    }

    /// The filled cells of `state`: its actions, and then its gotos.
    fn cells(&self, state: StateId) -> Vec<(Symbol, Line)> {
        let actions = self.tables.row(state).map(|(terminal, actions)| {
            let entries = actions.into_iter().map(|action| self.names().action(action));
            (Symbol::Terminal(terminal), layout::cell(entries))
        });
        let gotos = (self.tables.table.gotos(state).iter())
            .map(|&(nonterminal, target)| (Symbol::Nonterminal(nonterminal), Names::state(target)));
        actions.chain(gotos).collect()
    }

    fn state_json(&self, state: StateId) -> State<'a> {
        let names = self.names();
        let items = self.sets.items(state).map(|(item, lookaheads)| Item {
            rule: names.number(item.rule),
            dot: item.dot,
            text: names.item(item).plain(),
            lookaheads: lookaheads.map(|set| names.terminal_names(set)),
        });
        let cells = self.tables.row(state).filter(|(_, actions)| actions != &[Action::Error]);
        let action = cells.map(|(terminal, actions)| {
            let actions = actions.into_iter().map(|action| names.action(action).plain());
            (names.terminal_name(terminal), actions.collect())
        });
        let goto = (self.tables.table.gotos(state).iter())
            .map(|&(nonterminal, target)| (names.nonterminal_name(nonterminal), target.index()));
        let merges = self.merged.as_ref().map(|it| it[state].iter().map(|it| it.index()).collect());
        let number = state.index();
        State {
            number,
            items: items.collect(),
            action: action.collect(),
            goto: goto.collect(),
            merges,
        }
    }
}
