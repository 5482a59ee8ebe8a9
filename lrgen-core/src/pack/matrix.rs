//! Packs a sparse matrix of integers into arrays.
//!
//! A small matrix is stored whole. A large one is packed by row displacement (Tarjan and Yao,
//! "Storing a Sparse Table", 1979): rows are laid over each other, fullest first, each at the
//! first offset where its cells fall into gaps. Each cell records its column and not its row, so
//! that equal rows can share their cells; unequal rows must then start at different offsets.

use crate::sorted::{SortedMap, sort_by_key};

/// A matrix with no more cells than this is stored whole, which makes a look-up one load.
const MOST_DENSE_CELLS: usize = 1 << 15;

/// An array of unsigned integers, little-endian, each as wide as the largest needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cells {
    /// The bytes in a cell: 1, 2 or 4.
    pub width: usize,
    /// The cells.
    pub bytes: Vec<u8>,
}

impl Cells {
    /// Packs `values`.
    pub fn new(values: &[u32]) -> Self {
        // Unoptimised, these loops are many times as fast as iterators.
        let (mut bits, mut rest) = (0, values);
        while let [value, later @ ..] = rest {
            (bits, rest) = (bits | *value, later);
        }
        let width = match bits {
            ..=0xFF => 1,
            0x100..=0xFFFF => 2,
            _ => 4,
        };
        let mut bytes = vec![0; values.len() * width];
        let (room, mut at) = (bytes.as_mut_slice(), 0);
        while at < room.len() {
            room[at] = (values[at / width] >> (at % width * 8)) as u8;
            at += 1;
        }
        Self { width, bytes }
    }
}

/// A row of a sparse matrix.
#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The value of the cells that are not listed.
    pub default: u32,
    /// The other cells, as a column and a value, sorted by column.
    pub cells: Vec<(u32, u32)>,
}

/// How to pack a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Whole if it is small.
    BySize,
    /// By row displacement.
    Displaced,
}

/// A packed matrix. The runtime's type of the same name says how to read it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Matrix {
    /// Every cell, row by row.
    Dense {
        /// The length of a row.
        columns: usize,
        /// The rows.
        cells: Cells,
    },
    /// Rows laid over each other.
    Displaced {
        /// Where each row starts.
        starts: Cells,
        /// Each row's default.
        defaults: Cells,
        /// The column of each cell.
        columns: Cells,
        /// The cells.
        cells: Cells,
    },
}

impl Matrix {
    /// Packs `rows` of `columns` cells each.
    pub fn new(rows: &[Row], columns: usize, layout: Layout) -> Self {
        if layout == Layout::BySize && rows.len() * columns <= MOST_DENSE_CELLS {
            dense(rows, columns)
        } else {
            displaced(rows, columns)
        }
    }
}

fn dense(rows: &[Row], columns: usize) -> Matrix {
    let mut cells = Vec::new();
    for row in rows {
        let start = cells.len();
        cells.resize(start + columns, row.default);
        for &(column, value) in &row.cells {
            cells[start + column as usize] = value;
        }
    }
    Matrix::Dense { columns, cells: Cells::new(&cells) }
}

fn displaced(rows: &[Row], width: usize) -> Matrix {
    let mut order: Vec<_> = (0..rows.len()).collect();
    sort_by_key(&mut order, |&row| std::cmp::Reverse(rows[row].cells.len()));
    let mut overlay = Overlay { width, ..Overlay::default() };
    let mut placed = SortedMap::new();
    let mut starts = vec![0; rows.len()];
    for row in order {
        let cells = rows[row].cells.as_slice();
        starts[row] =
            *placed.entry((fingerprint(cells), cells)).or_insert_with(|| overlay.place(cells));
    }
    let defaults: Vec<_> = rows.iter().map(|row| row.default).collect();
    Matrix::Displaced {
        starts: Cells::new(&starts),
        defaults: Cells::new(&defaults),
        columns: Cells::new(&overlay.columns),
        cells: Cells::new(&overlay.cells),
    }
}

/// Tells most long rows apart without comparing them.
fn fingerprint(mut cells: &[(u32, u32)]) -> u64 {
    let mut hash = 0u64;
    while let [(column, value), rest @ ..] = cells {
        hash =
            (hash ^ ((*column as u64) << 32 | *value as u64)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        cells = rest;
    }
    hash
}

#[derive(Default)]
struct Overlay {
    width: usize,
    /// A gap has a column that no row has.
    columns: Vec<u32>,
    cells: Vec<u32>,
    /// A bit for each cell that is no gap.
    filled: Vec<u64>,
    /// A bit for each offset at which a row starts.
    started: Vec<u64>,
    /// The word of offsets in which the last row was placed, and the length of that row.
    last: (usize, usize),
}

impl Overlay {
    fn place(&mut self, row: &[(u32, u32)]) -> u32 {
        let start = self.first_fit(row);
        let length = self.cells.len().max(start + self.width);
        self.columns.resize(length, self.width as u32);
        self.cells.resize(length, 0);
        self.started[start / 64] |= 1 << (start % 64);
        for &(column, value) in row {
            let index = start + column as usize;
            (self.columns[index], self.cells[index]) = (column, value);
            self.filled[index / 64] |= 1 << (index % 64);
        }
        start as u32
    }

    /// Tries 64 offsets at a time.
    fn first_fit(&mut self, row: &[(u32, u32)]) -> usize {
        let words = (self.cells.len() + self.width) / 64 + 3;
        self.filled.resize(words, 0);
        self.started.resize(words, 0);
        let filled = self.filled.as_slice();
        // Where a row did not fit, one as long seldom does, and to look would be quadratic.
        let mut word = if row.len() == self.last.1 { self.last.0.saturating_sub(256) } else { 0 };
        loop {
            let mut free = !self.started[word];
            let mut rest = row;
            while let [(column, _), later @ ..] = rest
                && free != 0
            {
                let at = word + *column as usize / 64;
                free &= !(((filled[at + 1] as u128) << 64 | filled[at] as u128) >> (*column % 64))
                    as u64;
                rest = later;
            }
            if free != 0 {
                self.last = (word, row.len());
                return word * 64 + free.trailing_zeros() as usize;
            }
            word += 1;
        }
    }
}
