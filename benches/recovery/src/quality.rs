//! What becomes of the mistakes.

use anyhow::{Result, ensure};
use harness::table::{Table, time};
use harness::timing::quantile;

use crate::attempt::{Attempt, Parser};
use crate::mistakes::{Corpus, Mutant};

/// A parser's attempt at a mutant.
struct Trial {
    width: usize,
    attempt: Attempt,
    /// The time beyond that for the valid original, per error.
    repair_seconds: f64,
}

/// A row's name, its target, and how to work it out.
type Measure = (&'static str, &'static str, fn(&[Trial]) -> String);

const MEASURES: [Measure; 9] = [
    ("Ends with a tree", "98%", |trials| trees(trials.iter())),
    ("… after a one-token mistake", "", |trials| trees(of_width(trials, 1))),
    ("… after a two-token mistake", "", |trials| trees(of_width(trials, 2))),
    ("Errors for a one-token mistake", "1.3", |trials| errors(of_width(trials, 1))),
    ("Errors for a two-token mistake", "", |trials| errors(of_width(trials, 2))),
    ("Just one error", "", |trials| share(trials.iter().map(|it| it.attempt.errors == 1))),
    ("Cost of a repair, median", "1 ms", |trials| repair_time(trials, 0.5)),
    ("… 99th percentile", "", |trials| repair_time(trials, 0.99)),
    ("… slowest", "", |trials| repair_time(trials, 1.0)),
];

pub fn print(parsers: &[Parser], corpus: &Corpus<'_>, mutants: &[Mutant]) -> Result<()> {
    let mut trials: Vec<_> = parsers.iter().map(|_| Vec::new()).collect();
    for mutant in mutants {
        for (parser, trials) in parsers.iter().zip(&mut trials) {
            trials.push(trial(parser, corpus, mutant)?);
        }
    }
    let title = format!("{} mistakes in {} files", mutants.len(), corpus.files.len());
    let names = parsers.iter().map(|parser| parser.name);
    let mut table = Table::new([title.as_str()].into_iter().chain(names).chain(["Target"]));
    for (name, target, measure) in MEASURES {
        let cells = trials.iter().map(|trials| measure(trials));
        table.row([name.into()].into_iter().chain(cells).chain([target.into()]));
    }
    table.print();
    Ok(())
}

fn trial(parser: &Parser, corpus: &Corpus<'_>, mutant: &Mutant) -> Result<Trial> {
    let (name, file) = (parser.name, &corpus.files[mutant.file]);
    // The first parse of a file brings it into the caches.
    (parser.recover)(&file.text)?;
    let original = (parser.recover)(&file.text)?;
    ensure!(original.errors == 0, "{name} rejects {}", file.name);
    let attempt = (parser.recover)(&mutant.text)?;
    ensure!(attempt.errors > 0, "{name} accepts an invalid mutant of {}", file.name);
    let repair_seconds = (attempt.seconds - original.seconds).max(0.0) / attempt.errors as f64;
    Ok(Trial { width: mutant.width, attempt, repair_seconds })
}

fn of_width(trials: &[Trial], width: usize) -> impl Iterator<Item = &Trial> {
    trials.iter().filter(move |trial| trial.width == width)
}

fn trees<'a>(trials: impl Iterator<Item = &'a Trial>) -> String {
    share(trials.map(|trial| trial.attempt.has_tree))
}

fn share(cases: impl Iterator<Item = bool>) -> String {
    format!("{:.1}%", 100.0 * mean(cases.map(usize::from)))
}

fn errors<'a>(trials: impl Iterator<Item = &'a Trial>) -> String {
    format!("{:.2}", mean(trials.map(|trial| trial.attempt.errors)))
}

fn repair_time(trials: &[Trial], share: f64) -> String {
    time(quantile(trials.iter().map(|trial| trial.repair_seconds), share))
}

fn mean(counts: impl Iterator<Item = usize>) -> f64 {
    let (sum, length) = counts.fold((0, 0), |(sum, length), count| (sum + count, length + 1));
    sum as f64 / f64::from(length)
}
