//! The many stacks of states that recovery tries out, as one tree.
//!
//! A stack is a node, and its parent is the stack with one state less. Equal stacks are one node,
//! so a search can tell at once where it has been. The parser's own stack is copied in from the
//! top, only as far down as some trial reaches.

use alloc::vec;
use alloc::vec::Vec;

use super::notes::Notes;
use crate::entries::Entry;
use crate::tables::{Action, State, Tables, Target};
use crate::token::Terminal;
use crate::trial::Configuration;

/// A run of reductions is remembered each time that it gets down to a multiple of this depth.
/// So however many trials unwind a deep stack, it is walked once for each terminal.
const BAND: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct StackId(pub usize);

/// What a stack makes of a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Shifted(StackId),
    Accepted,
    Rejected,
}

struct Node {
    state: State,
    depth: usize,
    /// `None` if it has not been copied in yet.
    parent: Option<StackId>,
    first_child: Option<StackId>,
    next_sibling: Option<StackId>,
}

/// The row of a goto that is about to be taken, and the terminal still to be shifted, if any.
type Waypoint = (usize, Option<Terminal>);

pub(super) struct Stacks<'stack> {
    pub tables: &'static Tables,
    entries: &'stack [Entry],
    nodes: Vec<Node>,
    /// By stack.
    remembered: Notes<Waypoint, Outcome>,
    /// The number of terminals read so far, in which budgets are counted.
    pub steps: usize,
}

impl<'stack> Stacks<'stack> {
    /// The parser's own stack.
    pub const START: StackId = StackId(0);

    pub fn new<const N: usize>(start: Configuration<'stack, N>) -> Self {
        let Configuration { tables, entries, depth, state } = start;
        let nodes = vec![Node::new(state, depth)];
        Self { tables, entries, nodes, remembered: Notes::new(), steps: 0 }
    }

    /// The number of entries in `stack`.
    pub fn depth(&self, stack: StackId) -> usize {
        self.nodes[stack.0].depth
    }

    /// The state on top of `stack`.
    pub fn state(&self, stack: StackId) -> State {
        self.nodes[stack.0].state
    }

    /// `stack` without its top entry, which it must have.
    pub fn pop(&mut self, stack: StackId) -> StackId {
        self.nodes[stack.0].parent.unwrap_or_else(|| {
            let depth = self.depth(stack) - 1;
            let node = Node::new(self.entries[depth].below, depth);
            let parent = self.add(Node { first_child: Some(stack), ..node });
            self.nodes[stack.0].parent = Some(parent);
            parent
        })
    }

    /// The stack after `terminal`, if that is shifted.
    pub fn shift(&mut self, stack: StackId, terminal: Terminal) -> Option<StackId> {
        match self.read(stack, terminal) {
            Outcome::Shifted(stack) => Some(stack),
            Outcome::Accepted | Outcome::Rejected => None,
        }
    }

    /// Whether the parser would go on to shift `terminal`, or to accept on it.
    pub fn accepts(&mut self, stack: StackId, terminal: Terminal) -> bool {
        self.read(stack, terminal) != Outcome::Rejected
    }

    pub fn read(&mut self, stack: StackId, terminal: Terminal) -> Outcome {
        self.steps += 1;
        let mut passed = Vec::new();
        let outcome = self.walk(stack, terminal, &mut passed);
        for (StackId(under), waypoint) in passed {
            self.remembered.add(under, waypoint, outcome);
        }
        outcome
    }

    fn walk(
        &mut self,
        mut stack: StackId,
        terminal: Terminal,
        passed: &mut Vec<(StackId, Waypoint)>,
    ) -> Outcome {
        let tables = self.tables;
        // Any higher, a state has come back on top of itself, and would do so for ever.
        let ceiling = self.depth(stack) + tables.state_count();
        let mut band = self.depth(stack) / BAND;
        loop {
            // `under` is the stack without the last symbol of the handle.
            let (mut reduction, mut under, unshifted) = match tables
                .action(self.nodes[stack.0].state, terminal)
            {
                Action::Shift(state) => return Outcome::Shifted(self.push(stack, state)),
                Action::ShiftReduce(reduction) => (reduction, stack, None),
                Action::Reduce(reduction) => (reduction, self.pop(stack), Some(terminal)),
                Action::ReduceEmpty(_) if self.depth(stack) > ceiling => return Outcome::Rejected,
                Action::ReduceEmpty(reduction) => (reduction, stack, Some(terminal)),
                Action::Accept => return Outcome::Accepted,
                Action::Error => return Outcome::Rejected,
            };
            stack = loop {
                let shape = tables.shape(reduction);
                under = (1..shape.length).fold(under, |stack, _| self.pop(stack));
                if self.depth(under) / BAND < band {
                    band = self.depth(under) / BAND;
                    let waypoint = (shape.lhs, unshifted);
                    if let Some(outcome) = self.remembered.get(under.0, waypoint) {
                        return outcome;
                    }
                    passed.push((under, waypoint));
                }
                match tables.goto(self.nodes[under.0].state, shape) {
                    Target::State(state) => break self.push(under, state),
                    Target::Reduce(next) => reduction = next,
                }
            };
            if unshifted.is_none() {
                return Outcome::Shifted(stack);
            }
        }
    }

    fn push(&mut self, stack: StackId, state: State) -> StackId {
        let first_child = self.nodes[stack.0].first_child;
        let mut children =
            core::iter::successors(first_child, |child| self.nodes[child.0].next_sibling);
        children.find(|child| self.nodes[child.0].state == state).unwrap_or_else(|| {
            let node = Node::new(state, self.depth(stack) + 1);
            let child = self.add(Node { parent: Some(stack), next_sibling: first_child, ..node });
            self.nodes[stack.0].first_child = Some(child);
            child
        })
    }

    fn add(&mut self, node: Node) -> StackId {
        self.nodes.push(node);
        StackId(self.nodes.len() - 1)
    }
}

impl Node {
    fn new(state: State, depth: usize) -> Self {
        Self { state, depth, parent: None, first_child: None, next_sibling: None }
    }
}
