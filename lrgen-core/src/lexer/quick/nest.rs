//! Lays a graph out as nested blocks and loops (Ramsey, "Beyond Relooper", 2022).
//!
//! A node's code goes inside that of its immediate dominator: in the arm that leads to it if there
//! is just one, and else after a labelled block that the arms break out of. An edge back to a
//! dominator continues a loop. The paper splits nodes for any other backward edge; here it gives up
//! on the token.

use super::bytes::ByteSet;
use super::graph::{Finish, Label, Node};
use crate::id::{Id, IdVec};

/// The code for one state. Unless it is the start, it first passes the byte that led to it.
#[derive(Clone, Debug)]
pub struct Block {
    /// Its name, for jumps to it.
    pub label: Label,
    /// Whether a [`Jump::Back`] leads to it.
    pub is_loop: bool,
    /// Bytes to pass next. If they are not there, the fast path gives up.
    pub tail: Vec<u8>,
    /// Then it passes all bytes of this set.
    pub run: ByteSet,
    /// Then it looks at the next byte, and goes on as these disjoint sets say.
    pub arms: Vec<(ByteSet, Jump)>,
    /// What it does on any other byte, and at the end of the text.
    pub otherwise: Finish,
    /// The blocks that follow it. A [`Jump::Ahead`] to one comes from this block or an earlier one.
    pub joins: Vec<Block>,
}

/// Where an arm leads.
#[derive(Clone, Debug)]
pub enum Jump {
    /// To a block that nothing else enters from outside.
    Into(Box<Block>),
    /// To one of the `joins` of an enclosing block.
    Ahead(Label),
    /// To the start of an enclosing block.
    Back(Label),
    /// Nowhere: the fast path gives up.
    Unsure,
}

pub(super) fn nest(nodes: &IdVec<Label, Node>) -> Block {
    let order = reverse_postorder(nodes);
    let mut places = IdVec::filled(nodes.len(), Place::default());
    for (rank, &label) in order.iter().enumerate() {
        places[label].rank = rank;
    }
    let mut layout = Layout { nodes, places };
    for &label in &order {
        layout.settle(label);
    }
    layout.block(order[0])
}

fn targets(node: &Node) -> impl Iterator<Item = Label> {
    node.arms.iter().filter_map(|arm| arm.1)
}

fn reverse_postorder(nodes: &IdVec<Label, Node>) -> Vec<Label> {
    let start = Label::new(0);
    let mut is_seen = IdVec::filled(nodes.len(), false);
    let mut path = vec![(start, targets(&nodes[start]))];
    let mut order = Vec::new();
    while let Some((label, rest)) = path.last_mut() {
        if let Some(next) = rest.find(|&next| !is_seen[next]) {
            is_seen[next] = true;
            path.push((next, targets(&nodes[next])));
        } else {
            order.push(*label);
            path.pop();
        }
    }
    order.reverse();
    order
}

#[derive(Clone, Default)]
struct Place {
    /// The position in reverse postorder. An edge to a higher rank is a forward edge.
    rank: usize,
    dominator: Option<Label>,
    is_join: bool,
    is_loop: bool,
    joins: Vec<Label>,
}

struct Layout<'a> {
    nodes: &'a IdVec<Label, Node>,
    places: IdVec<Label, Place>,
}

impl Layout<'_> {
    /// Records the edges from `label`. All forward edges to it must have been recorded.
    fn settle(&mut self, label: Label) {
        if let Place { is_join: true, dominator: Some(dominator), .. } = self.places[label] {
            self.places[dominator].joins.push(label);
        }
        for target in targets(&self.nodes[label]) {
            if self.places[target].rank <= self.places[label].rank {
                self.places[target].is_loop |= self.dominates(target, label);
            } else if let Some(earlier) = self.places[target].dominator {
                self.places[target].is_join = true;
                let common = self.dominators(label).find(|&d| self.dominates(d, earlier));
                self.places[target].dominator = common;
            } else {
                self.places[target].dominator = Some(label);
            }
        }
    }

    /// `label` and the nodes that dominate it, nearest first.
    fn dominators(&self, label: Label) -> impl Iterator<Item = Label> {
        std::iter::successors(Some(label), |&label| self.places[label].dominator)
    }

    fn dominates(&self, above: Label, below: Label) -> bool {
        self.dominators(below).any(|label| label == above)
    }

    /// The recursion is as deep as the dominator tree, which the number of nodes bounds.
    fn block(&self, label: Label) -> Block {
        let (node, place) = (&self.nodes[label], &self.places[label]);
        Block {
            label,
            is_loop: place.is_loop,
            tail: node.tail.clone(),
            run: node.run,
            arms: node
                .arms
                .iter()
                .map(|&(bytes, target)| (bytes, self.jump(label, target)))
                .collect(),
            otherwise: node.otherwise,
            joins: place.joins.iter().map(|&join| self.block(join)).collect(),
        }
    }

    fn jump(&self, from: Label, to: Option<Label>) -> Jump {
        match to {
            Some(to) if self.dominates(to, from) => Jump::Back(to),
            Some(to) if self.places[to].rank < self.places[from].rank => Jump::Unsure,
            Some(to) if self.places[to].is_join => Jump::Ahead(to),
            Some(to) => Jump::Into(Box::new(self.block(to))),
            None => Jump::Unsure,
        }
    }
}
