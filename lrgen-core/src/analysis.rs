//! What a grammar's nonterminals derive: nullable, FIRST and FOLLOW, and which are of no use.
//!
//! Nothing here sweeps the rules until nothing changes, which a long chain of rules would make
//! quadratic. Nullable and productive count down each rule's unproven symbols; FIRST and FOLLOW
//! are closures over a [`Digraph`].

use std::collections::VecDeque;

use crate::bitset::BitSet;
use crate::digraph::Digraph;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;
use crate::sorted::sort;

/// A set of terminals, with room for all those of its grammar.
pub type TerminalSet = BitSet<TerminalId>;

/// Nullable, FIRST and FOLLOW of every nonterminal.
#[derive(Clone, Debug)]
pub struct Analysis {
    no_terminals: TerminalSet,
    nullable: BitSet<NonterminalId>,
    first: IdVec<NonterminalId, TerminalSet>,
    follow: IdVec<NonterminalId, TerminalSet>,
}

impl Analysis {
    /// Analyses `grammar`.
    pub fn new(grammar: &Grammar) -> Self {
        let no_terminals = TerminalSet::new(grammar.terminals().len());
        let sets = IdVec::filled(grammar.nonterminals().len(), no_terminals.clone());
        let mut analysis =
            Self { no_terminals, nullable: nullable(grammar), first: sets.clone(), follow: sets };
        analysis.fill_first(grammar);
        analysis.fill_follow(grammar);
        analysis
    }

    /// Whether `nonterminal` derives the empty string.
    #[inline(always)]
    pub fn nullable(&self, nonterminal: NonterminalId) -> bool {
        self.nullable.contains(nonterminal)
    }

    /// The terminals that can start what `nonterminal` derives.
    #[inline(always)]
    pub fn first(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.first[nonterminal]
    }

    /// The terminals that can come right after `nonterminal`, the end of input among them.
    #[inline(always)]
    pub fn follow(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.follow[nonterminal]
    }

    /// Whether `symbols` derive the empty string.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| is_in(&self.nullable, symbol))
    }

    /// The terminals that can start what `symbols` derive.
    pub fn first_of(&self, symbols: &[Symbol]) -> TerminalSet {
        let mut first = self.no_terminals.clone();
        for &symbol in symbols {
            self.add_first(symbol, &mut first);
            if !is_in(&self.nullable, symbol) {
                break;
            }
        }
        first
    }

    /// Turns `first` from FIRST(β) into FIRST(`symbol` β), and tells whether `symbol` is nullable.
    pub(crate) fn prepend(&self, symbol: Symbol, first: &mut TerminalSet) -> bool {
        let nullable = is_in(&self.nullable, symbol);
        if !nullable {
            first.clear();
        }
        self.add_first(symbol, first);
        nullable
    }

    fn add_first(&self, symbol: Symbol, set: &mut TerminalSet) {
        match symbol {
            Symbol::Terminal(terminal) => set.insert(terminal),
            Symbol::Nonterminal(nonterminal) => set.union_with(&self.first[nonterminal]),
        };
    }

    fn fill_first(&mut self, grammar: &Grammar) {
        let mut starts_with = Digraph::new(grammar.nonterminals().len());
        for rule in grammar.rules().values() {
            for &symbol in &rule.rhs {
                match symbol {
                    Symbol::Terminal(terminal) => _ = self.first[rule.lhs].insert(terminal),
                    Symbol::Nonterminal(inner) => starts_with.add_edge(rule.lhs, inner),
                }
                if !is_in(&self.nullable, symbol) {
                    break;
                }
            }
        }
        starts_with.close(&mut self.first);
    }

    fn fill_follow(&mut self, grammar: &Grammar) {
        for entry in grammar.entries().values() {
            self.follow[grammar.rules()[entry.start_rule].lhs].insert(grammar.end());
        }
        let mut ends = Digraph::new(grammar.nonterminals().len());
        for rule in grammar.rules().values() {
            let mut after = self.no_terminals.clone();
            let mut at_end = true;
            for &symbol in rule.rhs.iter().rev() {
                if let Symbol::Nonterminal(inner) = symbol {
                    self.follow[inner].union_with(&after);
                    if at_end {
                        ends.add_edge(inner, rule.lhs);
                    }
                }
                at_end &= self.prepend(symbol, &mut after);
            }
        }
        ends.close(&mut self.follow);
    }
}

fn is_in(set: &BitSet<NonterminalId>, symbol: Symbol) -> bool {
    matches!(symbol, Symbol::Nonterminal(nonterminal) if set.contains(nonterminal))
}

fn nullable(grammar: &Grammar) -> BitSet<NonterminalId> {
    derivable(grammar, |rhs| rhs.iter().all(|symbol| matches!(symbol, Symbol::Nonterminal(_))))
}

/// The nonterminals that derive some string of terminals.
pub fn productive(grammar: &Grammar) -> BitSet<NonterminalId> {
    derivable(grammar, |_| true)
}

/// The nonterminals with a finite derivation that uses only the right sides that are `allowed`.
fn derivable(grammar: &Grammar, allowed: impl Fn(&[Symbol]) -> bool) -> BitSet<NonterminalId> {
    let mut users = IdVec::<NonterminalId, _>::filled(grammar.nonterminals().len(), Vec::new());
    let mut unproven = IdVec::<RuleId, usize>::filled(grammar.rules().len(), 0);
    let mut proven = Vec::new();
    for (id, rule) in grammar.rules().iter().filter(|(_, rule)| allowed(&rule.rhs)) {
        for &symbol in &rule.rhs {
            if let Symbol::Nonterminal(inner) = symbol {
                users[inner].push(id);
                unproven[id] += 1;
            }
        }
        if unproven[id] == 0 {
            proven.push(rule.lhs);
        }
    }
    let mut derivable = BitSet::new(grammar.nonterminals().len());
    while let Some(nonterminal) = proven.pop() {
        if derivable.insert(nonterminal) {
            for &user in &users[nonterminal] {
                unproven[user] -= 1;
                if unproven[user] == 0 {
                    proven.push(grammar.rules()[user].lhs);
                }
            }
        }
    }
    derivable
}

/// The nonterminals that some entry point leads to.
pub fn reachable(grammar: &Grammar) -> BitSet<NonterminalId> {
    let mut reachable = BitSet::new(grammar.nonterminals().len());
    let mut rules: Vec<_> = grammar.entries().values().iter().map(|it| it.start_rule).collect();
    while let Some(rule) = rules.pop() {
        let rule = &grammar.rules()[rule];
        reachable.insert(rule.lhs);
        for &symbol in &rule.rhs {
            if let Symbol::Nonterminal(inner) = symbol
                && reachable.insert(inner)
            {
                rules.extend(&grammar.nonterminals()[inner].rules);
            }
        }
    }
    reachable
}

/// For each nonterminal, those that it derives alone in one step, each with the rule for that.
type UnitSteps = IdVec<NonterminalId, Vec<(RuleId, NonterminalId)>>;

/// One chain of rules for each group of nonterminals that derive themselves, `A ⇒⁺ A`.
///
/// A chain starts with a rule of its group's first nonterminal, and is as short as can be. Each
/// rule derives the left side of the next, and the last that of the first.
pub fn cycles(grammar: &Grammar) -> Vec<Vec<RuleId>> {
    let steps = unit_steps(grammar);
    let mut graph = Digraph::new(steps.len());
    for (from, steps) in steps.iter() {
        steps.iter().for_each(|&(_, to)| graph.add_edge(from, to));
    }
    let mut cycles = Vec::new();
    graph.for_each_component(|group| cycles.extend(shortest_cycle(grammar, &steps, group)));
    sort(&mut cycles);
    cycles
}

fn unit_steps(grammar: &Grammar) -> UnitSteps {
    let nullable = nullable(grammar);
    let mut steps = UnitSteps::filled(grammar.nonterminals().len(), Vec::new());
    for (id, rule) in grammar.rules().iter() {
        let solid = rule.rhs.iter().filter(|&&symbol| !is_in(&nullable, symbol)).count();
        for &symbol in &rule.rhs {
            if let Symbol::Nonterminal(inner) = symbol
                && solid == usize::from(!nullable.contains(inner))
            {
                steps[rule.lhs].push((id, inner));
            }
        }
    }
    steps
}

/// Searches breadth first, within a strongly connected `group`, from its first member back to it.
fn shortest_cycle(
    grammar: &Grammar,
    steps: &UnitSteps,
    group: &[NonterminalId],
) -> Option<Vec<RuleId>> {
    let mut group = group.to_vec();
    sort(&mut group);
    let mut reached_by = vec![None; group.len()];
    let mut queue = VecDeque::from([group[0]]);
    while let Some(from) = queue.pop_front() {
        for &(rule, to) in &steps[from] {
            if let Ok(member) = group.binary_search(&to)
                && reached_by[member].is_none()
            {
                reached_by[member] = Some(rule);
                queue.push_back(to);
            }
        }
    }
    let mut chain = vec![reached_by[0]?];
    while let Ok(member @ 1..) = group.binary_search(&grammar.rules()[*chain.last()?].lhs) {
        chain.push(reached_by[member]?);
    }
    chain.reverse();
    Some(chain)
}
