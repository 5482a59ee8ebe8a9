//! Gives each distinct sequence of words an ID.
//!
//! This is an open-addressed table over one flat array. The standard `HashMap` would do, but is
//! many times slower when it is compiled without optimisation, as it is in a macro.

use crate::id::{Id, IdVec};

/// What sequences are made of.
pub(crate) trait Word: Copy {
    /// The bits that tell this word from all others.
    fn bits(self) -> u64;
}

impl Word for u64 {
    #[inline(always)]
    fn bits(self) -> u64 {
        self
    }
}

impl<I: Id> Word for I {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.index() as u64
    }
}

/// Distinct sequences of `W`, numbered in order of arrival.
pub(crate) struct Interner<I, W> {
    words: Vec<W>,
    entries: IdVec<I, Entry>,
    /// A power of two of buckets, at most half of them full.
    buckets: Box<[Option<I>]>,
}

struct Entry {
    hash: usize,
    start: usize,
    len: usize,
}

impl<I: Id, W: Word> Interner<I, W> {
    pub fn new() -> Self {
        Self { words: Vec::new(), entries: IdVec::new(), buckets: Box::new([None; 16]) }
    }

    /// The number of distinct sequences so far.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The sequence that has `id`.
    pub fn get(&self, id: I) -> &[W] {
        let Entry { start, len, .. } = self.entries[id];
        &self.words[start..start + len]
    }

    /// The ID of `sequence`: the next unused one, if it is new.
    pub fn intern(&mut self, sequence: &[W]) -> I {
        let hash = hash(sequence);
        let mask = self.buckets.len() - 1;
        let mut bucket = hash & mask;
        while let Some(id) = self.buckets[bucket] {
            let entry = &self.entries[id];
            if entry.hash == hash && self.holds(entry, sequence) {
                return id;
            }
            bucket = (bucket + 1) & mask;
        }
        let id = self.entries.push(Entry { hash, start: self.words.len(), len: sequence.len() });
        self.words.extend_from_slice(sequence);
        self.buckets[bucket] = Some(id);
        if self.entries.len() * 2 > mask {
            self.grow();
        }
        id
    }

    fn holds(&self, entry: &Entry, sequence: &[W]) -> bool {
        if entry.len != sequence.len() {
            return false;
        }
        let words = self.words.as_slice();
        let mut index = 0;
        while index < entry.len && words[entry.start + index].bits() == sequence[index].bits() {
            index += 1;
        }
        index == entry.len
    }

    fn grow(&mut self) {
        self.buckets = vec![None; self.buckets.len() * 4].into();
        let mask = self.buckets.len() - 1;
        for (id, entry) in self.entries.iter() {
            let mut bucket = entry.hash & mask;
            while self.buckets[bucket].is_some() {
                bucket = (bucket + 1) & mask;
            }
            self.buckets[bucket] = Some(id);
        }
    }
}

/// Multiplies by 2⁶⁴ over the golden ratio, and folds the well-mixed high half into the low one.
fn hash<W: Word>(mut sequence: &[W]) -> usize {
    let mut hash = sequence.len() as u64;
    while let [word, rest @ ..] = sequence {
        let product = (hash ^ word.bits()) as u128 * 0x9E37_79B9_7F4A_7C15;
        hash = product as u64 ^ (product >> 64) as u64;
        sequence = rest;
    }
    hash as usize
}
