//! Random derivations of bounded size.
//!
//! A nonterminal is expanded with some slack: the number of nodes that its tree may have beyond
//! the smallest. It takes a rule that fits, and shares out the rest among that rule's nonterminals.
//! So every derivation ends, and no side of a tree is favoured.

use std::collections::VecDeque;

use fastrand::Rng;

use super::sizes::Sizes;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;

/// A rule with nonterminals is this much likelier than one without, while there is slack for it.
const GROWTH: usize = 3;

pub struct Sampler<'a> {
    grammar: &'a Grammar,
    sizes: Sizes,
    /// How many rules lie between each nonterminal and the start rule, if any way leads there.
    depths: IdVec<NonterminalId, Option<usize>>,
    rng: Rng,
}

impl<'a> Sampler<'a> {
    pub fn new(grammar: &'a Grammar, start: RuleId, seed: u64) -> Self {
        let sizes = Sizes::new(grammar);
        let mut depths = IdVec::filled(grammar.nonterminals().len(), None);
        let mut queue = VecDeque::from([(grammar.rules()[start].lhs, 0)]);
        while let Some((nonterminal, depth)) = queue.pop_front() {
            if depths[nonterminal].is_some() {
                continue;
            }
            depths[nonterminal] = Some(depth);
            let rules = grammar.nonterminals()[nonterminal].rules.iter();
            for &rule in rules.filter(|&&rule| sizes.rules[rule].is_some()) {
                queue.extend(nonterminals(&grammar.rules()[rule].rhs).map(|it| (it, depth + 1)));
            }
        }
        Self { grammar, sizes, depths, rng: Rng::with_seed(seed) }
    }

    /// Whether some sentence has `rule` in its derivation.
    pub fn can_use(&self, rule: RuleId) -> bool {
        self.sizes.rules[rule].is_some() && self.depths[self.grammar.rules()[rule].lhs].is_some()
    }

    /// The mean size of the smallest trees of the rules, which tells what a small tree is here.
    pub fn scale(&self) -> usize {
        let sizes = self.sizes.rules.values().iter().flatten();
        sizes.clone().sum::<usize>() / sizes.count().max(1)
    }

    /// A number up to `most`, the same on every platform.
    pub fn up_to(&mut self, most: usize) -> usize {
        self.rng.u64(..=most as u64) as usize
    }

    /// A sentence whose derivation has `rule`, which [`Self::can_use`] must allow. On the way up
    /// from that rule, the first `detours` steps need not lead towards the start.
    pub fn sentence_with(&mut self, rule: RuleId, detours: usize, slack: usize) -> Vec<TerminalId> {
        let rules = self.grammar.rules();
        let mut form = VecDeque::from(rules[rule].rhs.clone());
        let mut inner = rules[rule].lhs;
        for step in 0.. {
            let leads_up = |&&(user, _): &&(RuleId, usize)| {
                self.can_use(user)
                    && (step < detours || self.depths[rules[user].lhs] < self.depths[inner])
            };
            let uses: Vec<_> = self.sizes.uses[inner].iter().filter(leads_up).copied().collect();
            let Some((user, at)) = self.choose(&uses) else { break };
            rules[user].rhs[..at].iter().rev().for_each(|&symbol| form.push_front(symbol));
            form.extend(&rules[user].rhs[at + 1..]);
            inner = rules[user].lhs;
        }
        self.expand(form.make_contiguous(), slack)
    }

    fn expand(&mut self, form: &[Symbol], slack: usize) -> Vec<TerminalId> {
        let mut sentence = Vec::new();
        let mut pending = self.share(form, slack);
        while let Some((symbol, slack)) = pending.pop() {
            match symbol {
                Symbol::Terminal(terminal) => sentence.push(terminal),
                Symbol::Nonterminal(nonterminal) => {
                    let (rule, slack) = self.choose_rule(nonterminal, slack);
                    pending.extend(self.share(&self.grammar.rules()[rule].rhs, slack));
                }
            }
        }
        sentence
    }

    /// A rule that fits in `slack`, and the slack that it leaves.
    fn choose_rule(&mut self, nonterminal: NonterminalId, slack: usize) -> (RuleId, usize) {
        let room = self.sizes.nonterminals[nonterminal].unwrap_or(0) + slack;
        let mut choices = Vec::new();
        for &rule in &self.grammar.nonterminals()[nonterminal].rules {
            if let Some(left) = self.sizes.rules[rule].and_then(|size| room.checked_sub(size)) {
                let grows = nonterminals(&self.grammar.rules()[rule].rhs).next().is_some();
                choices.extend(std::iter::repeat_n((rule, left), if grows { GROWTH } else { 1 }));
            }
        }
        self.choose(&choices).expect("a nonterminal of a usable rule has a smallest tree")
    }

    /// The `symbols`, last first, with `slack` cut at random among the nonterminals.
    fn share(&mut self, symbols: &[Symbol], slack: usize) -> Vec<(Symbol, usize)> {
        let mut cuts: Vec<_> = nonterminals(symbols).skip(1).map(|_| self.up_to(slack)).collect();
        cuts.sort_unstable();
        let mut left = slack;
        let with_share = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => (symbol, 0),
            Symbol::Nonterminal(_) => {
                let cut = cuts.pop().unwrap_or(0);
                (symbol, std::mem::replace(&mut left, cut) - cut)
            }
        };
        symbols.iter().rev().map(with_share).collect()
    }

    fn choose<T: Copy>(&mut self, choices: &[T]) -> Option<T> {
        Some(choices[self.up_to(choices.len().checked_sub(1)?)])
    }
}

fn nonterminals(symbols: &[Symbol]) -> impl Iterator<Item = NonterminalId> {
    symbols.iter().filter_map(|symbol| match *symbol {
        Symbol::Nonterminal(nonterminal) => Some(nonterminal),
        Symbol::Terminal(_) => None,
    })
}
