//! The regexes as one nondeterministic automaton (Thompson, 1968).
//!
//! Each part is compiled with the node that follows it already known, so only loops need patching.
//! A fork prefers its first way. That matters only in a regex with a lazy repetition, which must
//! match just what the `regex` crate would.

use super::alphabet::SetId;
use super::error::{LexerError, LexerErrorKind, Limit};
use super::pattern::PatternId;
use super::regex::{Appetite, Regex, Repeat};
use crate::define_id;
use crate::id::{Id, IdVec};

define_id! {
    /// A node of the NFA. Those of one pattern are consecutive.
    pub(super) struct NodeId;
}

#[derive(Clone, Copy)]
pub(super) enum Node {
    Step(SetId, NodeId),
    Fork(NodeId, NodeId),
    Match,
}

/// The pattern that a node is part of.
#[derive(Clone, Copy)]
pub(super) struct Owner {
    pub(super) pattern: PatternId,
    /// Whether a match cuts off the ways that the pattern likes less.
    pub(super) is_lazy: bool,
}

#[derive(Default)]
pub(super) struct Nfa {
    pub(super) nodes: IdVec<NodeId, Node>,
    pub(super) owners: IdVec<NodeId, Owner>,
    /// Where each regex starts, in order of declaration.
    pub(super) starts: Vec<NodeId>,
    parts: usize,
}

impl Nfa {
    pub(super) fn new(regexes: &[(PatternId, Regex)]) -> Result<Self, LexerError> {
        let mut nfa = Self::default();
        let mut sizes = Vec::new();
        for &(pattern, ref regex) in regexes {
            let parts_before = nfa.parts;
            let end = nfa.nodes.push(Node::Match);
            let start = nfa.compile(regex, end);
            sizes.push((nfa.parts - parts_before, pattern));
            let Some(start) = start else {
                let largest = sizes.iter().max().map_or(pattern, |&(_, largest)| largest);
                return Err(LexerError {
                    pattern: largest,
                    kind: LexerErrorKind::TooLarge(Limit::Parts),
                });
            };
            nfa.starts.push(start);
            let owner = Owner { pattern, is_lazy: regex.is_lazy() };
            while nfa.owners.len() < nfa.nodes.len() {
                nfa.owners.push(owner);
            }
        }
        Ok(nfa)
    }

    /// The first regex that reads `set`. If none does, the set is a literal's or a faulty regex's,
    /// and the first pattern stands in.
    pub(super) fn reader_of(&self, set: SetId) -> PatternId {
        let reader =
            self.nodes.iter().find(|(_, it)| matches!(it, Node::Step(it, _) if *it == set));
        reader.map_or(PatternId::new(0), |(node, _)| self.owners[node].pattern)
    }

    /// The node that matches `regex` and goes on to `next`, or `None` past [`Limit::Parts`].
    fn compile(&mut self, regex: &Regex, next: NodeId) -> Option<NodeId> {
        self.parts += 1;
        if self.parts > Limit::Parts.value() {
            return None;
        }
        match regex {
            Regex::Set(set) => Some(self.nodes.push(Node::Step(*set, next))),
            Regex::Sequence(parts) => {
                parts.iter().try_rfold(next, |next, part| self.compile(part, next))
            }
            Regex::Choice(branches) => {
                let (last, others) = branches.split_last()?;
                let last = self.compile(last, next)?;
                others.iter().try_rfold(last, |rest, branch| {
                    let first = self.compile(branch, next)?;
                    Some(self.nodes.push(Node::Fork(first, rest)))
                })
            }
            Regex::Repeat(repeat) => self.repeat(repeat, next),
        }
    }

    fn repeat(&mut self, repeat: &Repeat, next: NodeId) -> Option<NodeId> {
        let Repeat { ref body, min, max, appetite } = *repeat;
        let fork = |again| match appetite {
            Appetite::Greedy => Node::Fork(again, next),
            Appetite::Lazy => Node::Fork(next, again),
        };
        let (tail, copies) = if let Some(max) = max {
            let optional = (min..max).try_fold(next, |rest, _| {
                let again = self.compile(body, rest)?;
                Some(self.nodes.push(fork(again)))
            });
            (optional?, min)
        } else {
            let turn = self.nodes.push(Node::Match);
            let again = self.compile(body, turn)?;
            self.nodes[turn] = fork(again);
            match min {
                // As `(x+)?`, so that an `x` that prefers to match nothing can leave the loop.
                0 if body.is_nullable() => (self.nodes.push(fork(again)), 0),
                0 => (turn, 0),
                _ => (again, min - 1),
            }
        };
        (0..copies).try_fold(tail, |rest, _| self.compile(body, rest))
    }
}
