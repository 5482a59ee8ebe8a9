//! The parser's stack of symbols.
//!
//! An entry holds the state *below* its symbol, and the top state stays in a [`Cursor`]. So a
//! reduction writes no state, and only an empty rule can overwrite what an earlier cursor sees.
//! That is how the driver gets back to the last shift after an error without having paid for it.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::span::Span;
use crate::tables::State;
use crate::token::Terminal;

/// Whether an entry stands for any input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It is a token that recovery made up, and otherwise as `Empty`.
    Inserted(Terminal),
    /// It covers input.
    Read,
    /// It covers none, and only the end of its span counts: that of the token before it.
    Empty,
}

/// One symbol on the stack.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub below: State,
    pub origin: Origin,
    /// Always right for a terminal; for a nonterminal, only if the grammar tracks spans.
    pub span: Span,
}

/// Fills the room that is not in use. Its every byte is 0, so that is one `memset`.
impl Default for Entry {
    #[inline(always)]
    fn default() -> Self {
        Self { below: State(0), origin: Origin::Inserted(Terminal(0)), span: Span::empty_at(0) }
    }
}

impl Entry {
    #[inline(always)]
    pub fn read(below: State, span: Span) -> Self {
        Self { below, origin: Origin::Read, span }
    }

    #[inline(always)]
    pub fn empty(below: State, end: usize) -> Self {
        Self { below, origin: Origin::Empty, span: Span::empty_at(end) }
    }

    #[cfg(feature = "alloc")]
    pub fn inserted(below: State, terminal: Terminal, end: usize) -> Self {
        Self { below, origin: Origin::Inserted(terminal), span: Span::empty_at(end) }
    }

    /// The one entry that replaces `handle`, which is not empty.
    #[inline(always)]
    pub fn merged(handle: &[Self]) -> Self {
        let (below, end) = (handle[0].below, handle[handle.len() - 1].span.end);
        match handle.iter().find(|entry| entry.origin == Origin::Read) {
            Some(first) => Self::read(below, Span { start: first.span.start, end }),
            None => Self::empty(below, end),
        }
    }
}

/// The top of the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cursor {
    /// The number of entries in use.
    pub depth: usize,
    pub state: State,
    /// Where the last shifted token ends.
    pub end: usize,
}

/// Room for entries: `N` inline, and with `alloc` more on the heap, up to a limit.
#[derive(Debug)]
pub(crate) struct Entries<const N: usize> {
    inline: [Entry; N],
    #[cfg(feature = "alloc")]
    heap: Vec<Entry>,
    limit: usize,
}

impl<const N: usize> Entries<N> {
    #[inline(always)]
    pub fn new(limit: usize) -> Self {
        Self {
            inline: [Entry::default(); N],
            #[cfg(feature = "alloc")]
            heap: Vec::new(),
            limit,
        }
    }

    /// All the room that there is now.
    #[inline]
    pub fn room(&mut self) -> &mut [Entry] {
        #[cfg(feature = "alloc")]
        if !self.heap.is_empty() {
            return &mut self.heap;
        }
        &mut self.inline[..N.min(self.limit)]
    }

    /// The entries under `cursor`.
    pub fn under(&self, cursor: Cursor) -> &[Entry] {
        #[cfg(feature = "alloc")]
        if !self.heap.is_empty() {
            return &self.heap[..cursor.depth];
        }
        &self.inline[..cursor.depth]
    }

    /// More room with the same entries in it, or `None` at the limit.
    #[cfg(feature = "alloc")]
    #[cold]
    #[inline(never)]
    pub fn grow(&mut self) -> Option<&mut [Entry]> {
        let room = self.room().len();
        if room >= self.limit {
            return None;
        }
        let grown = room.saturating_mul(2).max(128).min(self.limit);
        self.heap.reserve_exact(grown - self.heap.len());
        if self.heap.is_empty() {
            self.heap.extend_from_slice(&self.inline);
        }
        self.heap.resize(grown, Entry::default());
        Some(&mut self.heap)
    }

    #[cfg(not(feature = "alloc"))]
    #[inline(always)]
    pub fn grow(&mut self) -> Option<&mut [Entry]> {
        None
    }
}
