//! Looks a word up in a perfect hash table of keywords, with no branch that depends on the word.

use core::hint::select_unpredictable;

const ONES: u64 = u64::MAX / 0xFF;
const TOPS: u64 = ONES * 0x80;

/// Keywords of up to `8 * WORDS` bytes. If `FOLD`, they are in lower case and match either case.
///
/// A key is a text padded with `0xFF`, which is in no UTF-8. The top bits of its hash pick a slot
/// and the next ones a bucket, whose displacement gives the true slot by an exclusive or. The
/// numbers of slots and of buckets are powers of two.
#[derive(Debug)]
pub struct Keywords<const WORDS: usize, const FOLD: bool> {
    /// The hash's multiplier.
    pub seed: u64,
    /// By bucket: its displacement.
    pub displacements: &'static [u8],
    /// By slot: a key, which in an empty slot is all padding.
    pub keys: &'static [u8],
    /// By slot: a terminal, in two bytes, little-endian.
    pub terminals: &'static [u8],
}

impl<const WORDS: usize, const FOLD: bool> Keywords<WORDS, FOLD> {
    /// The keyword that is spelled `bytes[start..end]`, or else `other`. The range is not empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, bytes: &[u8], start: usize, end: usize, other: u16) -> u16 {
        let len = end - start;
        let mut key = Self::load(bytes, start);
        let mut hash = 0_u64;
        for (index, word) in key.iter_mut().enumerate() {
            let used = len.saturating_sub(8 * index);
            let padding = select_unpredictable(used < 8, u64::MAX << (used % 8 * 8), 0);
            *word = padding | if FOLD { lower_case(*word) } else { *word };
            hash = (hash.rotate_left(32) ^ *word).wrapping_mul(self.seed);
        }

        let terminals = self.terminals.as_chunks().0;
        let (slots, buckets) = (terminals.len(), self.displacements.len());
        let top = (hash >> (64 - slots.ilog2() - buckets.ilog2())) as usize;
        let slot = ((top / buckets) ^ usize::from(self.displacements[top % buckets])) % slots;
        let stored = &self.keys.as_chunks().0.as_chunks::<WORDS>().0[slot];
        let mut difference = u64::from(len > 8 * WORDS);
        for (word, &stored) in key.iter().zip(stored) {
            difference |= word ^ u64::from_le_bytes(stored);
        }
        select_unpredictable(difference == 0, u16::from_le_bytes(terminals[slot]), other)
    }

    /// The words from `start`. What lies past the end of the text is arbitrary.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(bytes: &[u8], start: usize) -> [u64; WORDS] {
        let rest = &bytes[start..];
        rest.as_chunks()
            .0
            .first_chunk()
            .copied()
            .unwrap_or_else(|| load_last(rest))
            .map(u64::from_le_bytes)
    }
}

#[cold]
#[inline(never)]
fn load_last<const WORDS: usize>(rest: &[u8]) -> [[u8; 8]; WORDS] {
    let mut words = [[0; 8]; WORDS];
    words.as_flattened_mut()[..rest.len()].copy_from_slice(rest);
    words
}

/// Puts the ASCII letters among eight bytes in lower case.
#[inline(always)]
fn lower_case(word: u64) -> u64 {
    let at_least = |byte: u8| (word & !TOPS) + ONES * u64::from(0x80 - byte);
    let capitals = (at_least(b'A') ^ at_least(b'Z' + 1)) & !word & TOPS;
    word | capitals >> 2
}
