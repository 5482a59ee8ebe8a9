//! A perfect hash table of keywords, by hash and displace (Pagh, 1999).
//!
//! The top bits of a key's hash pick a slot, and the next ones a bucket. Each bucket has a
//! displacement that moves all its keys to free slots. The runtime's `Keywords` reads the table,
//! and must hash as [`hash`] does.

use std::cmp::Reverse;

use crate::grammar::TerminalId;
use crate::id::Id;
use crate::lexer::pattern::Case;
use crate::sorted::{SortedMap, sort_by_key};

/// Every name pays for the longest keyword, so a longer literal stays in the automaton.
pub(super) const LONGEST_KEYWORD: usize = 32;

/// Fills a key after its text. It is in no UTF-8, so the key needs no length.
const PADDING: u8 = 0xFF;

/// Up to this many keywords, a seed that needs no displacements is quick to find.
const FEW: usize = 32;

/// Keywords in the layout of the runtime's `Keywords`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeywordTable {
    /// How many 64-bit words make a key.
    pub words: usize,
    /// Whether a text is put in lower case to make its key.
    pub case: Case,
    /// The hash's multiplier.
    pub seed: u64,
    /// A byte for each bucket.
    pub displacements: Vec<u8>,
    /// A key for each slot.
    pub keys: Vec<u8>,
    /// Two bytes for each slot.
    pub terminals: Vec<u8>,
}

impl KeywordTable {
    pub(super) fn new(keywords: &SortedMap<String, TerminalId>, case: Case) -> Option<Self> {
        let words = keywords.keys().map(String::len).max()?.div_ceil(8);
        let pad = |text: &String| {
            text.bytes().chain([PADDING; LONGEST_KEYWORD]).take(8 * words).collect()
        };
        let padded: Vec<Vec<u8>> = keywords.keys().map(pad).collect();
        let numbers =
            |key: &Vec<u8>| key.as_chunks().0.iter().map(|&w| u64::from_le_bytes(w)).collect();
        let numeric: Vec<Vec<u64>> = padded.iter().map(numbers).collect();
        let (seed, Placement { displacements, slots }) = attempts(keywords.len())
            .find_map(|(seed, shape)| Some((seed, place(&numeric, seed, shape)?)))?;

        let terminal_of: Vec<u16> =
            keywords.iter().map(|(_, terminal)| terminal.index() as u16).collect();
        let (mut keys, mut terminals) = (Vec::new(), Vec::new());
        for slot in slots {
            keys.extend_from_slice(
                slot.map_or(&[PADDING; LONGEST_KEYWORD][..8 * words], |k| &padded[k]),
            );
            terminals.extend(slot.map_or(0, |keyword| terminal_of[keyword]).to_le_bytes());
        }
        Some(Self { words, case, seed, displacements, keys, terminals })
    }
}

/// The size of a table. Both counts are powers of two.
#[derive(Clone, Copy)]
struct Shape {
    slots: usize,
    buckets: usize,
}

/// Seeds to try, with tables that grow without end.
fn attempts(keywords: usize) -> impl Iterator<Item = (u64, Shape)> {
    let direct = Shape { slots: (2 * keywords).next_power_of_two(), buckets: 1 };
    let displaced = (0..).map(move |attempt| Shape {
        slots: (keywords + keywords / 4 + 1).next_power_of_two() << (attempt / 32),
        buckets: (keywords / 2).next_power_of_two() << (attempt / 32),
    });
    let seeds = (1_u64..).map(|n| hash(&[n, n], 0x9E37_79B9_7F4A_7C15) | 1);
    seeds.zip(std::iter::repeat_n(direct, if keywords <= FEW { 256 } else { 0 }).chain(displaced))
}

fn hash(key: &[u64], seed: u64) -> u64 {
    key.iter().fold(0, |hash: u64, word| (hash.rotate_left(32) ^ word).wrapping_mul(seed))
}

struct Placement {
    displacements: Vec<u8>,
    /// The number of the key in each slot.
    slots: Vec<Option<usize>>,
}

fn place(keys: &[Vec<u64>], seed: u64, shape: Shape) -> Option<Placement> {
    let bits = shape.slots.ilog2() + shape.buckets.ilog2();
    let mut buckets: Vec<Vec<(usize, usize)>> = vec![Vec::new(); shape.buckets];
    for (number, key) in keys.iter().enumerate() {
        let top = (hash(key, seed) >> (64 - bits)) as usize;
        let (home, bucket) = (top / shape.buckets, &mut buckets[top % shape.buckets]);
        if bucket.iter().any(|&(_, other)| other == home) {
            return None;
        }
        bucket.push((number, home));
    }

    let mut order = Vec::from_iter(0..shape.buckets);
    sort_by_key(&mut order, |&bucket| Reverse(buckets[bucket].len()));
    let mut displacements = vec![0; shape.buckets];
    let mut slots = vec![None; shape.slots];
    for bucket in order {
        let fits =
            |&shift: &usize| buckets[bucket].iter().all(|&(_, home)| slots[home ^ shift].is_none());
        let shift = (0..shape.slots.min(256)).find(fits)?;
        displacements[bucket] = shift as u8;
        for &(number, home) in &buckets[bucket] {
            slots[home ^ shift] = Some(number);
        }
    }
    Some(Placement { displacements, slots })
}
