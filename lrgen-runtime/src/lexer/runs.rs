//! Scans a run of bytes from one set, a machine word at a time.
//!
//! Adding `0x80 - n` to a seven-bit byte sets its top bit just if the byte is at least `n`, and
//! carries into no other byte. A set is a few thresholds at which membership flips, so the
//! exclusive or of one such sum for each tests every byte of a word. A short run then ends without
//! a branch that depends on its length.

const WORD: usize = size_of::<usize>();
const ONES: usize = usize::MAX / 0xFF;
const TOPS: usize = ONES * 0x80;

/// With more thresholds than this, a look-up for each byte is quicker.
const MAX_THRESHOLDS: u32 = 12;

/// The end of the run from `at` of the bytes that have a bit in `ASCII`, and, if `WIDE`, of all
/// bytes beyond ASCII.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<const ASCII: u128, const WIDE: bool>(bytes: &[u8], mut at: usize) -> usize {
    if const { thresholds(ASCII).count_ones() > MAX_THRESHOLDS } {
        let members = const { &members(ASCII, WIDE) };
        while at < bytes.len() && members[usize::from(bytes[at])] {
            at += 1;
        }
        return at;
    }
    while let Some(word) = word_at(bytes, at) {
        let stops = stops::<ASCII, WIDE>(word);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += WORD;
    }
    run_bytewise(bytes, at, ASCII, WIDE)
}

/// The end of the run of spaces from `at`, or near the end of the text some place before that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn spaces(bytes: &[u8], mut at: usize) -> usize {
    while let Some(word) = word_at(bytes, at) {
        let stops = word ^ (ONES * b' ' as usize);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += WORD;
    }
    at
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn word_at(bytes: &[u8], at: usize) -> Option<usize> {
    bytes.get(at..at.wrapping_add(WORD))?.first_chunk().copied().map(usize::from_le_bytes)
}

/// The top bit of each byte of `word` that is not in the set.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stops<const ASCII: u128, const WIDE: bool>(word: usize) -> usize {
    let addends = const { &addends(ASCII) };
    // Unless `WIDE`, a byte that carries is a stop, and what it does to later bytes does not
    // matter.
    let low = if WIDE { word & !TOPS } else { word };
    let mut inside = 0;
    let mut index = 0;
    while index < const { thresholds(ASCII).count_ones() as usize } {
        inside ^= low.wrapping_add(addends[index]);
        index += 1;
    }
    TOPS & if WIDE { !(inside | word) } else { !inside | word }
}

/// For the last bytes of the text, which do not fill a word.
#[cold]
#[inline(never)]
fn run_bytewise(bytes: &[u8], at: usize, ascii: u128, wide: bool) -> usize {
    at + bytes.iter().skip(at).take_while(|&&byte| contains(ascii, wide, byte)).count()
}

const fn contains(ascii: u128, wide: bool, byte: u8) -> bool {
    if byte.is_ascii() { ascii >> byte & 1 == 1 } else { wide }
}

/// A bit for each byte that differs from the one before in being a member.
const fn thresholds(ascii: u128) -> u128 {
    ascii ^ (ascii << 1)
}

const fn addends(ascii: u128) -> [usize; MAX_THRESHOLDS as usize] {
    let mut addends = [0; _];
    let mut rest = thresholds(ascii);
    let mut index = 0;
    while rest != 0 && index < addends.len() {
        addends[index] = ONES * (0x80 - rest.trailing_zeros() as usize);
        rest &= rest - 1;
        index += 1;
    }
    addends
}

const fn members(ascii: u128, wide: bool) -> [bool; 256] {
    let mut members = [wide; _];
    let mut byte = 0;
    while byte < 0x80 {
        members[byte as usize] = contains(ascii, wide, byte);
        byte += 1;
    }
    members
}
