//! Grammars with shorthand run the actions that their written-out forms would.

use std::fmt::{self, Debug};

use fastrand::Rng;
use lrgen::{Error, Span, grammar};
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::EntryId;
use lrgen_core::id::Id;
use lrgen_oracle::shorthand::{Shorthand, Width};
use lrgen_oracle::spelled::Spelled;
use lrgen_oracle::{interpreter, random};

use crate::case::table;

struct Subject {
    seed: u64,
    width: Width,
    parse: fn(&mut Vec<String>, &str) -> Result<Value, Error>,
}

/// The value of every rule.
struct Value(String);

impl Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The action of every alternative.
fn act(log: &mut Vec<String>, label: &str, span: Span, values: &[&dyn Debug]) -> Value {
    let text = format!("{label}@{span:?}{values:?}");
    log.push(text.clone());
    Value(text)
}

#[test]
fn values_spans_and_the_order_of_actions_are_those_of_the_written_out_form() {
    let entry = EntryId::new(0);
    for Subject { seed, width, parse } in include!(concat!(env!("OUT_DIR"), "/shorthand.rs")) {
        let rng = &mut Rng::with_seed(seed);
        let (shorthand, written_out) = Shorthand::random(rng, width);
        let grammar = &written_out.grammar;
        let table = table(grammar, Algorithm::Lr1);
        for _ in 0..150 {
            let input = random::input(rng, grammar, entry);
            let spelled = Spelled::new(grammar, &input);
            let foreseen = interpreter::parse(grammar, &table, entry, &input)
                .map(|tree| written_out.log(&tree, &spelled))
                .map_err(|it| spelled.span(it.at..input.len().min(it.at + 1)).start);
            let mut log = Vec::new();
            let found = parse(&mut log, &spelled.text).map_err(|error| error.span().start);
            assert_eq!(found.map(|_| log), foreseen, "{:?} in\n{shorthand}", spelled.text);
        }
    }
}
