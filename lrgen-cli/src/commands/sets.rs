//! `lrgen sets`: nullable, FIRST, FOLLOW and director sets.

use std::io::{self, Write};

use clap::Args;
use lrgen_core::analysis::{Analysis, TerminalSet};
use lrgen_core::grammar::{NonterminalId, RuleId};
use lrgen_core::workbench::ll1::director_set;
use serde::Serialize;

use crate::input::{FileOptions, Input};
use crate::options::{Format, FormatOption};
use crate::output::json::{self, Object};
use crate::output::{self, Align, Failure, Grid, Line, Role};

/// Show nullable, FIRST, FOLLOW, and each rule's director set
///
/// A rule's director set holds the tokens on which a predictive parser picks it. FIRST is listed
/// without ε, which belongs to it just where the nonterminal is nullable.
#[derive(Args)]
#[command(after_help = "Example:\n  echo 'S -> ( S ) S | eps' | lrgen sets -")]
pub struct Sets {
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(Serialize)]
struct AllSets<'a> {
    nullable: Vec<&'a str>,
    first: Object<'a, Vec<&'a str>>,
    follow: Object<'a, Vec<&'a str>>,
    director: Vec<Vec<&'a str>>,
    rules: Vec<json::Rule<'a>>,
}

impl Sets {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        match self.output.format {
            Format::Text => output::styled(|out| write(out, &input)),
            Format::Json => output::json(&all_sets(&input)),
        }
    }
}

fn director(input: &Input, rule: RuleId) -> TerminalSet {
    director_set(&input.analysis, &input.grammar().rules()[rule])
}

fn all_sets(input: &Input) -> AllSets<'_> {
    let (names, analysis) = (input.names(), &input.analysis);
    let by_name = |set: fn(&Analysis, NonterminalId) -> &TerminalSet| {
        let entry = |it| (names.nonterminal_name(it), names.terminal_names(set(analysis, it)));
        names.nonterminals().map(entry).collect()
    };
    let nullable = names.nonterminals().filter(|&it| analysis.nullable(it));
    AllSets {
        nullable: nullable.map(|it| names.nonterminal_name(it)).collect(),
        first: by_name(Analysis::first),
        follow: by_name(Analysis::follow),
        director: names.rules().map(|rule| names.terminal_names(&director(input, rule))).collect(),
        rules: json::rules(names),
    }
}

fn write(out: &mut dyn Write, input: &Input) -> io::Result<()> {
    let (names, analysis) = (input.names(), &input.analysis);
    let nonterminals = names.nonterminals().map(|it| {
        let nullable =
            if analysis.nullable(it) { "yes".into() } else { Line::new(Role::Faint, "no") };
        let sets = [analysis.first(it), analysis.follow(it)].map(|set| names.set(set));
        [names.nonterminal(it), nullable].into_iter().chain(sets).collect()
    });
    Grid::new(&[Align::Left], nonterminals)
        .titles(&["", "Nullable", "FIRST", "FOLLOW"])
        .write(out)?;
    writeln!(out)?;
    let rules = (names.rules()).map(|rule| {
        vec![names.rule_number(rule), names.rule(rule), names.set(&director(input, rule))]
    });
    Grid::new(&[Align::Right, Align::Left], rules).titles(&["", "Rule", "Director set"]).write(out)
}
