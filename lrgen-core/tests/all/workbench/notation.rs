//! Reading and printing textbook notation.

use fastrand::Rng;
use lrgen_core::grammar::{GrammarBuilder, Symbol};
use lrgen_core::workbench::textbook::{print, read};

/// Pieces of text that mean something to the reader.
const PIECES: [&str; 29] = [
    "S", "a", " ", " ", "\n", "->", "→", "::=", "|", "||", "ε", "eps", "#", "$", "\"", "'", "\\",
    "<", ">", "“", "”", "\u{a0}", "\t", "\u{1b}", "%empty", "//", "/*", "∣", "−",
];

fn jumble(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most)).map(|_| rng.choice(PIECES).unwrap()).collect()
}

/// The rules of `text`, with `·` between their symbols.
fn rules(text: &str) -> Vec<String> {
    let grammar = read(text).unwrap().grammar;
    let rules = grammar.rules().iter().filter(|&(id, _)| !grammar.is_start_rule(id));
    let names = |rhs: &[Symbol]| Vec::from_iter(rhs.iter().map(|&it| grammar.name(it))).join("·");
    rules.map(|(_, rule)| names(&rule.rhs)).collect()
}

fn warnings(text: &str) -> Vec<&str> {
    read(text).unwrap().warnings.into_iter().map(|warning| &text[warning.range]).collect()
}

#[test]
fn operators_are_not_taken_for_notation() {
    assert_eq!(rules("E -> E < E | E > E | a"), ["E·<·E", "E·>·E", "a"]);
    assert_eq!(rules("E -> E || E | id := E | a"), ["E·||·E", "id·:=·E", "a"]);
    assert_eq!(rules("E -> E '|' E | '#' | \"eps\""), ["E·'|'·E", "'#'", "\"eps\""]);
    assert_eq!(rules("// a title\nE -> E // a | a"), ["E·//·a", "a"]);
    assert_eq!(rules("S->a|b S"), ["a", "b·S"]);
    assert_eq!(rules("<s> ::= <a  b><a b>\n<a b> ::= x"), ["<a b>·<a b>", "x"]);
}

#[test]
fn a_grammar_copied_from_a_typeset_page_is_read() {
    assert_eq!(rules("S −→ a S ∣ b\n  ∣ ϵ ∣ a \"∣\" b"), ["a·S", "b", "", "a·\"∣\"·b"]);
}

#[test]
fn the_end_of_input_may_close_the_start_rule_only() {
    assert_eq!(rules("S -> E $\nE -> a"), ["E", "a"]);
    assert_eq!(read("S -> a $ b").unwrap_err().range, 7..8);
}

#[test]
fn symbols_that_run_together_get_a_warning() {
    assert_eq!(warnings("S -> aSb | SS | (S) | a"), ["aSb", "SS", "(S)"]);
    assert_eq!(warnings("E -> ELSE | Else | E_1 | \"aEb\""), [""; 0]);
    assert_eq!(warnings("expr -> subexpr | exprs"), [""; 0]);
}

#[test]
fn what_may_be_meant_as_notation_gets_a_warning() {
    assert_eq!(warnings("S -> a | λ"), ["λ"]);
    assert_eq!(warnings("S -> a T -> b"), ["->"]);
    assert_eq!(warnings("S -> a #"), ["#"]);
    assert_eq!(warnings("S -> A # A\nA -> a A | # | ε"), ["# A", "# | ε"]);
    assert_eq!(warnings("# S\nS -> a S # a\n | a # S is a list"), [""; 0]);
}

#[test]
fn any_text_is_read_or_refused_at_a_place_in_it() {
    let mut rng = Rng::with_seed(0);
    for _ in 0..10_000 {
        let text = format!("S -> {}", jumble(&mut rng, 10));
        let messages = read(&text).map_or_else(|error| vec![error], |file| file.warnings);
        assert!(messages.into_iter().all(|message| text.get(message.range).is_some()), "{text:?}");
    }
}

#[test]
fn any_names_are_printed_so_that_the_same_rules_are_read() {
    let mut rng = Rng::with_seed(0);
    for _ in 0..5_000 {
        let mut builder = GrammarBuilder::default();
        let [a, b] = [(); 2].map(|()| Symbol::Terminal(builder.terminal(jumble(&mut rng, 4))));
        let [start, inner] = [(); 2].map(|()| builder.nonterminal(jumble(&mut rng, 4)));
        builder.rule(start, vec![a, Symbol::Nonterminal(inner), b]);
        builder.rule(start, vec![Symbol::Nonterminal(start), a]);
        builder.rule(inner, vec![b]);
        builder.entries.push(start);
        let grammar = builder.build();
        let text = print(&grammar);
        let again = read(&text).unwrap_or_else(|error| panic!("{error}: {text}")).grammar;
        assert_eq!(again.rules(), grammar.rules(), "{text}");
    }
}
