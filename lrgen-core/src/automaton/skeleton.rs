//! The states of an automaton before they have lookaheads or their final numbers.

use super::lr0::{CoreId, Cores};
use crate::define_id;
use crate::id::{Id, IdVec};

define_id! {
    /// A state of a [`Skeleton`].
    pub(super) struct NodeId;
}

/// The LR(0) automaton with some cores split into several copies. The first nodes are the starts
/// of the entry points, in order.
pub(super) type Skeleton = IdVec<NodeId, Node>;

pub(super) struct Node {
    pub core: CoreId,
    /// Where each of the core's transitions leads.
    pub targets: Box<[NodeId]>,
}

impl Node {
    /// A copy of `core` that leads to the first copy of each successor.
    pub fn unsplit(cores: &Cores, core: CoreId) -> Self {
        let mut targets = Vec::with_capacity(cores[core].transitions.len());
        for transition in &cores[core].transitions {
            targets.push(first_copy(transition.target));
        }
        Self { core, targets: targets.into() }
    }
}

/// The node of `core` in the unsplit skeleton.
#[inline(always)]
pub(super) fn first_copy(core: CoreId) -> NodeId {
    NodeId::new(core.index())
}

/// One node for each core.
pub(super) fn unsplit(cores: &Cores) -> Skeleton {
    cores.ids().map(|core| Node::unsplit(cores, core)).collect()
}

/// Drops the nodes that none of the first `starts` leads to, whose lookaheads would be false.
pub(super) fn without_orphans(mut skeleton: Skeleton, starts: usize) -> Skeleton {
    let mut found: IdVec<NodeId, NodeId> = skeleton.ids().take(starts).collect();
    let mut new_ids = IdVec::filled(skeleton.len(), None);
    found.ids().for_each(|start| new_ids[start] = Some(start));
    let mut kept = Skeleton::new();
    while kept.len() < found.len() {
        let node = &mut skeleton[found[kept.next_id()]];
        let mut targets = std::mem::take(&mut node.targets);
        for target in &mut targets {
            *target = *new_ids[*target].get_or_insert_with(|| found.push(*target));
        }
        kept.push(Node { core: node.core, targets });
    }
    kept
}
