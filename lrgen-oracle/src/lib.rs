//! Slow, obvious twins of lrgen's algorithms, and random grammars, for tests.
//!
//! The twins take a [`Grammar`](lrgen_core::grammar::Grammar) and share no other code with what
//! they check.

#![forbid(unsafe_code)]

pub mod earley;
pub mod interpreter;
pub mod lexer;
pub mod notation;
pub mod random;
pub mod shorthand;
pub mod spelled;
pub mod textbook;
pub mod token_sets;
