//! A card for each nonterminal: its railroad diagram, and its numbered rules.

use lrgen_core::grammar::{NonterminalId, RuleId, Symbol};
use lrgen_core::workbench::ll1::director_set;
use maud::{Markup, html};

use super::anchor::Anchor;
use super::page::{Page, printable};
use super::sets::Sets;
use super::shape::{self, Diagram};
use super::{railroad, symbols};
use crate::input::Origin;
use crate::output::count;

pub fn section(page: &Page<'_>, sets: &mut Sets) -> Markup {
    let diagrams = match &page.input.origin {
        Origin::Plain(..) => shape::plain(page.grammar()),
        Origin::Macro(read) => shape::written(&read.lowered.definitions, read.expansion()),
    };
    html! { @for diagram in &diagrams { (card(page, diagram, sets)) } }
}

fn card(page: &Page<'_>, diagram: &Diagram, sets: &mut Sets) -> Markup {
    let nonterminal = match diagram.anchor {
        Anchor::Symbol(Symbol::Nonterminal(id)) => Some(id),
        _ => None,
    };
    html! {
        article.card.definition id=(diagram.anchor) {
            header {
                h3.name { (printable(&diagram.name)) }
                @if let Some(id) = nonterminal {
                    @if page.input.analysis.nullable(id) { span.badge { "nullable" } }
                    (symbols::references(page, Symbol::Nonterminal(id)))
                } @else {
                    span.badge { "inline" }
                }
            }
            .scroll { (railroad::diagram(page, &diagram.shape)) }
            @if let Some(id) = nonterminal { (listing(page, id, sets)) }
        }
    }
}

fn listing(page: &Page<'_>, nonterminal: NonterminalId, sets: &mut Sets) -> Markup {
    let rules = &page.grammar().nonterminals()[nonterminal].rules;
    html! {
        details.scroll open[!page.is_large()] {
            summary { (count(rules.len(), "rule")) }
            table.listing.ruled {
                thead { tr { th.number { "No." } th { "Rule" } th { "Director set" } } }
                tbody { @for &rule in rules { (row(page, rule, sets)) } }
            }
        }
    }
}

fn row(page: &Page<'_>, rule: RuleId, sets: &mut Sets) -> Markup {
    let directors = director_set(&page.input.analysis, &page.grammar().rules()[rule]);
    html! {
        tr id=(Anchor::Rule(rule)) {
            td.number { (page.names().number(rule)) }
            td { (page.rule(rule)) }
            (symbols::set_cell(page, &directors, sets))
        }
    }
}
