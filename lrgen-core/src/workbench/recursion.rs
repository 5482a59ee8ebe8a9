//! Finds left recursion and cycles.
//!
//! A symbol is a left corner of a rule if all before it is nullable. Left recursion is a loop in
//! the graph from each nonterminal to the left corners of its rules. It is a cycle, `A ⇒+ A`, if at
//! each step all after the corner is nullable too.

use crate::analysis::Analysis;
use crate::bitset::BitSet;
use crate::digraph::Digraph;
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::id::IdVec;

/// How a grammar's nonterminals are left-recursive.
pub struct Recursion {
    analysis: Analysis,
    /// The first of the nonterminals that are left-recursive through each other.
    groups: IdVec<NonterminalId, NonterminalId>,
    /// The first of the nonterminals that derive each other.
    cycles: IdVec<NonterminalId, NonterminalId>,
    recursive: BitSet<NonterminalId>,
    /// The groups that have a cycle, or recursion behind a nullable symbol.
    tangled: BitSet<NonterminalId>,
}

/// A nonterminal that is a left corner of a rule of `owner`.
struct Corner {
    owner: NonterminalId,
    inner: NonterminalId,
    is_hidden: bool,
    can_be_all: bool,
}

impl Recursion {
    /// Analyses `grammar`.
    pub fn new(grammar: &Grammar) -> Self {
        let analysis = Analysis::new(grammar);
        let corners = corners(grammar, &analysis);
        let count = grammar.nonterminals().len();
        let groups = leaders(count, corners.iter());
        let cycles = leaders(count, corners.iter().filter(|corner| corner.can_be_all));
        let (mut recursive, mut tangled) = (BitSet::new(count), BitSet::new(count));
        for corner in corners.iter().filter(|it| groups[it.owner] == groups[it.inner]) {
            recursive.insert(corner.owner);
            let in_cycle = corner.can_be_all && cycles[corner.owner] == cycles[corner.inner];
            if corner.is_hidden || in_cycle {
                tangled.insert(groups[corner.owner]);
            }
        }
        Self { analysis, groups, cycles, recursive, tangled }
    }

    /// The nonterminals that derive a string which starts with themselves.
    pub fn left_recursive(&self) -> &BitSet<NonterminalId> {
        &self.recursive
    }

    pub(super) fn same_group(&self, a: NonterminalId, b: NonterminalId) -> bool {
        self.groups[a] == self.groups[b]
    }

    pub(super) fn same_cycle(&self, a: NonterminalId, b: NonterminalId) -> bool {
        self.cycles[a] == self.cycles[b]
    }

    pub(super) fn cycle_leader(&self, nonterminal: NonterminalId) -> NonterminalId {
        self.cycles[nonterminal]
    }

    pub(super) fn is_tangled(&self, nonterminal: NonterminalId) -> bool {
        self.tangled.contains(self.groups[nonterminal])
    }

    pub(super) fn is_nullable(&self, symbol: Symbol) -> bool {
        self.analysis.all_nullable(&[symbol])
    }

    /// The left corners of `symbols`, each with what follows it.
    pub(super) fn left_corners<'a>(
        &self,
        symbols: &'a [Symbol],
    ) -> impl Iterator<Item = (Symbol, &'a [Symbol])> + use<'a> {
        let prefix = symbols.iter().take_while(|&&symbol| self.is_nullable(symbol)).count();
        (0..symbols.len().min(prefix + 1)).map(|at| (symbols[at], &symbols[at + 1..]))
    }
}

fn corners(grammar: &Grammar, analysis: &Analysis) -> Vec<Corner> {
    let is_solid = |&symbol: &Symbol| !analysis.all_nullable(&[symbol]);
    let mut corners = Vec::new();
    for rule in grammar.rules().values() {
        let last_solid = rule.rhs.iter().rposition(is_solid).unwrap_or(0);
        for (at, symbol) in rule.rhs.iter().enumerate() {
            if let Symbol::Nonterminal(inner) = *symbol {
                let (is_hidden, can_be_all) = (at > 0, at >= last_solid);
                corners.push(Corner { owner: rule.lhs, inner, is_hidden, can_be_all });
            }
            if is_solid(symbol) {
                break;
            }
        }
    }
    corners
}

/// For each nonterminal, the first of its strongly connected component.
fn leaders<'a>(
    count: usize,
    corners: impl Iterator<Item = &'a Corner>,
) -> IdVec<NonterminalId, NonterminalId> {
    let mut graph = Digraph::new(count);
    corners.for_each(|corner| graph.add_edge(corner.owner, corner.inner));
    let mut leaders: IdVec<NonterminalId, _> = crate::id::ids(count).collect();
    graph.for_each_component(|component| {
        let first = component.iter().fold(component[0], |first, &member| first.min(member));
        component.iter().for_each(|&member| leaders[member] = first);
    });
    leaders
}
