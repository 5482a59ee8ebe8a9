//! The integration tests of the core.

mod explain;
#[cfg(feature = "workbench")]
mod lexer;
mod pack;
