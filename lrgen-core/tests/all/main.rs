//! The integration tests of the core.

mod explain;
#[cfg(feature = "workbench")]
mod lexer;
mod pack;
mod bison;
mod constructions;
mod ielr;
mod import;
mod real_grammars;
mod support;
mod tables;
mod textbook;
mod yacc;
