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

/// One node for each core, with the same index.
pub(super) fn unsplit(cores: &Cores) -> Skeleton {
    let node = |core: CoreId| {
        let targets = cores[core].transitions.iter().map(|it| NodeId::new(it.target.index()));
        Node { core, targets: targets.collect() }
    };
    cores.ids().map(node).collect()
}
