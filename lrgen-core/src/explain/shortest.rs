//! The shortest derivation from each nonterminal, by Knuth's generalisation of Dijkstra's
//! algorithm ("A generalization of Dijkstra's algorithm", 1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::tree::{Derivation, Step};
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;

/// A rule costs 1, so the fewest tokens win, and then the smallest tree.
const TOKEN_COST: u64 = 1 << 16;

/// Nobody can type `error`, so it is in a sample only if it must be.
const ERROR_COST: u64 = 1 << 32;

/// A shortest derivation can be exponential in the grammar. None past this size is written out.
const MAX_NODES: usize = 20_000;

pub(super) struct Shortest<'a> {
    grammar: &'a Grammar,
    /// The rule to begin with. A nonterminal that derives no text has none.
    rules: IdVec<NonterminalId, Option<RuleId>>,
}

impl<'a> Shortest<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut users = IdVec::filled(grammar.nonterminals().len(), Vec::new());
        let mut costs = IdVec::filled(grammar.rules().len(), 1_u64);
        let mut unknowns = IdVec::filled(grammar.rules().len(), 0_usize);
        let mut ready = BinaryHeap::new();
        for (id, rule) in grammar.rules().iter() {
            for &symbol in &rule.rhs {
                match symbol {
                    Symbol::Terminal(it) if Some(it) == grammar.error() => costs[id] += ERROR_COST,
                    Symbol::Terminal(_) => costs[id] += TOKEN_COST,
                    Symbol::Nonterminal(nonterminal) => {
                        users[nonterminal].push(id);
                        unknowns[id] += 1;
                    }
                }
            }
            if unknowns[id] == 0 {
                ready.push(Reverse((costs[id], id)));
            }
        }
        let mut rules = IdVec::filled(grammar.nonterminals().len(), None);
        while let Some(Reverse((cost, rule))) = ready.pop() {
            let lhs = grammar.rules()[rule].lhs;
            if rules[lhs].is_some() {
                continue;
            }
            rules[lhs] = Some(rule);
            for &user in &users[lhs] {
                costs[user] = costs[user].saturating_add(cost);
                unknowns[user] -= 1;
                if unknowns[user] == 0 {
                    ready.push(Reverse((costs[user], user)));
                }
            }
        }
        Self { grammar, rules }
    }

    /// The shortest derivation from `symbol` in which every nonterminal that `expand` picks is
    /// expanded, unless it is huge.
    pub fn derive(
        &self,
        symbol: Symbol,
        expand: impl Fn(NonterminalId) -> bool,
    ) -> Option<Derivation> {
        let mut nodes = Vec::new();
        let mut pending = vec![(symbol, 0)];
        while let Some((symbol, depth)) = pending.pop() {
            match symbol {
                Symbol::Nonterminal(nonterminal) if expand(nonterminal) => {
                    let rule = self.rules[nonterminal].filter(|_| nodes.len() < MAX_NODES)?;
                    nodes.push((Step::Rule(rule), depth));
                    let rhs = &self.grammar.rules()[rule].rhs;
                    pending.extend(rhs.iter().rev().map(|&child| (child, depth + 1)));
                }
                _ => nodes.push((Step::Leaf(symbol), depth)),
            }
        }
        Some(Derivation::from_depths(nodes))
    }

    /// The shortest tokens that `symbol` derives, unless their derivation is huge.
    pub fn tokens(&self, symbol: Symbol) -> Option<Vec<TerminalId>> {
        let derivation = self.derive(symbol, |_| true)?;
        let token = |step: &Step| match step {
            Step::Leaf(Symbol::Terminal(terminal)) => Some(*terminal),
            _ => None,
        };
        Some(derivation.root().values().filter_map(token).collect())
    }
}
