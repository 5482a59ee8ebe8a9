//! Left factoring: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`, so that a top-down parser
//! can put off its choice. (Aho, Lam, Sethi and Ullman, *Compilers*, section 4.3.4.)

use std::collections::{HashMap, VecDeque};

use super::draft::{Alternative, Draft};
use super::limit::TooLarge;
use crate::grammar::{Grammar, Symbol};

/// A grammar for the same language in which no two alternatives of a nonterminal start with the
/// same symbol. It has no precedence.
pub fn left_factor(grammar: &Grammar) -> Result<Grammar, TooLarge> {
    let mut draft = Draft::new(grammar);
    let mut pending: VecDeque<_> = grammar.nonterminals().ids().collect();
    for &nonterminal in &pending {
        draft.define(nonterminal, draft.alternatives(nonterminal).to_vec());
    }
    while let Some(nonterminal) = pending.pop_front() {
        let mut factored = Vec::new();
        for mut group in group_by_first_symbol(draft.alternatives(nonterminal)) {
            if group.len() == 1 {
                factored.append(&mut group);
                continue;
            }
            let prefix = common_prefix(&group);
            let rest = draft.add_primed(nonterminal);
            factored.push(draft.join(nonterminal, prefix, &[Symbol::Nonterminal(rest)])?);
            let tails = group.iter().map(|it| draft.join(nonterminal, &it[prefix.len()..], &[]));
            let mut tails = tails.collect::<Result<Vec<_>, _>>()?;
            // With ε last, a predictive parser that prefers the earlier rule reads on if it can.
            tails.sort_by_key(Vec::is_empty);
            draft.define(rest, tails);
            pending.push_back(rest);
        }
        draft.define(nonterminal, factored);
    }
    Ok(draft.finish())
}

/// The groups come in the order of their first members.
fn group_by_first_symbol(alternatives: &[Alternative]) -> Vec<Vec<Alternative>> {
    let mut groups: Vec<Vec<Alternative>> = Vec::new();
    let mut positions = HashMap::new();
    for alternative in alternatives {
        let position = *positions.entry(alternative.first()).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[position].push(alternative.clone());
    }
    groups
}

fn common_prefix(group: &[Alternative]) -> &[Symbol] {
    group[1..].iter().fold(&group[0], |prefix, alternative| {
        &prefix[..prefix.iter().zip(alternative).take_while(|(a, b)| a == b).count()]
    })
}
