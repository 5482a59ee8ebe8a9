//! The top of the stack, as generated code changes it when it reduces.

use crate::entries::Entry;
use crate::handle::{Handle, Texts};
use crate::tables::{Code, Reduction, Tables};

/// The stack during a run of reductions. It is inlined away, and its constants with it.
#[derive(Debug)]
pub struct Top<'stack, 'input> {
    pub(crate) tables: &'static Tables,
    pub(crate) tracks_spans: bool,
    pub(crate) entries: &'stack mut [Entry],
    pub(crate) depth: usize,
    pub(crate) texts: Texts<'input>,
}

impl<'input> Top<'_, 'input> {
    /// A view of it for actions.
    #[inline(always)]
    pub fn handle(&self) -> Handle<'_, 'input> {
        Handle { entries: self.entries, depth: self.depth, texts: self.texts }
    }

    /// Replaces the top `length` entries by one.
    #[inline(always)]
    pub fn replace(&mut self, length: usize) {
        let first = self.depth - length;
        if self.tracks_spans && length > 1 {
            self.entries[first] = Entry::merged(&self.entries[first..self.depth]);
        }
        self.depth = first + 1;
    }

    /// The goto for the top entry, which is the nonterminal `lhs`.
    ///
    /// It has no way to panic, which would make the caller keep the entry's value in memory.
    #[inline(always)]
    pub fn goto(&self, lhs: usize) -> Code {
        let below = self.entries.get(self.depth.wrapping_sub(1)).map(|entry| entry.below);
        below
            .and_then(|below| self.tables.goto.try_get(lhs, below.index()))
            .map_or(Code::NONE, Code)
    }

    /// Does to the stack what `reduction` does, and returns its goto.
    #[inline(always)]
    pub fn finish(&mut self, reduction: Reduction) -> Code {
        let shape = self.tables.shape(reduction);
        self.replace(shape.length);
        self.goto(shape.lhs)
    }
}
