//! `lrgen generate`: sentences that `lrgen parse` accepts.

use std::collections::BTreeSet;

use serde_json::json;

use crate::run::{File, words};
use crate::rust::CALCULATOR;
use crate::textbook::case;

#[test]
fn a_seed_fixes_the_sentences() {
    let generate = |options| case("expr").run(options).ok();
    assert_eq!(generate("generate").lines().count(), 10);
    assert_eq!(generate("generate --count 3 --seed 7").lines().count(), 3);
    assert_eq!(generate("generate --seed 7"), generate("generate --seed 7"));
    assert_ne!(generate("generate --seed 7"), generate("generate --seed 8"));
    assert_eq!(generate("generate --count 0"), "");
}

#[test]
fn sentences_are_empty_or_repeated_only_for_want_of_others() {
    let sentences = File::textbook("S -> ε | a S | b S | c S").run("generate --count 20").ok();
    assert_eq!(BTreeSet::from_iter(sentences.lines().filter(|it| !it.is_empty())).len(), 20);
    assert_eq!(File::textbook("S -> ε").run("generate --count 2").ok(), "\n\n");
}

#[test]
fn a_cover_parses_and_uses_every_rule() {
    let file = case("nullable-block");
    let mut used = BTreeSet::new();
    for sentence in file.run("generate --cover").ok().lines() {
        let parse = file.parse("--tokens", sentence);
        assert_eq!(parse["accepted"], true);
        used.extend(parse["rules"].as_array().unwrap().iter().map(|it| it.as_u64().unwrap()));
    }
    assert_eq!(used, (1..=11).collect());
    assert_eq!(file.run("generate --cover --count 20").ok().lines().count(), 20);
}

#[test]
fn a_rule_that_the_parser_never_reduces_is_named() {
    let file = File::textbook("S -> A | B; A -> x; B -> x");
    assert_eq!(file.json("generate --cover"), json!({ "sentences": [["x"]], "uncovered": [2, 4] }));
    assert!(file.run("generate --cover").stderr.contains("B -> x"));
}

#[test]
fn precedence_and_the_error_token_keep_sentences_out() {
    let file = File::new("g.y", "%nonassoc '<'\n%%\ne: e '<' e | 'n' | error;");
    let sentences = file.run("generate --count 50").ok();
    assert_eq!(BTreeSet::from_iter(sentences.lines()), BTreeSet::from(["'n'", "'n' '<' 'n'"]));
    assert!(File::new("g.y", "%%\ns: error;").run("generate").refusal().contains("`error`"));
}

#[test]
fn a_grammar_with_a_lexer_gets_text() {
    let file = File::rust(CALCULATOR);
    let found = file.json("generate --start list");
    for (index, text) in file.run("generate --start list").ok().lines().enumerate() {
        let parse = file.parse("--start list --text", text);
        assert_eq!(
            [&parse["accepted"], &parse["tokens"]],
            [&json!(true), &found["sentences"][index]]
        );
        assert_eq!(file.parse("--start list --tokens", text), parse);
    }
    let names = file.run("generate --start list --tokens").ok();
    assert_eq!(names.lines().next().unwrap(), words(&found["sentences"][0]));
    assert_eq!(File::rust(r#"pub rule s { "a" "b" }"#).run("generate -n 1").ok(), "ab\n");
    assert_eq!(File::rust(r#"pub rule s { "a" "\t" "b" }"#).run("generate -n 1").ok(), "a\tb\n");
}

#[test]
fn tokens_that_have_no_text_on_a_line_go_by_name() {
    for (items, names) in [
        (r#"pub rule s { "a" "\n" }"#, r#""a" "\n""#),
        (r#"token W = "[a-z]+"; pub rule s { W W }"#, "W W"),
        (r#"#[extend(rest)] token RAW = "r"; pub rule s { RAW }"#, "RAW"),
    ] {
        let run = File::rust(items).run("generate -n 1");
        assert!(run.stdout.trim_end() == names && run.stderr.contains("go by name"), "{run}");
    }
}

#[test]
fn a_rare_token_that_has_no_text_is_passed_over() {
    let file = File::rust(
        r#"#[extend(rest)] token RAW = "r"; pub rule s { "a" s, "b" s, "c", "d", RAW }"#,
    );
    let run = file.run("generate -n 20");
    assert!(run.stderr.contains("`RAW`, so some sentences were passed over"), "{run}");
    assert!(run.stdout.lines().all(|line| line.ends_with(['c', 'd'])), "{run}");
    assert!(file.run("generate -n 20 --tokens").ok().contains("RAW"));
}
