//! `lrgen import`: a yacc or textbook file as a `grammar!`.

use clap::Args;
use lrgen_core::workbench::import::{self, import};
use serde_json::json;

use crate::input::{FileOptions, Origin};
use crate::options::{AlgorithmOption, Format, FormatOption};
use crate::output::{self, Failure, Notice, Severity, progress};

/// Print a yacc or textbook grammar as a `grammar!` that has the same tables
///
/// The result is named `Imported` and compiles as printed. Named tokens become an `extern` enum,
/// and actions are dropped.
#[derive(Args)]
#[command(after_help = "Example:\n  lrgen import gram.y > src/parser.rs")]
pub struct Import {
    #[command(flatten)]
    algorithm: AlgorithmOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

impl Import {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let Origin::Plain(file, _) = &input.origin else {
            return Err(input.source.refusal("this is a `grammar!` already"));
        };
        let algorithm = self.algorithm.algorithm.or(file.algorithm).unwrap_or_default();
        let import::Import { text, notices } =
            progress::during("importing", || import(file, algorithm))
                .map_err(|error| input.source.failure(&[Notice::of(Severity::Error, &error)]))?;
        let notices: Vec<_> = notices.iter().map(|it| Notice::of(Severity::Note, it)).collect();
        input.source.report(&notices);
        match self.output.format {
            Format::Text => output::plain(|out| out.write_all(text.as_bytes())),
            Format::Json => output::json(&json!({ "grammar": text })),
        }
    }
}
