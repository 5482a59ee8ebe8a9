//! Tests that go through the real macro and runtime.

mod conflicts;
mod drops;
mod errors;
mod external;
mod hygiene;
mod lexer;
mod memory;
mod parameters;
mod precedence;
mod push;
mod recovery;
mod render;
mod rules;
mod spans;
mod support;
mod ui;
mod wide;
