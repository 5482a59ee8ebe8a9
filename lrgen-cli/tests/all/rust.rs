//! Grammars in Rust files.

use insta::assert_snapshot;
use serde_json::json;

use crate::run::{File, words};

/// A calculator with a lexer, precedence and two entry points.
pub const CALCULATOR: &str = r#"
    skip r"\s+";
    token NUM = r"[0-9]+";
    left "+";
    left "*";
    pub rule expr -> u32 {
        a:expr "+" b:expr => a + b,
        a:expr "*" b:expr => a * b,
        "(" expr ")",
        n:NUM => n.parse().unwrap(),
    }
    pub rule list { "[" sep<expr, ","> "]" }"#;

#[test]
fn a_grammar_is_found_at_any_depth_but_not_in_comments_or_strings() {
    let text = r#"#!/usr/bin/env cargo
        /// grammar! { grammar InDocs; }
        const TEXT: &str = "grammar! { grammar InString; }";
        macro_rules! template { ($name:ident) => { grammar! { grammar $name; } } }
        mod outer {
            fn main() { let _ = || { ::lrgen::grammar!(grammar G; pub rule s { "x" }); }; }
        }"#;
    assert_eq!(File::new("g.rs", text).run("transform").ok(), "s -> \"x\"\n");
    let message = File::new("g.rs", "fn main() {}").run("check").refusal();
    assert_eq!(message, "error: g.rs: the file has no `grammar!`\n");
}

#[test]
fn one_of_several_grammars_is_picked_by_name() {
    let text = r#"grammar! { grammar A; pub rule a { "a" } }
        mod b { grammar! { grammar B; pub rule b { missing } } }
        mod c { grammar! { grammar A; pub rule c { "c" } } }"#;
    let file = File::new("g.rs", text);
    assert!(file.run("check").refusal().ends_with("pick one with `--grammar`: A, B, A:2\n"));
    assert_eq!(file.run("transform --grammar A").ok(), "a -> \"a\"\n");
    assert_eq!(file.run("transform --grammar A:2").ok(), "c -> \"c\"\n");
    assert!(file.run("check --grammar B").refusal().contains("g.rs:2:52"));
    assert!(file.run("check --grammar C").refusal().contains("there is no grammar `C`"));
}

#[test]
fn faults_and_warnings_are_the_macros() {
    let runs = [
        File::rust("    token A = r\"a*\";\n    pub rule expr { \"é\" exrp }"),
        File::rust("    token UNUSED = r\"u\";\n    pub rule s { \"x\" }"),
        File::rust("    pub rule s { ( \"x\" }"),
    ];
    assert_snapshot!("faults", runs.map(|file| file.run("check").to_string()).join("\n\n"));
}

#[test]
fn deep_nesting_is_no_stack_overflow() {
    let (open, close) = ("(".repeat(50_000), ")".repeat(50_000));
    let outside =
        format!("fn f() {{ {open} grammar!(grammar G; pub rule s {{ \"x\" }}) {close} }}");
    File::new("g.rs", outside).run("check").ok();
    let inside = File::rust(&format!("pub rule s {{ {open} \"x\" {close} }}"));
    assert!(inside.run("check").refusal().contains("limit"));
}

#[test]
fn text_goes_through_the_grammars_own_lexer() {
    let file = File::rust(CALCULATOR);
    let parse = file.parse("--text", "1+23 * 4");
    assert_eq!(words(&parse["tokens"]), r#"NUM "+" NUM "*" NUM"#);
    assert_eq!(words(&parse["rules"]), "4 4 4 2 1");
    assert_eq!(file.parse("--tokens", "NUM + 23 '*' NUM"), parse);
    assert_eq!(file.parse("--start list --text", "[1, 2]")["accepted"], true);
    assert!(
        file.run("parse --text 1 --start NUM").refusal().contains("the grammar has expr, list")
    );

    let invalid = file.parse("--text", "1 +\n € 2");
    assert_eq!(json!([invalid["at"], invalid["line"], invalid["column"]]), json!([2, 2, 2]));
    assert_eq!(words(&invalid["expected"]), r#"NUM "(""#);
    assert_snapshot!("text", file.run_with("parse --text", "12 + 3"));
}

#[test]
fn lexing_that_needs_rust_code_is_refused() {
    let external =
        File::rust(r#"extern Tok { "+" = Tok::Plus, N = Tok::N } pub rule s { N "+" N }"#);
    assert!(external.run("parse --text 1+2").refusal().contains("`extern`"));
    assert!(external.run("automaton --lexer").refusal().contains("`extern`"));
    assert_eq!(external.parse("--tokens", "N + N")["accepted"], true);

    let extended = File::rust(r#"#[extend(nested)] skip r"/\*"; pub rule s { "x"+ }"#);
    assert!(extended.run("parse --text x/**/x").refusal().contains("<text>:1:2"));
    let untouched = extended.run("parse --text xx");
    assert!(untouched.status == 0 && untouched.stderr.contains("`#[extend]`"), "{untouched}");
}

#[test]
fn the_tails_of_a_wide_alternative_have_names_of_their_own() {
    let file = File::rust(r#"pub rule s { "a"? "b"? "c"? "d"? "e"? "f"? "g"? "h"? }"#);
    let nonterminals = file.json("check")["nonterminals"].take();
    assert_eq!(nonterminals, file.json("sets")["first"].as_object().unwrap().len());
    assert!(file.run("sets").ok().contains("s~1"));
}
