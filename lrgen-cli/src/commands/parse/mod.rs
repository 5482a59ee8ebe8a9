//! `lrgen parse`: a parser's trace, derivation and tree.

mod derivation;
mod steps;
mod tokens;

use clap::Args;
use lrgen_core::grammar::{Symbol, TerminalId};
use lrgen_core::workbench::ll1::Ll1Table;
use lrgen_core::workbench::trace::{
    self, Move, Outcome, ParseTree, Predictive, ShiftReduce, Trace,
};
use serde::Serialize;
use serde_json::value::RawValue;

use self::steps::Shown;
use self::tokens::{TokenOptions, Tokens};
use super::status::Status;
use crate::input::{FileOptions, Input};
use crate::options::{Format, FormatOption, Method, MethodOption, StartOption};
use crate::output::json::{self, Node};
use crate::output::{self, Failure, Names, Notice, Severity, count, describe_conflicts};

/// The most expected tokens that a message lists.
const MAX_LISTED: usize = 30;

/// Parse an input, and show the trace, the derivation and the tree
///
/// Conflicts resolve as in yacc: a shift wins, and then the earlier rule. Actions are not run. The
/// exit status is 1 if the input is rejected.
#[derive(Args)]
#[command(after_help = "\
Examples:
  lrgen parse expr.txt --tokens 'id + id * id' --algorithm slr
  lrgen parse src/parser.rs --text '1 + 2 * 3'")]
pub struct Parse {
    #[command(flatten)]
    tokens: TokenOptions,
    #[command(flatten)]
    start: StartOption,
    #[command(flatten)]
    method: MethodOption,
    #[command(flatten)]
    output: FormatOption,
    /// Put the parse tree in the JSON too
    #[arg(long)]
    tree: bool,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct Parsed<'a> {
    accepted: bool,
    rules: Vec<usize>,
    tokens: Vec<Option<&'a str>>,
    #[serde(flatten)]
    rejection: Option<Rejection<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<Box<RawValue>>,
}

#[derive(Serialize)]
struct Rejection<'a> {
    at: usize,
    expected: Vec<&'a str>,
    line: usize,
    column: usize,
}

impl Parse {
    pub fn run(&self) -> Result<Status, Failure> {
        let input = &self.file.load()?;
        let tokens = &self.tokens.read(input, &self.file.path)?;
        let (grammar, entry) = (input.grammar(), input.entry(self.start.start.as_deref())?);
        let warn = |conflicts, resolution| {
            let remark = format!("the table has {conflicts}; {resolution}");
            input.source.remark(Severity::Warning, remark);
        };
        match self.method.method() {
            Method::Predictive => {
                let table = &Ll1Table::new(grammar, &input.analysis);
                if let conflicts @ 1.. = table.conflicts().count() {
                    warn(count(conflicts, "conflict"), "the earlier rule wins");
                }
                self.show(input, tokens, &Predictive { grammar, table, entry })
            }
            Method::ShiftReduce(algorithm) => {
                let table = &input.tables(algorithm)?.table;
                if !table.conflicts().is_empty() {
                    let conflicts = describe_conflicts(table.conflict_counts());
                    warn(conflicts, "as in yacc, a shift wins, and then the earlier rule");
                }
                self.show(input, tokens, &ShiftReduce { grammar, table, entry })
            }
        }
    }

    fn show<M: Shown>(
        &self,
        input: &Input,
        tokens: &Tokens,
        machine: &M,
    ) -> Result<Status, Failure> {
        let names = input.names();
        let trace = trace::run(machine, &tokens.terminals()).map_err(Failure::new)?;
        match self.output.format {
            Format::Text => output::styled(|out| {
                steps::write(out, names, tokens, &trace)?;
                trace.derivation().map_or(Ok(()), |it| derivation::write(out, names, tokens, &it))
            })?,
            Format::Json => output::json(&self.json(names, tokens, &trace))?,
        }
        let Outcome::Rejected { at, expected } = &trace.outcome else { return Ok(Status::Fine) };
        let last = trace.steps.last().map(|step| step.action);
        tokens.source.report(&[rejection(names, tokens, *at, expected, last)]);
        Ok(Status::Faulty)
    }

    fn json<'a, M: Shown>(
        &self,
        names: Names<'a>,
        tokens: &Tokens,
        trace: &Trace<M>,
    ) -> Parsed<'a> {
        let rejection = match &trace.outcome {
            Outcome::Accepted => None,
            Outcome::Rejected { at, expected } => {
                let (line, column) = tokens.source.position(tokens.span(*at).start);
                let expected = names.terminal_names(expected.iter().copied());
                Some(Rejection { at: *at, expected, line, column })
            }
        };
        let derivation = self.tree.then(|| trace.derivation()).flatten();
        let name = |terminal: Option<_>| terminal.map(|it| names.terminal_name(it));
        Parsed {
            accepted: rejection.is_none(),
            rules: trace.rules().map(|rule| names.number(rule)).collect(),
            tokens: tokens.terminals().into_iter().map(name).collect(),
            rejection,
            tree: derivation.map(|it| tree_json(names, &it.tree(names.0))),
        }
    }
}

fn tree_json(names: Names<'_>, tree: &ParseTree) -> Box<RawValue> {
    json::tree(tree.preorder().map(|(node, depth)| match tree.symbol(node) {
        Symbol::Terminal(terminal) => (Node::Leaf(names.terminal_name(terminal)), depth),
        Symbol::Nonterminal(nonterminal) => {
            (Node::Branch(names.nonterminal_name(nonterminal)), depth)
        }
    }))
}

/// The message for a parse that stopped with the move `last`, at the token of index `at`.
fn rejection(
    names: Names<'_>,
    tokens: &Tokens,
    at: usize,
    expected: &[TerminalId],
    last: Option<Move>,
) -> Notice {
    let describe = |terminal| names.describe(terminal);
    let found = tokens.lexemes.get(at).map_or(Some(names.0.end()), |lexeme| lexeme.terminal);
    let notice = match found.map(describe) {
        Some(found) if last == Some(Move::Loop) => {
            Notice::new(Severity::Error, format!("the parser would go on for ever at {found}"))
                .help("remove the conflicts; for left recursion, see `lrgen transform`")
        }
        Some(found) => Notice::new(Severity::Error, format!("unexpected {found}")),
        None => tokens.unknown(at),
    };
    let notice = notice.at(tokens.span(at));
    let listed: Vec<_> = expected.iter().take(MAX_LISTED).map(|&it| describe(it)).collect();
    let note = match &listed[..] {
        [] => return notice,
        [only] => format!("expected {only}"),
        _ if expected.len() > MAX_LISTED => {
            format!("expected {} or one of {} more", listed.join(", "), expected.len() - MAX_LISTED)
        }
        [others @ .., last] => format!("expected {} or {last}", others.join(", ")),
    };
    notice.note(&note)
}
