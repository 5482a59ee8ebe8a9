//! Lays the literals over the regexes' automaton.
//!
//! The literals form a trie, and each new state is a node of it paired with a state of the regexes.
//! Where letter case is ignored, the spellings of one prefix may lead to several such pairs.

use super::alphabet::{SetId, Sets};
use super::dfa::{Dfa, State, StateId};
use super::error::{LexerError, LexerErrorKind, Limit};
use super::pattern::{Case, PatternId};
use crate::define_id;
use crate::id::{Id, IdVec};
use crate::sorted::{SortedMap, sort};

define_id! {
    /// A node of the trie: a prefix of some literal.
    struct PrefixId;
}

const ROOT: PrefixId = PrefixId(0);

#[derive(Clone, Default)]
struct Prefix {
    children: Vec<(SetId, PrefixId)>,
    literal: Option<PatternId>,
}

pub(super) struct Trie {
    prefixes: IdVec<PrefixId, Prefix>,
    case: Case,
    /// The literal to blame if there are too many states, with its length.
    longest: Option<(usize, PatternId)>,
}

impl Trie {
    pub(super) fn new(case: Case) -> Self {
        Self { prefixes: IdVec::filled(1, Prefix::default()), case, longest: None }
    }

    pub(super) fn insert(
        &mut self,
        pattern: PatternId,
        text: &str,
        sets: &mut Sets,
    ) -> Result<(), LexerErrorKind> {
        if text.is_empty() {
            return Err(LexerErrorKind::EmptyLiteral);
        }
        self.longest = self.longest.max(Some((text.len(), pattern)));
        let end =
            text.chars().fold(ROOT, |prefix, c| self.child(prefix, sets.of_char(c, self.case)));
        match *self.prefixes[end].literal.get_or_insert(pattern) {
            first if first == pattern => Ok(()),
            first => Err(LexerErrorKind::Hidden { by: vec![first] }),
        }
    }

    fn child(&mut self, parent: PrefixId, set: SetId) -> PrefixId {
        if let Some(&(_, child)) = self.prefixes[parent].children.iter().find(|c| c.0 == set) {
            return child;
        }
        let child = self.prefixes.push(Prefix::default());
        self.prefixes[parent].children.push((set, child));
        child
    }

    /// Adds the literals to `dfa`. The new start state is one that no edge leads to, and every
    /// other new state comes after those with an edge to it.
    pub(super) fn overlay(&self, mut dfa: Dfa) -> Result<Dfa, LexerError> {
        let mut pairs = IdVec::filled(self.prefixes.len(), SortedMap::new());
        dfa.start = self.pair(ROOT, dfa.start, &mut pairs[ROOT], &mut dfa.states);
        // A prefix comes after its parent, so all its pairs are known when its turn comes.
        for (id, prefix) in self.prefixes.iter() {
            for (_, state) in std::mem::take(&mut pairs[id]).into_pairs() {
                let mut edges = Vec::new();
                for &(set, child) in &prefix.children {
                    for &class in dfa.alphabet.members(set) {
                        let base = dfa.row(state)[class.index()];
                        edges.push((
                            class,
                            self.pair(child, base, &mut pairs[child], &mut dfa.states),
                        ));
                    }
                }
                sort(&mut edges);
                dfa.states[state].edges = edges;
            }
            if let Some((_, pattern)) = self.longest
                && dfa.states.len() > Limit::States.value()
            {
                return Err(LexerError { pattern, kind: LexerErrorKind::TooLarge(Limit::States) });
            }
        }
        Ok(dfa)
    }

    /// The state for `prefix` and `base`, which is added to the prefix's `known` states if it is
    /// new.
    fn pair(
        &self,
        prefix: PrefixId,
        base: StateId,
        known: &mut SortedMap<StateId, StateId>,
        states: &mut IdVec<StateId, State>,
    ) -> StateId {
        *known.entry(base).or_insert_with(|| {
            let matches = Vec::from_iter(self.prefixes[prefix].literal);
            states.push(State { base, edges: Vec::new(), matches })
        })
    }
}
