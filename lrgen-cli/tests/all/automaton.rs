//! `lrgen automaton`: the three drawings.

use std::process::Command;

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::run::{File, finish};
use crate::rust::CALCULATOR;
use crate::textbook::case;

/// Names that mean something to DOT or to SVG.
const AWKWARD: [&str; 7] = [r#""</script>""#, r#""\"""#, r#""\\""#, "&lt;", r"\N", "{", "\\"];

fn awkward() -> File {
    File::new("g.txt", format!("S -> {}", AWKWARD.join(" ")))
}

#[test]
fn the_lr_automaton_marks_its_conflicts() {
    assert_snapshot!("lr", File::textbook("E -> E + E | n").run("automaton"));
}

#[test]
fn the_nfa_has_a_state_for_each_item() {
    assert_snapshot!("nfa", File::textbook("S -> a S | ε").run("automaton --nfa"));
}

#[test]
fn the_lexer_names_the_token_that_ends_in_a_state() {
    let file = File::rust(r#"skip " "; token NUM = "[0-9]+"; pub rule s { NUM "<=" NUM }"#);
    assert_snapshot!("lexer", file.run("automaton --lexer"));
}

#[test]
fn json_has_the_states_and_edges_of_the_table() {
    let (graph, table) = (case("expr").json("automaton"), case("expr").json("table"));
    assert_eq!(graph["states"].as_array().unwrap().len(), 12);
    let edges = graph["edges"].as_array().unwrap();
    assert_eq!(edges.len(), 22);
    for edge in edges {
        let state = &table["states"][edge["from"].as_u64().unwrap() as usize];
        let symbol = edge["label"].as_str().unwrap();
        let shift = json!([format!("s{}", edge["to"])]);
        assert!(state["goto"][symbol] == edge["to"] || state["action"][symbol] == shift, "{edge}");
    }
}

#[test]
fn names_stay_text_in_dot() {
    let dot = awkward().run("automaton").ok();
    for label in [r#"\"</script>\""#, r#"\"\\\"\""#, r#"\"\\\\\""#, "&amp;lt;", r"\\N", r"\\"] {
        assert!(dot.contains(&format!("[label=\"{label}\"]")), "{label} in {dot}");
    }
}

/// What Graphviz makes of the drawing that `command` prints.
fn laid_out(file: &File, command: &str) -> Value {
    let run = finish(Command::new("dot").arg("-Tjson"), &file.run(command).ok());
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    run.json()
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_every_name_as_it_is() {
    for command in ["automaton", "automaton --nfa"] {
        let drawing = laid_out(&awkward(), command);
        let edges = drawing["edges"].as_array().unwrap().iter();
        let steps = edges.filter_map(|edge| edge["_ldraw_"].as_array()).flatten();
        let texts: Vec<_> = steps.filter_map(|step| step["text"].as_str()).collect();
        assert!(AWKWARD.iter().all(|name| texts.contains(name)), "{texts:?}");
    }
    let lexer = File::rust(r##"token S = r#""([^"\\]|\\.)*""#; pub rule s { S "&" }"##);
    laid_out(&lexer, "automaton --lexer");
    laid_out(&File::rust(CALCULATOR), "automaton -a lr1");
    let rules: String =
        (0..400).map(|n| format!("S -> go a_rather_long_name_for_token_number_{n}\n")).collect();
    laid_out(&File::new("g.txt", rules), "automaton -a lr0");
}
