//! What a report is made from, and the pieces of markup that its sections share.

use lrgen_core::automaton::{Automaton, StateId};
use lrgen_core::explain::Report;
use lrgen_core::grammar::{Grammar, RuleId, Symbol};
use lrgen_core::id::Id;
use lrgen_core::workbench::lr::LrTables;
use maud::{Markup, html};

use super::anchor::Anchor;
use crate::input::Input;
use crate::output::{Line, Names, Role};

/// The most states of a report that is not [large](Page::is_large).
const FEW_STATES: usize = 60;

/// A grammar, its tables, and an explanation for each group of their conflicts.
pub struct Page<'a> {
    pub input: &'a Input,
    pub tables: &'a LrTables,
    pub conflicts: &'a Report,
}

impl Page<'_> {
    pub fn grammar(&self) -> &Grammar {
        self.input.grammar()
    }

    pub fn automaton(&self) -> &Automaton {
        &self.tables.automaton
    }

    pub fn names(&self) -> Names<'_> {
        self.input.names()
    }

    /// Whether details stay folded until they are asked for, and are laid out only when in view.
    pub fn is_large(&self) -> bool {
        self.automaton().states().len() > FEW_STATES
    }

    pub fn name(&self, symbol: Symbol) -> String {
        self.names().symbol(symbol).plain()
    }

    /// The kernel items of `state`, without lookaheads.
    pub fn kernel(&self, state: StateId) -> Vec<String> {
        let items = self.automaton().states()[state].kernel.iter();
        items.map(|&item| with_arrow(&self.names().item(item))).collect()
    }

    /// `E → E + T`
    pub fn rule(&self, rule: RuleId) -> String {
        with_arrow(&self.names().rule(rule))
    }

    /// The name of `symbol`, which links to its definition.
    pub fn symbol_link(&self, symbol: Symbol) -> Markup {
        let class = match symbol {
            Symbol::Terminal(_) => "terminal",
            Symbol::Nonterminal(_) => "nonterminal",
        };
        html! { a class=(class) href=(Anchor::Symbol(symbol).href()) { (self.name(symbol)) } }
    }
}

pub fn state_link(state: StateId) -> Markup {
    html! { a href=(Anchor::State(state).href()) { (state.index()) } }
}

/// The text of a rule or an item, with a real arrow. No name has the role that the arrow has.
fn with_arrow(line: &Line) -> String {
    line.pieces()
        .map(|piece| if piece == (Role::Plain, " -> ") { " → " } else { piece.1 })
        .collect()
}

/// `text` with its control characters escaped, as the command prints it.
pub fn printable(text: &str) -> String {
    Line::from(text).plain()
}
