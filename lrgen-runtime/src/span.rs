//! Places in the input.

use core::ops::{Index, Range};

/// A range of the input: byte offsets into a text, or the positions that a lexer supplied.
///
/// ```
/// # use lrgen_runtime as lrgen;
/// let span = lrgen::Span::from(4..7);
/// assert_eq!(&"one two"[span], "two");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The first offset in the span.
    pub start: usize,
    /// The first offset after the span.
    pub end: usize,
}

impl Span {
    #[inline]
    pub(crate) const fn empty_at(offset: usize) -> Self {
        Self { start: offset, end: offset }
    }
}

impl From<Range<usize>> for Span {
    #[inline]
    fn from(Range { start, end }: Range<usize>) -> Self {
        Self { start, end }
    }
}

impl From<Span> for Range<usize> {
    #[inline]
    fn from(span: Span) -> Self {
        span.start..span.end
    }
}

impl Index<Span> for str {
    type Output = str;

    #[inline]
    fn index(&self, span: Span) -> &str {
        &self[span.start..span.end]
    }
}

#[cfg(feature = "alloc")]
impl Index<Span> for alloc::string::String {
    type Output = str;

    #[inline]
    fn index(&self, span: Span) -> &str {
        &self.as_str()[span]
    }
}
