//! A random grammar by its seed, and what values it builds. The build script and the tests share
//! this file.

use fastrand::Rng;
use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::grammar::{
    Grammar, GrammarBuilder, NonterminalId, RuleId, RulePrecedence, Symbol, TerminalId,
};
use lrgen_core::id::Id;
use lrgen_core::table::Table;
use lrgen_oracle::random::{self, Shape};

/// What sets a grammar apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// It needs no precedence and has no conflicts.
    Plain,
    /// Precedence settles all its conflicts.
    Precedence,
    /// It has conflicts that it accepts.
    Conflicts,
    /// It has `error` alternatives.
    Recovering,
    /// Its tables are displaced, and its reductions too many to inline.
    Large,
}

/// All that it takes to make a grammar again.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub kind: Kind,
    pub algorithm: Algorithm,
    pub seed: u64,
}

impl Case {
    pub fn grammar(self) -> Grammar {
        let rng = &mut Rng::with_seed(self.seed);
        let levels = if self.kind == Kind::Plain { 0 } else { 3 };
        let shape = Shape { terminals: 6, nonterminals: 6, entries: 2, levels, ..Shape::PLAIN };
        let mut builder = match self.kind {
            Kind::Large => large(rng),
            _ => random::grammar(rng, shape).to_builder(),
        };
        for rule in builder.rules.values_mut() {
            // `#[prec]` takes only a token that has a level.
            if matches!(rule.precedence, RulePrecedence::Terminal(it) if builder.terminals[it].level.is_none())
            {
                rule.precedence = RulePrecedence::LastTerminal;
            }
        }
        if self.kind == Kind::Recovering {
            add_error_rules(rng, &mut builder);
        }
        builder.build()
    }
}

/// Each nonterminal leads to the next, and its first rule ends the recursion.
fn large(rng: &mut Rng) -> GrammarBuilder {
    const TERMINALS: usize = 300;
    const NONTERMINALS: usize = 90;
    let mut builder = GrammarBuilder::default();
    (0..TERMINALS).for_each(|index| _ = builder.terminal(format!("t{index}")));
    builder.nonterminals = (0..NONTERMINALS).map(|index| format!("N{index}")).collect();
    builder.entries = builder.nonterminals.ids().take(2).collect();
    let terminal = |rng: &mut Rng| Symbol::Terminal(TerminalId::new(rng.usize(..TERMINALS)));
    let nonterminal = |index| Symbol::Nonterminal(NonterminalId::new(index % NONTERMINALS));
    for lhs in builder.nonterminals.ids() {
        builder.rule(lhs, (0..rng.usize(..3)).map(|_| terminal(rng)).collect());
        builder.rule(lhs, vec![terminal(rng), nonterminal(lhs.index() + 1)]);
        for _ in 0..3 {
            let mut rhs =
                vec![terminal(rng), nonterminal(rng.usize(..)), nonterminal(rng.usize(..))];
            rng.shuffle(&mut rhs[..if lhs.index().is_multiple_of(8) { 2 } else { 1 }]);
            rhs.extend(rng.bool().then(|| terminal(rng)));
            builder.rule(lhs, rhs);
        }
    }
    builder
}

/// Copies some rules with `error` in place of a part of them.
fn add_error_rules(rng: &mut Rng, builder: &mut GrammarBuilder) {
    let error = *builder.error.insert(builder.terminals.next_id());
    builder.terminal("error");
    for _ in 0..rng.usize(1..4) {
        let mut rule = builder.rules[RuleId::new(rng.usize(..builder.rules.len()))].clone();
        let start = rng.usize(..=rule.rhs.len());
        rule.rhs.splice(start..rng.usize(start..=rule.rhs.len()), [Symbol::Terminal(error)]);
        builder.rules.push(rule);
    }
    builder.rules.values_mut().sort_by_key(|rule| rule.lhs);
}

pub fn table(grammar: &Grammar, algorithm: Algorithm) -> Table {
    let automaton =
        Automaton::build(grammar, &Analysis::new(grammar), algorithm, StateLimit::MACRO);
    Table::new(grammar, &automaton.expect("the grammar is within the limit"))
}

/// Which of three types the value of `symbol` has, if it has one. Entry points have the first.
pub fn value_type(grammar: &Grammar, symbol: Symbol) -> Option<usize> {
    match symbol {
        Symbol::Terminal(it) if grammar.error() == Some(it) => None,
        Symbol::Terminal(it) => [None, Some(1), None][it.index() % 3],
        Symbol::Nonterminal(it) => [Some(0), Some(0), Some(1), None, Some(2)][it.index() % 5],
    }
}

/// Whether `rule` has an action. If not, it has no type, or passes on the value of its one symbol.
pub fn has_action(grammar: &Grammar, rule: RuleId) -> bool {
    let rule = &grammar.rules()[rule];
    let own = value_type(grammar, Symbol::Nonterminal(rule.lhs));
    let passes_on =
        matches!(rule.rhs[..], [only @ Symbol::Nonterminal(_)] if value_type(grammar, only) == own);
    own.is_some() && !passes_on
}
