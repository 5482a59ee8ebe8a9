//! The integration tests of the core.

mod bison;
mod constructions;
mod explain;
mod ielr;
mod import;
#[cfg(feature = "workbench")]
mod lexer;
mod pack;
mod real_grammars;
mod sorted;
mod support;
mod tables;
mod workbench;
mod yacc;
