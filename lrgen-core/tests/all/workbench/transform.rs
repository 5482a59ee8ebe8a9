//! A transform keeps the language, and leaves none of what it removes.

use std::collections::BTreeSet;

use lrgen_core::grammar::{Grammar, NonterminalId, Symbol};
use lrgen_core::id::IdVec;
use lrgen_core::workbench::recursion::Recursion;
use lrgen_core::workbench::textbook::{print, read};
use lrgen_core::workbench::transform::{left_factor, remove_left_recursion};
use lrgen_oracle::random::Shape;
use lrgen_oracle::textbook::Sets;

use super::{CYCLIC, first_entry, grammars};

const MAX_LENGTH: usize = 4;

/// Few terminals, so that common prefixes are frequent and the languages are small.
const SHAPE: Shape = Shape { terminals: 2, ..CYCLIC };

/// The sentences of up to [`MAX_LENGTH`] terminals, whose names are single letters.
fn language(grammar: &Grammar) -> BTreeSet<String> {
    let mut strings =
        IdVec::<NonterminalId, _>::filled(grammar.nonterminals().len(), BTreeSet::new());
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for rule in grammar.rules().values().iter().rev() {
            let mut heads = BTreeSet::from([String::new()]);
            for &symbol in &rule.rhs {
                let tails = match symbol {
                    Symbol::Terminal(_) => &BTreeSet::from([grammar.name(symbol).to_owned()]),
                    Symbol::Nonterminal(nonterminal) => &strings[nonterminal],
                };
                heads = (heads.iter().flat_map(|head| tails.iter().map(move |tail| (head, tail))))
                    .filter(|(head, tail)| head.len() + tail.len() <= MAX_LENGTH)
                    .map(|(head, tail)| head.clone() + tail)
                    .collect();
            }
            heads.into_iter().for_each(|string| has_grown |= strings[rule.lhs].insert(string));
        }
    }
    strings[grammar.entries()[first_entry()].nonterminal].clone()
}

/// The nonterminals that derive a string which starts with themselves.
fn left_recursive(grammar: &Grammar) -> Vec<NonterminalId> {
    let sets = Sets::new(grammar);
    let leads_back = |&start: &NonterminalId| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(next) = pending.pop() {
            for &rule in &grammar.nonterminals()[next].rules {
                for symbol in &grammar.rules()[rule].rhs {
                    let Symbol::Nonterminal(corner) = *symbol else { break };
                    pending.extend(seen.insert(corner).then_some(corner));
                    if !sets.first[corner].contains(&None) {
                        break;
                    }
                }
            }
        }
        seen.contains(&start)
    };
    grammar.nonterminals().ids().filter(leads_back).collect()
}

fn has_common_prefix(grammar: &Grammar) -> bool {
    let mut starts = BTreeSet::new();
    grammar.rules().values().iter().any(|rule| !starts.insert((rule.lhs, rule.rhs.first())))
}

/// `grammar` as a user gets it: printed and read again.
fn reread(grammar: &Grammar) -> Grammar {
    read(&print(grammar)).unwrap().grammar
}

#[test]
fn removing_left_recursion_keeps_the_language() {
    let mut recursive = 0;
    for (grammar, _) in grammars(SHAPE, 400) {
        let before = left_recursive(&grammar);
        assert_eq!(Vec::from_iter(Recursion::new(&grammar).left_recursive()), before);
        recursive += usize::from(!before.is_empty());

        let result = reread(&remove_left_recursion(&grammar).unwrap());
        assert_eq!(language(&result), language(&grammar), "{}", print(&grammar));
        assert_eq!(left_recursive(&result), [], "{}", print(&grammar));

        let factored = left_factor(&result).unwrap();
        assert!(left_recursive(&factored).is_empty() && !has_common_prefix(&factored));
    }
    assert!(recursive > 150, "{recursive}");
}

#[test]
fn left_factoring_keeps_the_language() {
    let mut prefixed = 0;
    for (grammar, _) in grammars(SHAPE, 400) {
        prefixed += usize::from(has_common_prefix(&grammar));
        let result = reread(&left_factor(&grammar).unwrap());
        assert_eq!(language(&result), language(&grammar), "{}", print(&grammar));
        assert!(!has_common_prefix(&result), "{}", print(&grammar));
    }
    assert!(prefixed > 150, "{prefixed}");
}

#[test]
fn a_new_name_is_never_one_that_is_taken() {
    let grammar = read("E -> E E' | <a b> E''\nE' -> x\n<a b> -> <a b> x | y").unwrap().grammar;
    assert_eq!(
        print(&remove_left_recursion(&grammar).unwrap()),
        "E -> <a b> E'' E'''\nE''' -> E' E''' | ε\nE' -> x\n\
         <a b> -> y <a b'>\n<a b'> -> x <a b'> | ε\n"
    );
}

#[test]
fn exponential_growth_stops_at_the_limit() {
    let chain: String = (1..40).map(|n| format!("A{n} -> A{0} a | A{0} b\n", n - 1)).collect();
    let grammar = read(&format!("A0 -> A39 a | b\n{chain}")).unwrap().grammar;
    let error = remove_left_recursion(&grammar).unwrap_err().to_string();
    assert!(error.contains("passes the limit of 2000000 symbols"), "{error}");
}
