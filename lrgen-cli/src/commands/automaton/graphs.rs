//! The three automata as graphs.

use std::collections::HashMap;

use lrgen_core::automaton::StateId;
use lrgen_core::id::Id;
use lrgen_core::lexer::{Lexer, LexerState, LexerStateId, Outcome};
use lrgen_core::workbench::lr::LrTables;
use lrgen_core::workbench::nfa;

use crate::output::graph::{Edge, Graph, State};
use crate::output::{ItemSets, Line, Names};

/// The LR automaton, with the transitions that conflict resolution leaves unused too.
pub fn lr(tables: &LrTables, sets: ItemSets<'_>) -> Graph {
    let (grammar, states) = (sets.grammar, tables.automaton.states());
    let state = |id: StateId| {
        let items = sets.rows(id).map(|row| Line::join(row, "  ").plain());
        State {
            label: [id.index().to_string()].into_iter().chain(items).collect(),
            start: grammar.entries().ids().any(|entry| tables.automaton.start(entry) == id),
            accepting: states[id].reductions.iter().any(|&(rule, _)| grammar.is_start_rule(rule)),
            conflict: !tables.conflicts_in(id).is_empty(),
        }
    };
    let edges = states.iter().flat_map(|(from, state)| {
        state.transitions.iter().map(move |&(symbol, to)| Edge {
            from: from.index(),
            to: to.index(),
            label: Some(grammar.name(symbol).to_owned()),
        })
    });
    Graph { states: states.ids().map(state).collect(), edges: edges.collect() }
}

/// The automaton of LR(0) items, which accepts where a rule is complete.
pub fn item_nfa(names: Names<'_>) -> Graph {
    let grammar = names.0;
    let numbers: HashMap<_, _> = nfa::items(grammar).zip(0..).collect();
    let states = nfa::items(grammar).map(|item| State {
        label: vec![names.item(item).plain()],
        start: item.dot == 0 && grammar.is_start_rule(item.rule),
        accepting: item.next_symbol(grammar).is_none(),
        conflict: false,
    });
    let edges = nfa::items(grammar).zip(0..).flat_map(|(item, from)| {
        let numbers = &numbers;
        nfa::moves(grammar, item).into_iter().map(move |(symbol, target)| Edge {
            from,
            to: numbers[&target],
            label: symbol.map(|symbol| grammar.name(symbol).to_owned()),
        })
    });
    Graph { states: states.collect(), edges: edges.collect() }
}

/// The lexer's automaton. A state in which a token may end is named after it.
pub fn lexer(names: Names<'_>, lexer: &Lexer) -> Graph {
    let states = lexer.automaton();
    let state = |(id, state): (LexerStateId, &LexerState)| {
        let winner = state.winner.map(|pattern| match lexer.outcome(pattern) {
            Outcome::Token(terminal) => names.terminal_name(terminal).to_owned(),
            Outcome::Skip => "(skip)".to_owned(),
        });
        State {
            label: [id.index().to_string()].into_iter().chain(winner).collect(),
            start: id.index() == 0,
            accepting: state.winner.is_some(),
            conflict: false,
        }
    };
    let edges = states.iter().flat_map(|(from, state)| {
        state.edges.iter().map(move |edge| Edge {
            from: from.index(),
            to: edge.target.index(),
            label: Some(edge.label()),
        })
    });
    Graph { states: states.iter().map(state).collect(), edges: edges.collect() }
}
