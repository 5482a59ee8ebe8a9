//! What a lexer hands to the parser.

use crate::span::Span;

/// A column of the action table.
///
/// The grammar's terminals come first, in order of first appearance. Then come the end of input,
/// and one last terminal for input that is no token at all, which no state shifts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Terminal(pub u16);

impl Terminal {
    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

/// A terminal and its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// Which terminal it is.
    pub terminal: Terminal,
    /// Where it is.
    pub span: Span,
}
