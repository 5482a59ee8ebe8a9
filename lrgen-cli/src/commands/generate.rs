//! `lrgen generate`: random sentences that the parser accepts.

use clap::{Args, value_parser};
use lrgen_core::grammar::{RuleId, TerminalId};
use lrgen_core::workbench::generate::{Generator, NoSentence};
use lrgen_core::workbench::spell::Speller;
use lrgen_core::workbench::trace::ShiftReduce;
use serde::Serialize;

use crate::input::{FileOptions, Input};
use crate::options::{AlgorithmOption, Format, FormatOption, StartOption};
use crate::output::{self, Failure, Line, Notice, Severity, count, progress};

const DEFAULT_COUNT: u32 = 10;

/// Sentences are gathered before they are printed, so that a failure prints none.
const MAX_COUNT: i64 = 1_000_000;

/// How many sentences without a text are drawn again, beyond one for each that is asked for.
const SPARE_REDRAWS: usize = 50;

/// The most rules that a warning lists.
const MAX_LISTED: usize = 20;

/// Print random sentences that the parser accepts, one a line
///
/// A Rust grammar with its own lexer gets text for `parse --text`. Any other gets the names of
/// tokens, for `parse --tokens`.
#[derive(Args)]
#[command(after_help = "\
Examples:
  lrgen generate expr.txt --count 5 --seed 7
  lrgen generate src/parser.rs --cover")]
pub struct Generate {
    /// How many sentences; with --cover, the least number [default: 10, or 0 with --cover]
    #[arg(short = 'n', long, value_name = "N")]
    #[arg(value_parser = value_parser!(u32).range(..=MAX_COUNT))]
    count: Option<u32>,
    /// The same seed gives the same sentences
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Use every alternative that the parser can reach
    #[arg(long)]
    cover: bool,
    /// Print the names of tokens, also for a grammar with its own lexer
    #[arg(long)]
    tokens: bool,
    #[command(flatten)]
    start: StartOption,
    #[command(flatten)]
    algorithm: AlgorithmOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct Sentences<'a> {
    sentences: Vec<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    texts: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    uncovered: Option<Vec<usize>>,
}

/// The sentences, and under `--cover` the rules that none uses.
struct Sample {
    sentences: Vec<Vec<TerminalId>>,
    uncovered: Option<Vec<RuleId>>,
    /// A terminal for whose sake a sentence was drawn again.
    passed_over: Option<TerminalId>,
}

impl Generate {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let (names, entry) = (input.names(), input.entry(self.start.start.as_deref())?);
        let tables = input.tables(self.algorithm.algorithm)?;
        let parser = ShiftReduce { grammar: input.grammar(), table: &tables.table, entry };
        let speller = input.lexicon().filter(|_| !self.tokens).map(|it| Speller::new(&it.lexer));
        let Sample { sentences, uncovered, passed_over } =
            progress::during("generating", || self.sample(parser, speller.as_ref()))
                .map_err(|error| input.source.refusal(error))?;
        warn_of_uncovered(&input, uncovered.as_deref().unwrap_or_default());
        let texts = speller.and_then(|speller| texts(&input, &speller, &sentences, passed_over));
        match (self.output.format, texts) {
            (Format::Text, Some(texts)) => {
                output::plain(|out| texts.iter().try_for_each(|text| writeln!(out, "{text}")))
            }
            (Format::Text, None) => output::plain(|out| {
                let mut lines = sentences.into_iter().map(|it| names.terminals(it).plain());
                lines.try_for_each(|line| writeln!(out, "{line}"))
            }),
            (Format::Json, texts) => output::json(&Sentences {
                sentences: sentences.into_iter().map(|it| names.terminal_names(it)).collect(),
                texts,
                uncovered: uncovered.map(|it| it.into_iter().map(|it| names.number(it)).collect()),
            }),
        }
    }

    /// Draws the sentences. Those that `speller` cannot write are redrawn, unless they are most.
    fn sample(
        &self,
        parser: ShiftReduce<'_>,
        speller: Option<&Speller<'_>>,
    ) -> Result<Sample, NoSentence> {
        let mut generator = Generator::new(parser, self.seed)?;
        let cover = self.cover.then(|| generator.cover());
        let (sentences, uncovered) = cover.map(|it| (it.sentences, it.missed)).unzip();
        let mut sample =
            Sample { sentences: sentences.unwrap_or_default(), uncovered, passed_over: None };
        let least = self.count.unwrap_or(if self.cover { 0 } else { DEFAULT_COUNT }) as usize;
        let mut redraws = least + SPARE_REDRAWS;
        while sample.sentences.len() < least {
            let sentence = generator.sentence()?;
            match speller.and_then(|speller| speller.spell(&sentence).err()) {
                Some(terminal) if redraws > 0 => {
                    sample.passed_over = Some(terminal);
                    redraws -= 1;
                }
                _ => sample.sentences.push(sentence),
            }
        }
        Ok(sample)
    }
}

/// The `sentences` as texts, if all can be written. It tells of a terminal that stood in the way.
fn texts(
    input: &Input,
    speller: &Speller<'_>,
    sentences: &[Vec<TerminalId>],
    passed_over: Option<TerminalId>,
) -> Option<Vec<String>> {
    let texts: Result<_, _> = sentences.iter().map(|sentence| speller.spell(sentence)).collect();
    let (terminal, outcome) = match texts {
        Ok(_) => (passed_over, "so some sentences were passed over; `--tokens` keeps them"),
        Err(terminal) => (Some(terminal), "so tokens go by name"),
    };
    if let Some(name) = terminal.map(|terminal| input.names().describe(terminal)) {
        let remark = format!("no text on one line was found for {name}, {outcome}");
        input.source.remark(Severity::Note, remark);
    }
    texts.ok()
}

fn warn_of_uncovered(input: &Input, rules: &[RuleId]) {
    if rules.is_empty() {
        return;
    }
    let title =
        format!("no sentence that the parser accepts was found for {}", count(rules.len(), "rule"));
    let listed = rules.iter().take(MAX_LISTED).map(|&rule| input.names().rule(rule));
    let more = (rules.len() > MAX_LISTED).then(|| Line::from("…"));
    let lines: Vec<_> = listed.chain(more).map(|line| line.plain()).collect();
    input.source.report(&[Notice::new(Severity::Warning, title).body(&lines.join("\n"))]);
}
