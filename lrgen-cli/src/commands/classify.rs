//! `lrgen classify`: the classes that a grammar is in, and why it is not in the others.

use std::io::{self, Write};

use clap::Args;
use lrgen_core::automaton::Algorithm;
use lrgen_core::id::Id;
use lrgen_core::workbench::classify::{Obstacle, Verdict, classify};
use lrgen_core::workbench::ll1::Ll1Table;
use lrgen_core::workbench::recursion::Recursion;
use serde::Serialize;

use crate::input::{FileOptions, Input};
use crate::options::{Format, FormatOption};
use crate::output::json::Object;
use crate::output::{self, Failure, Line, Names, Role, count, describe_conflicts, progress};

/// Longer lists of rules, items or names are cut short.
const MAX_LISTED: usize = 6;

/// Show which classes a grammar is in, and why not the others
///
/// The classes are LL(1), LR(0), SLR(1), LALR(1) and LR(1). Precedence is left aside.
#[derive(Args)]
#[command(after_help = "Example:\n  echo 'S -> a S b | a b' | lrgen classify -")]
pub struct Classify {
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

struct Class {
    key: &'static str,
    title: &'static str,
    /// The lines that say why the grammar is not in it.
    reason: Option<Vec<Line>>,
}

#[derive(Serialize)]
struct Classes<'a> {
    #[serde(flatten)]
    verdicts: Object<'a, bool>,
    reasons: Object<'a, String>,
}

impl Classify {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        let verdicts =
            progress::during("classifying", || classify(input.grammar(), &input.analysis))
                .map_err(|error| input.too_large(error, ""))?;
        let mut classes = vec![Class { key: "ll1", title: "LL(1)", reason: ll1_reason(&input) }];
        classes.extend(verdicts.iter().map(|Verdict { class, obstacle }| Class {
            key: class.name(),
            title: Names::algorithm(*class),
            reason: obstacle.as_ref().map(|it| lr_reason(input.names(), *class, it)),
        }));
        let text = |lines: &[Line]| lines.iter().map(Line::plain).collect::<Vec<_>>().join("\n");
        match self.output.format {
            Format::Text => output::styled(|out| classes.iter().try_for_each(|it| it.write(out))),
            Format::Json => output::json(&Classes {
                verdicts: classes.iter().map(|it| (it.key, it.reason.is_none())).collect(),
                reasons: (classes.iter())
                    .filter_map(|it| Some((it.key, text(it.reason.as_ref()?))))
                    .collect(),
            }),
        }
    }
}

impl Class {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let title = Line::new(Role::Heading, format!("{:7}", self.title));
        let Some([first, rest @ ..]) = self.reason.as_deref() else {
            return writeln!(out, "{title}  {}", Line::new(Role::Good, "yes"));
        };
        writeln!(out, "{title}  {}   {first}", Line::new(Role::Bad, "no"))?;
        rest.iter().try_for_each(|line| writeln!(out, "{:14}{line}", ""))
    }
}

fn ll1_reason(input: &Input) -> Option<Vec<Line>> {
    let names = input.names();
    let table = Ll1Table::new(input.grammar(), &input.analysis);
    let (_, terminal, rules) = table.conflicts().next()?;
    let conflicts = count(table.conflicts().count(), "conflict");
    let opening = format!("{conflicts}; {} picks each of:", names.describe(terminal)).into();
    let mut lines = vec![opening];
    lines.extend(indented(rules.iter().map(|&rule| names.rule(rule))));
    let recursion = Recursion::new(input.grammar());
    if !recursion.left_recursive().is_empty() {
        let recursive =
            shortened(recursion.left_recursive().iter().map(|it| names.nonterminal(it)));
        lines.push(Line::from("left-recursive: ").then(Line::join(recursive, ", ")));
    }
    Some(lines)
}

fn lr_reason(names: Names<'_>, class: Algorithm, obstacle: &Obstacle) -> Vec<Line> {
    let Obstacle { algorithm, conflict, items, counts } = obstacle;
    let lead = match algorithm {
        _ if *algorithm == class => format!("{}; in", describe_conflicts(*counts)),
        _ => format!("no split of states removes the conflict in {}", Names::algorithm(*algorithm)),
    };
    let (state, terminal) = (conflict.state.index(), names.describe(conflict.terminal));
    let mut lines = vec![format!("{lead} state {state} on {terminal}:").into()];
    // The reductions come first, as the shifts can be many.
    let (shifts, reductions) = items.split_at(items.len() - conflict.reductions.len());
    lines.extend(indented(reductions.iter().chain(shifts).map(|&item| names.item(item))));
    lines
}

fn indented(lines: impl Iterator<Item = Line>) -> impl Iterator<Item = Line> {
    shortened(lines).into_iter().map(|line| Line::from("  ").then(line))
}

fn shortened(mut lines: impl Iterator<Item = Line>) -> Vec<Line> {
    let mut shown: Vec<_> = lines.by_ref().take(MAX_LISTED).collect();
    let more = lines.count();
    shown.extend((more > 0).then(|| Line::new(Role::Faint, format!("and {more} more"))));
    shown
}
