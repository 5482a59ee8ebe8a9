//! Earley's recogniser, from "An Efficient Context-Free Parsing Algorithm" (1970).
//!
//! It knows the language of any grammar, and nothing of precedence. Each item set is closed by
//! going over it until nothing changes, so empty rules need no special care.

use std::collections::BTreeSet;

use lrgen_core::grammar::{EntryId, Grammar, RuleId, Symbol, TerminalId};

use crate::interpreter::Rejection;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Item {
    rule: RuleId,
    dot: usize,
    origin: usize,
}

impl Item {
    fn next(self, grammar: &Grammar) -> Option<Symbol> {
        grammar.rules()[self.rule].rhs.get(self.dot).copied()
    }
}

/// Whether `entry` derives `input`, and if not, the first place at which no sentence goes on so.
/// Every nonterminal must be productive.
pub fn recognise(grammar: &Grammar, entry: EntryId, input: &[TerminalId]) -> Result<(), Rejection> {
    let start = Item { rule: grammar.entries()[entry].start_rule, dot: 0, origin: 0 };
    let mut sets = vec![BTreeSet::from([start])];
    for (at, &terminal) in input.iter().chain([&grammar.end()]).enumerate() {
        close_last(grammar, &mut sets);
        let can_follow = |&terminal: &TerminalId| {
            sets[at].iter().any(|item| item.next(grammar) == Some(Symbol::Terminal(terminal)))
                || (terminal == grammar.end() && sets[at].contains(&Item { dot: 1, ..start }))
        };
        if !can_follow(&terminal) {
            let expected = grammar.terminals().ids().filter(can_follow).collect();
            return Err(Rejection { at, expected });
        }
        sets.push(advance(grammar, &sets[at], Symbol::Terminal(terminal)));
    }
    Ok(())
}

fn advance(grammar: &Grammar, set: &BTreeSet<Item>, symbol: Symbol) -> BTreeSet<Item> {
    let waiting = set.iter().filter(|item| item.next(grammar) == Some(symbol));
    waiting.map(|&item| Item { dot: item.dot + 1, ..item }).collect()
}

fn close_last(grammar: &Grammar, sets: &mut [BTreeSet<Item>]) {
    let here = sets.len() - 1;
    loop {
        let before = sets[here].clone();
        for &item in &before {
            match item.next(grammar) {
                Some(Symbol::Terminal(_)) => {}
                Some(Symbol::Nonterminal(predicted)) => {
                    let rules = grammar.nonterminals()[predicted].rules.iter();
                    sets[here].extend(rules.map(|&rule| Item { rule, dot: 0, origin: here }));
                }
                None => {
                    let completed = Symbol::Nonterminal(grammar.rules()[item.rule].lhs);
                    let advanced = advance(grammar, &sets[item.origin], completed);
                    sets[here].extend(advanced);
                }
            }
        }
        if sets[here].len() == before.len() {
            return;
        }
    }
}
