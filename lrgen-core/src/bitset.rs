//! A set of IDs, one bit each.
//!
//! The loops over words use `while` and an index, which unoptimised code runs several times as
//! fast as an iterator.

use std::fmt;
use std::marker::PhantomData;

use crate::id::Id;

const WORD_BITS: usize = u64::BITS as usize;

/// A set of IDs below a fixed capacity. Sets that meet in an operation must have the same capacity.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BitSet<I> {
    words: Box<[u64]>,
    id: PhantomData<fn(I)>,
}

impl<I: Id> BitSet<I> {
    /// An empty set with room for the first `capacity` IDs.
    pub fn new(capacity: usize) -> Self {
        Self { words: vec![0; capacity.div_ceil(WORD_BITS)].into(), id: PhantomData }
    }

    /// The set of `members`, with room for the first `capacity` IDs.
    pub fn of(capacity: usize, members: impl IntoIterator<Item = I>) -> Self {
        let mut set = Self::new(capacity);
        for member in members {
            set.insert(member);
        }
        set
    }

    /// Adds `id`, and tells whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, id: I) -> bool {
        let word = &mut self.words[id.index() / WORD_BITS];
        let before = *word;
        *word |= 1 << (id.index() % WORD_BITS);
        *word != before
    }

    /// Takes `id` out.
    #[inline(always)]
    pub fn remove(&mut self, id: I) {
        self.words[id.index() / WORD_BITS] &= !(1 << (id.index() % WORD_BITS));
    }

    /// Whether `id` is a member.
    #[inline(always)]
    pub fn contains(&self, id: I) -> bool {
        self.words[id.index() / WORD_BITS] >> (id.index() % WORD_BITS) & 1 != 0
    }

    /// Takes every member out.
    pub fn clear(&mut self) {
        self.words.fill(0);
    }

    /// Adds the members of `other`, and tells whether any was new.
    pub fn union_with(&mut self, other: &Self) -> bool {
        let (ours, theirs) = (&mut *self.words, &*other.words);
        let (mut index, mut added) = (theirs.len(), 0);
        while index > 0 {
            index -= 1;
            added |= theirs[index] & !ours[index];
            ours[index] |= theirs[index];
        }
        added != 0
    }

    /// Keeps only the members that `other` has too.
    pub fn intersect_with(&mut self, other: &Self) {
        let (ours, theirs) = (&mut *self.words, &*other.words);
        let mut index = theirs.len();
        while index > 0 {
            index -= 1;
            ours[index] &= theirs[index];
        }
    }

    /// The members that `other` has too.
    pub fn intersection(&self, other: &Self) -> Self {
        let mut common = self.clone();
        common.intersect_with(other);
        common
    }

    /// Takes the members of `other` out.
    pub fn subtract(&mut self, other: &Self) {
        let (ours, theirs) = (&mut *self.words, &*other.words);
        let mut index = theirs.len();
        while index > 0 {
            index -= 1;
            ours[index] &= !theirs[index];
        }
    }

    /// Keeps only the members that pass `test`.
    pub fn retain(&mut self, test: impl Fn(I) -> bool) {
        for member in &self.clone() {
            if !test(member) {
                self.remove(member);
            }
        }
    }

    /// Whether `other` has all the members.
    pub fn is_subset(&self, other: &Self) -> bool {
        let (ours, theirs) = (&*self.words, &*other.words);
        let mut index = 0;
        while index < theirs.len() && ours[index] & !theirs[index] == 0 {
            index += 1;
        }
        index == theirs.len()
    }

    /// Whether `other` has any of the members.
    pub fn intersects(&self, other: &Self) -> bool {
        let (ours, theirs) = (&*self.words, &*other.words);
        let mut index = 0;
        while index < theirs.len() && ours[index] & theirs[index] == 0 {
            index += 1;
        }
        index < theirs.len()
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The members, in ascending order.
    pub fn iter(&self) -> Members<'_, I> {
        Members { words: &self.words, next_word: 0, bits: 0, id: PhantomData }
    }

    /// The bits, to hash.
    #[inline(always)]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }
}

/// A set with no room for any member.
impl<I> Default for BitSet<I> {
    fn default() -> Self {
        Self { words: Box::default(), id: PhantomData }
    }
}

impl<I: Id + fmt::Debug> fmt::Debug for BitSet<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<'a, I: Id> IntoIterator for &'a BitSet<I> {
    type Item = I;
    type IntoIter = Members<'a, I>;

    fn into_iter(self) -> Members<'a, I> {
        self.iter()
    }
}

/// The members of a [`BitSet`], in ascending order.
#[derive(Clone, Debug)]
pub struct Members<'a, I> {
    words: &'a [u64],
    next_word: usize,
    /// What is left of the word before `next_word`.
    bits: u64,
    id: PhantomData<fn(I)>,
}

impl<I: Id> Iterator for Members<'_, I> {
    type Item = I;

    #[inline(always)]
    fn next(&mut self) -> Option<I> {
        while self.bits == 0 {
            if self.next_word == self.words.len() {
                return None;
            }
            self.bits = self.words[self.next_word];
            self.next_word += 1;
        }
        let bit = self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(I::new((self.next_word - 1) * WORD_BITS + bit))
    }
}
