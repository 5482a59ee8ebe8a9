//! The size of the smallest parse tree under each rule, found cheapest first (Knuth, *A
//! generalization of Dijkstra's algorithm*, 1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol};
use crate::id::IdVec;

/// No larger tree is made. The smallest can be exponential in the size of the grammar.
pub const MAX_NODES: usize = 100_000;

/// Numbers of nodes. There is none where every tree has `error` in it, or is too large.
pub struct Sizes {
    pub rules: IdVec<RuleId, Option<usize>>,
    pub nonterminals: IdVec<NonterminalId, Option<usize>>,
    /// Each place where a nonterminal stands in a right side.
    pub uses: IdVec<NonterminalId, Vec<(RuleId, usize)>>,
}

impl Sizes {
    pub fn new(grammar: &Grammar) -> Self {
        let mut sizes = Self {
            rules: IdVec::filled(grammar.rules().len(), None),
            nonterminals: IdVec::filled(grammar.nonterminals().len(), None),
            uses: IdVec::filled(grammar.nonterminals().len(), Vec::new()),
        };
        let mut unknowns = IdVec::filled(grammar.rules().len(), 0_usize);
        for (id, rule) in grammar.rules().iter() {
            for (at, &symbol) in rule.rhs.iter().enumerate() {
                if let Symbol::Nonterminal(inner) = symbol {
                    sizes.uses[inner].push((id, at));
                    unknowns[id] += 1;
                }
            }
        }
        let leaves = grammar.rules().ids().filter(|&rule| unknowns[rule] == 0);
        let mut ready: BinaryHeap<_> = leaves.filter_map(|it| sizes.sum(grammar, it)).collect();
        while let Some(Reverse((size, rule))) = ready.pop() {
            sizes.rules[rule] = Some(size);
            let lhs = grammar.rules()[rule].lhs;
            if sizes.nonterminals[lhs].is_none() {
                sizes.nonterminals[lhs] = Some(size);
                for &(user, _) in &sizes.uses[lhs] {
                    unknowns[user] -= 1;
                    ready.extend((unknowns[user] == 0).then(|| sizes.sum(grammar, user)).flatten());
                }
            }
        }
        sizes
    }

    fn sum(&self, grammar: &Grammar, rule: RuleId) -> Option<Reverse<(usize, RuleId)>> {
        let size = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(terminal) => (Some(terminal) != grammar.error()).then_some(1),
            Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal],
        };
        let below: usize = grammar.rules()[rule].rhs.iter().map(size).sum::<Option<_>>()?;
        (below < MAX_NODES).then_some(Reverse((below + 1, rule)))
    }
}
