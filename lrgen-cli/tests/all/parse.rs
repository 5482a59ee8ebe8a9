//! `lrgen parse`: its inputs, rejections and long traces.

use insta::assert_snapshot;
use serde_json::json;

use crate::run::{File, finish, words};
use crate::textbook::case;

#[test]
fn a_rejection_has_its_place_and_the_exact_expected_set() {
    let file = File::new("g.txt", "S -> W ; | [ W ] | < W >\nW -> id");
    for algorithm in ["lr0", "slr", "lalr", "ielr", "lr1", "ll1"] {
        let reject = |input| {
            let parse = file.parse(&format!("-a {algorithm} --tokens"), input);
            format!("{} {}", parse["at"], words(&parse["expected"]))
        };
        assert_eq!(reject("id"), "1 ;", "{algorithm}");
        assert_eq!(reject("[ id ;"), "2 ]", "{algorithm}");
        assert_eq!(reject("[ id ] ]"), "3 $", "{algorithm}");
        assert_eq!(reject("[ what ]"), "1 id", "{algorithm}");
        assert_eq!(reject(""), "0 [ < id", "{algorithm}");
    }
    assert_snapshot!("rejected", case("expr").run_with("parse --tokens", "id + )"));
}

#[test]
fn a_nullable_start_accepts_the_empty_input() {
    assert_snapshot!("empty", case("parens").run_with("parse --tokens", ""));
    for input in ["ε", "ϵ $"] {
        assert_eq!(case("parens").parse("--tokens", input)["tokens"], json!([]), "{input}");
    }
    assert_eq!(case("parens").parse("--tokens", "( ε )")["at"], 1);
    assert_eq!(File::textbook("S -> 'ε' | ε").parse("--tokens", "ε")["rules"], json!([1]));
}

#[test]
fn tokens_may_be_spelled_in_several_ways() {
    let file =
        File::new("g.y", "%token LE \"<=\" NUM \"a number\"\n%%\ne: '-' \"a number\" \"<=\" ' ';");
    for input in [r#"'-' "a number" "<=" ' '"#, "- NUM LE ' ' $", "\"-\"\u{a0}NUM\n<= \" \""] {
        assert_eq!(file.parse("--tokens", input)["accepted"], true, "{input}");
    }
    let by_name = File::new("g.y", "%token LE \"<=\" NUM \"a number\"\n%%\ne: NUM LE '\\101' 'A';");
    let parse = by_name.parse("--tokens", r#""a number" <= A '\101'"#);
    assert_eq!(words(&parse["tokens"]), r"NUM LE '\101' '\101'");
    let both = File::textbook("S -> a 'a' \"$\"");
    assert_eq!(words(&both.parse("--tokens", "a 'a' $")["tokens"]), "a 'a' \"$\"");
    assert!(file.run("parse --text -1").refusal().contains("no lexer"));
}

#[test]
fn text_for_a_textbook_grammar_needs_no_spaces() {
    let file = case("expr");
    assert_eq!(file.parse("--text", "id*(id+id)"), file.parse("--tokens", "id * ( id + id )"));
    assert_eq!(file.parse("--tokens", "id*id")["at"], 0);
}

#[test]
fn input_comes_from_a_file_or_standard_input() {
    let file = case("expr");
    file.beside("input", "\u{feff}id +\r\nid\r\n");
    assert_eq!(file.parse("--input", "input"), file.parse("--tokens", "id + id"));
    finish(&mut file.command("parse --input -"), "id").ok();
    assert_eq!(file.run("parse --input gone").refusal(), "error: gone: there is no such file\n");
    file.run("parse").refusal();
    file.run("parse --tokens id --text id").refusal();
}

#[test]
fn conflicts_resolve_as_in_yacc_with_a_warning() {
    let run = case("ambiguous").run_with("parse --format json --tokens", "id * id + id");
    assert_eq!(words(&run.json()["rules"]), "5 5 5 1 2");
    assert!(run.stderr.starts_with("warning: grammar.txt: the table has 6 shift/reduce conflicts"));
    let earlier = File::textbook("S -> B | A; A -> x; B -> x").parse("--tokens", "x");
    assert_eq!(words(&earlier["rules"]), "3 2");
}

#[test]
fn precedence_does_not_leak_between_merged_states() {
    let file = File::new("g.y", "%left 'a'\n%%\nS: 'a' A 'a' | 'b' A 'b'; A: 'a' 'a' | 'a';");
    assert_eq!(file.parse("--tokens", "b a a b")["accepted"], true);
    assert_eq!(file.parse("-a lalr --tokens", "b a a b")["accepted"], false);
}

#[test]
fn a_parser_that_would_loop_stops() {
    assert_snapshot!("left_recursion", case("expr").run("parse -a ll1 --tokens id"));
    let cyclic = File::textbook("S -> ( A ); A -> B | x; B -> A; A -> B B");
    assert_eq!(cyclic.parse("-a lr0 --tokens", "( x (")["at"], 2);
}

#[test]
fn the_tree_is_in_the_json_on_request() {
    let file = case("parens");
    let empty = json!({ "symbol": "S", "children": [] });
    let tree =
        json!({ "symbol": "S", "children": [{ "symbol": "(" }, empty, { "symbol": ")" }, empty] });
    assert_eq!(file.parse("--tree --tokens", "( )")["tree"], tree);
    assert_eq!(file.parse("--tree -a ll1 --tokens", "( )")["tree"], tree);
    assert_eq!(file.parse("--tokens", "( )").get("tree"), None);
}

#[test]
fn output_for_a_deep_input_is_linear_in_its_length() {
    let (file, depth) = (File::textbook("S -> ( S ) | x"), 10_000);
    file.beside("deep", "(".repeat(depth) + "x" + &")".repeat(depth));
    let text = file.run("parse --input deep").ok();
    assert!(text.starts_with("  (28003 earlier steps not shown)"));
    assert!(text.len() < 1_000 * depth && text.contains("╰─(10001) x"));
    let json = file.run("parse --input deep --tree --format json").ok();
    assert_eq!(json.matches("children").count(), depth + 1);
}
