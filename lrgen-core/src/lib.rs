//! Grammars and automata for lrgen: LR tables, lexers and counterexamples.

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
pub mod table;
#[cfg(feature = "workbench")]
pub mod workbench;
