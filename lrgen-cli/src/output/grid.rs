//! Aligns cells in columns.

use std::io::{self, Write};

use super::line::{Line, Role};

const GAP: usize = 2;

/// A wider cell juts out, so that one long rule does not push a whole column away.
const MAX_COLUMN_WIDTH: usize = 72;

/// The side of its column that a cell keeps to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

/// Rows of cells, printed with an indent.
pub struct Grid {
    /// Columns past the last take its alignment.
    alignments: &'static [Align],
    rows: Vec<Vec<Line>>,
    min_width: usize,
}

impl Grid {
    pub fn new(alignments: &'static [Align], rows: impl IntoIterator<Item = Vec<Line>>) -> Self {
        Self { alignments, rows: rows.into_iter().collect(), min_width: 0 }
    }

    /// Puts a row of `titles` on top.
    pub fn titles(mut self, titles: &[&str]) -> Self {
        self.rows.insert(0, titles.iter().map(|title| Line::new(Role::Heading, title)).collect());
        self
    }

    /// Makes no column but the first narrower than `min_width`.
    pub fn min_width(self, min_width: usize) -> Self {
        Self { min_width, ..self }
    }

    /// The columns that it takes on a terminal.
    pub fn width(&self) -> usize {
        self.widths().iter().map(|width| GAP + width).sum()
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let widths = self.widths();
        for row in &self.rows {
            // Padding is owed until text follows it, so that no line ends in spaces.
            let mut owed = 0;
            for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
                let padding = width.saturating_sub(cell.width());
                let align = self.alignments[column.min(self.alignments.len() - 1)];
                owed += GAP + if align == Align::Right { padding } else { 0 };
                if cell.width() > 0 {
                    write!(out, "{}{cell}", " ".repeat(std::mem::take(&mut owed)))?;
                }
                owed += if align == Align::Left { padding } else { 0 };
            }
            writeln!(out)?;
        }
        Ok(())
    }

    fn widths(&self) -> Vec<usize> {
        let mut widths = vec![0];
        for row in &self.rows {
            widths.resize(widths.len().max(row.len()), self.min_width);
            for (width, cell) in widths.iter_mut().zip(row) {
                if cell.width() <= MAX_COLUMN_WIDTH {
                    *width = cell.width().max(*width);
                }
            }
        }
        widths
    }
}
