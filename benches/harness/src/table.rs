//! Markdown tables.

/// A table whose first column holds names and whose others hold figures.
pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(header: impl IntoIterator<Item: Into<String>>) -> Self {
        let mut table = Self { rows: Vec::new() };
        table.row(header);
        table
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item: Into<String>>) {
        self.rows.push(cells.into_iter().map(|cell| cell.into().replace('|', "\\|")).collect());
    }

    /// Prints the table, aligned for a terminal, and an empty line. One with no rows prints
    /// nothing.
    pub fn print(&self) {
        let [header, body @ ..] = &self.rows[..] else { return };
        if body.is_empty() {
            return;
        }
        let width = |column: usize| {
            self.rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max)
        };
        let widths: Vec<_> = (0..header.len()).map(width).collect();
        let mut rule: Vec<_> = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);
        for row in [header, &rule].into_iter().chain(body) {
            print!("| {:1$} |", row[0], widths[0]);
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                print!(" {cell:>width$} |");
            }
            println!();
        }
        println!();
    }
}

/// `value` with three significant digits, or more if they are before the point.
pub fn figure(value: f64) -> String {
    let decimals = if value.is_normal() { 2.0 - value.abs().log10().floor() } else { 0.0 };
    format!("{value:.*}", decimals as usize)
}

/// `a / b`, as in `1.25×`.
pub fn ratio(a: f64, b: f64) -> String {
    figure(a / b) + "×"
}

/// A time in the unit that suits it.
pub fn time(seconds: f64) -> String {
    let units = [("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)];
    let (unit, size) = units.into_iter().find(|&(_, size)| seconds >= size).unwrap_or(("ns", 1e-9));
    format!("{} {unit}", figure(seconds / size))
}

/// A number of bytes in the decimal unit that suits it.
pub fn size(bytes: f64) -> String {
    match [("GB", 1e9), ("MB", 1e6), ("kB", 1e3)].into_iter().find(|&(_, size)| bytes >= size) {
        Some((unit, size)) => format!("{} {unit}", figure(bytes / size)),
        None => format!("{bytes:.0} B"),
    }
}
