//! Random grammars and inputs, the same for the same seed.

use fastrand::Rng;
use lrgen_core::analysis::{cycles, productive, reachable};
use lrgen_core::grammar::{
    Associativity, EntryId, Grammar, GrammarBuilder, NonterminalId, RuleId, RulePrecedence, Symbol,
    TerminalId,
};
use lrgen_core::id::{Id, IdVec};

/// What random grammars look like. Each count is the most that there may be.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Terminals, named `a`, `b`, …; from 2 to 26.
    pub terminals: usize,
    /// Nonterminals, named `A`, `B`, …; from 1 to 26.
    pub nonterminals: usize,
    /// Rules for one nonterminal.
    pub alternatives: usize,
    /// Symbols in one rule.
    pub length: usize,
    /// Precedence levels.
    pub levels: usize,
    /// Entry points.
    pub entries: usize,
    /// Whether a nonterminal may derive itself.
    pub cyclic: bool,
}

impl Shape {
    /// Small grammars with one entry point and no precedence. Many have conflicts.
    pub const PLAIN: Self = Self {
        terminals: 4,
        nonterminals: 4,
        alternatives: 3,
        length: 3,
        levels: 0,
        entries: 1,
        cyclic: false,
    };
    /// The same with precedence.
    pub const WITH_PRECEDENCE: Self = Self { levels: 3, ..Self::PLAIN };
}

/// A grammar of this `shape` in which every nonterminal is productive and reachable.
pub fn grammar(rng: &mut Rng, shape: Shape) -> Grammar {
    let (terminals, nonterminals) = (rng.usize(2..=shape.terminals), shape.nonterminals);
    let nonterminals = rng.usize(nonterminals.div_ceil(2)..=nonterminals);
    loop {
        let mut builder = GrammarBuilder::default();
        ('a'..='z').take(terminals).for_each(|name| _ = builder.terminal(name));
        builder.nonterminals = ('A'..='Z').take(nonterminals).map(String::from).collect();
        builder.entries = builder.nonterminals.ids().take(rng.usize(1..=shape.entries)).collect();
        add_rules(rng, shape, &mut builder);
        if shape.levels > 0 {
            add_precedence(rng, shape, &mut builder);
        }
        let grammar = builder.build();
        let all = grammar.nonterminals().len();
        if reachable(&grammar).len() == all
            && productive(&grammar).len() == all
            && (shape.cyclic || cycles(&grammar).is_empty())
        {
            return grammar;
        }
    }
}

fn pick<I: Id>(rng: &mut Rng, count: usize) -> I {
    I::new(rng.usize(..count))
}

fn add_rules(rng: &mut Rng, shape: Shape, builder: &mut GrammarBuilder) {
    for lhs in builder.nonterminals.ids() {
        for _ in 0..rng.usize(1..=shape.alternatives).max(rng.usize(1..=shape.alternatives)) {
            let length = if rng.usize(..8) == 0 { 0 } else { rng.usize(1..=shape.length) };
            let symbol = |_| match rng.usize(..5) {
                0 | 1 => Symbol::Nonterminal(pick(rng, builder.nonterminals.len())),
                _ => Symbol::Terminal(pick(rng, builder.terminals.len())),
            };
            builder.rule(lhs, (0..length).map(symbol).collect());
        }
    }
}

/// Gives most terminals a level, and some rules a `%prec`. No level is left without a terminal.
fn add_precedence(rng: &mut Rng, shape: Shape, builder: &mut GrammarBuilder) {
    use Associativity::{Left, Nonassoc, Right, Unspecified};
    let mut terminals: Vec<TerminalId> = builder.terminals.ids().collect();
    rng.shuffle(&mut terminals);
    for &terminal in &terminals {
        if builder.levels.is_empty() || (builder.levels.len() < shape.levels && rng.bool()) {
            let level =
                builder.levels.push([Left, Left, Right, Nonassoc, Unspecified][rng.usize(..5)]);
            builder.terminals[terminal].level = Some(level);
        } else if rng.usize(..4) > 0 {
            builder.terminals[terminal].level = Some(pick(rng, builder.levels.len()));
        }
    }
    for rule in builder.rules.values_mut() {
        if rng.usize(..4) == 0 {
            rule.precedence = RulePrecedence::Terminal(pick(rng, terminals.len()));
        }
    }
}

/// A string that `entry` derives, precedence aside. After `steps` rules chosen at random, the
/// derivation takes the quickest way to an end.
pub fn sentence(
    rng: &mut Rng,
    grammar: &Grammar,
    entry: EntryId,
    mut steps: usize,
) -> Vec<TerminalId> {
    let exits = exits(grammar);
    let mut pending = vec![Symbol::Nonterminal(grammar.entries()[entry].nonterminal)];
    let mut sentence = Vec::new();
    while let Some(symbol) = pending.pop() {
        match symbol {
            Symbol::Terminal(terminal) => sentence.push(terminal),
            Symbol::Nonterminal(nonterminal) => {
                let rules = &grammar.nonterminals()[nonterminal].rules;
                let rule = if steps > 0 { rng.choice(rules).copied() } else { exits[nonterminal] };
                steps = steps.saturating_sub(1);
                let rule = rule.expect("every nonterminal is productive");
                pending.extend(grammar.rules()[rule].rhs.iter().rev());
            }
        }
    }
    sentence
}

/// For each nonterminal, a rule that uses only nonterminals that were given theirs before it.
fn exits(grammar: &Grammar) -> IdVec<NonterminalId, Option<RuleId>> {
    let mut exits = IdVec::filled(grammar.nonterminals().len(), None);
    loop {
        let before = exits.clone();
        let ends = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(_) => true,
            Symbol::Nonterminal(nonterminal) => Option::is_some(&before[nonterminal]),
        };
        for (id, rule) in grammar.rules().iter().filter(|(_, rule)| rule.rhs.iter().all(ends)) {
            exits[rule.lhs].get_or_insert(id);
        }
        if exits == before {
            return exits;
        }
    }
}

/// A short [`sentence`], half the time with one terminal inserted, deleted or replaced.
pub fn input(rng: &mut Rng, grammar: &Grammar, entry: EntryId) -> Vec<TerminalId> {
    let steps = rng.usize(1..10);
    let mut input = sentence(rng, grammar, entry, steps);
    if rng.bool() {
        let start = rng.usize(..=input.len());
        let end = (start + rng.usize(..2)).min(input.len());
        let new = (start == end || rng.bool()).then(|| pick(rng, grammar.end().index()));
        input.splice(start..end, new);
    }
    input
}
