//! Particular grammars, and what is said about them.

use lrgen_core::automaton::Algorithm::{self, Ielr, Lalr, Lr0, Slr};
use lrgen_core::explain::Cause::{self, Ambiguous, Lookahead, Unknown};
use lrgen_core::explain::{Budget, Message, Scope};
use lrgen_oracle::notation::grammar;

use super::{Built, evidence};

/// The message of each group, whose causes must be `causes`.
#[track_caller]
fn messages(text: &str, algorithm: Algorithm, causes: &[Cause]) -> Vec<Message> {
    let built = Built::new(grammar(text), algorithm);
    let report = built.explain(Scope::EveryGroup, Budget::MACRO);
    report.explanations().for_each(|it| evidence::check(&built.grammar, it));
    let found: Vec<_> = report.explanations().map(|it| it.finding.cause).collect();
    assert_eq!(found, causes);
    report.groups.into_iter().map(|group| group.leader.message).collect()
}

/// Checks that there is one group, whose message has each of `parts`, line breaks aside.
#[track_caller]
fn check(text: &str, algorithm: Algorithm, cause: Cause, parts: &[&str]) {
    let message = messages(text, algorithm, &[cause])[0].to_string();
    let flat = message.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(flat.contains(part), "`{part}` is not in\n{message}");
    }
}

#[test]
fn the_dangling_else_in_full() {
    let text = "S -> if E then S | if E then S else S | go; E -> x";
    let expected = "\
shift/reduce conflict on else: the grammar is ambiguous

if E then if E then S • else S

reads in two ways. If the parser shifts `else`:
    S
    ╰─ if E then S
                 ╰─ if E then S • else S
If it reduces:
    S
    ╰─ if E then S                else S
                 ╰─ if E then S •

for example: if x then if x then go else go

help: to choose the first, add `%precedence then` and then `%precedence else`
help: to choose the second, add `%precedence else` and then `%precedence then`";
    assert_eq!(messages(text, Ielr, &[Ambiguous])[0].to_string(), expected);
}

#[test]
fn the_weakest_algorithm_that_works_is_named() {
    let merge = "S -> a A d | b B d | a B e | b A e; A -> c; B -> c";
    check(merge, Lalr, Cause::Algorithm, &["--algorithm ielr", "%define lr.type ielr"]);
    check(merge, Lr0, Cause::Algorithm, &["--algorithm ielr", "settles them all"]);
    check("S -> L = R | R; L -> * R | id; R -> L", Slr, Cause::Algorithm, &["--algorithm lalr"]);
    check("S -> ( S ) S | ε", Lr0, Cause::Algorithm, &["--algorithm slr"]);
    check("S -> A x | a; A -> S", Lr0, Cause::Algorithm, &["stops here", "--algorithm slr"]);
}

#[test]
fn more_lookahead_is_not_taken_for_an_ambiguity() {
    check("S -> A x y | B x z; A -> k; B -> k", Ielr, Lookahead, &["inline `A` and `B`"]);
    check("S -> A X q y | k x q z; A -> k; X -> x", Ielr, Lookahead, &["inline `A` and `X`"]);
    check("S -> A L y | B L z; A -> k; B -> k; L -> L x | x", Ielr, Lookahead, &["inline"]);
    check("S -> L , y; L -> x , L | x", Ielr, Lookahead, &["note: change the rules"]);
}

#[test]
fn a_search_that_cannot_end_claims_nothing() {
    check("S -> A E y | B E z; A -> k; B -> k; E -> ( E ) | ( )", Ielr, Unknown, &["inline"]);
}

#[test]
fn cycles_and_empty_loops_are_ambiguities() {
    check("S -> a | S", Ielr, Ambiguous, &["on the end of input", "stops here"]);
    check("S -> x A y; A -> B | a; B -> A", Ielr, Ambiguous, &["x A • y"]);
    messages("L -> O | O L; O -> a | ε", Ielr, &[Ambiguous; 2]);
    messages("S -> S S | a | ε", Ielr, &[Ambiguous; 2]);
}

#[test]
fn the_textbook_grammars_that_are_in_no_class() {
    let assign = "E -> E + T | T | V = E; T -> ( E ) | id; V -> id";
    check(assign, Lalr, Ambiguous, &["V = E • + T", "example: id = id + id"]);
    check("A -> a | a A B; B -> b | b B", Ielr, Ambiguous, &["example: a a a b b b"]);
    let operators = "E -> E + E | E * E | ( E ) | - E | id";
    check(operators, Lalr, Ambiguous, &["%left + %left * %precedence -", "6 conflicts"]);
    let factored = "S -> i E t S S' | a; S' -> e S | ε; E -> b";
    check(factored, Ielr, Ambiguous, &["example: i b t i b t a e a", "to choose the first"]);
    let block = "S -> A B; A -> P Q | B C; P -> p P | ε; Q -> q Q | ε; B -> b B | d; C -> c C | f";
    check(block, Lalr, Unknown, &["2 conflicts have this root, on `b` and `d`"]);
}

#[test]
fn a_state_that_only_reduces_is_explained() {
    let text = "S -> V | T = S; V -> n | ( S ); T -> n | S [ ]";
    check(text, Ielr, Ambiguous, &["T = S • [ ] = S"]);
}

#[test]
fn an_ambiguity_is_found_between_any_two_actions_of_a_cell() {
    // After `k`, reducing to `A` is just a matter of lookahead.
    let built = Built::new(grammar("S -> k x | A x y | B x; A -> k; B -> k"), Ielr);
    let report = built.explain(Scope::EveryConflict, Budget::MACRO);
    let causes: Vec<_> = report.explanations().map(|it| it.finding.cause).collect();
    assert!(causes.contains(&Ambiguous) && causes.contains(&Lookahead), "{causes:?}");
}

#[test]
fn each_entry_point_is_searched() {
    check("start S T; S -> a; T -> b A | b c; A -> c", Ielr, Ambiguous, &["b c •"]);
}

#[test]
fn a_cell_with_four_actions_is_three_conflicts() {
    let built = Built::new(grammar("S -> A x | B x | C x | k x; A -> k; B -> k; C -> k"), Ielr);
    let report = built.explain(Scope::EveryConflict, Budget::MACRO);
    let kinds: Vec<_> = report.explanations().map(|it| it.finding.kind.to_string()).collect();
    assert_eq!(kinds, ["shift/reduce", "reduce/reduce", "reduce/reduce"]);
}

#[test]
fn examples_keep_to_the_declared_precedence() {
    // After `a`, another `a` is never shifted, so the shorter examples cannot be parsed.
    let rest = "left a; X -> a; C -> c; D -> c";
    let before = "S -> X a | a a C | a a D | b b b C | b b b D";
    check(&format!("{before}; {rest}"), Lalr, Ambiguous, &["example: b b b c"]);
    let after = "S -> C T | D U; T -> d a a | d b b b | d X a e; U -> d a a | d b b b";
    check(&format!("{after}; {rest}"), Lalr, Ambiguous, &["example: c d b b b"]);
}

#[test]
fn operators_are_one_error_with_all_their_lines() {
    let operators = ["+", "-", "*", "/", "%", "^", "<", "==", "and", "or"];
    let alternatives = operators.map(|it| format!("E {it} E | ")).concat();
    let lines = "%left or %left and %left < == %left + - %left * / % %right ^";
    check(
        &format!("E -> {alternatives} n"),
        Ielr,
        Ambiguous,
        &[lines, "100 conflicts", "them all"],
    );
}

#[test]
fn separate_roots_are_separate_errors() {
    let text = "S -> if E S | if E S else S | go | go; E -> E + E | E * E | n";
    let examples = messages(text, Ielr, &[Ambiguous; 3]).into_iter().map(|it| it.body);
    let examples: Vec<_> = examples.map(|it| it.lines().next().unwrap().to_owned()).collect();
    assert_eq!(examples, ["if E if E S • else S", "go •", "E + E • + E"]);
}

#[test]
fn help_fits_the_lines_that_are_there() {
    let operators = "E -> E < E | E + E | E * E | n";
    let missing = "add `%left +` after the line for `<`";
    check(&format!("left <; left *; {operators}"), Ielr, Ambiguous, &[missing]);
    let tied = "change `%precedence` to `%left` on the line for `+`";
    check(&format!("left <; precedence +; left *; {operators}"), Ielr, Ambiguous, &[tied]);
    let marker = "put `%prec PREC_E` at the end of the alternative `E E` of `E`";
    check("E -> E E | n", Ielr, Ambiguous, &[marker, "first", "second"]);
    check("S -> a | b | a", Ielr, Ambiguous, &["remove the later copy of the alternative `a`"]);
}

#[test]
fn the_rule_that_lacks_a_separator_is_named() {
    let text = "L -> L I | I; I -> E; E -> E - n | - n | n";
    check(text, Ielr, Ambiguous, &["it is the alternative `L I` of `L` that lets `-` come next"]);
}

#[test]
fn wide_characters_line_up_and_control_characters_are_escaped() {
    let body = &messages("式 -> 式 \x1b 式 | 数", Ielr, &[Ambiguous])[0].body;
    assert!(body.contains("\n    ╰─ 式 \\u{1b} 式\n                 ╰─ 式 •"), "{body}");
}

#[test]
fn huge_examples_fit_on_a_page() {
    let long = "word ".repeat(300);
    let chain: String = (0..2_000).map(|n| format!("N{n} -> N{};", n + 1)).collect();
    let nest: String = (0..300).map(|n| format!("N{n} -> N{} x;", n + 1)).collect();
    let doubling: String = (0..70).map(|n| format!("N{n} -> N{0} N{0};", n + 1)).collect();
    for (text, cause) in [
        (format!("S -> A {long} | B {long}; A -> {long}; B -> {long}"), Ambiguous),
        (format!("S -> N0 | k; {chain} N2000 -> k"), Ambiguous),
        (format!("S -> N0 | k {}; {nest} N300 -> k", "x ".repeat(300)), Ambiguous),
        (format!("S -> N0 A | N0 B; A -> k; B -> k; {doubling} N70 -> x"), Ambiguous),
    ] {
        let body = &messages(&text, Lalr, &[cause])[0].body;
        assert!(body.lines().count() < 150, "{body}");
        assert!(body.lines().all(|line| line.chars().count() <= 92), "{body}");
    }
}

#[test]
fn groups_past_the_scope_are_counted() {
    let text: String = (0..12).map(|n| format!("S -> t{n} | t{n};")).collect();
    let report = Built::new(grammar(&text), Ielr).explain(Scope::FirstGroups(10), Budget::MACRO);
    assert_eq!((report.groups.len(), report.omitted), (10, 2));
}
