//! `lrgen report`: everything about a grammar, as one HTML page.

use std::fs;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use lrgen_core::explain::Scope;
use serde_json::json;

use crate::input::FileOptions;
use crate::options::{AlgorithmOption, Format, FormatOption};
use crate::output::{self, Failure, Line, progress};
use crate::report::{self, Page};

/// Write one HTML page with conflicts, railroad diagrams, sets, states and the table
///
/// The page loads nothing else, so it can be mailed or opened without a network.
#[derive(Args)]
#[command(after_help = "Example:\n  lrgen report src/parser.rs -o report.html")]
pub struct Report {
    /// The file to write [default: standard output]
    #[arg(short, long = "output", value_name = "PATH", value_hint = ValueHint::FilePath)]
    out: Option<PathBuf>,
    #[command(flatten)]
    algorithm: AlgorithmOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

impl Report {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let path = self.out.as_deref().filter(|&path| path != "-");
        if path.is_some_and(|path| is_same_file(path, &self.file.path)) {
            return Err(input.source.refusal("the report would overwrite the grammar"));
        }
        let tables = input.tables(self.algorithm.algorithm)?;
        let conflicts = input.explain(&tables, Scope::EveryGroup);
        let page = Page { input: &input, tables: &tables, conflicts: &conflicts };
        let html = progress::during("drawing the report", || report::render(&page));
        let Some(path) = path else {
            return match self.output.format {
                Format::Text => output::plain(|out| out.write_all(html.as_bytes())),
                Format::Json => output::json(&json!({ "html": html })),
            };
        };
        let name = path.display().to_string();
        fs::write(path, html)
            .map_err(|error| Failure::new(format!("{name}: cannot write the report: {error}")))?;
        match self.output.format {
            Format::Text => output::styled(|out| writeln!(out, "wrote {}", Line::from(name))),
            Format::Json => output::json(&json!({ "path": name })),
        }
    }
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    first.canonicalize().is_ok_and(|first| second.canonicalize().is_ok_and(|it| it == first))
}
