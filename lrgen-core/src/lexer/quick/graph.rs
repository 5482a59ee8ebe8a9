//! The fast path as a graph of nodes that read bytes.
//!
//! A character beyond ASCII is read bytewise only on the way into a state that loops on all of
//! them, as in a string or a comment. There no character can be split.

use super::bytes::ByteSet;
use super::keywords::Keywords;
use crate::define_id;
use crate::grammar::TerminalId;
use crate::id::{Id, IdVec};
use crate::lexer::dfa::{Dfa, StateId};
use crate::lexer::pattern::{Extension, Outcome, Pattern, PatternId};
use crate::sorted::SortedMap;

/// The most nodes that become code. Those nearest the start are chosen.
const MAX_NODES: usize = 512;
/// The most of those that come after the plain text of a string or a comment. All but the closing
/// delimiters are escapes, which are rare in text and can make up most of an automaton.
const MAX_INNER_NODES: usize = 24;
/// The furthest that a node may be from the start, which bounds how deep the code nests.
const MAX_DEPTH: usize = 40;
/// The most bytes that are compared at once.
const MAX_TAIL: usize = 32;

define_id! {
    /// Names a node of the fast path.
    pub struct Label;
}

/// How the fast path ends a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finish {
    /// The bytes read are this terminal.
    Token(TerminalId),
    /// They are a keyword, or else this terminal.
    Word(TerminalId),
    /// They are skipped.
    Skip,
    /// The table-driven lexer must start the token again.
    Unsure,
}

/// A state with its self-loop and any chain of single bytes folded in. See `Block` for the fields.
pub(super) struct Node {
    pub(super) tail: Vec<u8>,
    pub(super) run: ByteSet,
    /// An arm with no target gives up.
    pub(super) arms: Vec<(ByteSet, Option<Label>)>,
    pub(super) otherwise: Finish,
}

/// A state that is to become a node.
#[derive(Clone, Copy)]
struct Queued {
    state: StateId,
    depth: usize,
    is_inner: bool,
}

/// The blanks, and the nodes, of which the first is the start.
pub(super) fn build(
    dfa: &Dfa,
    patterns: &IdVec<PatternId, Pattern>,
    keywords: &Keywords,
) -> (ByteSet, IdVec<Label, Node>) {
    let mut class_bytes = vec![ByteSet::default(); dfa.alphabet.ascii_len()];
    for c in '\0'..='\x7F' {
        class_bytes[dfa.alphabet.class_of(c).index()].ascii |= 1 << c as u32;
    }
    let view = View { dfa, patterns, keywords, class_bytes };
    let blanks = view.blanks();

    let mut queue =
        IdVec::<Label, _>::from(vec![Queued { state: dfa.start, depth: 0, is_inner: false }]);
    let mut inner_nodes = 0;
    let mut labels = SortedMap::new();
    let mut nodes = IdVec::new();
    while nodes.len() < queue.len() {
        let Queued { state: first, depth, is_inner } = queue[nodes.next_id()];
        let (tail, last) = view.chain(first);
        let mut node =
            Node { tail, run: ByteSet::default(), arms: Vec::new(), otherwise: view.finish(last) };
        let edges = view.edges(last);
        let is_inner = is_inner || edges.iter().any(|&(to, bytes)| to == Some(first) && bytes.wide);
        for (target, mut bytes) in edges {
            if first == dfa.start {
                bytes.ascii &= !blanks.ascii;
            }
            if target == Some(first) && node.tail.is_empty() {
                node.run = bytes;
            } else if !bytes.is_empty() {
                let has_room = queue.len() < MAX_NODES
                    && depth < MAX_DEPTH
                    && (!is_inner || inner_nodes < MAX_INNER_NODES);
                let label = target.and_then(|state| {
                    *labels.entry(state).or_insert_with(|| {
                        inner_nodes += usize::from(is_inner);
                        has_room.then(|| queue.push(Queued { state, depth: depth + 1, is_inner }))
                    })
                });
                node.arms.push((bytes, label));
            }
        }
        nodes.push(node);
    }
    (blanks, nodes)
}

/// The automaton without its keywords, over bytes.
struct View<'a> {
    dfa: &'a Dfa,
    patterns: &'a IdVec<PatternId, Pattern>,
    keywords: &'a Keywords,
    /// The bytes of each ASCII class.
    class_bytes: Vec<ByteSet>,
}

impl View<'_> {
    fn finish(&self, state: StateId) -> Finish {
        let Some(winner) = self.dfa.winner(state) else { return Finish::Unsure };
        match (self.patterns[winner].extension, self.patterns[winner].outcome) {
            (Extension::Hook, _) => Finish::Unsure,
            (_, Outcome::Skip) => Finish::Skip,
            (_, Outcome::Token(terminal)) if self.keywords.duties[state].looks_up => {
                Finish::Word(terminal)
            }
            (_, Outcome::Token(terminal)) => Finish::Token(terminal),
        }
    }

    /// The bytes that lead from `state` to each live state, or to giving up.
    fn edges(&self, state: StateId) -> Vec<(Option<StateId>, ByteSet)> {
        let successors = self.dfa.successors(state);
        let mut edges = SortedMap::new();
        let mut add = |target: Option<StateId>, bytes: ByteSet| {
            if target != Some(StateId::DEAD) {
                let edge: &mut ByteSet = edges.entry(target).or_default();
                *edge = edge.union(bytes);
            }
        };
        for (&target, &bytes) in successors.values().iter().zip(&self.class_bytes) {
            add(Some(self.keywords.stand_ins[target]), bytes);
        }
        let wide =
            self.wide_target(state).filter(|&target| self.wide_target(target) == Some(target));
        if wide.is_some() || self.finish(state) != Finish::Unsure {
            add(wide, ByteSet::WIDE);
        }
        edges.into_pairs()
    }

    /// The one state to which all characters beyond ASCII lead from `state`.
    fn wide_target(&self, state: StateId) -> Option<StateId> {
        let successors = self.dfa.successors(state);
        let (&target, others) = successors.values()[self.class_bytes.len()..].split_first()?;
        let is_sure = !self.keywords.duties[state].shuns_wide;
        (is_sure && others.iter().all(|&other| other == target)).then_some(target)
    }

    /// The bytes that must follow `first` if there is to be a token, all but the last of them, and
    /// the state that reads the last.
    fn chain(&self, first: StateId) -> (Vec<u8>, StateId) {
        let (mut tail, mut last) = (Vec::new(), first);
        let mut link = self.only_way_on(first).filter(|_| first != self.dfa.start);
        while let Some((byte, next)) = link.filter(|_| tail.len() < MAX_TAIL) {
            link = self.only_way_on(next);
            if link.is_some() {
                tail.push(byte);
                last = next;
            }
        }
        (tail, last)
    }

    fn only_way_on(&self, state: StateId) -> Option<(u8, StateId)> {
        if self.finish(state) != Finish::Unsure {
            return None;
        }
        let mut edges = self.edges(state);
        let (target, bytes) = edges.pop().filter(|_| edges.is_empty())?;
        Some((bytes.only()?, target?))
    }

    /// The bytes that start a skip which may be cut anywhere: one whose every further character
    /// would start the same skip anew.
    fn blanks(&self) -> ByteSet {
        let from_start = self.dfa.successors(self.dfa.start);
        let is_blank = |state: StateId| {
            let restarts = |(class, &next)| {
                next == StateId::DEAD || (next == state && from_start[class] == state)
            };
            self.finish(state) == Finish::Skip && self.dfa.successors(state).iter().all(restarts)
        };
        let firsts = from_start.values().iter().zip(&self.class_bytes);
        firsts
            .filter(|&(&state, _)| is_blank(state))
            .fold(ByteSet::default(), |all, (_, &bytes)| all.union(bytes))
    }
}
