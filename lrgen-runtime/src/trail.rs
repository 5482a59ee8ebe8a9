//! What a wide alternative matched.
//!
//! An alternative with too many combinations of optional parts to write out is parsed by a chain
//! of *tail* rules, which are all reduced at its end, just before it. They run no action and move
//! no value. Each only notes here which of the alternative's symbols it matched and which branches
//! it took, so that the alternative's own reduction can do all that the written-out one would.

use crate::entries::Entry;
use crate::handle::Handle;

/// Notes on an alternative of fewer than `SLOTS` symbols and at most `CHOICES` choices.
#[derive(Clone, Copy, Debug)]
pub struct Trail<const SLOTS: usize, const CHOICES: usize> {
    /// What lies before the alternative, and then its symbols.
    entries: [Entry; SLOTS],
    matched: [bool; SLOTS],
    branches: [u16; CHOICES],
}

impl<const SLOTS: usize, const CHOICES: usize> Default for Trail<SLOTS, CHOICES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const SLOTS: usize, const CHOICES: usize> Trail<SLOTS, CHOICES> {
    /// A trail with no notes.
    pub fn new() -> Self {
        Self { entries: [Entry::default(); SLOTS], matched: [false; SLOTS], branches: [0; CHOICES] }
    }

    /// Notes a rule whose `length` symbols start with the alternative's symbols `leaves`, and
    /// which took each of `branches`, given as a choice and its branch.
    pub fn note(
        &mut self,
        handle: Handle<'_, '_>,
        length: usize,
        leaves: &[u16],
        branches: &[(u16, u16)],
    ) {
        self.entries[0].span = handle.span(length, 0);
        for (position, &leaf) in leaves.iter().enumerate() {
            let slot = usize::from(leaf) + 1;
            self.entries[slot] = *handle.entry(length - 1 - position);
            self.matched[slot] = true;
        }
        for &(choice, branch) in branches {
            self.branches[usize::from(choice)] = branch;
        }
    }

    /// The finished notes, in which a symbol that was left out is empty. `self` starts afresh.
    #[must_use]
    pub fn finish(&mut self) -> Self {
        for slot in 1..SLOTS {
            if !self.matched[slot] {
                let before = self.entries[slot - 1];
                self.entries[slot] = Entry::empty(before.below, before.span.end);
            }
        }
        let finished = *self;
        self.matched = [false; SLOTS];
        finished
    }

    /// A handle on all `leaves` symbols of the alternative, in place of `real`.
    pub fn handle<'input>(&self, leaves: usize, real: Handle<'_, 'input>) -> Handle<'_, 'input> {
        Handle { entries: &self.entries, depth: leaves + 1, texts: real.texts }
    }

    /// Whether the alternative's symbol `leaf` was matched.
    pub fn matched(&self, leaf: usize) -> bool {
        self.matched[leaf + 1]
    }

    /// The branch that was taken at `choice`.
    pub fn branch(&self, choice: usize) -> u16 {
        self.branches[choice]
    }
}
