//! Sorts conflicts into groups that have one root.
//!
//! The conflicts that a stronger algorithm lacks are one group. For the rest, a root is a set of
//! alternatives. A reduce/reduce conflict ties its two alternatives together, and to those of
//! other conflicts between the same two nonterminals. A shift/reduce conflict ties the one that is
//! reduced to the one that lets the token follow it. So the operators of one expression rule have
//! one root, and so has all that a missing separator causes, but a dangling `else` has its own.

use super::clash::Clash;
use super::example::Examples;
use super::help::Stronger;
use super::request::Tables;
use super::source::{OriginId, Source};
use crate::automaton::Algorithm;
use crate::sorted::{SortedMap, SortedSet, sort_by_key};

/// Conflicts with one root. The first is the best one to show.
pub(super) struct Root {
    pub clashes: Vec<Clash>,
    /// Whether they are those that a stronger algorithm lacks.
    pub is_spurious: bool,
}

pub(super) struct Sorter<'a> {
    pub tables: Tables<'a>,
    pub source: &'a dyn Source,
    pub examples: &'a Examples<'a>,
    pub stronger: &'a Stronger<'a>,
}

impl Sorter<'_> {
    /// Every counted conflict, once. The roots are in the order of their alternatives.
    pub fn roots(&self) -> Vec<Root> {
        let (mut real, mut spurious) = (Vec::new(), Vec::new());
        let table = self.tables.table;
        for clash in table.conflicts().iter().flat_map(Clash::all) {
            match clash.peers(table).find(|&it| self.cure(it).is_none()) {
                Some(lasting) => real.push(lasting),
                None => spurious.push(clash),
            }
        }
        let mut roots = self.real_roots(&real);
        if !spurious.is_empty() {
            // The help for the hardest one works for all.
            let mut cured: Vec<_> = spurious.into_iter().map(|it| (self.cure(it), it)).collect();
            sort_by_key(&mut cured, |&(cure, _)| std::cmp::Reverse(cure));
            let clashes = cured.into_iter().map(|(_, clash)| clash).collect();
            roots.insert(0, Root { clashes, is_spurious: true });
        }
        roots
    }

    /// The weakest algorithm that lacks `clash`. Canonical LR(1) is too dear to run on spec.
    fn cure(&self, clash: Clash) -> Option<Algorithm> {
        self.stronger.without(&[clash], Algorithm::Ielr).next()
    }

    fn real_roots(&self, clashes: &[Clash]) -> Vec<Root> {
        let origin = |clash: &Clash| self.source.origin(clash.rule);
        let (mut shifts, mut reductions) = (Classes::default(), Classes::default());
        let (mut traced, mut overlaps) = (SortedSet::new(), SortedMap::new());
        for clash in clashes {
            if let Some(rival) = clash.rival {
                reductions.join(origin(clash), self.source.origin(rival));
                let [first, second] =
                    [rival, clash.rule].map(|it| self.tables.grammar.rules()[it].lhs);
                if first != second {
                    let key = (first.min(second), first.max(second));
                    reductions.join(origin(clash), *overlaps.entry(key).or_insert(origin(clash)));
                }
            } else if traced.insert(origin(clash))
                && let Some(supplier) =
                    self.examples.lane(*clash).ok().and_then(|lane| lane.supplier)
                && !self.tables.grammar.is_start_rule(supplier)
            {
                shifts.join(origin(clash), self.source.origin(supplier));
            }
        }
        let mut roots: SortedMap<_, Vec<Clash>> = SortedMap::new();
        for clash in clashes {
            let classes = if clash.rival.is_some() { &reductions } else { &shifts };
            let key = (classes.leader(origin(clash)), clash.rival.is_some());
            roots.entry(key).or_default().push(*clash);
        }
        let root = |(_, mut clashes): (_, Vec<Clash>)| {
            // `a + b + c` is the plainest example of an operator that lacks a level.
            let terminal = |clash: &Clash| self.tables.grammar.precedence_terminal(clash.rule);
            sort_by_key(&mut clashes, |clash| (terminal(clash) != Some(clash.token), clash.rule));
            Root { clashes, is_spurious: false }
        };
        roots.into_pairs().into_iter().map(root).collect()
    }
}

/// Disjoint sets of alternatives, each led by its earliest.
#[derive(Default)]
struct Classes(SortedMap<OriginId, OriginId>);

impl Classes {
    fn leader(&self, mut origin: OriginId) -> OriginId {
        while let Some(&earlier) = self.0.get(&origin) {
            origin = earlier;
        }
        origin
    }

    fn join(&mut self, first: OriginId, second: OriginId) {
        let leaders = [self.leader(first), self.leader(second)];
        let leader = leaders[0].min(leaders[1]);
        for origin in [first, second, leaders[0], leaders[1]] {
            if origin != leader {
                self.0.insert(origin, leader);
            }
        }
    }
}
