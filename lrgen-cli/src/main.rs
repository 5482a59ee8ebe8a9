//! The `lrgen` command: a workbench for grammars, their tables and their conflicts.
//!
//! The algorithms are in `lrgen-core`. This crate reads a file ([`input`]), asks the core
//! ([`commands`]), and prints the answer ([`output`]).

#![forbid(unsafe_code)]

mod cli;
mod commands;
mod input;
mod options;
mod output;
mod report;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Status;

fn main() -> ExitCode {
    match cli::Cli::parse().run() {
        Ok(Status::Fine) => ExitCode::SUCCESS,
        Ok(Status::Faulty) => ExitCode::from(1),
        Err(failure) => {
            failure.report();
            ExitCode::from(2)
        }
    }
}
