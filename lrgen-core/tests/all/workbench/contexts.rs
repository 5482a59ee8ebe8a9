//! A context matches just the stacks on which the LR(0) automaton reduces its rule.

use std::collections::BTreeSet;

use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::Symbol;
use lrgen_core::id::IdVec;
use lrgen_core::workbench::context::{Pattern, Shape, contexts};
use lrgen_core::workbench::textbook::{print, read};

use super::{CYCLIC, first_entry, grammars, tables};

const MAX_LENGTH: usize = 5;

type Stacks = BTreeSet<Vec<Symbol>>;

/// Each of `heads` followed by a match of `pattern`, up to [`MAX_LENGTH`] symbols.
fn extend(heads: &Stacks, pattern: &Pattern) -> Stacks {
    match pattern.shape() {
        Shape::Symbol(symbol) => {
            let short = heads.iter().filter(|head| head.len() < MAX_LENGTH);
            short.map(|head| [head, &[*symbol][..]].concat()).collect()
        }
        Shape::Sequence(parts) => {
            parts.iter().fold(heads.clone(), |heads, part| extend(&heads, part))
        }
        Shape::Choice(branches) => {
            branches.iter().flat_map(|branch| extend(heads, branch)).collect()
        }
        Shape::Optional(inner) => heads | &extend(heads, inner),
        Shape::Star(inner) => {
            let (mut all, mut new) = (Stacks::new(), heads.clone());
            while !new.is_empty() {
                all = &all | &new;
                new = &extend(&new, inner) - &all;
            }
            all
        }
    }
}

#[test]
fn a_context_matches_just_the_stacks_that_reduce_its_rule() {
    for (grammar, _) in grammars(CYCLIC, 250) {
        let automaton = tables(&grammar, Algorithm::Lr0).automaton;
        let mut reduced_on = IdVec::filled(grammar.rules().len(), Stacks::new());
        let mut pending = vec![(automaton.start(first_entry()), Vec::new())];
        while let Some((state, stack)) = pending.pop() {
            let state = &automaton.states()[state];
            state
                .reductions
                .iter()
                .for_each(|&(rule, _)| _ = reduced_on[rule].insert(stack.clone()));
            let moves = state.transitions.iter().filter(|_| stack.len() < MAX_LENGTH);
            pending.extend(moves.map(|&(symbol, next)| (next, [&stack, &[symbol][..]].concat())));
        }
        for (rule, context) in contexts(&grammar).unwrap().iter() {
            let matched = extend(&Stacks::from([Vec::new()]), context.as_ref().unwrap());
            assert_eq!(matched, reduced_on[rule], "{rule:?} of\n{}", print(&grammar));
        }
    }
}

#[test]
fn a_name_that_holds_an_operator_is_quoted() {
    let grammar = read("L -> * L | ( id )").unwrap().grammar;
    let contexts = contexts(&grammar).unwrap();
    assert_eq!(contexts.values()[1].as_ref().unwrap().to_text(&grammar), r#""*"* "(" id ")""#);
}

#[test]
fn exponential_growth_stops_at_the_limit() {
    let rule = |from| (0..14).map(move |to| format!("A{from} -> t{from}_{to} A{to} | x\n"));
    let grammar = read(&(0..14).flat_map(rule).collect::<String>()).unwrap().grammar;
    assert!(contexts(&grammar).unwrap_err().to_string().contains("too long to write out"));
}
