//! Finds the conflicts that only the tails of a wide alternative have.
//!
//! A written-out rule is reduced in one step. Its tails take several, and precedence can only stop
//! the first. The states of the later steps still list the terminal that was stopped, and may have
//! a conflict on it that the parser never meets.

use lrgen_core::automaton::{Automaton, StateId};
use lrgen_core::grammar::{NonterminalId, Symbol};
use lrgen_core::sorted::{SortedMap, SortedSet};
use lrgen_core::table::{Action, Conflict, Table};

use crate::expand::{Expansion, Origin};

/// A tail, and the state in which it starts.
type Start = (StateId, NonterminalId);

/// Removes from `table` the conflicts after a tail that is never reduced on their terminal.
pub(crate) fn drop_unmet_conflicts(
    expansion: &Expansion,
    automaton: &Automaton,
    table: &mut Table,
) {
    if table.conflicts().is_empty() {
        return;
    }
    let mut tails = Tails { expansion, automaton, starts: SortedMap::new() };
    for state in automaton.states().ids() {
        for &(tail, target) in table.gotos(state) {
            if tails.is_tail(tail) {
                tails.starts.entry(target).or_default().push((state, tail));
            }
        }
    }
    table.retain_conflicts(|table, conflict| tails.is_met(table, conflict));
}

struct Tails<'a> {
    expansion: &'a Expansion,
    automaton: &'a Automaton,
    /// By the state that a tail leads to.
    starts: SortedMap<StateId, Vec<Start>>,
}

impl Tails<'_> {
    fn is_tail(&self, nonterminal: NonterminalId) -> bool {
        matches!(self.expansion.origins[nonterminal], Origin::Tail(_))
    }

    fn is_met(&self, table: &Table, conflict: &Conflict) -> bool {
        let Some(mut pending) = self.starts.get(&conflict.state).cloned() else { return true };
        let (grammar, mut seen) = (&self.expansion.grammar, SortedSet::new());
        while let Some((start, tail)) = pending.pop() {
            for &rule in &grammar.nonterminals()[tail].rules {
                match grammar.rules()[rule].rhs[..] {
                    [ref before @ .., Symbol::Nonterminal(inner)] if self.is_tail(inner) => {
                        let inner = (self.after(start, before), inner);
                        pending.extend(seen.insert(inner).then_some(inner));
                    }
                    ref all => {
                        let action = table.action(self.after(start, all), conflict.terminal);
                        if action == Some(Action::Reduce(rule)) {
                            return true;
                        }
                    }
                }
            }
        }
        false
    }

    fn after(&self, start: StateId, symbols: &[Symbol]) -> StateId {
        symbols.iter().fold(start, |state, &symbol| {
            let next = self.automaton.states()[state].transition(symbol);
            next.expect("a state that starts a tail leads through each of its rules")
        })
    }
}
