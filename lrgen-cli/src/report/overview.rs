//! The top of the page: which grammar it is, and its sizes.

use std::path::Path;

use lrgen_core::grammar::Symbol;
use maud::{Markup, html};

use super::page::{Page, printable};
use crate::input::Origin;
use crate::output::Names;

/// The grammar's name, or else its file's. A report gets passed on, so it names no folder.
pub fn title(page: &Page<'_>) -> String {
    match &page.input.origin {
        Origin::Macro(read) => printable(&read.ast.header.name.text),
        Origin::Plain(..) => file_name(page),
    }
}

pub fn file_name(page: &Page<'_>) -> String {
    let path = Path::new(&page.input.source.name);
    printable(&path.file_name().unwrap_or_default().to_string_lossy())
}

pub fn overview(page: &Page<'_>) -> Markup {
    let counts = page.tables.table.conflict_counts();
    let sizes = [
        ("terminal", page.grammar().terminals().len() - 1),
        ("nonterminal", page.names().nonterminals().count()),
        ("rule", page.names().rules().count()),
        ("state", page.automaton().states().len()),
    ];
    let conflicts =
        [("shift/reduce", counts.shift_reduce), ("reduce/reduce", counts.reduce_reduce)];
    html! {
        section #overview {
            h1 { (title(page)) }
            p.lead {
                (Names::algorithm(page.automaton().algorithm())) " tables, starting at "
                @for (index, entry) in page.grammar().entries().values().iter().enumerate() {
                    @if index > 0 { ", " }
                    code { (page.symbol_link(Symbol::Nonterminal(entry.nonterminal))) }
                }
            }
            dl.figures {
                @for (noun, size) in sizes {
                    .card { dt { (noun) @if size != 1 { "s" } } dd { (size) } }
                }
                @for (label, count) in conflicts {
                    .card.conflicted[count > 0] { dt { (label) } dd { (count) } }
                }
            }
        }
    }
}
