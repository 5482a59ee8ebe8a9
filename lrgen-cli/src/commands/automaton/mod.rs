//! `lrgen automaton`: a drawing of an automaton, or the rules' contexts.

mod graphs;

use clap::{ArgGroup, Args};
use lrgen_core::workbench::context::contexts;
use serde::Serialize;

use crate::input::{FileOptions, Input};
use crate::options::{AlgorithmOption, Format, FormatOption, ItemsOption};
use crate::output::{self, Align, Failure, Grid, ItemSets, Line, json, progress};

/// Print an automaton in Graphviz's DOT, or each rule's LR(0) context
#[derive(Args)]
#[command(
    group(ArgGroup::new("subject")),
    after_help = "\
Examples:
  lrgen automaton expr.txt --algorithm lr0 | dot -Tsvg > expr.svg
  lrgen automaton expr.txt --contexts"
)]
pub struct Automaton {
    /// Draw the nondeterministic automaton of LR(0) items
    #[arg(long, group = "subject")]
    nfa: bool,
    /// Draw the automaton of a Rust grammar's lexer
    #[arg(long, group = "subject")]
    lexer: bool,
    /// List the stacks on which each rule is reduced, as regular expressions
    #[arg(long, group = "subject")]
    contexts: bool,
    #[command(flatten)]
    algorithm: AlgorithmOption,
    #[command(flatten)]
    items: ItemsOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct Contexts<'a> {
    contexts: Vec<Option<String>>,
    rules: Vec<json::Rule<'a>>,
}

impl Automaton {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let graph = if self.contexts {
            return self.print_contexts(&input);
        } else if self.nfa {
            graphs::item_nfa(input.names())
        } else if self.lexer {
            let reason = "only a `grammar!` that is not `extern` has a lexer to draw";
            let lexicon = input.lexicon().ok_or_else(|| input.source.refusal(reason))?;
            graphs::lexer(input.names(), &lexicon.lexer)
        } else {
            let tables = input.tables(self.algorithm.algorithm)?;
            let sets =
                ItemSets::new(input.grammar(), &tables.automaton, self.items.items, &input.source);
            graphs::lr(&tables, sets)
        };
        match self.output.format {
            Format::Text => output::plain(|out| graph.write_dot(out)),
            Format::Json => output::json(&graph),
        }
    }

    fn print_contexts(&self, input: &Input) -> Result<(), Failure> {
        let (names, grammar) = (input.names(), input.grammar());
        let patterns = progress::during("solving for the contexts", || contexts(grammar))
            .map_err(|error| input.source.refusal(error))?;
        let text = |rule| patterns[rule].as_ref().map(|pattern| pattern.to_text(grammar));
        match self.output.format {
            Format::Text => {
                let rows = names.rules().map(|rule| {
                    let context = Line::from(text(rule).unwrap_or_default());
                    vec![names.rule_number(rule), names.rule(rule), context]
                });
                let grid = Grid::new(&[Align::Right, Align::Left], rows);
                output::styled(|out| grid.titles(&["", "Rule", "LR(0) context"]).write(out))
            }
            Format::Json => output::json(&Contexts {
                contexts: names.rules().map(text).collect(),
                rules: json::rules(names),
            }),
        }
    }
}
