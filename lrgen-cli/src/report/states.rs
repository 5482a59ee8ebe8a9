//! The places of the states and the table, which `assets/states.js` and `assets/table.js` fill.

use lrgen_core::id::Id;
use maud::{Markup, html};

use super::anchor::Anchor;
use super::page::Page;

/// In an automaton with more states, each is closed until it is opened or a link leads to it.
const MOST_OPEN_STATES: usize = 40;

/// A closed state shows this many of its kernel items, which is more than fit its line.
const PREVIEW_ITEMS: usize = 6;

pub fn section(page: &Page<'_>) -> Markup {
    let states = page.automaton().states();
    html! {
        noscript { p.lead { "Lookaheads, actions and the search need JavaScript." } }
        @for id in states.ids() {
            @let kernel = page.kernel(id);
            details.card id=(Anchor::State(id)) data-state=(id.index())
                open[states.len() <= MOST_OPEN_STATES] {
                summary {
                    b { "State " (id.index()) } " "
                    @if !page.tables.conflicts_in(id).is_empty() { span.badge.bad { "conflict" } }
                    span.kernel {
                        (kernel[..kernel.len().min(PREVIEW_ITEMS)].join("  │  "))
                        @if kernel.len() > PREVIEW_ITEMS { "  │  …" }
                    }
                }
            }
        }
    }
}

pub fn table() -> Markup {
    html! {
        p.lead {
            code { "s5" } " shifts and goes to state 5, " code { "r2" } " reduces by rule 2, and "
            code { "acc" } " accepts. Where a cell has several actions, the parser takes the first."
        }
        noscript { p.lead { "The table needs JavaScript." } }
        #grid.card.scroll tabindex="0" role="group" aria-label="The table" {}
    }
}
