//! `lrgen table` beyond the textbook: precedence, wide tables and chosen states.

use insta::assert_snapshot;
use serde_json::json;

use crate::run::File;
use crate::textbook::case;

#[test]
fn items_have_the_lookaheads_that_their_algorithm_uses() {
    let item = |algorithm: &str, state: usize| {
        case("pointer").json(&format!("table -a {algorithm}"))["states"][state]["items"][0].take()
    };
    assert_eq!(item("lr0", 3), json!({ "rule": 2, "dot": 1, "text": "S -> R •" }));
    assert_eq!(item("slr", 0), json!({ "rule": 0, "dot": 0, "text": "S' -> • S" }));
    assert_eq!(item("slr", 8)["lookaheads"], json!(["=", "$"]));
    assert_eq!(item("lr1", 11)["lookaheads"], json!(["$"]));
}

#[test]
fn lr0_reduces_on_every_token_and_accepts_on_the_end_alone() {
    let states = case("anbn").json("table -a lr0")["states"].take();
    assert_eq!(states[1]["action"], json!({ "$": ["acc"] }));
    assert_eq!(states[4]["action"], json!({ "a": ["r2"], "b": ["r2"], "$": ["r2"] }));
}

#[test]
fn what_precedence_settles_is_no_conflict() {
    let file = File::new("g.y", "%nonassoc '<'\n%%\ne: e '<' e | 'n';");
    assert_eq!(file.json("table")["states"][4]["action"], json!({ "$": ["r1"] }));
    assert!(file.run("table --state 4").ok().contains("4  err    .   r1    ."));
    assert_eq!(file.json("classify")["lr1"], false);
}

#[test]
fn the_closure_can_be_left_out() {
    let items = |detail: &str| {
        let state =
            case("parens").json(&format!("table --state 2 --items {detail}"))["states"][0].take();
        let items = state["items"].as_array().unwrap().iter();
        items.map(|it| format!("{} {}", it["rule"], it["lookaheads"])).collect::<Vec<_>>()
    };
    assert_eq!(items("all"), [r#"1 [")","$"]"#, r#"1 [")"]"#, r#"2 [")"]"#]);
    assert_eq!(items("kernel"), [r#"1 [")","$"]"#, r#"2 [")"]"#]);
    assert_eq!(items("brief"), ["1 null", r#"2 [")"]"#]);
}

#[test]
fn a_table_too_wide_for_a_grid_is_listed() {
    let unused: String = (0..60).map(|n| format!(" T{n}")).collect();
    let file = File::new("g.y", format!("%token{unused}\n%%\ns: o T1 | o T2; o: T0 | %empty;"));
    let runs = ["table --state 0", "table -a ll1"].map(|command| file.run(command).ok());
    assert_snapshot!("listed", runs.join("\n"));
}

#[test]
fn an_item_of_a_very_long_rule_shows_the_symbols_near_its_dot() {
    let table = File::textbook(&format!("S ->{}", " a".repeat(100))).json("table --state 51");
    assert_eq!(
        table["states"][0]["items"][0]["text"],
        format!("S -> …{0} •{0} …", " a".repeat(40))
    );
}

#[test]
fn columns_line_up_around_wide_characters() {
    let table = File::textbook("式 -> 数 式 | é").run("table -a ll1").ok();
    assert!(table.contains("\n       数    é    $\n  式    1    2    .\n"), "{table}");
}

#[test]
fn options_that_do_not_apply_are_refused() {
    let refusal = |options| case("expr").run(options).refusal();
    assert_eq!(refusal("table --state 12"), "error: there is no state 12: the last is 11\n");
    assert_eq!(refusal("table --unmerged"), "error: `--unmerged` needs `--algorithm lalr`\n");
    assert!(refusal("table -a ll1 --state 0").contains("no states"));
    assert!(refusal("check -a ll1").contains("lr0, slr, lalr, ielr, lr1"));
}

#[test]
fn the_added_start_symbol_takes_no_name_of_the_grammar() {
    let table = File::textbook("S -> S' S''; S'' -> a").json("table");
    assert_eq!(table["states"][0]["items"][0]["text"], "S''' -> • S");
}
