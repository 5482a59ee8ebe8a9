//! The places of the states and the table, which `assets/states.js` and `assets/table.js` fill.

use lrgen_core::automaton::StateId;
use lrgen_core::id::Id;
use maud::{Markup, html};

use super::anchor::Anchor;
use super::page::Page;

/// A closed state shows this many of its kernel items, which about fill its line.
const PREVIEW_ITEMS: usize = 4;

/// A browser lays out so many states at a time, when they come into view.
const BATCH: usize = 50;

pub fn section(page: &Page<'_>) -> Markup {
    let states: Vec<StateId> = page.automaton().states().ids().collect();
    html! {
        noscript { p.lead { "Lookaheads, actions and the search need JavaScript." } }
        @for batch in states.chunks(BATCH) {
            .batch { @for &id in batch { (state(page, id)) } }
        }
    }
}

fn state(page: &Page<'_>, id: StateId) -> Markup {
    let kernel = &page.automaton().states()[id].kernel;
    let preview: Vec<_> = kernel.iter().take(PREVIEW_ITEMS).map(|&it| page.item(it)).collect();
    html! {
        details.card id=(Anchor::State(id)) data-state=(id.index()) open[!page.is_large()] {
            summary {
                b { "State " (id.index()) } " "
                @if !page.tables.conflicts_in(id).is_empty() { span.badge.bad { "conflict" } }
                span.kernel {
                    (preview.join(" │ "))
                    @if kernel.len() > PREVIEW_ITEMS { " │ …" }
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
