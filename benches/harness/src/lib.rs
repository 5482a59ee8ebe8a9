//! What the benchmarks share: options, inputs, timing and Markdown tables.

pub mod generate;
pub mod inputs;
pub mod options;
pub mod table;
pub mod timing;
