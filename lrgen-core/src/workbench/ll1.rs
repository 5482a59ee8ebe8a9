//! Director sets and the predictive parsing table (Aho, Lam, Sethi and Ullman, *Compilers*,
//! section 4.4.3).
//!
//! A top-down parser picks a rule by the next token. The tokens that pick `A → α` are FIRST(α), and
//! if α is nullable, FOLLOW(A) too. A grammar is LL(1) if no token picks two rules of one
//! nonterminal.

use std::collections::BTreeMap;

use crate::analysis::{Analysis, TerminalSet};
use crate::grammar::{Grammar, NonterminalId, Rule, RuleId, TerminalId};
use crate::id::IdVec;

/// The tokens on which a predictive parser picks `rule`.
pub fn director_set(analysis: &Analysis, rule: &Rule) -> TerminalSet {
    let mut set = analysis.first_of(&rule.rhs);
    if analysis.all_nullable(&rule.rhs) {
        set.union_with(analysis.follow(rule.lhs));
    }
    set
}

/// The predictive parsing table, with its conflicts left in.
#[derive(Clone, Debug)]
pub struct Ll1Table {
    rows: IdVec<NonterminalId, BTreeMap<TerminalId, Vec<RuleId>>>,
}

impl Ll1Table {
    /// Fills the table of `grammar`.
    pub fn new(grammar: &Grammar, analysis: &Analysis) -> Self {
        let mut rows = IdVec::filled(grammar.nonterminals().len(), BTreeMap::<_, Vec<_>>::new());
        for (id, rule) in grammar.rules().iter() {
            for terminal in &director_set(analysis, rule) {
                rows[rule.lhs].entry(terminal).or_default().push(id);
            }
        }
        Self { rows }
    }

    /// The rules of `nonterminal` that `terminal` picks, in order.
    pub fn cell(&self, nonterminal: NonterminalId, terminal: TerminalId) -> &[RuleId] {
        self.rows[nonterminal].get(&terminal).map_or(&[], Vec::as_slice)
    }

    /// The filled cells of `nonterminal`, in the order of their terminals.
    pub fn row(&self, nonterminal: NonterminalId) -> impl Iterator<Item = (TerminalId, &[RuleId])> {
        self.rows[nonterminal].iter().map(|(&terminal, rules)| (terminal, rules.as_slice()))
    }

    /// The cells that hold several rules.
    pub fn conflicts(&self) -> impl Iterator<Item = (NonterminalId, TerminalId, &[RuleId])> {
        self.rows.ids().flat_map(|nonterminal| {
            let crowded = self.row(nonterminal).filter(|(_, rules)| rules.len() > 1);
            crowded.map(move |(terminal, rules)| (nonterminal, terminal, rules))
        })
    }
}
