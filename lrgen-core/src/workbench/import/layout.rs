//! Rearranges a grammar into the one that the macro will read back.
//!
//! Two things that yacc can say, a `grammar!` cannot. The rules of a nonterminal must stand
//! together, although their order decides reduce/reduce conflicts. And a rule cannot go without a
//! level if its last token has one. Both matter only in cells that have several actions.

use std::collections::BTreeSet;

use crate::automaton::Automaton;
use crate::bitset::BitSet;
use crate::grammar::{
    Associativity, Grammar, GrammarBuilder, LevelId, NonterminalId, Rule, RuleId, RulePrecedence,
    Symbol, Terminal, TerminalId,
};
use crate::id::{Id, IdVec};
use crate::workbench::{GrammarFile, Message, Ranges};

/// `file` with its symbols and rules in the order in which they will be printed, and a notice for
/// each thing that changes its table.
pub(super) fn lay_out(file: &GrammarFile, automaton: &Automaton) -> (GrammarFile, Vec<Message>) {
    let grammar = &file.grammar;
    let rivals = rivals(grammar, automaton);
    let order = Order::new(grammar, nonterminal_order(grammar, &rivals));
    let place = |rule: RuleId| (order.new_nonterminals[grammar.rules()[rule].lhs], rule);
    let overtaken: BTreeSet<_> = rivals
        .iter()
        .filter(|&&(first, second)| place(first) > place(second))
        .map(|it| it.0)
        .collect();
    let unlevelled = unlevelled_rules(grammar, automaton);

    let notice = |rule: RuleId, text| Message::new(file.ranges.rules[rule].clone(), text);
    let overtaken = overtaken.into_iter().map(|rule| {
        let text = "with each name's rules put together, this rule comes after one that it \
                    conflicts with, and may lose where it won";
        notice(rule, text)
    });
    let lowered = unlevelled.iter().map(|rule| {
        let text = "a `grammar!` would give this rule the precedence of its last token, so it \
                    gets the lowest instead, which settles its conflicts by shifting";
        notice(rule, text)
    });
    (order.apply(file, &unlevelled), overtaken.chain(lowered).collect())
}

/// The pairs of rules that one cell can reduce, the earlier first.
fn rivals(grammar: &Grammar, automaton: &Automaton) -> BTreeSet<(RuleId, RuleId)> {
    let mut rivals = BTreeSet::new();
    for state in automaton.states().values() {
        for (index, (second, theirs)) in state.reductions.iter().enumerate() {
            let earlier = state.reductions[..index].iter();
            let meeting = earlier.filter(|(_, ours)| ours.intersects(theirs));
            rivals.extend(meeting.map(|&(first, _)| (first, *second)));
        }
    }
    rivals.retain(|&(_, second)| !grammar.is_start_rule(second));
    rivals
}

/// The nonterminals in the order of their first rules, but each after those that must beat it.
fn nonterminal_order(grammar: &Grammar, rivals: &BTreeSet<(RuleId, RuleId)>) -> Vec<NonterminalId> {
    let lhs = |rule: RuleId| grammar.rules()[rule].lhs;
    let mut winners = IdVec::<NonterminalId, _>::filled(grammar.nonterminals().len(), Vec::new());
    for &(first, second) in rivals.iter().rev() {
        winners[lhs(second)].push(lhs(first));
    }
    let (mut order, mut seen) = (Vec::new(), BitSet::new(winners.len()));
    for rule in grammar.rules().ids().filter(|&rule| !grammar.is_start_rule(rule)) {
        let mut path = Vec::from_iter(seen.insert(lhs(rule)).then_some(lhs(rule)));
        while let Some(&last) = path.last() {
            match winners[last].pop() {
                Some(winner) => path.extend(seen.insert(winner).then_some(winner)),
                None => order.extend(path.pop()),
            }
        }
    }
    order
}

/// The rules that have no level, where that of their last token would be held against a shift.
fn unlevelled_rules(grammar: &Grammar, automaton: &Automaton) -> BitSet<RuleId> {
    let has_level = |terminal: TerminalId| grammar.terminals()[terminal].level.is_some();
    let mut rules = BitSet::new(grammar.rules().len());
    for state in automaton.states().values() {
        for &(rule, ref lookaheads) in &state.reductions {
            let is_contested =
                |it| has_level(it) && state.transition(Symbol::Terminal(it)).is_some();
            if grammar.rule_level(rule).is_none()
                && grammar.rules()[rule].last_terminal().is_some_and(has_level)
                && lookaheads.iter().any(is_contested)
            {
                rules.insert(rule);
            }
        }
    }
    rules
}

/// The symbols in their new order, and the new ID of each.
struct Order {
    terminals: Vec<TerminalId>,
    nonterminals: Vec<NonterminalId>,
    new_terminals: IdVec<TerminalId, TerminalId>,
    new_nonterminals: IdVec<NonterminalId, NonterminalId>,
}

impl Order {
    fn new(grammar: &Grammar, nonterminals: Vec<NonterminalId>) -> Self {
        // The macro numbers tokens as it meets them, and the `extern` block has all but `error`.
        let mut terminals: Vec<_> = grammar.terminals().ids().take(grammar.end().index()).collect();
        terminals.sort_by_key(|&terminal| Some(terminal) == grammar.error());
        let (new_terminals, new_nonterminals) = (inverse(&terminals), inverse(&nonterminals));
        Self { terminals, nonterminals, new_terminals, new_nonterminals }
    }

    /// Renumbers `file`. The `unlevelled` rules get a new lowest level, which no terminal has.
    fn apply(&self, file: &GrammarFile, unlevelled: &BitSet<RuleId>) -> GrammarFile {
        let old = &file.grammar;
        let (mut builder, mut ranges) = (GrammarBuilder::default(), Ranges::default());
        let lowest =
            (!unlevelled.is_empty()).then(|| builder.levels.push(Associativity::Unspecified));
        let levels: IdVec<LevelId, _> =
            old.levels().values().iter().map(|&it| builder.levels.push(it)).collect();
        for &terminal in &self.terminals {
            let Terminal { name, level } = old.terminals()[terminal].clone();
            builder.terminals.push(Terminal { name, level: level.map(|level| levels[level]) });
            ranges.terminals.push(file.ranges.terminals[terminal].clone());
        }
        for &nonterminal in &self.nonterminals {
            let lhs = builder.nonterminal(&old.nonterminals()[nonterminal].name);
            ranges.nonterminals.push(file.ranges.nonterminals[nonterminal].clone());
            for &rule in &old.nonterminals()[nonterminal].rules {
                let precedence = match (old.rules()[rule].precedence, old.rule_level(rule), lowest)
                {
                    (_, _, Some(lowest)) if unlevelled.contains(rule) => {
                        RulePrecedence::Level(lowest)
                    }
                    (RulePrecedence::Terminal(it), Some(_), _) => {
                        RulePrecedence::Terminal(self.new_terminals[it])
                    }
                    (RulePrecedence::Level(level), ..) => RulePrecedence::Level(levels[level]),
                    _ => RulePrecedence::LastTerminal,
                };
                let rhs = old.rules()[rule].rhs.iter().map(|&symbol| self.symbol(symbol)).collect();
                builder.rules.push(Rule { lhs, rhs, precedence });
                ranges.rules.push(file.ranges.rules[rule].clone());
            }
        }
        let entries = old.entries().values().iter();
        builder.entries = entries.map(|entry| self.new_nonterminals[entry.nonterminal]).collect();
        builder.entries.values_mut().sort();
        builder.error = old.error().map(|error| self.new_terminals[error]);
        let aliases =
            file.aliases.iter().map(|(it, alias)| (self.new_terminals[*it], alias.clone()));
        GrammarFile {
            aliases: aliases.collect(),
            expected_conflicts: file.expected_conflicts,
            ..GrammarFile::new(builder.build(), ranges)
        }
    }

    fn symbol(&self, symbol: Symbol) -> Symbol {
        match symbol {
            Symbol::Terminal(it) => Symbol::Terminal(self.new_terminals[it]),
            Symbol::Nonterminal(it) => Symbol::Nonterminal(self.new_nonterminals[it]),
        }
    }
}

/// The position of each ID in `order`.
fn inverse<I: Id>(order: &[I]) -> IdVec<I, I> {
    let mut positions = IdVec::filled(order.len(), I::new(0));
    for (position, &id) in order.iter().enumerate() {
        positions[id] = I::new(position);
    }
    positions
}
