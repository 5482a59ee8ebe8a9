//! The options that several commands share.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use lrgen_core::automaton::Algorithm;

use crate::output::Detail;

/// The form of a command's result.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

#[derive(Args)]
pub struct FormatOption {
    /// The form of the result
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct AlgorithmOption {
    /// How to build the tables [default: the grammar's own, else ielr]
    #[arg(short, long, value_parser = algorithms())]
    pub algorithm: Option<Algorithm>,
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.map(Algorithm::name)).try_map(|name| name.parse())
}

/// A way to parse.
#[derive(Clone, Copy)]
pub enum Method {
    /// Top-down, by the LL(1) table.
    Predictive,
    /// Bottom-up, by this algorithm or else the grammar's own.
    ShiftReduce(Option<Algorithm>),
}

/// `--algorithm` for the commands that also work top-down.
#[derive(Args)]
pub struct MethodOption {
    /// How to build the tables [default: the grammar's own, else ielr]
    #[arg(short, long, value_parser = methods())]
    algorithm: Option<Method>,
}

impl MethodOption {
    pub fn method(&self) -> Method {
        self.algorithm.unwrap_or(Method::ShiftReduce(None))
    }
}

fn methods() -> impl TypedValueParser<Value = Method> {
    let names = ["ll1"].into_iter().chain(Algorithm::ALL.map(Algorithm::name));
    PossibleValuesParser::new(names).map(|name| {
        name.parse().map_or(Method::Predictive, |algorithm| Method::ShiftReduce(Some(algorithm)))
    })
}

#[derive(Args)]
pub struct StartOption {
    /// The entry point to start at [default: the first]
    #[arg(long, value_name = "RULE")]
    pub start: Option<String>,
}

#[derive(Args)]
pub struct ItemsOption {
    /// Which items of a state to show [default: all, or brief for a very large automaton]
    #[arg(long, value_enum)]
    pub items: Option<Detail>,
}
