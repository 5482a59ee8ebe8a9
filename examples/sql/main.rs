//! Parses a subset of SQL from its arguments, or with none from its input, and prints the tree.
//!
//! ```text
//! cargo run --example sql -- "select key, count(*) from t group by key"
//! ```
//!
//! Keywords match in either letter case, and some may serve as names.

mod ast;
mod grammar;
#[cfg(test)]
mod tests;

use std::env;
use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use ast::Statement;
use grammar::Sql;

/// Printing and dropping the tree recurse once a level.
const MAX_DEPTH: usize = 500;

fn parse(text: &str) -> Result<Vec<Statement<'_>>, lrgen::Error> {
    Sql::script().max_depth(MAX_DEPTH).parse(text)
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run() -> Result<(), Box<dyn Error>> {
    let words: Vec<_> = env::args_os().skip(1).map(|it| it.display().to_string()).collect();
    let text = if words.is_empty() { io::read_to_string(io::stdin())? } else { words.join(" ") };
    for statement in parse(&text).map_err(|error| error.render(&text).to_string())? {
        writeln!(io::stdout(), "{statement:#?}")?;
    }
    Ok(())
}
