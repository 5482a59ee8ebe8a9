//! The set of what may come next.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec};
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::token::Terminal;
use crate::trial::Configuration;
use crate::vocabulary::{TokenKind, Vocabulary, has_bit};

/// Room for 384 tokens and named rules, and the end of input.
pub(super) const INLINE_BYTES: usize = 49;

pub(super) static NO_VOCABULARY: Vocabulary = Vocabulary { tokens: &[], rules: &[] };

/// A bit for each terminal, and then one for each named rule that stands for its first tokens.
#[derive(Clone)]
pub(super) enum Bits {
    Inline([u8; INLINE_BYTES]),
    #[cfg(feature = "alloc")]
    Heap(Box<[u8]>),
}

impl Bits {
    pub fn at<const N: usize>(vocabulary: &Vocabulary, stack: Configuration<'_, N>) -> Self {
        // Without `alloc`, the macro refuses a grammar that does not fit.
        let mut bits = match (vocabulary.tokens.len() + vocabulary.rules.len()).div_ceil(8) {
            #[cfg(feature = "alloc")]
            bytes if bytes > INLINE_BYTES => Self::Heap(vec![0; bytes].into()),
            _ => Self::Inline([0; INLINE_BYTES]),
        };
        for terminal in vocabulary.terminals() {
            if stack.accepts(terminal) {
                bits.insert(terminal.index());
            }
        }
        bits.name_rules(vocabulary, stack);
        bits
    }

    /// Adds the outermost named rules that may stand here and all of whose starts are expected.
    fn name_rules<const N: usize>(&mut self, vocabulary: &Vocabulary, stack: Configuration<'_, N>) {
        for (index, rule) in vocabulary.rules.iter().enumerate() {
            let bit = vocabulary.tokens.len() + index;
            let starts = || vocabulary.terminals().filter(|it| has_bit(rule.covers, it.index()));
            let may_start_with = |terminal: Terminal| {
                let mut found = false;
                stack.visit(terminal, &mut |state| found |= rule.may_start_in(state));
                found
            };
            if !is_covered(self.bytes(), vocabulary, bit)
                && starts().all(|terminal| has_bit(self.bytes(), terminal.index()))
                && starts().any(may_start_with)
            {
                self.insert(bit);
            }
        }
    }

    fn insert(&mut self, index: usize) {
        let bytes: &mut [u8] = match self {
            Self::Inline(bytes) => bytes,
            #[cfg(feature = "alloc")]
            Self::Heap(bytes) => bytes,
        };
        bytes[index / 8] |= 1 << (index % 8);
    }

    fn bytes(&self) -> &[u8] {
        match self {
            Self::Inline(bytes) => bytes,
            #[cfg(feature = "alloc")]
            Self::Heap(bytes) => bytes,
        }
    }
}

/// The names of the expected rules, then of the expected tokens that none of those covers.
pub(super) fn names<'a>(
    bytes: &'a [u8],
    vocabulary: &'static Vocabulary,
) -> impl Iterator<Item = &'static str> + Clone + 'a {
    let rules = (vocabulary.tokens.len()..).zip(vocabulary.rules);
    let rules = rules.filter(|(bit, _)| has_bit(bytes, *bit)).map(|(_, rule)| rule.name);
    let tokens = vocabulary.tokens.iter().enumerate();
    let tokens =
        tokens.filter(|(bit, _)| has_bit(bytes, *bit) && !is_covered(bytes, vocabulary, *bit));
    let all = rules.chain(tokens.map(|(_, token)| token.name));
    // Several tokens may share a `#[name]`.
    let earlier = all.clone();
    all.enumerate()
        .filter(move |(index, name)| !earlier.clone().take(*index).any(|other| other == *name))
        .map(|(_, name)| name)
}

/// Whether a named rule in the set stands for `bit`.
fn is_covered(bytes: &[u8], vocabulary: &Vocabulary, bit: usize) -> bool {
    let mut rules = (vocabulary.tokens.len()..).zip(vocabulary.rules);
    rules.any(|(own, rule)| has_bit(bytes, own) && has_bit(rule.covers, bit))
}

/// The tokens that may come next, in the order of the grammar, the end of input last.
///
/// The set is exact: a token is in it if and only if the parser would go on to shift it, or to
/// accept on it.
#[derive(Clone)]
pub struct Expected {
    vocabulary: &'static Vocabulary,
    bits: Bits,
    /// The terminals that the iterator has yet to look at.
    rest: Range<usize>,
}

impl Expected {
    pub(super) fn new(vocabulary: &'static Vocabulary, bits: Bits) -> Self {
        Self { vocabulary, bits, rest: 0..vocabulary.tokens.len() }
    }

    pub(crate) fn none() -> Self {
        Self::new(&NO_VOCABULARY, Bits::Inline([0; INLINE_BYTES]))
    }

    pub(crate) fn at<const N: usize>(
        vocabulary: &'static Vocabulary,
        stack: Configuration<'_, N>,
    ) -> Self {
        Self::new(vocabulary, Bits::at(vocabulary, stack))
    }

    fn kinds(&self) -> impl Iterator<Item = TokenKind> {
        let indices = self.rest.clone().filter(|&index| has_bit(self.bits.bytes(), index));
        indices.filter_map(|index| self.vocabulary.kind(Terminal(index as u16)))
    }
}

impl Iterator for Expected {
    type Item = TokenKind;

    fn next(&mut self) -> Option<TokenKind> {
        let index = self.rest.find(|&index| has_bit(self.bits.bytes(), index))?;
        self.vocabulary.kind(Terminal(index as u16))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.kinds().count();
        (count, Some(count))
    }
}

impl ExactSizeIterator for Expected {}

impl FusedIterator for Expected {}

impl PartialEq for Expected {
    fn eq(&self, other: &Self) -> bool {
        self.kinds().eq(other.kinds())
    }
}

impl Eq for Expected {}

impl fmt::Debug for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.kinds()).finish()
    }
}
