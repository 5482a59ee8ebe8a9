//! Prepares a grammar for Paull's algorithm, which misses recursion that hides behind a nullable
//! symbol (`A → B A c` with `B ⇒* ε`), and turns a cycle (`A ⇒+ A`) into new left recursion.
//!
//! Write X⁺ for a new nonterminal that derives what X does, except ε. For a nullable X, the
//! alternative `X γ` equals `X⁺ γ | γ`. Doing this along the nullable prefix makes an alternative
//! start with a symbol that cannot vanish. Unlike the removal of all empty rules, it never takes
//! exponentially many alternatives, and it touches only the nonterminals concerned.

use std::collections::{BTreeMap, VecDeque};

use super::draft::{Alternative, Draft};
use super::limit::TooLarge;
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::workbench::recursion::Recursion;

/// An equivalent grammar in which no left recursion is hidden, and every cycle is made of rules
/// `A → B`. It may have useless rules.
pub fn expose_hidden_recursion(grammar: &Grammar) -> Result<Grammar, TooLarge> {
    let recursion = Recursion::new(grammar);
    let mut exposer = Exposer {
        grammar,
        recursion: &recursion,
        draft: Draft::new(grammar),
        solid: BTreeMap::new(),
        pending: VecDeque::new(),
    };
    for nonterminal in grammar.nonterminals().ids().filter(|&it| recursion.is_tangled(it)) {
        let symbol = Symbol::Nonterminal(nonterminal);
        if recursion.is_nullable(symbol) {
            let alternatives = vec![vec![exposer.solid(symbol)], Vec::new()];
            exposer.draft.define(nonterminal, alternatives);
        } else {
            exposer.pending.push_back((nonterminal, nonterminal));
        }
    }
    while let Some((original, target)) = exposer.pending.pop_front() {
        let alternatives = exposer.solid_alternatives(original)?;
        exposer.draft.define(target, alternatives);
    }
    Ok(exposer.draft.finish())
}

struct Exposer<'a> {
    grammar: &'a Grammar,
    recursion: &'a Recursion,
    draft: Draft<'a>,
    /// X⁺ for each nullable X that has needed one.
    solid: BTreeMap<NonterminalId, NonterminalId>,
    /// Nonterminals whose alternatives are still to be rewritten, and where those are to go.
    pending: VecDeque<(NonterminalId, NonterminalId)>,
}

impl Exposer<'_> {
    /// X⁺, which is X itself unless X is nullable.
    fn solid(&mut self, symbol: Symbol) -> Symbol {
        match symbol {
            Symbol::Nonterminal(original) if self.recursion.is_nullable(symbol) => {
                Symbol::Nonterminal(*self.solid.entry(original).or_insert_with(|| {
                    let solid = self.draft.add_primed(original);
                    self.pending.push_back((original, solid));
                    solid
                }))
            }
            _ => symbol,
        }
    }

    /// Alternatives for the non-empty strings of `owner`.
    fn solid_alternatives(&mut self, owner: NonterminalId) -> Result<Vec<Alternative>, TooLarge> {
        let (grammar, recursion) = (self.grammar, self.recursion);
        let mut alternatives = Vec::new();
        for &rule in &grammar.nonterminals()[owner].rules {
            for (first, tail) in recursion.left_corners(&grammar.rules()[rule].rhs) {
                let head = self.solid(first);
                let in_cycle =
                    matches!(first, Symbol::Nonterminal(it) if recursion.same_cycle(it, owner));
                if !(in_cycle && tail.iter().all(|&it| recursion.is_nullable(it))) {
                    alternatives.push(self.draft.join(owner, &[head], tail)?);
                    continue;
                }
                alternatives.push(vec![head]);
                for (second, tail) in recursion.left_corners(tail) {
                    let heads = [head, self.solid(second)];
                    alternatives.push(self.draft.join(owner, &heads, tail)?);
                }
            }
        }
        Ok(alternatives)
    }
}

/// Removes cycles of rules `A → B`. The members of one all derive the same strings, so the first
/// takes the alternatives of all, and the others derive the first.
pub fn merge_cycles(grammar: &Grammar) -> Grammar {
    let recursion = Recursion::new(grammar);
    let mut draft = Draft::new(grammar);
    let mut merged: BTreeMap<NonterminalId, Vec<Alternative>> = BTreeMap::new();
    for member in grammar.nonterminals().ids() {
        let leader = recursion.cycle_leader(member);
        let leaves_cycle = |alternative: &&Alternative| match alternative[..] {
            [Symbol::Nonterminal(only)] => !recursion.same_cycle(only, member),
            _ => true,
        };
        let alternatives = draft.alternatives(member).iter().filter(leaves_cycle).cloned();
        merged.entry(leader).or_default().extend(alternatives);
        draft.define(member, vec![vec![Symbol::Nonterminal(leader)]]);
    }
    for (leader, alternatives) in merged {
        draft.define(leader, alternatives);
    }
    draft.finish()
}
