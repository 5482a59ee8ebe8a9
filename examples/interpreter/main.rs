//! An interpreter for arithmetic with variables: a tree with spans, two visitors and a REPL.
//!
//! ```text
//! cargo run --example interpreter
//! > x = y = 5, x = x + 1,
//! … x * y
//! 30
//! > :print 1 + 2 * x
//! (1 + (2 * x))
//! ```

mod ast;
mod evaluate;
mod grammar;
mod print;
mod repl;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use repl::{Repl, Reply};

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn run() -> io::Result<ExitCode> {
    let mut repl = Repl::default();
    let mut lines = io::stdin().lines();
    let mut code = ExitCode::SUCCESS;
    loop {
        if io::stdin().is_terminal() {
            eprint!("{}", repl.prompt());
        }
        let line = lines.next().transpose()?;
        match repl.read(line.as_deref()) {
            Reply::Nothing => {}
            Reply::Answer(answer) => writeln!(io::stdout(), "{answer}")?,
            Reply::Error(report) => {
                eprintln!("{report}");
                code = ExitCode::FAILURE;
            }
        }
        if line.is_none() {
            return Ok(code);
        }
    }
}
