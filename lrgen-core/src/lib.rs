//! Grammars and automata for lrgen: LR tables, lexers and counterexamples.
//!
//! **None of this crate is stable API.** It is published because lrgen's macro and command are
//! built on it, and they pin its exact version. To write a parser, use the crate `lrgen`. To build
//! a tool on the tables, use the JSON of the `lrgen` command, or pin this crate as they do.

#![forbid(unsafe_code)]

pub mod analysis;
pub mod automaton;
pub mod bitset;
pub mod digraph;
pub mod explain;
pub mod grammar;
pub mod id;
mod interner;
pub mod lexer;
pub mod pack;
mod precedence;
pub mod sorted;
pub mod table;
#[cfg(feature = "workbench")]
pub mod workbench;
