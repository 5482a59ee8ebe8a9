//! Scans a run of bytes from one set, a machine word at a time.
//!
//! Adding `0x80 - n` to a seven-bit byte sets its top bit just if the byte is at least `n`, and
//! carries into no other byte. A set is a few thresholds at which membership flips, so the
//! exclusive or of one such sum for each tests every byte of a word. A short run then ends without
//! a branch that depends on its length.
//!
//! A set such as `[^"\\\n]` is quicker to test by the few bytes that it lacks. Subtracting `n` from
//! a byte borrows just if the byte is less than `n`, which spoils only the bytes after it.

const WORD: usize = size_of::<usize>();
const ONES: usize = usize::MAX / 0xFF;
const TOPS: usize = ONES * 0x80;

/// With more thresholds than this, a look-up for each byte is quicker.
const MAX_THRESHOLDS: u32 = 12;
/// With more gaps than this, thresholds are quicker.
const MAX_GAPS: u32 = 5;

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

/// A word whose lowest bit is in the first byte of `word` that is not in the set, or else 0.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stops<const ASCII: u128, const WIDE: bool>(word: usize) -> usize {
    if const { gaps(ASCII).count_ones() <= MAX_GAPS } {
        stops_by_gaps::<ASCII, WIDE>(word)
    } else {
        stops_by_thresholds::<ASCII, WIDE>(word)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn stops_by_gaps<const ASCII: u128, const WIDE: bool>(word: usize) -> usize {
    let least = const { ASCII.trailing_zeros() as usize };
    let mut outside = if least > 0 { word.wrapping_sub(ONES * least) } else { 0 };
    let gaps = const { &repeated(gaps(ASCII)) };
    let mut index = 0;
    while index < const { self::gaps(ASCII).count_ones() as usize } {
        outside |= (word ^ gaps[index]).wrapping_sub(ONES);
        index += 1;
    }
    TOPS & if WIDE { outside & !word } else { outside | word }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn stops_by_thresholds<const ASCII: u128, const WIDE: bool>(word: usize) -> usize {
    let thresholds = const { &repeated(thresholds(ASCII)) };
    // Unless `WIDE`, a byte that carries is a stop, and what it does to later bytes does not
    // matter.
    let low = if WIDE { word & !TOPS } else { word };
    let mut inside = 0;
    let mut index = 0;
    while index < const { self::thresholds(ASCII).count_ones() as usize } {
        inside ^= low.wrapping_add(TOPS - thresholds[index]);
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

/// A bit for each byte that is not a member, though a lower one is.
const fn gaps(ascii: u128) -> u128 {
    !(ascii | ascii.wrapping_sub(1))
}

/// For each of the first few bytes that have a bit in `bytes`, a word full of it.
const fn repeated(mut bytes: u128) -> [usize; MAX_THRESHOLDS as usize] {
    let mut words = [0; _];
    let mut index = 0;
    while bytes != 0 && index < words.len() {
        words[index] = ONES * bytes.trailing_zeros() as usize;
        bytes &= bytes - 1;
        index += 1;
    }
    words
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Tries every pair of neighbours, at every place in a word.
    fn agrees_with_a_bytewise_scan<const ASCII: u128, const WIDE: bool>() {
        for pair in 0..=u16::MAX {
            let mut bytes = [ASCII.trailing_zeros() as u8; 2 * WORD];
            let at = usize::from(pair) % (WORD + 1);
            bytes[at..at + 2].copy_from_slice(&pair.to_le_bytes());
            assert_eq!(run::<ASCII, WIDE>(&bytes, 0), run_bytewise(&bytes, 0, ASCII, WIDE));
        }
    }

    #[test]
    fn a_run_ends_at_the_first_byte_outside_its_set() {
        const DIGITS: u128 = 0x3FF << b'0';
        const IN_STRINGS: u128 = !0 << b' ' & !(1 << b'"' | 1 << b'\\');
        const IN_LINES: u128 = !(1 << b'\n' | 1 << 0x7F);
        agrees_with_a_bytewise_scan::<DIGITS, false>();
        agrees_with_a_bytewise_scan::<DIGITS, true>();
        agrees_with_a_bytewise_scan::<IN_STRINGS, false>();
        agrees_with_a_bytewise_scan::<IN_STRINGS, true>();
        agrees_with_a_bytewise_scan::<IN_LINES, false>();
        agrees_with_a_bytewise_scan::<IN_LINES, true>();
        agrees_with_a_bytewise_scan::<0, true>();
    }
}
