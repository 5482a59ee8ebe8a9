//! Read-only arrays and matrices of small integers, stored as bytes.
//!
//! The macro emits byte strings, which the compiler reads ten times as fast as arrays of numbers.
//! Every variant is known at compile time, so an optimised look-up holds no `match`.

/// An array of unsigned integers, little-endian, each as wide as the largest needs.
#[derive(Clone, Copy, Debug)]
pub enum Cells {
    /// One byte each.
    U8(&'static [u8]),
    /// Two bytes each.
    U16(&'static [[u8; 2]]),
    /// Four bytes each.
    U32(&'static [[u8; 4]]),
}

impl Cells {
    /// Cuts `bytes` into cells of `width` bytes: 1, 2 or 4.
    pub const fn new(width: usize, bytes: &'static [u8]) -> Self {
        match width {
            1 => Self::U8(bytes),
            2 => Self::U16(bytes.as_chunks().0),
            _ => Self::U32(bytes.as_chunks().0),
        }
    }

    /// The cell at `index`.
    #[inline(always)]
    pub fn get(self, index: usize) -> u32 {
        match self {
            Self::U8(cells) => cells[index].into(),
            Self::U16(cells) => u16::from_le_bytes(cells[index]).into(),
            Self::U32(cells) => u32::from_le_bytes(cells[index]),
        }
    }

    #[inline(always)]
    fn try_get(self, index: usize) -> Option<u32> {
        let len = match self {
            Self::U8(cells) => cells.len(),
            Self::U16(cells) => cells.len(),
            Self::U32(cells) => cells.len(),
        };
        if index >= len {
            core::hint::cold_path();
            return None;
        }
        Some(self.get(index))
    }
}

/// A matrix of unsigned integers.
#[derive(Clone, Copy, Debug)]
pub enum Matrix {
    /// Every cell, row by row.
    Dense {
        /// The length of a row.
        columns: usize,
        /// The rows.
        cells: Cells,
    },
    /// Rows laid over each other, so that the cells of one fall in the gaps of the others.
    Displaced {
        /// By row: where it starts in `cells`. Only equal rows share a start.
        starts: Cells,
        /// By row: the value of the cells that it leaves out.
        defaults: Cells,
        /// The column that each of `cells` is in, which tells whose cell it is.
        columns: Cells,
        /// The cells that differ from their row's default.
        cells: Cells,
    },
}

impl Matrix {
    /// As [`Self::get`], with no way to panic.
    #[inline(always)]
    pub fn try_get(&self, row: usize, column: usize) -> Option<u32> {
        match *self {
            Self::Dense { columns, cells } => cells.try_get(row * columns + column),
            Self::Displaced { starts, defaults, columns, cells } => {
                let index = starts.try_get(row)? as usize + column;
                if columns.try_get(index)? as usize == column {
                    cells.try_get(index)
                } else {
                    defaults.try_get(row)
                }
            }
        }
    }

    /// The cell at `row` and `column`.
    #[inline(always)]
    pub fn get(&self, row: usize, column: usize) -> u32 {
        self.try_get(row, column).expect("a cell within the matrix")
    }
}
