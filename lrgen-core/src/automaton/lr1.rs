//! Canonical LR(1), from Knuth's "On the Translation of Languages from Left to Right" (1965).
//!
//! A state is a core and a lookahead set for each kernel item. Closures were taken once for each
//! core, and sets are interned, so finding a successor only copies and hashes a few IDs.

use super::flow::Flows;
use super::items::{Items, Slot};
use super::limit::{Budget, StateLimit, TooManyStates};
use super::lr0::{CoreId, Cores};
use super::skeleton::{Node, NodeId, Skeleton};
use crate::analysis::TerminalSet;
use crate::define_id;
use crate::id::{Id, IdVec, ids};
use crate::interner::{Interner, Word};

define_id! {
    /// A distinct set of lookaheads.
    struct SetId;
}

/// Splits each core into a node for each way in which its kernel can have lookaheads.
pub(super) fn split(
    items: &Items,
    cores: &Cores,
    limit: StateLimit,
) -> Result<Skeleton, TooManyStates> {
    let grammar = items.grammar;
    let mut splitter = Splitter {
        cores,
        flows: Flows::new(grammar, cores),
        set_ids: Interner::new(),
        sets: IdVec::new(),
        nodes: Interner::new(),
    };
    let end = splitter.intern(TerminalSet::of(grammar.terminals().len(), [grammar.end()]));
    for start in ids::<CoreId>(grammar.entries().len()) {
        splitter.nodes.intern(&[start.bits(), end.bits()]);
    }
    let mut budget = Budget::new(items, limit);
    let mut skeleton = Skeleton::new();
    while skeleton.len() < splitter.nodes.len() {
        let node = splitter.expand(skeleton.next_id());
        let core = &cores[node.core];
        budget.spend(&core.kernel, core.size, splitter.nodes.len())?;
        skeleton.push(node);
    }
    Ok(skeleton)
}

struct Splitter<'a> {
    cores: &'a Cores<'a>,
    flows: Flows<'a>,
    set_ids: Interner<SetId, u64>,
    sets: IdVec<SetId, TerminalSet>,
    /// A node's key is its core, and then the set of each kernel item.
    nodes: Interner<NodeId, u64>,
}

impl Splitter<'_> {
    fn expand(&mut self, node: NodeId) -> Node {
        let key = self.nodes.get(node);
        let id = CoreId::new(key[0] as usize);
        let kernel = key[1..].iter().map(|&set| SetId::new(set as usize)).collect();
        let slots = self.close(id, kernel);
        let core = &self.cores[id];
        let mut targets = Vec::with_capacity(core.transitions.len());
        let mut key = Vec::new();
        for transition in &core.transitions {
            key.clear();
            key.push(transition.target.bits());
            let mut item = 0;
            while item < self.cores[transition.target].kernel.len() {
                key.push(slots[core.source(transition, Slot::new(item))].bits());
                item += 1;
            }
            targets.push(self.nodes.intern(key.as_slice()));
        }
        Node { core: id, targets: targets.into() }
    }

    /// Extends the sets of a kernel to all the slots of its `core`.
    fn close(&mut self, core: CoreId, mut slots: IdVec<Slot, SetId>) -> IdVec<Slot, SetId> {
        while slots.len() < self.cores[core].slot_count() {
            let flow = self.flows.get(core);
            let mut set = flow.spontaneous[slots.next_id()].clone();
            for &source in &flow.inherited[slots.next_id()] {
                set.union_with(&self.sets[slots[source]]);
            }
            slots.push(self.intern(set));
        }
        slots
    }

    fn intern(&mut self, set: TerminalSet) -> SetId {
        let id = self.set_ids.intern(set.words());
        if id == self.sets.next_id() {
            self.sets.push(set);
        }
        id
    }
}
