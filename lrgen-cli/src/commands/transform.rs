//! `lrgen transform`: an equivalent grammar, fit for top-down parsing.

use clap::Args;
use lrgen_core::grammar::Grammar;
use lrgen_core::workbench::textbook;
use lrgen_core::workbench::transform::{TooLarge, left_factor, remove_left_recursion};
use serde::Serialize;

use crate::input::FileOptions;
use crate::options::{Format, FormatOption};
use crate::output::{self, Failure, Names, Severity, json, progress};

/// Remove left recursion or left-factor, and print the result in textbook notation
///
/// With both options, left recursion goes first. With neither, the grammar is only converted.
#[derive(Args)]
#[command(after_help = "\
Example:
  lrgen transform expr.txt --remove-left-recursion --left-factor | lrgen classify -")]
pub struct Transform {
    /// Remove left recursion: direct, indirect and hidden
    #[arg(long)]
    remove_left_recursion: bool,
    /// Factor out the common prefixes of alternatives
    #[arg(long)]
    left_factor: bool,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct Transformed<'a> {
    grammar: &'a str,
    rules: Vec<json::Rule<'a>>,
}

impl Transform {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let original = input.grammar();
        if !original.levels().is_empty() {
            let remark = "textbook notation has no precedence, so the result leaves it out";
            input.source.remark(Severity::Warning, remark);
        }
        if let [first, _, ..] = original.entries().values() {
            let name = input.names().nonterminal_name(first.nonterminal);
            let remark = format!("textbook notation has one start symbol, which will be `{name}`");
            input.source.remark(Severity::Warning, remark);
        }
        let result = progress::during("rewriting", || self.apply(original))
            .map_err(|error| input.source.refusal(error))?;
        let text = textbook::print(&result);
        match self.output.format {
            Format::Text => output::plain(|out| out.write_all(text.as_bytes())),
            Format::Json => {
                output::json(&Transformed { grammar: &text, rules: json::rules(Names(&result)) })
            }
        }
    }

    fn apply(&self, original: &Grammar) -> Result<Grammar, TooLarge> {
        let grammar = if self.remove_left_recursion {
            remove_left_recursion(original)?
        } else {
            original.clone()
        };
        if self.left_factor { left_factor(&grammar) } else { Ok(grammar) }
    }
}
