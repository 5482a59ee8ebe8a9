//! What the LR and LL(1) tables share in their text.

use std::collections::HashMap;
use std::io::{self, Write};

use lrgen_core::grammar::{RuleId, Symbol};

use crate::output::{self, Align, Grid, Line, Names, Role};

/// A table that needs more columns of text than this is listed row by row.
const MAX_GRID_WIDTH: usize = 240;

/// The room for a cell such as `s11`.
const MIN_CELL_WIDTH: usize = 3;

/// Writes the numbered `rules` under a heading.
pub fn write_rules(
    out: &mut dyn Write,
    names: Names<'_>,
    rules: impl Iterator<Item = RuleId>,
) -> io::Result<()> {
    output::heading(out, "Rules")?;
    let rows = rules.map(|rule| vec![names.rule_number(rule), names.rule(rule)]);
    Grid::new(&[Align::Right, Align::Left], rows).write(out)?;
    writeln!(out)
}

/// The entries of one cell. Several are a conflict.
pub fn cell(entries: impl ExactSizeIterator<Item = Line>) -> Line {
    match entries.len() {
        1 => Line::join(entries, ""),
        _ => Line::new(Role::Bad, Line::join(entries, "/").plain()),
    }
}

/// Whether a grid with these `columns` is narrow enough to read.
pub fn fits(names: Names<'_>, columns: &[Symbol]) -> bool {
    grid(names, columns, std::iter::empty()).width() <= MAX_GRID_WIDTH
}

/// A table as a textbook prints it. A row is its title and its filled cells, in column order.
pub fn grid(
    names: Names<'_>,
    columns: &[Symbol],
    rows: impl Iterator<Item = (Line, Vec<(Symbol, Line)>)>,
) -> Grid {
    let titles = [Line::default()].into_iter().chain(columns.iter().map(|&it| names.symbol(it)));
    let rows = rows.map(|(title, filled)| {
        let mut filled = filled.into_iter().peekable();
        let cells = columns.iter().map(|column| match filled.next_if(|(it, _)| it == column) {
            Some((_, cell)) => cell,
            None => Line::new(Role::Faint, "."),
        });
        [title].into_iter().chain(cells).collect()
    });
    // Only a table of states has gotos, and only its row titles are numbers.
    let alignments: &[Align] = match columns.last() {
        Some(Symbol::Nonterminal(_)) => &[Align::Right],
        _ => &[Align::Left, Align::Right],
    };
    Grid::new(alignments, [titles.collect()].into_iter().chain(rows)).min_width(MIN_CELL_WIDTH)
}

/// Writes the `filled` cells of one row as a list: each content, with the columns that have it.
pub fn write_listed(
    out: &mut dyn Write,
    names: Names<'_>,
    filled: Vec<(Symbol, Line)>,
) -> io::Result<()> {
    let mut rows: Vec<Vec<Line>> = Vec::new();
    let mut positions = HashMap::new();
    for (column, content) in filled {
        let position = *positions.entry(content.plain()).or_insert(rows.len());
        if position == rows.len() {
            rows.push(vec![content, Line::new(Role::Faint, "on"), names.symbol(column)]);
        } else {
            let columns = &mut rows[position][2];
            *columns = std::mem::take(columns).then(" ").then(names.symbol(column));
        }
    }
    Grid::new(&[Align::Left], rows).write(out)
}
