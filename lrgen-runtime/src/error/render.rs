//! An error shown in its line of the text.
//!
//! The text may be any text, and a span from another lexer any span, so offsets are clamped.

use core::fmt::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Error;

/// The most characters that are shown on either side of the place.
const CONTEXT: usize = 60;
const ELLIPSIS: &str = "…";
const TAB: &str = "    ";

impl<E> Error<E> {
    /// The line and the column of the error in `text`, both from 1.
    ///
    /// Columns count characters, and `\n` and `\r\n` both end a line. It never panics, whatever the
    /// text.
    ///
    /// ```
    #[doc = include_str!("../examples/sum.txt")]
    /// let error = Sum::sum().parse("1 + )").unwrap_err();
    /// assert_eq!(error.line_column("1 + )"), (1, 5));
    /// ```
    pub fn line_column(&self, text: &str) -> (usize, usize) {
        let before = &text[..text.floor_char_boundary(self.place())];
        let line = before.bytes().filter(|&byte| byte == b'\n').count();
        (line + 1, before[line_start(before)..].chars().count() + 1)
    }

    /// The message, the line of `text`, and carets under the span. It allocates nothing.
    ///
    /// A long line is cut to a window, and control characters are escaped. It never panics,
    /// whatever the text.
    ///
    /// ```
    #[doc = include_str!("../examples/sum.txt")]
    /// let error = Sum::sum().parse("1 + )").unwrap_err();
    /// let lines = [
    ///     "expected NUM or `(`, found `)` at line 1, column 5",
    ///     "1 | 1 + )",
    ///     "  |     ^",
    /// ];
    /// assert_eq!(error.render("1 + )").to_string(), lines.join("\n"));
    /// ```
    pub fn render(&self, text: &str) -> impl fmt::Display
    where
        E: fmt::Display,
    {
        fmt::from_fn(move |f| {
            let (line, column) = self.line_column(text);
            self.write(&mut Escaping(f), format_args!("line {line}, column {column}"))?;
            let Window { cuts: [left, right], before, marked, after } = self.window(text);
            write!(f, "\n{line} | {left}")?;
            [before, marked, after].iter().try_for_each(|part| Escaping(f).write_str(part))?;
            let (digits, indent) = (line.ilog10() as usize + 1, left.width() + width(before));
            write!(
                f,
                "{right}\n{:digits$} | {:indent$}{:^<carets$}",
                "",
                "",
                "",
                carets = width(marked).max(1)
            )
        })
    }

    fn window<'text>(&self, text: &'text str) -> Window<'text> {
        let place = text.floor_char_boundary(self.place());
        let first = line_start(&text[..place]);
        let line = text[first..].lines().next().unwrap_or("");
        let place = line.len().min(place - first);

        let start = line[..place].char_indices().nth_back(CONTEXT - 1).map_or(0, |(at, _)| at);
        let end =
            line[place..].char_indices().nth(CONTEXT).map_or(line.len(), |(at, _)| place + at);
        let mark_start =
            line.floor_char_boundary(self.span.start.saturating_sub(first).clamp(start, place));
        let mark_end =
            line.ceil_char_boundary(self.span.end.saturating_sub(first).clamp(place, end));
        Window {
            cuts: [start > 0, end < line.len()].map(|is_cut| if is_cut { ELLIPSIS } else { "" }),
            before: &line[start..mark_start],
            marked: &line[mark_start..mark_end],
            after: &line[mark_end..end],
        }
    }
}

/// The part of a line that is shown.
struct Window<'text> {
    /// What stands for the rest of the line on either side.
    cuts: [&'static str; 2],
    before: &'text str,
    marked: &'text str,
    after: &'text str,
}

/// Where the last line of `text` starts.
fn line_start(text: &str) -> usize {
    text.rfind('\n').map_or(0, |at| at + 1)
}

/// Whether a terminal would act on `c` instead of showing it, or reorder the line for it.
fn is_special(c: char) -> bool {
    c.is_control() && c != '\n' || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// The columns that `text` takes when it is written through [`Escaping`].
fn width(text: &str) -> usize {
    let special = |c: char| if c == '\t' { TAB.len() } else { c.escape_default().len() };
    text.split(is_special).map(UnicodeWidthStr::width).sum::<usize>()
        + text.chars().filter(|&c| is_special(c)).map(special).sum::<usize>()
}

struct Escaping<'a, 'f>(&'a mut fmt::Formatter<'f>);

impl Write for Escaping<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| match c {
            '\t' => self.0.write_str(TAB),
            _ if is_special(c) => write!(self.0, "{}", c.escape_default()),
            _ => self.0.write_char(c),
        })
    }
}
