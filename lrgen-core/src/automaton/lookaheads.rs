//! The lookaheads of every item of a skeleton. On the unsplit skeleton, these are LALR(1)'s.
//!
//! This is the method of DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets"
//! (1982): state the sets as a relation, and close it with the digraph algorithm. The slot of a
//! predicted nonterminal `A` in state `p` holds their Follow(p, A). It departs from the paper in
//! two ways. Read(p, A) comes straight from the FIRST sets of the items that predict `A`. And
//! kernel items are nodes too, so that *includes* and *lookback*, which span a whole rule, become
//! paths of single steps that all the states with that item share.

use super::items::{Items, Slot};
use super::lr0::Cores;
use super::skeleton::{NodeId, Skeleton};
use crate::analysis::{Analysis, TerminalSet};
use crate::define_id;
use crate::digraph::Digraph;
use crate::grammar::{Grammar, NonterminalId};
use crate::id::{Id, IdVec, ids};

define_id! {
    /// A slot of a node.
    struct SetId;
}

/// A set of terminals for each slot of each node.
pub(super) struct Lookaheads {
    first_set: IdVec<NodeId, usize>,
    sets: IdVec<SetId, TerminalSet>,
}

impl Lookaheads {
    /// What can follow each item, over all the paths to its node.
    pub fn exact(grammar: &Grammar, cores: &Cores, skeleton: &Skeleton) -> Self {
        let mut lookaheads = Self::empty(grammar, cores, skeleton);
        for start in ids(grammar.entries().len()) {
            let set = lookaheads.id(start, Slot::new(0));
            lookaheads.sets[set].insert(grammar.end());
        }
        let mut includes = Digraph::new(lookaheads.sets.len());
        for node in skeleton.ids() {
            lookaheads.relate(cores, skeleton, node, &mut includes);
        }
        includes.close(&mut lookaheads.sets);
        lookaheads
    }

    /// SLR(1): the FOLLOW set of each item's left side.
    pub fn follow(items: &Items, analysis: &Analysis, cores: &Cores) -> Self {
        Self::by_left_side(items, cores, |lhs| analysis.follow(lhs))
    }

    /// LR(0): every terminal, but only the end of input for a start rule.
    pub fn any(items: &Items, cores: &Cores) -> Self {
        let grammar = items.grammar;
        let all = TerminalSet::of(grammar.terminals().len(), grammar.terminals().ids());
        let end = TerminalSet::of(grammar.terminals().len(), [grammar.end()]);
        let set = |lhs| if grammar.is_start_nonterminal(lhs) { &end } else { &all };
        Self::by_left_side(items, cores, set)
    }

    #[inline(always)]
    pub fn get(&self, node: NodeId, slot: Slot) -> &TerminalSet {
        &self.sets[self.id(node, slot)]
    }

    /// Moves a set out.
    pub fn take(&mut self, node: NodeId, slot: Slot) -> TerminalSet {
        let id = self.id(node, slot);
        std::mem::take(&mut self.sets[id])
    }

    #[inline(always)]
    fn id(&self, node: NodeId, slot: Slot) -> SetId {
        SetId::new(self.first_set[node] + slot.index())
    }

    fn empty(grammar: &Grammar, cores: &Cores, skeleton: &Skeleton) -> Self {
        let (mut first_set, mut count) = (IdVec::new(), 0);
        for node in skeleton.values() {
            first_set.push(count);
            count += cores[node.core].slot_count();
        }
        Self { first_set, sets: IdVec::filled(count, TerminalSet::new(grammar.terminals().len())) }
    }

    /// The sets of the unsplit skeleton, where they depend on nothing but an item's left side.
    fn by_left_side<'a>(
        items: &Items,
        cores: &Cores,
        set: impl Fn(NonterminalId) -> &'a TerminalSet,
    ) -> Self {
        let (mut first_set, mut sets) = (IdVec::new(), Vec::new());
        let lhs = |&item| items.grammar.rules()[items.info[item].item.rule].lhs;
        for core in cores.values() {
            first_set.push(sets.len());
            let left_sides = core.kernel.iter().map(lhs).chain(core.predicted.iter().copied());
            sets.extend(left_sides.map(|lhs| set(lhs).clone()));
        }
        Self { first_set, sets: sets.into() }
    }

    /// Adds the terminals that arise in `node`, and an edge from each set that includes one of its.
    fn relate(
        &mut self,
        cores: &Cores,
        skeleton: &Skeleton,
        node: NodeId,
        includes: &mut Digraph<SetId>,
    ) {
        let core = &cores[skeleton[node].core];
        for link in &core.links {
            let to = self.id(node, link.to);
            self.sets[to].union_with(&link.prediction.first);
            if link.prediction.inherits {
                includes.add_edge(to, self.id(node, link.from));
            }
        }
        let mut targets = &*skeleton[node].targets;
        let mut sources = &*core.sources;
        while let [target, other_targets @ ..] = targets {
            let (mut slot, kernel_len) = (0, cores[skeleton[*target].core].kernel.len());
            while slot < kernel_len
                && let [source, other_sources @ ..] = sources
            {
                includes.add_edge(self.id(*target, Slot::new(slot)), self.id(node, *source));
                (slot, sources) = (slot + 1, other_sources);
            }
            targets = other_targets;
        }
    }
}
