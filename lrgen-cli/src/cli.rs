//! The command line.

use clap::{CommandFactory, Parser};
use clap_complete::Shell;

use crate::commands::{self, Status};
use crate::output::{self, Failure};

/// A workbench for grammars: see their sets, tables, automata, traces and conflicts
///
/// FILE is a Rust file with a `grammar!` in it, a yacc or Bison file, or a grammar in textbook
/// notation such as `E -> E + T | T`.
#[derive(Parser)]
#[command(name = "lrgen", version, max_term_width = 100, after_help = AFTER_HELP)]
pub enum Cli {
    Check(commands::Check),
    Classify(commands::Classify),
    Sets(commands::Sets),
    Table(commands::Table),
    Automaton(commands::Automaton),
    Parse(commands::Parse),
    Transform(commands::Transform),
    Generate(commands::Generate),
    Import(commands::Import),
    Report(commands::Report),
    /// Print completions for a shell
    #[command(
        after_help = "Example:\n  lrgen completions fish > ~/.config/fish/completions/lrgen.fish"
    )]
    Completions {
        /// The shell to complete in
        shell: Shell,
    },
}

const AFTER_HELP: &str = "\
Examples:
  lrgen check src/parser.rs
  echo 'S -> ( S ) S | eps' | lrgen table - --algorithm slr

Exit status:
  0  fine
  1  unexpected conflicts (check), or rejected input (parse)
  2  bad usage, or an unreadable grammar";

impl Cli {
    pub fn run(self) -> Result<Status, Failure> {
        match self {
            Self::Check(command) => return command.run(),
            Self::Parse(command) => return command.run(),
            Self::Classify(command) => command.run()?,
            Self::Sets(command) => command.run()?,
            Self::Table(command) => command.run()?,
            Self::Automaton(command) => command.run()?,
            Self::Transform(command) => command.run()?,
            Self::Generate(command) => command.run()?,
            Self::Import(command) => command.run()?,
            Self::Report(command) => command.run()?,
            Self::Completions { shell } => completions(shell)?,
        }
        Ok(Status::Fine)
    }
}

fn completions(shell: Shell) -> Result<(), Failure> {
    // The generator panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "lrgen", &mut script);
    output::plain(|out| out.write_all(&script))
}
