//! How precedence fills a table, and the kinds of fault that other generators' tables have had.

use lrgen_core::analysis::cycles;
use lrgen_core::automaton::Algorithm;
use lrgen_core::id::Id;
use lrgen_oracle::notation::{grammar, names};

use crate::support::Built;

/// What each algorithm from SLR up makes of `input`: its tree, or its error and what is expected.
#[track_caller]
fn check(text: &str, input: &str, expected: &str) {
    let grammar = grammar(text);
    for &algorithm in &Algorithm::ALL[1..] {
        let found = match Built::new(&grammar, algorithm).parse_words(input) {
            Ok(tree) => tree.bracketed(&grammar),
            Err(error) => format!("at {}: {}", error.at, names(&grammar, error.expected)),
        };
        assert_eq!(found, expected, "{algorithm}");
    }
}

fn conflicts(text: &str) -> [usize; 2] {
    let [_, shift_reduce, reduce_reduce] = Built::new(&grammar(text), Algorithm::Ielr).counts();
    [shift_reduce, reduce_reduce]
}

#[test]
fn levels_and_associativity_settle_conflicts() {
    let text = "nonassoc <; left -; precedence NEG; right ^;
        E -> E < E | E - E | E ^ E | - E %prec NEG | n";
    assert_eq!(conflicts(text), [0, 0]);
    check(text, "n - n - n", "((n - n) - n)");
    check(text, "n ^ n ^ n", "(n ^ (n ^ n))");
    check(text, "- n ^ n - n < n", "(((- (n ^ n)) - n) < n)");
    check(text, "n < n < n", "at 3: - ^ $");
}

#[test]
fn what_precedence_leaves_goes_to_the_shift_or_the_earlier_rule() {
    assert_eq!(conflicts("precedence +; E -> E + E | n"), [1, 0]);
    check("precedence +; E -> E + E | n", "n + n + n", "(n + (n + n))");
    let text = "left a; left b; S -> B | x A; A -> y %prec b; B -> x y %prec a";
    assert_eq!(conflicts(text), [0, 1]);
    let grammar = grammar(text);
    let tree = Built::new(&grammar, Algorithm::Ielr).parse_words("x y").unwrap();
    assert_eq!(tree.rules()[0].index(), 2);
}

#[test]
fn a_rule_has_the_level_of_its_last_terminal_even_if_that_has_none() {
    assert_eq!(conflicts("left +; E -> E + ! E | n"), [1, 0]);
}

#[test]
fn merged_lookaheads_stay_out_of_the_expected_set() {
    let text = "S -> W . | [ W ] | < W >; W -> id";
    check(text, "id", "at 1: .");
    check(text, "[ id .", "at 2: ]");
}

#[test]
fn a_trailing_terminal_is_an_error() {
    check("S -> n | ( S )", "( n ) )", "at 3: $");
}

#[test]
fn a_nullable_start_accepts_the_empty_input() {
    check("S -> S x | ε", "", "()");
}

#[test]
fn a_state_that_only_reduces_can_have_a_conflict() {
    assert_ne!(conflicts("S -> V | T = S; V -> n | ( S ); T -> n | S [ ]"), [0, 0]);
}

#[test]
fn a_cycle_is_found_and_shows_as_a_conflict() {
    for text in ["S -> a | S", "S -> S C | C; C -> C c | c | ε", "L -> O | O L; O -> a | ε"] {
        assert_eq!(cycles(&grammar(text)).len(), 1, "{text}");
        assert_ne!(conflicts(text), [0, 0], "{text}");
    }
}

#[test]
fn entry_points_share_their_states() {
    let states = |entries: usize| {
        let starts: String = (0..entries).map(|it| format!(" S{it}")).collect();
        let rules: String = (0..entries).map(|it| format!("S{it} -> E;")).collect();
        let text =
            format!("{rules} E -> E + T | T; T -> T * F | F; F -> ( E ) | id; start{starts}");
        Built::new(&grammar(&text), Algorithm::Ielr).table.state_count()
    };
    // Each has its start, the state after `E`, and the one that accepts.
    assert_eq!(states(10), states(1) + 9 * 3);
}

#[test]
fn a_rule_that_loses_every_conflict_is_unreduced() {
    let grammar = grammar("S -> A | B; A -> x; B -> x");
    let unreduced = Built::new(&grammar, Algorithm::Ielr).table.unreduced_rules(&grammar);
    assert!(unreduced.iter().any(|rule| rule.index() == 3), "{unreduced:?}");
}
