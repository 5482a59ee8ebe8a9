//! `lrgen check`: sizes, and each conflict explained.

use std::io::{self, Write};

use clap::Args;
use lrgen_core::automaton::Algorithm;
use lrgen_core::explain::{Explanation, Label, Reading, Scope};
use lrgen_core::table::ConflictCounts;
use lrgen_core::workbench::lr::LrTables;
use serde::Serialize;
use serde_json::value::RawValue;

use super::status::Status;
use crate::input::{FileOptions, Input, Locator, Origin};
use crate::options::{AlgorithmOption, Format, FormatOption};
use crate::output::json::{self, Node};
use crate::output::{
    self, Failure, Line, Names, Notice, Role, Severity, count, describe_conflicts,
};

/// Show a grammar's sizes, and explain its conflicts
///
/// The exit status is 1 unless the conflicts are exactly those that the grammar expects.
#[derive(Args)]
#[command(after_help = "\
Examples:
  lrgen check src/parser.rs
  lrgen check gram.y --algorithm lalr --no-explain")]
pub struct Check {
    /// Only count the conflicts
    #[arg(long)]
    no_explain: bool,
    #[command(flatten)]
    algorithm: AlgorithmOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct Summary<'a> {
    algorithm: &'a str,
    terminals: usize,
    nonterminals: usize,
    rules: usize,
    states: usize,
    shift_reduce: usize,
    reduce_reduce: usize,
    conflicts: Vec<Conflict<'a>>,
}

#[derive(Serialize)]
struct Conflict<'a> {
    kind: String,
    token: &'a str,
    cause: String,
    trees: [Box<RawValue>; 2],
    help: String,
    message: String,
    line: usize,
    column: usize,
}

impl Check {
    pub fn run(&self) -> Result<Status, Failure> {
        let input = self.file.load()?;
        let tables = input.tables(self.algorithm.algorithm)?;
        if let Origin::Macro(read) = &input.origin {
            input.source.report(&read.warnings(&tables.table));
        }
        let is_expected = tables.table.conflict_counts() == input.expected_conflicts();
        let status = if is_expected { Status::Fine } else { Status::Faulty };
        if !is_expected && self.algorithm.algorithm.is_none() && expects_as_lalr(&input) {
            let remark = "`%expect` holds for Bison's default, LALR(1); to check that, add \
                          `--algorithm lalr`";
            input.source.remark(Severity::Note, remark);
        }
        let explain = |scope| (!self.no_explain).then(|| input.explain(&tables, scope));
        let locator = &Locator::new(&input);
        match self.output.format {
            Format::Json => {
                let report = explain(Scope::EveryConflict);
                let explanations = report.iter().flat_map(|report| report.explanations());
                let conflicts = explanations.map(|it| conflict(&input, locator, it)).collect();
                output::json(&Summary { conflicts, ..summary(&input, &tables) })?;
            }
            Format::Text => {
                let report = explain(Scope::EveryGroup);
                let severity = if is_expected { Severity::Note } else { Severity::Error };
                output::styled(|out| {
                    for explanation in report.iter().flat_map(|report| report.explanations()) {
                        let notice = notice(locator, explanation, severity);
                        write!(out, "{}", input.source.render(&notice))?;
                    }
                    write_summary(out, &input, &tables)
                })?;
            }
        }
        Ok(status)
    }
}

/// Whether a yacc file names no algorithm, and expects just the conflicts that LALR gives it.
fn expects_as_lalr(input: &Input) -> bool {
    let Origin::Plain(file, _) = &input.origin else { return false };
    let lalr = || Some(input.tables(Some(Algorithm::Lalr)).ok()?.table.conflict_counts());
    file.algorithm.is_none() && file.expected_conflicts.is_some_and(|it| lalr() == Some(it))
}

fn summary<'a>(input: &Input, tables: &LrTables) -> Summary<'a> {
    let ConflictCounts { shift_reduce, reduce_reduce } = tables.table.conflict_counts();
    Summary {
        algorithm: tables.automaton.algorithm().name(),
        terminals: input.grammar().terminals().len() - 1,
        nonterminals: input.names().nonterminals().count(),
        rules: input.names().rules().count(),
        states: tables.table.state_count(),
        shift_reduce,
        reduce_reduce,
        conflicts: Vec::new(),
    }
}

fn conflict<'a>(
    input: &'a Input,
    locator: &Locator<'_>,
    explanation: &Explanation,
) -> Conflict<'a> {
    let Explanation { finding, message } = explanation;
    let (line, column) = input.source.position(locator.places(explanation).0.start);
    Conflict {
        kind: finding.kind.to_string(),
        token: input.names().terminal_name(finding.token),
        cause: finding.cause.to_string(),
        trees: finding.readings.each_ref().map(tree),
        help: message.help.join("\n"),
        message: message.to_string(),
        line,
        column,
    }
}

fn tree(reading: &Reading) -> Box<RawValue> {
    json::tree(reading.tree.preorder().filter_map(|(node, depth)| match node.value() {
        Label::Leaf(name) => Some((Node::Leaf(name), depth)),
        Label::Branch(name) => Some((Node::Branch(name), depth)),
        Label::Dot => None,
    }))
}

fn notice(locator: &Locator<'_>, explanation: &Explanation, severity: Severity) -> Notice {
    let message = &explanation.message;
    let notice = Notice::new(severity, &message.title);
    let notice = match locator.places(explanation) {
        (second, Some(first)) => notice
            .label(second, "the second reading uses this")
            .label(first, "the first reading uses this"),
        (both, None) => notice.at(both),
    };
    let notice = message.help.iter().fold(notice.body(&message.body), |it, help| it.help(help));
    message.notes.iter().fold(notice, |it, note| it.note(note))
}

fn write_summary(out: &mut dyn Write, input: &Input, tables: &LrTables) -> io::Result<()> {
    let sizes = summary(input, tables);
    writeln!(
        out,
        "{}: {}, {}, {}",
        Line::new(Role::Heading, &input.source.name),
        count(sizes.terminals, "terminal"),
        count(sizes.nonterminals, "nonterminal"),
        count(sizes.rules, "rule"),
    )?;
    let (found, expected) = (tables.table.conflict_counts(), input.expected_conflicts());
    let remark = match found == expected {
        _ if expected == ConflictCounts::default() => String::new(),
        true => ", as the grammar expects".to_owned(),
        false => format!(", but the grammar expects {}", describe_conflicts(expected)),
    };
    let role = if found == expected { Role::Good } else { Role::Bad };
    writeln!(
        out,
        "{}: {}, {}{remark}",
        Line::new(Role::Heading, Names::algorithm(tables.automaton.algorithm())),
        count(sizes.states, "state"),
        Line::new(role, describe_conflicts(found)),
    )
}
