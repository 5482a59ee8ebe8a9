//! The tables with a row for each symbol: terminals with their precedence, and FIRST and FOLLOW.

use lrgen_core::analysis::TerminalSet;
use lrgen_core::grammar::{Associativity, LevelId, Symbol, TerminalId};
use lrgen_core::id::Id;
use lrgen_syntax::scope::TokenOrigin;
use maud::{Markup, html};

use super::anchor::Anchor;
use super::data;
use super::page::{Page, printable};
use super::sets::Sets;
use crate::input::Origin;

/// A larger set is left to the script, which shows its first few members until more are asked for.
const SHORT_SET: usize = 12;

pub fn terminals(page: &Page<'_>) -> Markup {
    let grammar = page.grammar();
    let has_levels = !grammar.levels().is_empty();
    html! {
        @if has_levels { p.lead { "A higher level of precedence binds tighter." } }
        .card.scroll {
            table.listing.ruled {
                thead { tr { th { "Terminal" } @if has_levels { th { "Precedence" } } td {} } }
                tbody { @for id in grammar.terminals().ids() { (terminal_row(page, id)) } }
            }
        }
    }
}

fn terminal_row(page: &Page<'_>, id: TerminalId) -> Markup {
    let (grammar, symbol) = (page.grammar(), Symbol::Terminal(id));
    html! {
        tr id=(Anchor::Symbol(symbol)) {
            th.terminal {
                (page.name(symbol))
                @if id == grammar.end() { span.faint { " (end of input)" } }
                @if let Some(pattern) = pattern(page, id) { span.faint { " = " (pattern) } }
            }
            @if !grammar.levels().is_empty() {
                td { @if let Some(it) = grammar.terminals()[id].level { (precedence(page, it)) } }
            }
            td { @if id != grammar.end() { (references(page, symbol)) } }
        }
    }
}

/// The regular expression of a `token` item.
fn pattern(page: &Page<'_>, terminal: TerminalId) -> Option<String> {
    let Origin::Macro(read) = &page.input.origin else { return None };
    match read.lowered.scope.tokens.values().get(terminal.index())?.origin {
        TokenOrigin::Regex(id) => Some(printable(&read.ast.regexes[id].regex.text)),
        TokenOrigin::Literal | TokenOrigin::Extern(_) | TokenOrigin::Error => None,
    }
}

fn precedence(page: &Page<'_>, level: LevelId) -> String {
    let associativity = match page.grammar().levels()[level] {
        Associativity::Left => " left",
        Associativity::Right => " right",
        Associativity::Nonassoc => " nonassoc",
        Associativity::Unspecified => "",
    };
    format!("{}{associativity}", level.index() + 1)
}

pub fn sets(page: &Page<'_>, sets: &mut Sets) -> Markup {
    let analysis = &page.input.analysis;
    html! {
        .card.scroll {
            table.listing.ruled {
                thead {
                    tr { th { "Nonterminal" } th { "Nullable" } th { "FIRST" } th { "FOLLOW" } }
                }
                tbody {
                    @for id in page.names().nonterminals() {
                        tr {
                            th { (page.symbol_link(Symbol::Nonterminal(id))) }
                            @if analysis.nullable(id) { td { "yes" } } @else { td.faint { "no" } }
                            (set_cell(page, analysis.first(id), sets))
                            (set_cell(page, analysis.follow(id), sets))
                        }
                    }
                }
            }
        }
    }
}

pub fn set_cell(page: &Page<'_>, set: &TerminalSet, sets: &mut Sets) -> Markup {
    match set.len() {
        0 => html! { td.faint { "∅" } },
        1..=SHORT_SET => html! { td.terminal { (page.names().terminals(set).plain()) } },
        _ => html! { td data-set=(sets.intern(set).0) {} },
    }
}

/// The place where the script offers the rules that use `symbol`, and the states that it leads to.
pub fn references(page: &Page<'_>, symbol: Symbol) -> Markup {
    html! { .references data-references=(data::number(page.grammar(), symbol)) {} }
}
