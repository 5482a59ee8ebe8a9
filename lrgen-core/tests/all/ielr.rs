//! IELR(1) parses exactly as canonical LR(1) does, at about the size of LALR(1).

use fastrand::Rng;
use lrgen_core::automaton::Algorithm::{Ielr, Lalr, Lr1};
use lrgen_oracle::notation::{grammar, to_yacc};
use lrgen_oracle::random::{self, Shape};

use crate::support::Built;

#[test]
fn trees_errors_and_expected_sets_are_canonical() {
    let mut rng = Rng::with_seed(1);
    let mut misparsed_by_lalr = 0;
    for _ in 0..3000 {
        let grammar = random::grammar(&mut rng, Shape { entries: 2, ..Shape::WITH_PRECEDENCE });
        let [lalr, ielr, lr1] = [Lalr, Ielr, Lr1].map(|it| Built::new(&grammar, it));
        assert_eq!(ielr.compare_with(&lr1), Ok(()), "{}", to_yacc(&grammar));

        let lalr_differs = lalr.compare_with(&lr1).is_err();
        if !lalr_differs && lalr.table.conflicts().is_empty() {
            assert_eq!(ielr.table, lalr.table, "a needless split in\n{}", to_yacc(&grammar));
        }
        let mut is_misparsed = false;
        for entry in grammar.entries().ids().cycle().take(if lalr_differs { 30 } else { 2 }) {
            let input = random::input(&mut rng, &grammar, entry);
            let expected = lr1.parse(entry, &input);
            assert_eq!(ielr.parse(entry, &input), expected, "{input:?}\n{}", to_yacc(&grammar));
            is_misparsed = is_misparsed || lalr.parse(entry, &input) != expected;
        }
        misparsed_by_lalr += usize::from(is_misparsed);
    }
    assert!(misparsed_by_lalr >= 200, "{misparsed_by_lalr}");
}

#[test]
fn larger_and_cyclic_grammars_have_canonical_tables() {
    let mut rng = Rng::with_seed(2);
    let shape = Shape { terminals: 6, nonterminals: 8, cyclic: true, ..Shape::WITH_PRECEDENCE };
    for _ in 0..300 {
        let grammar = random::grammar(&mut rng, shape);
        let (ielr, lr1) = (Built::new(&grammar, Ielr), Built::new(&grammar, Lr1));
        assert_eq!(ielr.compare_with(&lr1), Ok(()), "{}", to_yacc(&grammar));
    }
}

#[test]
fn an_lr1_grammar_has_no_false_conflict() {
    let grammar = grammar("S -> P x | Q x; P -> p M | p N y; Q -> q N | q M y; M -> k; N -> k");
    let (lalr, ielr) = (Built::new(&grammar, Lalr), Built::new(&grammar, Ielr));
    assert_eq!(lalr.counts(), [15, 0, 2]);
    assert_eq!(ielr.counts(), [16, 0, 0]);
    for input in ["p k x", "p k y x", "q k x", "q k y x"] {
        assert!(ielr.parse_words(input).is_ok(), "{input}");
    }
}

#[test]
fn precedence_does_not_leak_between_contexts() {
    for level in ["left", "nonassoc"] {
        let grammar = grammar(&format!("{level} a; S -> a A a | b A b; A -> a a | a"));
        assert!(Built::new(&grammar, Lalr).parse_words("b a a b").is_err());
        assert!(Built::new(&grammar, Ielr).parse_words("b a a b").is_ok());
        assert!(Built::new(&grammar, Ielr).parse_words("a a a a").is_err());
    }
}

#[test]
fn merged_errors_make_no_conflict() {
    // After each `x`, `y` or `z` and `k`, a different rule ties with the shift of `=`.
    let grammar = grammar(
        "nonassoc = k; S -> x A = | x B 1 | x C 2 | x D | y A 3 | y B = | y C 4 | y D
           | z A 5 | z B 6 | z C = | z D; A -> k; B -> k; C -> k; D -> k =",
    );
    assert_eq!(Built::new(&grammar, Lalr).counts()[1..], [0, 1]);
    assert_eq!(Built::new(&grammar, Lr1).counts()[1..], [0, 0]);
    assert_eq!(Built::new(&grammar, Ielr).counts()[1..], [0, 0]);
}
