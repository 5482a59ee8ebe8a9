//! Which file to read, and in which notation.

use std::path::PathBuf;

use clap::{Args, ValueEnum, ValueHint};
use encoding_rs::Encoding;
use lrgen_core::analysis::Analysis;
use lrgen_core::explain::Notation;
use lrgen_core::grammar::Grammar;
use lrgen_core::workbench::{GrammarFile, Message, textbook, yacc};

use super::loaded::{Input, Origin};
use super::rust::Macro;
use super::{decode, read};
use crate::output::{Failure, Notice, Severity, SourceFile};

#[derive(Args)]
pub struct FileOptions {
    /// The grammar: a .rs file, a .y file, or textbook notation (- for standard input)
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub path: PathBuf,

    /// The file's notation [default: by its extension]
    #[arg(long, value_enum, help_heading = "Reading the file")]
    syntax: Option<Syntax>,

    /// Which of a Rust file's grammars to take
    #[arg(long, value_name = "NAME", help_heading = "Reading the file")]
    grammar: Option<String>,

    /// The file's encoding, such as koi8-r [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding, help_heading = "Reading the file")]
    encoding: Option<&'static Encoding>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Syntax {
    Rust,
    Yacc,
    Bnf,
}

impl FileOptions {
    /// Reads the grammar, and prints the warnings about it.
    pub fn load(&self) -> Result<Input, Failure> {
        let (saved, guess) = read::read(&self.path, self.encoding)?;
        let source = SourceFile::new(&saved.name, decode::unix_lines(saved.text()));
        let fail = |reason| Err(source.refusal(reason));
        let origin = match self.syntax() {
            _ if source.text().trim().is_empty() => return fail("the file is empty"),
            Syntax::Rust => Origin::Macro(Box::new(Macro::read(&source, self.grammar.as_deref())?)),
            _ if self.grammar.is_some() => return fail("`--grammar` applies only to a Rust file"),
            Syntax::Yacc => plain(&source, yacc::read(source.text()), Notation::Yacc)?,
            Syntax::Bnf => plain(&source, textbook::read(source.text()), Notation::Textbook)?,
        };
        if let Some(guess) = guess.filter(|_| !has_ascii_names(origin.grammar())) {
            let name = guess.name();
            let remark =
                format!("this is not UTF-8, so it is read as {name}; `--encoding` sets another");
            source.remark(Severity::Warning, remark);
        }
        Ok(Input { analysis: Analysis::new(origin.grammar()), source, origin })
    }

    fn syntax(&self) -> Syntax {
        let extension = self.path.extension().unwrap_or_default().to_ascii_lowercase();
        self.syntax.unwrap_or(match extension.to_str() {
            Some("rs") => Syntax::Rust,
            Some("y" | "yy" | "ypp" | "yacc") => Syntax::Yacc,
            _ => Syntax::Bnf,
        })
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or("no encoding has this name")
}

fn has_ascii_names(grammar: &Grammar) -> bool {
    grammar.terminals().values().iter().all(|it| it.name.is_ascii())
        && grammar.nonterminals().values().iter().all(|it| it.name.is_ascii())
}

fn plain(
    source: &SourceFile,
    read: Result<GrammarFile, Message>,
    notation: Notation,
) -> Result<Origin, Failure> {
    let file = read.map_err(|error| match likelier_syntax(source.text(), notation) {
        Some(help) => source.failure(&[Notice::of(Severity::Error, &error).help(help)]),
        None if error.range == (0..0) => source.refusal(error),
        None => source.failure(&[Notice::of(Severity::Error, &error)]),
    })?;
    let warnings: Vec<_> =
        file.warnings.iter().map(|it| Notice::of(Severity::Warning, it)).collect();
    source.report(&warnings);
    Ok(Origin::Plain(Box::new(file), notation))
}

/// Advice for a `text` that failed to read in `notation`, and looks like another.
fn likelier_syntax(text: &str, notation: Notation) -> Option<&'static str> {
    let has_sections = text.lines().any(|line| line.trim_start().starts_with("%%"));
    match notation {
        Notation::Textbook if has_sections => Some("if this is a yacc file, add `--syntax yacc`"),
        _ if text.contains("grammar!") => Some("if this is a Rust file, add `--syntax rust`"),
        Notation::Yacc if !text.contains("%%") && (text.contains("->") || text.contains("::=")) => {
            Some("if this is textbook notation, add `--syntax bnf`")
        }
        _ => None,
    }
}
