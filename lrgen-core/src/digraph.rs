//! Directed graphs: strongly connected components, and the spreading of sets along edges.
//!
//! [`Digraph::close`] is the digraph algorithm of DeRemer and Pennello, "Efficient Computation of
//! LALR(1) Look-Ahead Sets" (1982). All nodes of a component end with the same set, so each edge
//! costs one union if components are visited successors first. Tarjan's search finds them in
//! that order; here it is a pass of its own, and keeps its stack on the heap.

use crate::bitset::BitSet;
use crate::id::{Id, IdVec};

/// A directed graph whose nodes are IDs.
#[derive(Clone, Debug)]
pub struct Digraph<N> {
    successors: IdVec<N, Vec<N>>,
}

impl<N: Id> Digraph<N> {
    /// A graph of `nodes` nodes and no edges.
    pub fn new(nodes: usize) -> Self {
        Self { successors: IdVec::filled(nodes, Vec::new()) }
    }

    /// Adds an edge.
    #[inline(always)]
    pub fn add_edge(&mut self, from: N, to: N) {
        self.successors[from].push(to);
    }

    /// Adds to each node's set the sets of all the nodes that it reaches.
    pub fn close<I: Id>(&self, sets: &mut IdVec<N, BitSet<I>>) {
        let mut spare = BitSet::default();
        self.for_each_component(|component| {
            let root = component[0];
            std::mem::swap(&mut spare, &mut sets[root]);
            // Each other member is the successor of some member, so its own set is taken in too.
            for &member in component {
                for &successor in self.successors[member].as_slice() {
                    if successor.index() != root.index() {
                        spare.union_with(&sets[successor]);
                    }
                }
            }
            for &member in &component[1..] {
                sets[member].union_with(&spare);
            }
            std::mem::swap(&mut spare, &mut sets[root]);
        });
    }

    /// Visits each strongly connected component, after all the others that it reaches.
    pub fn for_each_component(&self, mut visit: impl FnMut(&[N])) {
        const UNSEEN: usize = 0;
        const DONE: usize = usize::MAX;
        // For an open node, the least height of `open` that it is known to reach.
        let mut low = vec![UNSEEN; self.successors.len()].into_boxed_slice();
        let mut open = Vec::new();
        let mut path = Vec::new();
        for root in self.successors.ids() {
            if low[root.index()] == UNSEEN {
                open.push(root);
                low[root.index()] = open.len();
                path.push((root, open.len(), self.successors[root].as_slice()));
            }
            while let Some((node, height, mut edges)) = path.pop() {
                while let [next, rest @ ..] = edges
                    && low[next.index()] != UNSEEN
                {
                    if low[next.index()] < low[node.index()] {
                        low[node.index()] = low[next.index()];
                    }
                    edges = rest;
                }
                if let [next, ..] = *edges {
                    path.push((node, height, edges));
                    open.push(next);
                    low[next.index()] = open.len();
                    path.push((next, open.len(), self.successors[next].as_slice()));
                } else if low[node.index()] == height {
                    let component = &open[height - 1..];
                    for member in component {
                        low[member.index()] = DONE;
                    }
                    visit(component);
                    open.truncate(height - 1);
                }
            }
        }
    }
}
