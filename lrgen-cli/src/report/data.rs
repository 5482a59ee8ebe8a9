//! The grammar and its automaton as JSON, from which the page's script shows states and the table.
//!
//! Written out as HTML, the states of a large grammar would take a hundred times the room.
//! `assets/model.js` is the only reader.

use std::collections::BTreeMap;

use lrgen_core::automaton::{Algorithm, State, StateId};
use lrgen_core::grammar::{Grammar, RuleId, Symbol, TerminalId};
use lrgen_core::id::Id;
use lrgen_core::table::Action;
use maud::{Markup, PreEscaped, html};
use serde::Serialize;

use super::page::Page;
use super::sets::{SetId, Sets};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Data {
    terminals: Vec<String>,
    nonterminals: Vec<String>,
    /// The left side of each rule, followed by its right side.
    rules: Vec<Vec<usize>>,
    /// How many of the last rules and nonterminals, and of the first states, are for entry points.
    entries: usize,
    has_lookaheads: bool,
    states: Vec<StateData>,
    /// The state, terminal and group of each conflict.
    conflicts: Vec<[usize; 3]>,
    sets: Sets,
}

#[derive(Serialize)]
struct StateData {
    /// The rule, dot and lookaheads of each item.
    kernel: Vec<(usize, usize, SetId)>,
    /// The symbols whose rules the closure adds, with their lookaheads.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    predicted: Vec<(usize, SetId)>,
    /// A state's kernel tells which symbol leads to it.
    successors: SetId,
    /// Each rule with the terminals on which the table reduces it. A start rule accepts.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    reductions: Vec<(usize, SetId)>,
    /// The terminals whose shift precedence took out of the table.
    #[serde(skip_serializing_if = "Option::is_none")]
    unshifted: Option<SetId>,
    /// The terminals that `nonassoc` makes errors.
    #[serde(skip_serializing_if = "Option::is_none")]
    errors: Option<SetId>,
}

/// The element that holds the data. `sets` are those that the rest of the page refers to.
pub fn element(page: &Page<'_>, mut sets: Sets) -> Markup {
    let grammar = page.grammar();
    let rules = grammar.rules().values().iter().map(|rule| {
        let symbols = [Symbol::Nonterminal(rule.lhs)].into_iter().chain(rule.rhs.iter().copied());
        symbols.map(|symbol| number(grammar, symbol)).collect()
    });
    let conflicts = page.conflicts.groups.iter().enumerate().flat_map(|(index, group)| {
        group.cells.iter().map(move |(state, terminal)| [state.index(), terminal.index(), index])
    });
    let states = page.automaton().states().iter();
    let data = Data {
        terminals: grammar.terminals().ids().map(|id| page.name(Symbol::Terminal(id))).collect(),
        nonterminals: (grammar.nonterminals().ids())
            .map(|id| page.name(Symbol::Nonterminal(id)))
            .collect(),
        rules: rules.collect(),
        entries: grammar.entries().len(),
        has_lookaheads: page.automaton().algorithm() > Algorithm::Slr,
        states: states.map(|(id, state)| state_data(page, id, state, &mut sets)).collect(),
        conflicts: conflicts.collect(),
        sets,
    };
    let json = serde_json::to_string(&data).expect("the data has no maps, and so no bad keys");
    // A `<` is only ever in a string. Without one, nothing can end the element or open a comment.
    let json = json.replace('<', "\\u003c");
    html! { script #data type="application/json" { (PreEscaped(json)) } }
}

/// The script numbers all symbols in one row, terminals first.
pub fn number(grammar: &Grammar, symbol: Symbol) -> usize {
    match symbol {
        Symbol::Terminal(id) => id.index(),
        Symbol::Nonterminal(id) => grammar.terminals().len() + id.index(),
    }
}

fn state_data(page: &Page<'_>, id: StateId, state: &State, sets: &mut Sets) -> StateData {
    let Row { reductions, unshifted, errors } = Row::new(page, id, state);
    StateData {
        kernel: (state.kernel.iter().zip(&state.kernel_lookaheads))
            .map(|(item, lookaheads)| (item.rule.index(), item.dot, sets.intern(lookaheads)))
            .collect(),
        predicted: (state.predicted.iter())
            .map(|(id, set)| (number(page.grammar(), Symbol::Nonterminal(*id)), sets.intern(set)))
            .collect(),
        successors: sets.intern(state.transitions.iter().map(|&(_, target)| target)),
        reductions: (reductions.into_iter())
            .map(|(rule, terminals)| (rule.index(), sets.intern(terminals)))
            .collect(),
        unshifted: (!unshifted.is_empty()).then(|| sets.intern(unshifted)),
        errors: (!errors.is_empty()).then(|| sets.intern(errors)),
    }
}

/// What a row of the table holds that the state's transitions do not tell.
#[derive(Default)]
struct Row {
    reductions: BTreeMap<RuleId, Vec<TerminalId>>,
    unshifted: Vec<TerminalId>,
    errors: Vec<TerminalId>,
}

impl Row {
    fn new(page: &Page<'_>, id: StateId, state: &State) -> Self {
        let mut row = Self::default();
        for (terminal, actions) in page.tables.row(id) {
            let shifts = matches!(actions[0], Action::Shift(_));
            if !shifts && state.transition(Symbol::Terminal(terminal)).is_some() {
                row.unshifted.push(terminal);
            }
            for action in actions {
                let terminals = match action {
                    Action::Shift(_) => continue,
                    Action::Reduce(rule) => row.reductions.entry(rule).or_default(),
                    Action::Accept => {
                        let (start_rule, _) = state.reductions[state.reductions.len() - 1];
                        row.reductions.entry(start_rule).or_default()
                    }
                    Action::Error => &mut row.errors,
                };
                terminals.push(terminal);
            }
        }
        row
    }
}
