//! pest, which parses into a queue of pairs that a second pass turns into the value.

mod calc;
mod json;

pub use {calc::calc, json::json};
