//! Sets of characters, and the classes into which they cut Unicode.
//!
//! Two characters are in one class if no set has one without the other. The automaton reads
//! classes, so `\w` costs it one column rather than the hundreds of states that spell it in UTF-8.

use std::ops::{Range, RangeInclusive};

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::error::Limit;
use super::pattern::Case;
use crate::define_id;
use crate::id::{Id, IdVec};
use crate::sorted::{SortedMap, sort};

define_id! {
    /// A set of characters that some pattern names.
    pub(super) struct SetId;
    /// Characters that no pattern tells apart. Classes are in order of their first characters.
    pub(super) struct ClassId;
}

const ASCII_END: u32 = 0x80;
const SURROGATES: Range<u32> = 0xD800..0xE000;
const UNICODE_END: u32 = char::MAX as u32 + 1;

/// A key that is equal for just those texts that are equal under Unicode simple case folding.
///
/// ```
/// # use lrgen_core::lexer::fold_case;
/// assert_eq!(fold_case("Größe"), fold_case("GRÖẞE"));
/// assert_ne!(fold_case("Größe"), fold_case("GRÖSSE"));
/// ```
pub fn fold_case(text: &str) -> String {
    let least =
        |c: char| if c.is_ascii() { c } else { variants(c, Case::Insensitive).ranges()[0].start() };
    text.chars().map(|c| least(c).to_ascii_lowercase()).collect()
}

fn variants(c: char, case: Case) -> ClassUnicode {
    let mut class = ClassUnicode::new([ClassUnicodeRange::new(c, c)]);
    if case == Case::Insensitive {
        class.case_fold_simple();
    }
    class
}

/// The distinct sets of characters in the patterns.
#[derive(Default)]
pub(super) struct Sets {
    /// A set's key is its bounds: the first code point in each range, and the first after it.
    ids: SortedMap<Vec<u32>, SetId>,
    sensitive: SortedMap<char, SetId>,
    insensitive: SortedMap<char, SetId>,
}

impl Sets {
    pub(super) fn of_class(&mut self, class: &ClassUnicode) -> SetId {
        let mut bounds = Vec::with_capacity(2 * class.ranges().len());
        for range in class.ranges() {
            bounds.push(range.start() as u32);
            bounds.push(after(range.end()));
        }
        let next = SetId::new(self.ids.len());
        *self.ids.entry(bounds).or_insert(next)
    }

    pub(super) fn of_char(&mut self, c: char, case: Case) -> SetId {
        if let Some(&set) = self.cache(case).get(&c) {
            return set;
        }
        let set = self.of_class(&variants(c, case));
        self.cache(case).insert(c, set);
        set
    }

    fn cache(&mut self, case: Case) -> &mut SortedMap<char, SetId> {
        match case {
            Case::Sensitive => &mut self.sensitive,
            Case::Insensitive => &mut self.insensitive,
        }
    }
}

/// The code point after `c`. Surrogates count as part of the character before them, so that no
/// class is made of them alone.
fn after(c: char) -> u32 {
    let next = c as u32 + 1;
    if next == SURROGATES.start { SURROGATES.end } else { next }
}

/// The classes of characters. None has both ASCII and other characters.
#[derive(Clone, Debug)]
pub(super) struct Alphabet {
    /// Where each interval of code points starts, and at last where Unicode ends.
    bounds: Vec<u32>,
    /// The class of each interval.
    classes: Vec<ClassId>,
    len: usize,
    members: IdVec<SetId, Vec<ClassId>>,
}

impl Alphabet {
    /// Past [`Limit::Steps`], fails with the set that would take the most.
    pub(super) fn new(sets: &Sets) -> Result<Self, SetId> {
        let mut bounds = vec![0, ASCII_END, UNICODE_END];
        for set in sets.ids.keys() {
            bounds.extend_from_slice(set);
        }
        // The stable sort merges runs that are already in order, as each set's bounds are.
        sort(&mut bounds);
        bounds.dedup();
        check_steps(sets, &bounds)?;

        let mut partition = Partition::new(bounds.len() - 1);
        partition.split(&intervals(&bounds, &[0, ASCII_END]));
        let mut covered = IdVec::filled(sets.ids.len(), Vec::new());
        for &(ref set, id) in sets.ids.iter() {
            covered[id] = intervals(&bounds, set);
            partition.split(&covered[id]);
        }
        let (classes, len) = partition.into_classes();
        let members = covered.values().iter().map(|set| distinct(set, &classes, len)).collect();
        Ok(Self { bounds, classes, len, members })
    }

    /// The number of classes.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The number of classes of ASCII characters, which come before all others.
    pub(super) fn ascii_len(&self) -> usize {
        self.class_of('\u{80}').index()
    }

    /// The classes that make up `set`, in order.
    #[inline(always)]
    pub(super) fn members(&self, set: SetId) -> &[ClassId] {
        &self.members[set]
    }

    pub(super) fn class_of(&self, c: char) -> ClassId {
        self.classes[self.bounds.partition_point(|&bound| bound <= c as u32) - 1]
    }

    /// All of Unicode in order, as ranges that each lie in one class.
    pub(super) fn ranges(&self) -> impl Iterator<Item = (RangeInclusive<char>, ClassId)> {
        let character = |code| char::from_u32(code).unwrap_or('\u{D7FF}');
        let ranges = self.bounds.windows(2).map(move |w| character(w[0])..=character(w[1] - 1));
        ranges.zip(self.classes.iter().copied())
    }
}

/// A set takes a step for each interval from its first to its last.
fn check_steps(sets: &Sets, bounds: &[u32]) -> Result<(), SetId> {
    let index = |bound: Option<&u32>| bounds.partition_point(|it| Some(it) < bound);
    let steps = sets.ids.iter().map(|(set, id)| (index(set.last()) - index(set.first()), *id));
    let total = steps.clone().fold(0, |total: usize, (steps, _)| total.saturating_add(steps));
    match steps.max() {
        Some((_, widest)) if total > Limit::Steps.value() => Err(widest),
        _ => Ok(()),
    }
}

/// The numbers of the intervals between `bounds` that `set` covers.
fn intervals(bounds: &[u32], set: &[u32]) -> Vec<usize> {
    let mut covered = Vec::new();
    let mut interval = set.first().map_or(0, |first| bounds.partition_point(|b| b < first));
    for range in set.chunks_exact(2) {
        while bounds[interval] < range[1] {
            if bounds[interval] >= range[0] {
                covered.push(interval);
            }
            interval += 1;
        }
    }
    covered
}

/// The classes of `intervals`, once each. A set has all of a class or none of it, so it meets
/// each for the first time in order.
fn distinct(intervals: &[usize], classes: &[ClassId], len: usize) -> Vec<ClassId> {
    let mut members: Vec<ClassId> = Vec::with_capacity(intervals.len().min(len));
    for &interval in intervals {
        if members.last().is_none_or(|last| last.index() < classes[interval].index()) {
            members.push(classes[interval]);
        }
    }
    members
}

/// A partition of intervals into blocks, which each set refines.
struct Partition {
    blocks: Vec<usize>,
    /// For each block, the newest block that was split from it, or 0.
    offshoots: Vec<usize>,
}

impl Partition {
    fn new(intervals: usize) -> Self {
        Self { blocks: vec![0; intervals], offshoots: vec![0] }
    }

    fn split(&mut self, intervals: &[usize]) {
        let first_new = self.offshoots.len();
        for &interval in intervals {
            let block = self.blocks[interval];
            if self.offshoots[block] < first_new {
                self.offshoots[block] = self.offshoots.len();
                self.offshoots.push(0);
            }
            self.blocks[interval] = self.offshoots[block];
        }
    }

    /// Each interval's class, and the number of classes.
    fn into_classes(self) -> (Vec<ClassId>, usize) {
        let mut numbers = vec![None; self.offshoots.len()];
        let mut len = 0;
        let mut number = |block: usize| {
            *numbers[block].get_or_insert_with(|| {
                len += 1;
                ClassId::new(len - 1)
            })
        };
        (self.blocks.into_iter().map(&mut number).collect(), len)
    }
}
