//! A drawing of an automaton, as Graphviz's DOT or as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::line::printable;

/// Graphviz refuses a string of more than 16 kB, but joins shorter ones with `+`.
const MAX_STRING_CHARACTERS: usize = 2_000;

#[derive(Serialize)]
pub struct Graph {
    /// A state's number is its place in this list.
    pub states: Vec<State>,
    pub edges: Vec<Edge>,
}

#[derive(Serialize)]
pub struct State {
    /// The lines of its text.
    pub label: Vec<String>,
    pub start: bool,
    pub accepting: bool,
    pub conflict: bool,
}

#[derive(Serialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// `None` is ε.
    pub label: Option<String>,
}

impl Graph {
    pub fn write_dot(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "digraph automaton {{")?;
        writeln!(out, "  rankdir=LR;")?;
        writeln!(out, "  node [shape=box, style=rounded, fontname=monospace];")?;
        writeln!(out, "  edge [fontname=monospace];")?;
        for (number, state) in self.states.iter().enumerate() {
            write!(out, "  {number} [label={}", label(&state.label, "\\l"))?;
            let marks = [(state.accepting, ", peripheries=2"), (state.conflict, ", color=red")];
            for (_, attribute) in marks.iter().filter(|(is_set, _)| *is_set) {
                write!(out, "{attribute}")?;
            }
            writeln!(out, "];")?;
            if state.start {
                writeln!(out, "  start{number} [shape=point];\n  start{number} -> {number};")?;
            }
        }
        for Edge { from, to, label: text } in &self.edges {
            match text {
                Some(text) => {
                    let text = label(std::slice::from_ref(text), "");
                    writeln!(out, "  {from} -> {to} [label={text}];")?;
                }
                None => writeln!(out, "  {from} -> {to} [label=\"ε\", style=dashed];")?,
            }
        }
        writeln!(out, "}}")
    }
}

/// A DOT string that shows `lines` as they are, with `ending` after each.
fn label(lines: &[String], ending: &str) -> String {
    let mut text = String::from('"');
    let mut length = 0;
    for line in lines {
        for character in printable(line.clone()).chars() {
            length += 1;
            if length % MAX_STRING_CHARACTERS == 0 {
                text += "\" + \"";
            }
            match character {
                '"' | '\\' => text.extend(['\\', character]),
                // Graphviz reads entities such as `&lt;` in plain labels too.
                '&' => text += "&amp;",
                _ => text.push(character),
            }
        }
        text += ending;
    }
    text + "\""
}
