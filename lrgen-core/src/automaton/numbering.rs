//! Turns a skeleton into states, numbered as a textbook would number them.
//!
//! That is breadth first, with a state's successors in the order in which their symbols first
//! follow the dot. The order of a state's items depends on the state that first led to it, and
//! can differ between two copies of one core, so closures are taken afresh here.

use super::items::{Closure, ItemId, Items, Slot, SymbolId};
use super::limit::{Budget, StateLimit, TooManyStates};
use super::lookaheads::Lookaheads;
use super::lr0::Cores;
use super::skeleton::{NodeId, Skeleton};
use super::state::{State, StateId};
use crate::grammar::NonterminalId;
use crate::id::{Id, IdVec, ids};

pub(super) fn number(
    items: &Items,
    cores: &Cores,
    skeleton: &Skeleton,
    lookaheads: Lookaheads,
    limit: StateLimit,
) -> Result<IdVec<StateId, State>, TooManyStates> {
    let mut numbering = Numbering {
        items,
        cores,
        skeleton,
        lookaheads,
        found: IdVec::new(),
        numbers: IdVec::filled(skeleton.len(), None),
        closure: Closure::new(items),
        targets: IdVec::filled(items.symbol_count(), NodeId::new(0)),
        slots: IdVec::filled(items.initial.len(), Slot::new(0)),
    };
    for (node, start) in skeleton.ids().zip(items.starts()) {
        numbering.numbers[node] = Some(numbering.found.push((node, vec![start])));
    }
    let mut budget = Budget::new(items, limit);
    let mut states = IdVec::new();
    while states.len() < numbering.found.len() {
        let (node, kernel) = numbering.found[states.next_id()].clone();
        numbering.find_successors(node, &kernel);
        let state = numbering.state(node, &kernel);
        let reduce_actions = state.reductions.iter().map(|(_, set)| set.len()).sum();
        budget.spend(&kernel, reduce_actions, states.len())?;
        states.push(state);
    }
    Ok(states)
}

struct Numbering<'a> {
    items: &'a Items<'a>,
    cores: &'a Cores<'a>,
    skeleton: &'a Skeleton,
    lookaheads: Lookaheads,
    /// The nodes that have a number, and their kernels in textbook order.
    found: IdVec<StateId, (NodeId, Vec<ItemId>)>,
    numbers: IdVec<NodeId, Option<StateId>>,
    /// The closure of the node at hand, its targets, and its core's slot for each nonterminal.
    closure: Closure,
    targets: IdVec<SymbolId, NodeId>,
    slots: IdVec<NonterminalId, Slot>,
}

impl Numbering<'_> {
    /// Numbers those successors of `node` that have no number yet.
    fn find_successors(&mut self, node: NodeId, kernel: &[ItemId]) {
        let node = &self.skeleton[node];
        let transitions = &*self.cores[node.core].transitions;
        let mut index = 0;
        while index < transitions.len() {
            self.targets[self.items.symbol_id(transitions[index].symbol)] = node.targets[index];
            index += 1;
        }
        let first_new = self.found.len();
        self.closure.fill(self.items, kernel);
        for &(item, _) in self.closure.items.as_slice() {
            let Some(symbol) = self.items.info[item].next else { continue };
            let target = self.targets[symbol];
            match self.numbers[target] {
                Some(state) if state.index() < first_new => {}
                Some(state) => self.found[state].1.push(item.advanced()),
                None => {
                    self.numbers[target] = Some(self.found.push((target, vec![item.advanced()])));
                }
            }
        }
    }

    fn state(&mut self, id: NodeId, kernel: &[ItemId]) -> State {
        let node = &self.skeleton[id];
        let core = &self.cores[node.core];
        let mut transitions = Vec::with_capacity(node.targets.len());
        let mut index = 0;
        while index < node.targets.len() {
            let target = self.numbers[node.targets[index]].expect("successors have numbers by now");
            transitions.push((core.transitions[index].symbol, target));
            index += 1;
        }
        for (slot, &nonterminal) in
            ids(core.slot_count()).skip(core.kernel.len()).zip(&core.predicted)
        {
            self.slots[nonterminal] = slot;
        }
        let lookaheads = &mut self.lookaheads;
        let kernel_slot = |item| Slot::new(core.kernel.partition_point(|other| other < item));
        State {
            core: node.core,
            transitions,
            reductions: (core.reductions.iter())
                .map(|&(rule, slot)| (rule, lookaheads.get(id, slot).clone()))
                .collect(),
            kernel: kernel.iter().map(|&item| self.items.info[item].item).collect(),
            kernel_lookaheads: (kernel.iter())
                .map(|item| lookaheads.take(id, kernel_slot(item)))
                .collect(),
            predicted: (self.closure.predicted.iter())
                .map(|&nonterminal| (nonterminal, lookaheads.take(id, self.slots[nonterminal])))
                .collect(),
        }
    }
}
