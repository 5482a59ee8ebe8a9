//! The workbench's algorithms on seeded random grammars, each against a slow and obvious twin.

mod classes;
mod contexts;
mod generate;
mod notation;
mod parsers;
mod transform;

use fastrand::Rng;
use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::{EntryId, Grammar};
use lrgen_core::id::Id;
use lrgen_core::workbench::lr::LrTables;
use lrgen_oracle::random::{self, Shape};

const CYCLIC: Shape = Shape { cyclic: true, ..Shape::PLAIN };

/// `count` random grammars, each with a generator for whatever else its test needs.
fn grammars(shape: Shape, count: u64) -> impl Iterator<Item = (Grammar, Rng)> {
    (0..count).map(Rng::with_seed).map(move |mut rng| (random::grammar(&mut rng, shape), rng))
}

fn tables(grammar: &Grammar, algorithm: Algorithm) -> LrTables {
    LrTables::build(grammar, &Analysis::new(grammar), algorithm).unwrap()
}

fn first_entry() -> EntryId {
    EntryId::new(0)
}
