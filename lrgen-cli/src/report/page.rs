//! What a report is made from, and the pieces of markup that its sections share.

use lrgen_core::automaton::{Automaton, Item, StateId};
use lrgen_core::explain::Report;
use lrgen_core::grammar::{Grammar, Rule, RuleId, Symbol};
use lrgen_core::id::Id;
use lrgen_core::workbench::lr::LrTables;
use maud::{Markup, html};

use super::anchor::Anchor;
use crate::input::Input;
use crate::output::{Line, Names};

/// The most states of a report that is not [large](Page::is_large).
const FEW_STATES: usize = 60;

/// A rule has a state for each of its symbols, so showing all of it in each would be quadratic.
const NEAR_DOT: usize = 12;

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

    /// `E → E • + T`, with only the symbols that are near the dot.
    pub fn item(&self, Item { rule, dot }: Item) -> String {
        let Rule { lhs, rhs, .. } = &self.grammar().rules()[rule];
        let (start, end) = (dot.saturating_sub(NEAR_DOT), rhs.len().min(dot + NEAR_DOT));
        let mut words = vec![self.name(Symbol::Nonterminal(*lhs)), "→".to_owned()];
        words.extend((start > 0).then(|| "…".to_owned()));
        words.extend(rhs[start..dot].iter().map(|&symbol| self.name(symbol)));
        words.push("•".to_owned());
        words.extend(rhs[dot..end].iter().map(|&symbol| self.name(symbol)));
        words.extend((end < rhs.len()).then(|| "…".to_owned()));
        words.join(" ")
    }

    /// `E → E + T`
    pub fn rule(&self, rule: RuleId) -> String {
        let Rule { lhs, rhs, .. } = &self.grammar().rules()[rule];
        format!("{} → {}", self.name(Symbol::Nonterminal(*lhs)), self.names().string(rhs).plain())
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

/// `text` with its control characters escaped, as the command prints it.
pub fn printable(text: &str) -> String {
    Line::from(text).plain()
}
