//! How fast lrgen's parsers run beside their peers.

mod check;
mod parsers;
mod report;
mod workloads;

use anyhow::{Result, ensure};
use harness::{options::Options, timing};

use crate::{parsers::Parser, report::Column, workloads::Workload};

const USAGE: &str = "\
Checks that the parsers agree, then times them in interleaved rounds.

  --data DIR         .json files and perhaps calc.txt [LRGEN_JSON_DATA, else seeded inputs]
  --lua DIR          .lua files [LRGEN_LUA_FILES, else seeded inputs]
  --workloads A,B    only these: a JSON file's stem, calc, short, lua
  --parsers A,B      only these, such as lrgen,hand,lalrpop-ascent
  --rounds N         [41]
  --repeat N         for a profiler: parse each input N times, and neither check nor time";

/// A sample is at least this long, so that reading the clock is no part of it.
const SAMPLE_SECONDS: f64 = 2e-3;

fn main() -> Result<()> {
    let mut options = Options::new(USAGE);
    let data = options.folder("--data", "LRGEN_JSON_DATA")?;
    let lua = options.folder("--lua", "LRGEN_LUA_FILES")?;
    let workloads = workloads::all(data.as_deref(), lua.as_deref())?;
    let workloads = options.select("--workloads", workloads, |it| &it.name)?;
    let parsers = options.select("--parsers", parsers::all(), |it| it.name)?;
    let rounds = options.count("--rounds", 41)?;
    let repeat = options.value("--repeat")?;
    options.finish()?;

    timing::keep_freed_pages();
    let mut columns = Vec::new();
    for workload in &workloads {
        let inputs = (workload.load)()?;
        let texts: Vec<_> = inputs.iter().map(|input| input.text.as_str()).collect();
        if let Some(repeat) = repeat {
            for entry in parsers.iter().filter_map(|parser| parser.entry(workload.task)) {
                (entry.repeat)(&texts, repeat);
            }
        } else {
            check::check(&parsers, workload.task, &inputs)?;
            columns.push(measure(&parsers, workload, &texts, rounds));
        }
    }
    if repeat.is_none() {
        columns.retain(|column| !column.seconds.is_empty());
        ensure!(!columns.is_empty(), "none of these parsers has any of these workloads");
        report::print(&parsers, &columns, rounds);
    }
    Ok(())
}

fn measure<'a>(
    parsers: &[Parser],
    workload: &'a Workload,
    texts: &[&str],
    rounds: usize,
) -> Column<'a> {
    let (names, samplers): (Vec<_>, Vec<_>) = parsers
        .iter()
        .filter_map(|parser| {
            let time = parser.entry(workload.task)?.time;
            let mut passes = 1;
            while time(texts, passes) < SAMPLE_SECONDS {
                passes *= 2;
            }
            Some((parser.name, move || time(texts, passes) / passes as f64))
        })
        .unzip();
    let seconds = timing::medians(rounds, &samplers, |sample| sample());
    let bytes = texts.iter().map(|text| text.len()).sum();
    Column { workload, bytes, seconds: names.into_iter().zip(seconds).collect() }
}
