//! A grammar in a form that is easy to rewrite.

use std::collections::HashSet;

use super::limit::{MAX_SYMBOLS, TooLarge};
use crate::grammar::{Grammar, GrammarBuilder, NonterminalId, Symbol, Terminal};
use crate::id::{Id, IdVec};

/// The right side of a rule.
pub type Alternative = Vec<Symbol>;

/// New names get up to this many primes, and after that a number.
const MAX_PRIMES: usize = 3;

struct Definition {
    name: String,
    alternatives: Vec<Alternative>,
    /// The nonterminal of the original grammar after which this one is listed.
    origin: NonterminalId,
    /// How many names have been tried for nonterminals that come from this one.
    names_tried: usize,
}

/// A grammar's rules by nonterminal, with the same IDs.
pub struct Draft<'a> {
    original: &'a Grammar,
    definitions: IdVec<NonterminalId, Definition>,
    names: HashSet<String>,
    symbols_written: usize,
}

impl<'a> Draft<'a> {
    pub fn new(original: &'a Grammar) -> Self {
        let definitions: IdVec<_, _> = (original.nonterminals().iter())
            .map(|(id, nonterminal)| Definition {
                name: nonterminal.name.clone(),
                alternatives: (nonterminal.rules.iter())
                    .map(|&rule| original.rules()[rule].rhs.clone())
                    .collect(),
                origin: id,
                names_tried: 0,
            })
            .collect();
        let nonterminals = definitions.iter().filter(|(id, _)| !original.is_start_nonterminal(*id));
        let names = (nonterminals.map(|(_, it)| it.name.clone()))
            .chain(original.terminals().values().iter().map(|it| it.name.clone()))
            .collect();
        Self { original, definitions, names, symbols_written: 0 }
    }

    pub fn alternatives(&self, nonterminal: NonterminalId) -> &[Alternative] {
        &self.definitions[nonterminal].alternatives
    }

    /// Replaces the alternatives of `nonterminal`, leaving out repeats.
    pub fn define(&mut self, nonterminal: NonterminalId, mut alternatives: Vec<Alternative>) {
        let mut seen = HashSet::new();
        alternatives.retain(|alternative| seen.insert(alternative.clone()));
        self.definitions[nonterminal].alternatives = alternatives;
    }

    /// Adds a nonterminal that is named after `parent`, as `E'` is after `E`.
    pub fn add_primed(&mut self, parent: NonterminalId) -> NonterminalId {
        let origin = self.definitions[parent].origin;
        let base = &mut self.definitions[origin];
        let name = loop {
            base.names_tried += 1;
            let name = primed(&base.name, base.names_tried);
            if self.names.insert(name.clone()) {
                break name;
            }
        };
        self.definitions.push(Definition { name, alternatives: Vec::new(), origin, names_tried: 0 })
    }

    /// Joins `head` and `tail` into a new alternative for `owner`. All growth passes through here.
    pub fn join(
        &mut self,
        owner: NonterminalId,
        head: &[Symbol],
        tail: &[Symbol],
    ) -> Result<Alternative, TooLarge> {
        self.symbols_written += head.len() + tail.len() + 1;
        if self.symbols_written > MAX_SYMBOLS {
            let origin = self.definitions[owner].origin;
            return Err(TooLarge { nonterminal: self.definitions[origin].name.clone() });
        }
        Ok([head, tail].concat())
    }

    /// The grammar, without precedence, and with each new nonterminal after its origin.
    pub fn finish(self) -> Grammar {
        let mut order: Vec<_> = self.definitions.ids().collect();
        order.retain(|&it| !self.original.is_start_nonterminal(self.definitions[it].origin));
        order.sort_by_key(|&it| self.definitions[it].origin);

        let terminals = &self.original.terminals().values()[..self.original.end().index()];
        let mut builder = GrammarBuilder {
            terminals: terminals.iter().map(|it| Terminal { level: None, ..it.clone() }).collect(),
            error: self.original.error(),
            ..GrammarBuilder::default()
        };
        let mut new_ids = IdVec::filled(self.definitions.len(), NonterminalId::new(0));
        for &old in &order {
            new_ids[old] = builder.nonterminal(&self.definitions[old].name);
        }
        let renumber = |symbol: &Symbol| match *symbol {
            Symbol::Nonterminal(old) => Symbol::Nonterminal(new_ids[old]),
            terminal @ Symbol::Terminal(_) => terminal,
        };
        for &old in &order {
            for alternative in self.alternatives(old) {
                builder.rule(new_ids[old], alternative.iter().map(renumber).collect());
            }
        }
        let entries = self.original.entries().values();
        builder.entries = entries.iter().map(|entry| new_ids[entry.nonterminal]).collect();
        builder.build()
    }
}

/// `name` with `count` primes, which go inside angle brackets.
fn primed(name: &str, count: usize) -> String {
    let primes = if count <= MAX_PRIMES { "'".repeat(count) } else { format!("'{count}") };
    match name.strip_suffix('>') {
        Some(open) if name.starts_with('<') => format!("{open}{primes}>"),
        _ => format!("{name}{primes}"),
    }
}
