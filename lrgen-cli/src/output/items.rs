//! Which items of a state are shown, and which of their lookaheads.

use clap::ValueEnum;
use lrgen_core::analysis::TerminalSet;
use lrgen_core::automaton::{Algorithm, Automaton, Item, StateId};
use lrgen_core::grammar::Grammar;

use super::line::Line;
use super::names::Names;
use super::notice::{Severity, SourceFile};

/// More items and lookaheads than this are not all shown unasked. PostgreSQL's take gigabytes.
const MAX_WORDS: usize = 2_000_000;

/// How much of a state to show.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Detail {
    /// The kernel and its closure
    All,
    /// The kernel, and the empty rules of the closure
    Kernel,
    /// As kernel, with lookaheads only where a rule is reduced
    Brief,
}

/// The states of an automaton as sets of items.
#[derive(Clone, Copy)]
pub struct ItemSets<'a> {
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    pub detail: Detail,
}

impl<'a> ItemSets<'a> {
    /// The sets in the given `detail`. With none, they are shown in full unless they are too many,
    /// which is then said of `source`.
    pub fn new(
        grammar: &'a Grammar,
        automaton: &'a Automaton,
        detail: Option<Detail>,
        source: &SourceFile,
    ) -> Self {
        let sets = Self { grammar, automaton, detail: detail.unwrap_or(Detail::All) };
        if detail.is_some() || sets.is_small() {
            return sets;
        }
        let remark = "the automaton is large, so its items are brief; `--items all` shows all";
        source.remark(Severity::Note, remark);
        Self { detail: Detail::Brief, ..sets }
    }

    /// The items of `state` that are shown, each with its lookaheads if those are.
    pub fn items(self, state: StateId) -> impl Iterator<Item = (Item, Option<&'a TerminalSet>)> {
        let state = &self.automaton.states()[state];
        state.items(self.grammar).enumerate().filter_map(move |(index, (item, lookaheads))| {
            let is_complete = item.next_symbol(self.grammar).is_none();
            let has_lookaheads = match (self.automaton.algorithm(), self.detail) {
                (Algorithm::Lr0, _) => false,
                (Algorithm::Slr, _) | (_, Detail::Brief) => is_complete,
                _ => true,
            };
            let is_shown = self.detail == Detail::All || is_complete || index < state.kernel.len();
            is_shown.then_some((item, has_lookaheads.then_some(lookaheads)))
        })
    }

    /// For each item of `state`, its text and that of its lookaheads if they are shown.
    pub fn rows(self, state: StateId) -> impl Iterator<Item = Vec<Line>> {
        let names = Names(self.grammar);
        self.items(state).map(move |(item, lookaheads)| {
            [names.item(item)].into_iter().chain(lookaheads.map(|set| names.set(set))).collect()
        })
    }

    fn is_small(self) -> bool {
        let mut words = 0;
        self.automaton.states().ids().flat_map(|state| self.items(state)).all(|(item, set)| {
            words += self.grammar.rules()[item.rule].rhs.len() + set.map_or(0, TerminalSet::len);
            words <= MAX_WORDS
        })
    }
}
