//! `lrgen check`: explanations, counts and exit statuses.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::run::File;
use crate::textbook::case;

const DANGLING: &str =
    "%token IF THEN ELSE GO\n%%\nstmt: IF THEN stmt\n    | IF THEN stmt ELSE stmt\n    | GO\n";

/// The leaves of a tree in JSON.
pub fn leaves(tree: &Value) -> Vec<&str> {
    match tree["children"].as_array() {
        Some(children) => children.iter().flat_map(leaves).collect(),
        None => vec![tree["symbol"].as_str().unwrap()],
    }
}

fn causes(file: &File, options: &str) -> Vec<String> {
    let found = file.json(&format!("check {options}"));
    let conflicts = found["conflicts"].as_array().unwrap().iter();
    conflicts.map(|it| it["cause"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn sizes_leave_out_the_end_of_input_and_the_start_rule() {
    let expected = json!({
        "algorithm": "ielr", "terminals": 5, "nonterminals": 3, "rules": 6, "states": 12,
        "shift_reduce": 0, "reduce_reduce": 0, "conflicts": [],
    });
    assert_eq!(case("expr").json("check"), expected);
}

#[test]
fn a_conflict_is_shown_on_its_source() {
    assert_snapshot!("yacc_conflict", File::new("if.y", DANGLING).run("check"));
    let rust = File::rust(r#"    pub rule e { e "+" e, "n" }"#);
    assert_snapshot!("rust_conflict", rust.run("check"));
}

#[test]
fn a_conflict_in_json_has_two_trees() {
    let conflict = &File::textbook("E -> E + E | n O; O -> ε").json("check")["conflicts"][0];
    let (leaf, plus) = (json!({ "symbol": "E" }), json!({ "symbol": "+" }));
    let sum =
        |left: &Value, right: &Value| json!({ "symbol": "E", "children": [left, plus, right] });
    let inner = sum(&leaf, &leaf);
    assert_eq!(conflict["trees"], json!([sum(&leaf, &inner), sum(&inner, &leaf)]));
    let facts = ["kind", "token", "cause", "line", "column"].map(|field| &conflict[field]);
    assert_eq!(json!(facts), json!(["shift/reduce", "+", "ambiguous", 1, 6]));
    assert!(conflict["help"].as_str().unwrap().contains("%left"));

    let conflict = &File::textbook("S -> A | B; A -> ε; B -> ε").json("check")["conflicts"][0];
    assert_eq!(conflict["trees"][0]["children"], json!([{ "symbol": "A", "children": [] }]));
    assert_eq!([&conflict["kind"], &conflict["token"]], ["reduce/reduce", "$"]);
}

#[test]
fn json_lists_every_conflict_and_text_every_root() {
    let file = File::textbook("E -> E + E | E - E | E * E | E / E | n");
    let found = file.json("check");
    let conflicts = found["conflicts"].as_array().unwrap();
    assert_eq!(conflicts.len(), 16);
    for trees in conflicts.iter().map(|conflict| &conflict["trees"]) {
        assert_ne!(trees[0], trees[1]);
        assert_eq!(leaves(&trees[0]), leaves(&trees[1]));
    }
    assert_eq!(file.run("check").stdout.matches("error:").count(), 1);
    assert_eq!(file.json("check --no-explain")["conflicts"], json!([]));

    let rules = (0..12).map(|n| format!("; S -> k{n} A{n} | k{n} B{n}; A{n} -> x; B{n} -> x"));
    let twelve_roots = File::textbook(&rules.collect::<String>());
    assert_eq!(twelve_roots.run("check").stdout.matches("error:").count(), 12);
}

#[test]
fn only_the_expected_conflicts_pass() {
    let check = |expect: &str| {
        let run = File::new("if.y", format!("{expect}\n{DANGLING}")).run("check");
        (
            run.status,
            run.stdout.lines().last().unwrap().split_once("states, ").unwrap().1.to_owned(),
        )
    };
    let one = "1 shift/reduce conflict";
    assert_eq!(check(""), (1, one.to_owned()));
    assert_eq!(check("%expect 1"), (0, format!("{one}, as the grammar expects")));
    let too_few = format!("{one}, but the grammar expects 2 shift/reduce conflicts");
    assert_eq!(check("%expect 2"), (1, too_few));

    let rust = "grammar! { #[conflicts(shift_reduce = 1)] grammar G; pub rule e { e e, \"n\" } }";
    assert_eq!(File::new("g.rs", rust).run("check").status, 0);
}

#[test]
fn the_grammars_own_algorithm_is_the_default() {
    let rules = "%%\nS: 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e'; A: 'c'; B: 'c';";
    let yacc = File::new("g.y", format!("%define lr.type lalr\n{rules}"));
    assert_eq!([yacc.run("check").status, yacc.run("check -a ielr").status], [1, 0]);
    assert_eq!(File::new("g.y", rules).run("check").status, 0);
    let rust =
        File::new("g.rs", r#"grammar! { #[algorithm(lr0)] grammar G; pub rule s { "a"* } }"#);
    assert_eq!(rust.json("check")["algorithm"], "lr0");
}

#[test]
fn counts_that_are_expected_of_bisons_default_get_a_note() {
    let rules = "%%\nS: 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e'; A: 'c'; B: 'c';";
    let check = |header: &str, command| {
        let run = File::new("g.y", format!("{header}\n{rules}")).run(command);
        (run.status, run.stderr.contains("`--algorithm lalr`"))
    };
    assert_eq!(check("%expect-rr 2", "check"), (1, true));
    assert_eq!(check("%expect-rr 2", "check -a lalr"), (0, false));
    assert_eq!(check("%expect-rr 1", "check"), (1, false));
    assert_eq!(check("%expect-rr 2 %define lr.type ielr", "check"), (1, false));
}

#[test]
fn a_false_conflict_is_blamed_on_the_algorithm() {
    let file = File::textbook("S -> P x | Q x; P -> p M | p N y; Q -> q N | q M y; M -> k; N -> k");
    assert_eq!(causes(&file, "-a lalr"), ["algorithm"; 2]);
    file.run("check").ok();
    for input in ["p k x", "p k y x", "q k x", "q k y x"] {
        assert_eq!(file.parse("--tokens", input)["accepted"], true);
    }
}

#[test]
fn two_tokens_of_lookahead_are_not_called_ambiguous() {
    let file = File::textbook("S -> A x y | B x z; A -> k; B -> k");
    assert_eq!(causes(&file, ""), ["lookahead"]);
    assert!(!file.run("check").stdout.contains("ambiguous"));
}

#[test]
fn cycles_and_states_that_only_reduce_show_as_conflicts() {
    for grammar in [
        "S -> a | S",
        "S -> L | S L; L -> c | L c",
        "S -> < L >; L -> ε | L O; O -> m | ε",
        "L -> O | O L; O -> a | ε",
        "S -> V | T = S; V -> n | ( S ); T -> n | S [ ]",
    ] {
        let run = File::textbook(grammar).run("check");
        assert!(run.status == 1 && run.stdout.contains("conflict on"), "{grammar}\n{run}");
    }
}

#[test]
fn useless_rules_are_dropped_with_a_warning() {
    assert_snapshot!("useless", File::textbook("S -> a | B; B -> B b; C -> c").run("check"));
}
