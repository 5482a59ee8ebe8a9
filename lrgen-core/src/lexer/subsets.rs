//! The subset construction (Rabin and Scott, 1959), which makes the regexes deterministic.
//!
//! A state is a list of *threads*: the NFA nodes that read a character or match. The threads of an
//! ordinary pattern are a set, kept sorted. Those of a lazy pattern stay in order of preference,
//! and a match drops all after it, so that the last match on a path is the one that a backtracking
//! matcher finds first (Cox, "Regular Expression Matching in the Wild", 2010).

use std::cmp::Reverse;

use super::alphabet::{Alphabet, ClassId, Sets};
use super::dfa::{Dfa, State, StateId};
use super::error::{LexerError, LexerErrorKind, Limit};
use super::nfa::{Nfa, Node, NodeId};
use super::pattern::PatternId;
use crate::define_id;
use crate::id::{Id, IdVec, ids};
use crate::interner::Interner;
use crate::sorted::{SortedMap, SortedSet};

define_id! {
    /// A list of the nodes to which some class takes the threads of some state.
    struct SeedsId;
}

pub(super) fn determinize(nfa: &Nfa, sets: &Sets) -> Result<Dfa, LexerError> {
    let alphabet = Alphabet::new(sets).map_err(|widest| LexerError {
        pattern: nfa.reader_of(widest),
        kind: LexerErrorKind::TooLarge(Limit::Steps),
    })?;
    let mut subsets = Subsets {
        nfa,
        threads: Interner::new(),
        visits: IdVec::filled(nfa.nodes.len(), 0),
        steps: 0,
    };
    subsets.state_of(&[]);
    let start = subsets.state_of(&nfa.starts);
    let rows = subsets.rows(&alphabet).map_err(|limit| LexerError {
        pattern: subsets.culprit(),
        kind: LexerErrorKind::TooLarge(limit),
    })?;
    let state = |base: StateId| {
        let threads = subsets.threads.get(base);
        let ends = threads.iter().filter(|&&node| matches!(nfa.nodes[node], Node::Match));
        let matches = ends.map(|&node| nfa.owners[node].pattern).collect();
        State { base, edges: Vec::new(), matches }
    };
    Ok(Dfa { alphabet, start, states: ids(subsets.threads.len()).map(state).collect(), rows })
}

struct Subsets<'a> {
    nfa: &'a Nfa,
    threads: Interner<StateId, NodeId>,
    /// The value of `steps` when each node was last visited.
    visits: IdVec<NodeId, usize>,
    steps: usize,
}

impl Subsets<'_> {
    /// Finds every state, and gives their rows of transitions.
    fn rows(&mut self, alphabet: &Alphabet) -> Result<Vec<StateId>, Limit> {
        let mut rows = Vec::new();
        let mut moves = IdVec::filled(alphabet.len(), Vec::new());
        // Many classes and states move alike, and a closure costs more than to look it up.
        let (mut known_seeds, mut targets) = (Interner::<SeedsId, _>::new(), IdVec::new());
        let mut done = 0;
        while done < self.threads.len() {
            self.collect_moves(StateId::new(done), alphabet, &mut moves)?;
            for seeds in moves.values() {
                if seeds.is_empty() {
                    rows.push(StateId::DEAD);
                    continue;
                }
                let id = known_seeds.intern(seeds);
                if id == targets.next_id() {
                    targets.push(self.state_of(seeds));
                    self.check_limits(alphabet)?;
                }
                rows.push(targets[id]);
            }
            done += 1;
        }
        Ok(rows)
    }

    /// Lists the nodes to which each class takes the threads of `state`.
    fn collect_moves(
        &mut self,
        state: StateId,
        alphabet: &Alphabet,
        moves: &mut IdVec<ClassId, Vec<NodeId>>,
    ) -> Result<(), Limit> {
        moves.values_mut().iter_mut().for_each(Vec::clear);
        for &node in self.threads.get(state) {
            let Node::Step(set, next) = self.nfa.nodes[node] else { continue };
            self.steps += alphabet.members(set).len();
            if self.steps > Limit::Steps.value() {
                return Err(Limit::Steps);
            }
            for &class in alphabet.members(set) {
                moves[class].push(next);
            }
        }
        Ok(())
    }

    fn check_limits(&self, alphabet: &Alphabet) -> Result<(), Limit> {
        // The tables number classes in 16 bits, so even a few states may have no more than that.
        let charged_rows = self.threads.len().max(Limit::Transitions.value().div_ceil(1 << 16));
        if self.threads.len() > Limit::States.value() {
            Err(Limit::States)
        } else if charged_rows * alphabet.len() > Limit::Transitions.value() {
            Err(Limit::Transitions)
        } else if self.steps > Limit::Steps.value() {
            Err(Limit::Steps)
        } else {
            Ok(())
        }
    }

    /// The state for the nodes that `seeds` reach without reading.
    fn state_of(&mut self, seeds: &[NodeId]) -> StateId {
        let threads = self.closure(seeds);
        self.threads.intern(&threads)
    }

    fn closure(&mut self, seeds: &[NodeId]) -> Vec<NodeId> {
        let Nfa { nodes, owners, .. } = self.nfa;
        let begun = self.steps;
        let mut threads = Vec::new();
        let mut pending = seeds.to_vec();
        pending.reverse();
        while let Some(node) = pending.pop() {
            self.steps += 1;
            if self.visits[node] > begun {
                continue;
            }
            self.visits[node] = self.steps;
            match nodes[node] {
                Node::Fork(first, second) => {
                    pending.push(second);
                    pending.push(first);
                }
                Node::Match if owners[node].is_lazy => {
                    threads.push(node);
                    while pending.pop_if(|n| owners[*n].pattern == owners[node].pattern).is_some() {
                    }
                }
                Node::Match | Node::Step(..) => threads.push(node),
            }
        }
        for group in threads.chunk_by_mut(|&a, &b| owners[a].pattern == owners[b].pattern) {
            if !owners[group[0]].is_lazy {
                group.sort_unstable();
            }
        }
        threads
    }

    /// The pattern that is in the most distinct situations, and so would need the most states
    /// alone.
    fn culprit(&self) -> PatternId {
        let owner = |node: NodeId| self.nfa.owners[node].pattern;
        let mut situations: SortedMap<PatternId, SortedSet<u64>> = SortedMap::new();
        for threads in ids(self.threads.len()).map(|state| self.threads.get(state)) {
            for group in threads.chunk_by(|&a, &b| owner(a) == owner(b)) {
                situations.entry(owner(group[0])).or_default().insert(fingerprint(group));
            }
        }
        let worst = situations.iter().min_by_key(|(_, seen)| Reverse(seen.len()));
        worst.expect("only a regex can pass a limit here").0
    }
}

fn fingerprint(threads: &[NodeId]) -> u64 {
    let mut hash = 0_u64;
    for node in threads {
        hash =
            (hash ^ (hash >> 29) ^ (node.index() as u64 + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }
    hash
}
