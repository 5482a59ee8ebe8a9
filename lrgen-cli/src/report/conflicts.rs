//! A card for each group of conflicts: where it is, its two readings as trees, and what to do.

use std::collections::{BTreeMap, BTreeSet};

use lrgen_core::explain::{Explanation, Finding, Group, Kind, Reading};
use lrgen_core::grammar::Symbol;
use lrgen_core::table::ConflictCounts;
use maud::{Markup, html};

use super::anchor::Anchor;
use super::overview::file_name;
use super::page::{Page, state_link};
use super::tree;
use crate::input::Locator;
use crate::output::describe_conflicts;

/// A card lists up to this many cells in the open.
const FEW_CELLS: usize = 6;

pub fn section(page: &Page<'_>) -> Markup {
    let (found, expected) = (page.tables.table.conflict_counts(), page.input.expected_conflicts());
    let (groups, locator) = (&page.conflicts.groups, &Locator::new(page.input));
    html! {
        p.lead {
            "The table has " (describe_conflicts(found))
            @if found != expected && expected != ConflictCounts::default() {
                ", but the grammar expects " (describe_conflicts(expected))
            } @else if found == expected && !groups.is_empty() {
                ", as the grammar expects"
            }
            "."
            @if groups.iter().any(|group| group.cells.len() > 1) {
                " Those that have one root are explained together."
            }
        }
        @for (index, group) in groups.iter().enumerate() { (card(page, locator, index, group)) }
    }
}

fn card(page: &Page<'_>, locator: &Locator<'_>, index: usize, group: &Group) -> Markup {
    let Explanation { finding, message } = &group.leader;
    let (line, column) = page.input.source.position(locator.places(&group.leader).0.start);
    html! {
        article.card.conflict id=(Anchor::Conflict(index)) {
            header {
                span.badge.bad { (index + 1) }
                h3 { (prose(&message.title)) }
                code.faint { (file_name(page)) ":" (line) ":" (column) }
            }
            (cells(page, group))
            .readings {
                @for (position, reading) in finding.readings.iter().enumerate() {
                    figure {
                        figcaption { (caption(page, finding, position, reading)) }
                        .scroll { (tree::draw(&reading.tree)) }
                    }
                }
            }
            @if !message.closing.is_empty() { pre { (message.closing) } }
            @for help in &message.help { .advice.help { span.badge { "help" } pre { (help) } } }
            @for note in &message.notes { .advice { span.badge { "note" } pre { (note) } } }
            details { summary { "The readings as text" } pre { (message.body) } }
        }
    }
}

/// `text` with what it has between backticks set as code, unless a name holds one too.
fn prose(text: &str) -> Markup {
    match text.split('`').collect::<Vec<_>>()[..] {
        [before, name, after] => html! { (before) code { (name) } (after) },
        _ => html! { (text) },
    }
}

/// The states of a group's conflicts, by their token.
fn cells(page: &Page<'_>, group: &Group) -> Markup {
    let mut by_token = BTreeMap::<_, BTreeSet<_>>::new();
    for &(state, token) in &group.cells {
        by_token.entry(token).or_default().insert(state);
    }
    let lines = html! {
        @for (&token, states) in &by_token {
            div {
                "On " code { (page.symbol_link(Symbol::Terminal(token))) }
                @if states.len() == 1 { " in state" } @else { " in states" }
                @for &state in states { " " (state_link(state)) }
            }
        }
    };
    html! {
        @if group.cells.len() <= FEW_CELLS {
            .cells { (lines) }
        } @else {
            details.cells {
                summary { "The states of these " (group.cells.len()) " conflicts" }
                (lines)
            }
        }
    }
}

/// What the parser does in the reading at `position`.
fn caption(page: &Page<'_>, finding: &Finding, position: usize, reading: &Reading) -> Markup {
    let shifts = finding.kind == Kind::ShiftReduce && position == 0;
    html! {
        span.faint { @if position == 0 { "First: " } @else { "Second: " } }
        @if let Some(rule) = reading.rule {
            b { @if shifts { "Shift" } @else { "Reduce" } }
            @if shifts { " in " } @else { " by " }
            a.rule href=(Anchor::Rule(rule).href()) { "rule " (page.names().number(rule)) }
            " " code.faint { (page.rule(rule)) }
        } @else {
            b { "Accept" }
        }
    }
}
