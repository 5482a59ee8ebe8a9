//! Grammars and automata for lrgen: LR tables, lexers and counterexamples.

#![forbid(unsafe_code)]

pub mod grammar;

pub mod id;

pub mod lexer;
