//! How much room text takes in a drawing.

use unicode_width::UnicodeWidthStr;

/// A column of the 13-pixel monospace font that `assets/drawings.css` sets, rounded up.
const COLUMN_WIDTH: usize = 8;

/// The width of `text` in pixels.
pub fn text_width(text: &str) -> usize {
    text.width() * COLUMN_WIDTH
}
