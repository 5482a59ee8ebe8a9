//! Sets of bytes of UTF-8.

use std::ops::RangeInclusive;

/// Some ASCII bytes, and either all or none of the bytes that make up other characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ByteSet {
    /// A bit for each ASCII byte.
    pub ascii: u128,
    /// Whether the bytes beyond ASCII are in the set.
    pub wide: bool,
}

impl ByteSet {
    pub(super) const WIDE: Self = Self { ascii: 0, wide: true };

    /// Whether it has no bytes.
    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    /// The bytes, in order. They never include `0xFF`, which is in no text.
    pub fn ranges(self) -> Vec<RangeInclusive<u8>> {
        let mut ranges = Vec::new();
        let mut rest = self.ascii;
        while rest != 0 {
            let first = rest.trailing_zeros();
            let last = first + (rest >> first).trailing_ones() - 1;
            ranges.push(first as u8..=last as u8);
            rest &= u128::MAX << last << 1;
        }
        ranges.extend(self.wide.then_some(0x80..=0xFE));
        ranges
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { ascii: self.ascii | other.ascii, wide: self.wide || other.wide }
    }

    /// The byte, if it is the only one.
    pub(super) fn only(self) -> Option<u8> {
        (self.ascii.is_power_of_two() && !self.wide).then(|| self.ascii.trailing_zeros() as u8)
    }
}
