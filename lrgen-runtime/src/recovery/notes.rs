//! What a search notes about each of its stacks or states.
//!
//! Those have small numbers and few notes each, so a chain for each is quicker than a `BTreeMap`,
//! both to run and to compile.

use alloc::vec::Vec;

/// A map from a number and a key to a value.
pub(super) struct Notes<K, V> {
    /// By number: its newest note.
    newest: Vec<Option<usize>>,
    notes: Vec<Note<K, V>>,
}

struct Note<K, V> {
    key: K,
    value: V,
    older: Option<usize>,
}

impl<K: PartialEq, V: Copy> Notes<K, V> {
    pub fn new() -> Self {
        Self { newest: Vec::new(), notes: Vec::new() }
    }

    pub fn get(&self, number: usize, key: K) -> Option<V> {
        let mut note = &self.notes[(*self.newest.get(number)?)?];
        while note.key != key {
            note = &self.notes[note.older?];
        }
        Some(note.value)
    }

    /// Adds a note, which hides any other with this number and key.
    pub fn add(&mut self, number: usize, key: K, value: V) {
        if self.newest.len() <= number {
            self.newest.resize(number + 1, None);
        }
        let older = self.newest[number].replace(self.notes.len());
        self.notes.push(Note { key, value, older });
    }
}
