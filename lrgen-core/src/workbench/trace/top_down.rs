//! The table-driven predictive parser (Aho, Lam, Sethi and Ullman, *Compilers*, section 4.4.4).

use super::driver::{Machine, Move, Transition};
use super::tree::Order;
use crate::grammar::{EntryId, Grammar, Symbol, TerminalId};
use crate::workbench::ll1::Ll1Table;

/// A predictive parser. Of the rules in one cell it takes the first.
pub struct Predictive<'a> {
    /// The grammar.
    pub grammar: &'a Grammar,
    /// Its LL(1) table.
    pub table: &'a Ll1Table,
    /// Where to start.
    pub entry: EntryId,
}

impl Machine for Predictive<'_> {
    type Entry = Symbol;
    const ORDER: Order = Order::Leftmost;

    fn grammar(&self) -> &Grammar {
        self.grammar
    }

    fn start(&self) -> Vec<Symbol> {
        let start = self.grammar.entries()[self.entry].nonterminal;
        vec![Symbol::Terminal(self.grammar.end()), Symbol::Nonterminal(start)]
    }

    fn transition(
        &self,
        mut stack: impl Iterator<Item = Symbol>,
        lookahead: TerminalId,
    ) -> Transition<Symbol> {
        match stack.next() {
            Some(Symbol::Nonterminal(top)) => match self.table.cell(top, lookahead).first() {
                Some(&rule) => {
                    let push = self.grammar.rules()[rule].rhs.iter().rev().copied().collect();
                    Transition { action: Move::Apply(rule), pop: 1, push }
                }
                None => Transition::stop(Move::Reject),
            },
            top if top != Some(Symbol::Terminal(lookahead)) => Transition::stop(Move::Reject),
            _ if lookahead == self.grammar.end() => Transition::stop(Move::Accept),
            _ => Transition { action: Move::Consume, pop: 1, push: Vec::new() },
        }
    }
}
