//! Removal of left recursion, by Paull's algorithm (Aho, Lam, Sethi and Ullman, *Compilers*,
//! section 4.3.3).
//!
//! Take the nonterminals in order. Where an alternative starts with an earlier one, write that
//! one's alternatives in its place. Only direct recursion is then left, and `A → A α | β` becomes
//! `A → β A'` and `A' → α A' | ε`.
//!
//! It departs from the book twice. It substitutes only within a group of nonterminals that are
//! left-recursive through each other, so the rest of the grammar stays as written. And it allows
//! empty rules and cycles, by first rewriting those that would mislead it.

use super::draft::{Alternative, Draft};
use super::expose::{expose_hidden_recursion, merge_cycles};
use super::limit::TooLarge;
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::id::IdVec;
use crate::workbench::file::{GrammarFile, Ranges};
use crate::workbench::recursion::Recursion;

/// A grammar for the same language in which no nonterminal derives a string that starts with
/// itself. It has no precedence and no useless rules.
pub fn remove_left_recursion(grammar: &Grammar) -> Result<Grammar, TooLarge> {
    let exposed = without_useless(expose_hidden_recursion(grammar)?);
    let acyclic = merge_cycles(&exposed);
    let recursion = Recursion::new(&acyclic);
    let mut draft = Draft::new(&acyclic);
    for nonterminal in acyclic.nonterminals().ids() {
        let is_earlier = |other| other < nonterminal && recursion.same_group(other, nonterminal);
        let alternatives = substitute(&mut draft, nonterminal, is_earlier)?;
        remove_direct_recursion(&mut draft, nonterminal, &alternatives)?;
    }
    Ok(without_useless(draft.finish()))
}

fn without_useless(grammar: Grammar) -> Grammar {
    let ranges = Ranges {
        terminals: IdVec::new(),
        nonterminals: IdVec::filled(grammar.nonterminals().len(), 0..0),
        rules: IdVec::filled(grammar.rules().len(), 0..0),
    };
    // The readers refuse a grammar with no sentence, whose rules would all go.
    let file = GrammarFile::new(grammar.clone(), ranges).without_useless_rules();
    file.map_or(grammar, |file| file.grammar)
}

/// The alternatives of `nonterminal`, expanded until none starts with an earlier nonterminal.
fn substitute(
    draft: &mut Draft,
    nonterminal: NonterminalId,
    is_earlier: impl Fn(NonterminalId) -> bool,
) -> Result<Vec<Alternative>, TooLarge> {
    let mut expanded = Vec::new();
    let mut pending: Vec<_> = draft.alternatives(nonterminal).iter().rev().cloned().collect();
    while let Some(alternative) = pending.pop() {
        match alternative[..] {
            [Symbol::Nonterminal(first), ref tail @ ..] if is_earlier(first) => {
                for head in draft.alternatives(first).to_vec().iter().rev() {
                    pending.push(draft.join(nonterminal, head, tail)?);
                }
            }
            _ => expanded.push(alternative),
        }
    }
    Ok(expanded)
}

fn remove_direct_recursion(
    draft: &mut Draft,
    nonterminal: NonterminalId,
    alternatives: &[Alternative],
) -> Result<(), TooLarge> {
    let (recursive, others): (Vec<_>, Vec<_>) =
        alternatives.iter().partition(|it| it.first() == Some(&Symbol::Nonterminal(nonterminal)));
    if recursive.is_empty() {
        draft.define(nonterminal, alternatives.to_vec());
        return Ok(());
    }
    let rest = draft.add_primed(nonterminal);
    let mut then_rest = |head| draft.join(nonterminal, head, &[Symbol::Nonterminal(rest)]);
    let heads = others.iter().map(|it| then_rest(it)).collect::<Result<_, _>>()?;
    let tails = recursive.iter().map(|it| then_rest(&it[1..]));
    let tails = tails.chain([Ok(Vec::new())]).collect::<Result<_, _>>()?;
    draft.define(nonterminal, heads);
    draft.define(rest, tails);
    Ok(())
}
