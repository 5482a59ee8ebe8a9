//! What the build script wrote, through the real macro and runtime, against the oracles.

#[path = "../../build/case.rs"]
mod case;
mod lexers;
mod node;
mod parsers;
mod recovery;
mod shorthand;
mod subject;
