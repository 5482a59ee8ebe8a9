//! Rebuilds the states, and copies a core for each path that disagrees with all its copies so far.
//!
//! Lookaheads travel forwards as in canonical LR(1), but only those that annotations ask about.
//! A merge can give an open cell its outcome; the node's successors are then chosen again, and may
//! leave a node that nothing leads to.

use std::collections::VecDeque;

use super::annotation::{Annotation, Outcome};
use crate::analysis::TerminalSet;
use crate::automaton::flow::Flows;
use crate::automaton::items::Slot;
use crate::automaton::limit::{Budget, TooManyStates};
use crate::automaton::lr0::{CoreId, Cores, Transition};
use crate::automaton::skeleton::{Node, NodeId, Skeleton, first_copy};
use crate::define_id;
use crate::grammar::Grammar;
use crate::id::IdVec;
use crate::interner::{Interner, Word};

define_id! {
    /// A core with distinct kernel lookaheads.
    struct ArrivalId;
}

/// Lookaheads for the kernel slots of a core that its annotations name, in the order of the slots.
type Kernel = Vec<(Slot, TerminalSet)>;

/// Adds to the unsplit `skeleton` the copies that `annotations` call for.
pub(super) fn split(
    grammar: &Grammar,
    cores: &Cores,
    flows: &Flows,
    annotations: &IdVec<CoreId, Vec<Annotation>>,
    skeleton: Skeleton,
    budget: &mut Budget,
) -> Result<Skeleton, TooManyStates> {
    if annotations.values().iter().all(Vec::is_empty) {
        return Ok(skeleton);
    }
    let mut splitter = Splitter {
        grammar,
        cores,
        flows,
        annotations,
        watched: annotations.values().iter().map(|it| watched(it)).collect(),
        copies: cores
            .ids()
            .map(|it| Copies { nodes: vec![first_copy(it)], telling: vec![] })
            .collect(),
        contexts: cores.ids().map(|_| Context::default()).collect(),
        queue: skeleton.ids().collect(),
        skeleton,
        arrivals: Interner::new(),
        destinations: IdVec::new(),
        work: 0,
    };
    for start in splitter.skeleton.ids().take(grammar.entries().len()) {
        // A watched terminal is one that LALR(1) has there: the end of input.
        splitter.contexts[start].kernel = splitter.watched[splitter.skeleton[start].core].clone();
    }
    while let Some(node) = splitter.queue.pop_front() {
        splitter.choose_successors(node);
        let core = &cores[splitter.skeleton[node].core];
        let cost = core.transitions.len() + std::mem::take(&mut splitter.work);
        budget.spend(&core.kernel, cost, splitter.skeleton.len())?;
    }
    Ok(splitter.skeleton)
}

/// The terminals that `annotations` look for in each slot.
fn watched(annotations: &[Annotation]) -> Kernel {
    let mut watched = Kernel::new();
    for Annotation { contenders, terminals } in annotations {
        for &slot in contenders.conditional().flat_map(|(_, slots)| slots) {
            match watched.binary_search_by_key(&slot, |&(slot, _)| slot) {
                Ok(index) => _ = watched[index].1.union_with(terminals),
                Err(index) => watched.insert(index, (slot, terminals.clone())),
            }
        }
    }
    watched
}

/// The lookaheads that `slots` have between them.
fn union(grammar: &Grammar, kernel: &Kernel, slots: &[Slot]) -> TerminalSet {
    let mut union = TerminalSet::new(grammar.terminals().len());
    for slot in slots {
        if let Ok(index) = kernel.binary_search_by_key(slot, |&(slot, _)| slot) {
            union.union_with(&kernel[index].1);
        }
    }
    union
}

/// The nodes of one core.
struct Copies {
    nodes: Vec<NodeId>,
    /// The outcomes that have told two of them apart. They are few, so they are compared first.
    telling: Vec<usize>,
}

/// What the paths to a node have in common. It is empty until the first of them arrives.
#[derive(Default)]
struct Context {
    /// Enough of their lookaheads to give the `outcomes`.
    kernel: Kernel,
    /// One for each terminal of each annotation of the core.
    outcomes: Vec<Outcome>,
    /// Whether the node's successors were chosen for these outcomes.
    is_followed: bool,
}

struct Splitter<'a> {
    grammar: &'a Grammar,
    cores: &'a Cores<'a>,
    flows: &'a Flows<'a>,
    annotations: &'a IdVec<CoreId, Vec<Annotation>>,
    watched: IdVec<CoreId, Kernel>,
    copies: IdVec<CoreId, Copies>,
    skeleton: Skeleton,
    contexts: IdVec<NodeId, Context>,
    /// The nodes that are not followed.
    queue: VecDeque<NodeId>,
    /// Only an open outcome ever changes, so the node that an arrival joined stays right.
    arrivals: Interner<ArrivalId, u64>,
    destinations: IdVec<ArrivalId, NodeId>,
    /// What the budget has yet to be told of.
    work: usize,
}

impl Splitter<'_> {
    fn choose_successors(&mut self, node: NodeId) {
        self.contexts[node].is_followed = true;
        let transitions = &*self.cores[self.skeleton[node].core].transitions;
        let mut index = 0;
        while index < transitions.len() {
            let transition = &transitions[index];
            if !self.watched[transition.target].is_empty() {
                let kernel = self.carry(node, transition);
                self.skeleton[node].targets[index] = self.arrive(transition.target, kernel);
            }
            index += 1;
        }
    }

    /// The watched lookaheads that `transition` carries from `node` to its target.
    fn carry(&mut self, node: NodeId, transition: &Transition) -> Kernel {
        let (core, known) = (self.skeleton[node].core, &self.contexts[node].kernel);
        let mut kernel = self.watched[transition.target].clone();
        for (slot, watched) in kernel.as_mut_slice() {
            let source = self.cores[core].source(transition, *slot);
            let flow = (!self.cores[core].is_kernel(source)).then(|| self.flows.get(core));
            let inherited = flow.map_or(std::slice::from_ref(&source), |it| &it.inherited[source]);
            let mut carried = union(self.grammar, known, inherited);
            if let Some(flow) = flow {
                carried.union_with(&flow.spontaneous[source]);
            }
            watched.intersect_with(&carried);
            self.work += 1 + inherited.len();
        }
        kernel
    }

    /// The copy of `core` for a path that brings `kernel`.
    fn arrive(&mut self, core: CoreId, kernel: Kernel) -> NodeId {
        let mut key = vec![core.bits()];
        for (_, lookaheads) in kernel.as_slice() {
            key.extend_from_slice(lookaheads.words());
        }
        let arrival = self.arrivals.intern(&key);
        if arrival == self.destinations.next_id() {
            let outcomes = self.outcomes(core, &kernel);
            let node = self.agreeing_copy(core, &outcomes).unwrap_or_else(|| self.new_copy(core));
            self.merge(node, kernel, outcomes);
            self.destinations.push(node);
        }
        self.destinations[arrival]
    }

    fn outcomes(&mut self, core: CoreId, kernel: &Kernel) -> Vec<Outcome> {
        let mut outcomes = Vec::new();
        for annotation in &self.annotations[core] {
            let present = |slots: &[Slot]| union(self.grammar, kernel, slots);
            annotation.add_outcomes(self.grammar, present, &mut outcomes);
            self.work += annotation.contenders.reductions.len();
        }
        self.work += outcomes.len();
        outcomes
    }

    /// The first copy of `core` that agrees with `outcomes`.
    fn agreeing_copy(&mut self, core: CoreId, outcomes: &[Outcome]) -> Option<NodeId> {
        let Copies { nodes, telling } = &mut self.copies[core];
        nodes.iter().copied().find(|&copy| {
            let theirs = self.contexts[copy].outcomes.as_slice();
            let mut disagrees = |&index: &usize| {
                self.work += 1;
                !theirs[index].agrees_with(&outcomes[index])
            };
            if telling.iter().any(&mut disagrees) {
                return false;
            }
            let disagreement = (0..theirs.len()).find(disagrees);
            telling.extend(disagreement);
            disagreement.is_none()
        })
    }

    fn new_copy(&mut self, core: CoreId) -> NodeId {
        let node = self.skeleton.push(Node::unsplit(self.cores, core));
        self.contexts.push(Context::default());
        self.copies[core].nodes.push(node);
        self.queue.push_back(node);
        self.work += self.cores[core].size;
        node
    }

    fn merge(&mut self, node: NodeId, kernel: Kernel, outcomes: Vec<Outcome>) {
        let context = &mut self.contexts[node];
        let mut is_changed = context.outcomes.is_empty();
        if is_changed {
            (context.kernel, context.outcomes) = (kernel, outcomes);
        } else {
            for ((_, ours), (_, theirs)) in context.kernel.iter_mut().zip(&kernel) {
                ours.union_with(theirs);
            }
            for (ours, theirs) in context.outcomes.iter_mut().zip(outcomes) {
                if *ours == Outcome::Open && theirs != Outcome::Open {
                    (*ours, is_changed) = (theirs, true);
                }
            }
        }
        if is_changed && std::mem::take(&mut context.is_followed) {
            self.queue.push_back(node);
        }
    }
}
