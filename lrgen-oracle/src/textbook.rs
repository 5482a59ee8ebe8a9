//! FIRST, FOLLOW and canonical LR(1) as a compiler course does them by hand.
//!
//! An item has one lookahead, a state is a list of items, and every set is computed by going over
//! the rules until nothing changes. LALR(1) merges the states of LR(1) that have the same core.

use std::collections::{BTreeMap, BTreeSet};

use lrgen_core::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use lrgen_core::id::IdVec;

/// FIRST and FOLLOW of each nonterminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sets {
    /// `None` is ε.
    pub first: IdVec<NonterminalId, BTreeSet<Option<TerminalId>>>,
    /// With `$` for the end of input.
    pub follow: IdVec<NonterminalId, BTreeSet<TerminalId>>,
}

impl Sets {
    /// The sets of `grammar`.
    pub fn new(grammar: &Grammar) -> Self {
        let count = grammar.nonterminals().len();
        let mut sets = Self {
            first: IdVec::filled(count, BTreeSet::new()),
            follow: IdVec::filled(count, BTreeSet::new()),
        };
        for entry in grammar.entries().values() {
            sets.follow[grammar.rules()[entry.start_rule].lhs].insert(grammar.end());
        }
        loop {
            let before = sets.clone();
            for rule in grammar.rules().values() {
                sets.first[rule.lhs].extend(before.first_of(&rule.rhs));
                for (index, &symbol) in rule.rhs.iter().enumerate() {
                    let Symbol::Nonterminal(inner) = symbol else { continue };
                    for next in before.first_of(&rule.rhs[index + 1..]) {
                        match next {
                            Some(terminal) => _ = sets.follow[inner].insert(terminal),
                            None => sets.follow[inner].extend(&before.follow[rule.lhs]),
                        }
                    }
                }
            }
            if sets == before {
                return sets;
            }
        }
    }

    fn first_of(&self, symbols: &[Symbol]) -> BTreeSet<Option<TerminalId>> {
        match *symbols {
            [] => BTreeSet::from([None]),
            [Symbol::Terminal(terminal), ..] => BTreeSet::from([Some(terminal)]),
            [Symbol::Nonterminal(nonterminal), ref rest @ ..] => {
                let mut first = self.first[nonterminal].clone();
                if first.remove(&None) {
                    first.extend(self.first_of(rest));
                }
                first
            }
        }
    }
}

/// An LR(1) item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    /// The rule.
    pub rule: RuleId,
    /// How many symbols stand before the dot.
    pub dot: usize,
    /// The terminal that may follow the rule.
    pub lookahead: TerminalId,
}

/// An LR(1) state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    /// The kernel, and then the closure's items as they were added.
    pub items: Vec<Item>,
    /// The index of the successor on each symbol.
    pub transitions: BTreeMap<Symbol, usize>,
}

impl State {
    /// The rules and dots of its items.
    pub fn core(&self) -> BTreeSet<(RuleId, usize)> {
        self.items.iter().map(|item| (item.rule, item.dot)).collect()
    }
}

/// The canonical collection of LR(1) item sets, in the order in which they are found.
pub fn lr1(grammar: &Grammar) -> Vec<State> {
    let sets = Sets::new(grammar);
    let start = |rule| vec![Item { rule, dot: 0, lookahead: grammar.end() }];
    let mut kernels: Vec<_> =
        grammar.entries().values().iter().map(|it| start(it.start_rule)).collect();
    let mut indices = BTreeMap::new();
    let mut states = Vec::new();
    while let Some(kernel) = kernels.get(states.len()) {
        let items = closure(grammar, &sets, kernel.clone());
        let next = |item: &Item| grammar.rules()[item.rule].rhs.get(item.dot).copied();
        let mut transitions = BTreeMap::new();
        for symbol in items.iter().filter_map(next) {
            transitions.entry(symbol).or_insert_with(|| {
                let moved = items.iter().filter(|item| next(item) == Some(symbol));
                let kernel: Vec<_> =
                    moved.map(|&item| Item { dot: item.dot + 1, ..item }).collect();
                *indices.entry(BTreeSet::from_iter(kernel.clone())).or_insert_with(|| {
                    kernels.push(kernel);
                    kernels.len() - 1
                })
            });
        }
        states.push(State { items, transitions });
    }
    states
}

fn closure(grammar: &Grammar, sets: &Sets, mut items: Vec<Item>) -> Vec<Item> {
    let mut done = 0;
    while let Some(&item) = items.get(done) {
        done += 1;
        let [Symbol::Nonterminal(next), rest @ ..] = &grammar.rules()[item.rule].rhs[item.dot..]
        else {
            continue;
        };
        let first = sets.first_of(rest);
        for &rule in &grammar.nonterminals()[*next].rules {
            for lookahead in &first {
                let new = Item { rule, dot: 0, lookahead: lookahead.unwrap_or(item.lookahead) };
                if !items.contains(&new) {
                    items.push(new);
                }
            }
        }
    }
    items
}

/// The LALR(1) item sets, in no particular order.
pub fn lalr(grammar: &Grammar) -> BTreeSet<BTreeSet<Item>> {
    let mut merged = BTreeMap::<_, BTreeSet<_>>::new();
    for state in lr1(grammar) {
        merged.entry(state.core()).or_default().extend(state.items);
    }
    merged.into_values().collect()
}
