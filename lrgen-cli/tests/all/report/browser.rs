//! The page once Chromium has run its script.

use std::process::Command;

use serde_json::{Value, json};

use super::*;
use crate::run::{finish, words};

/// What a reader does, for the scripts of these tests.
const READER: &str = r#"
    const query = document.getElementById("query");
    const type = (text) => { query.value = text; query.dispatchEvent(new Event("input")); };
    const press = (key) => query.dispatchEvent(new KeyboardEvent("keydown", { key }));
    const unfold = () => document.querySelectorAll(".more").forEach((it) => it.click());
"#;

/// The page of `report` after `script`.
fn visit(report: &str, script: &str) -> Html {
    let script = format!("<script type=module>{READER}{script}</script></body>");
    let file = File::new("report.html", report.replace("</body>", &script));
    let mut chromium = Command::new("chromium");
    chromium
        .args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run"])
        .args(["--disable-background-networking", "--disable-component-update", "--disable-sync"])
        .args(is_root().then_some("--no-sandbox"))
        .arg(format!("--user-data-dir={}", file.folder().join("profile").display()))
        .args(["--virtual-time-budget=1000", "--dump-dom"])
        .arg(format!("file://{}", file.folder().join("report.html").display()));
    Html::parse_document(&finish(&mut chromium, "").ok())
}

/// Chromium's sandbox does not start for root.
fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|it| it.stdout == b"0\n")
}

/// The rows of the page's table, each as a map from a symbol to the actions in its cell.
fn grid(page: &Html) -> Vec<Value> {
    let symbols = texts(page, ".grid [scope=col]");
    let cells = texts(page, ".grid tbody tr > *");
    let rows = cells.chunks(symbols.len()).map(|row| {
        let filled =
            symbols.iter().zip(row).skip(1).filter(|(_, it)| !["", "err"].contains(&it.as_str()));
        filled.map(|(symbol, cell)| (symbol.clone(), cell.trim_end_matches(" ⚠"))).collect()
    });
    rows.collect()
}

/// The same from the JSON of `lrgen table`.
fn printed_table(file: &File) -> Vec<Value> {
    let table = file.json("table");
    let rows = table["states"].as_array().unwrap().iter().map(|state| {
        let actions = state["action"].as_object().unwrap().iter();
        let actions = actions.map(|(symbol, cell)| (symbol.clone(), words(cell)));
        let gotos = state["goto"].as_object().unwrap().iter();
        actions.chain(gotos.map(|(symbol, state)| (symbol.clone(), state.to_string()))).collect()
    });
    rows.collect()
}

#[test]
#[ignore = "needs Chromium"]
fn the_table_is_as_printed_and_every_link_has_a_target() {
    for sample in [OPERATORS, SHORTHAND, MARKUP] {
        let page = visit(&sample.html(), "unfold()");
        assert_eq!(grid(&page), printed_table(&sample.file()));
        assert!(select(&page, "img").is_empty());
        check_links(&page);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_state_shows_what_precedence_overruled() {
    let sample = Sample("g.y", "%nonassoc '<' %left '+' %% e: e '<' e | e '+' e | 'x';");
    let page = visit(&sample.html(), "");
    assert_eq!(texts(&page, "#state-5 .arrival"), ["After e '<' e · from 3"]);
    assert_eq!(texts(&page, "#state-5 .items tr")[0], "1e → e '<' e •'<' '+' $");
    let moves = texts(&page, "#state-5 .items + div :is(h4, td)");
    let expected = [
        ["Shifts", "'+'", "shift 4"].as_slice(),
        &["Reductions", "$", "reduce 1 e → e '<' e"],
        &["Errors", "'<'", "error (nonassoc)"],
        &["Overruled by precedence", "'<'", "shift 3", "'<' '+'", "reduce 1 e → e '<' e"],
    ];
    assert_eq!(moves, expected.concat());
}

#[test]
#[ignore = "needs Chromium"]
fn search_finds_names_numbers_and_items() {
    let queries = json!(["t", "3", "r3", "State 11", "T -> T *", "( e . )", "nothing"]);
    let script = format!(
        r##"for (const text of {queries}) {{
            type(text);
            const found = [...document.querySelectorAll("#results a")].slice(0, 2);
            const line = document.body.appendChild(document.createElement("output"));
            line.append(found.map((it) => it.hash).join(" "));
        }}"##
    );
    let expected = [
        "#nonterminal-1 #rule-1",
        "#rule-3 #state-3",
        "#rule-3",
        "#state-11",
        "#rule-3 #state-7",
        "#state-8",
        "",
    ];
    assert_eq!(texts(&visit(&EXPRESSIONS.html(), &script), "output"), expected);
}

#[test]
#[ignore = "needs Chromium"]
fn a_large_report_opens_what_the_reader_asks_for() {
    let keywords: Vec<_> = (0..300).map(|it| format!("k{it}")).collect();
    let file = File::textbook(&format!("S -> {}", keywords.join(" | ")));
    let script = r#"
        type("7"); press("ArrowDown"); press("Enter");
        const pages = document.querySelector("select");
        pages.selectedIndex = pages.length - 1;
        pages.dispatchEvent(new Event("change"));
        unfold();
    "#;
    let page = visit(&file.run("report").ok(), script);
    assert_eq!(texts(&page, "#states [open] .arrival"), ["After k5 · from 0"]);
    assert_eq!(texts(&page, "#sets [data-set]"), [keywords.join(" ")]);
    let shown = grid(&page);
    assert!((1..302).contains(&shown.len()));
    assert!(printed_table(&file).ends_with(&shown));
    check_links(&page);
}
