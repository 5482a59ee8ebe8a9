//! How the time and memory of lrgen's parsers grow with the input.

mod heap;

use anyhow::{Context, Result};
use harness::generate::{self, Shape};
use harness::table::{Table, ratio, size, time};
use harness::{options::Options, timing};
use lua_grammar::lua;
use small_grammars::{calc, json};

const USAGE: &str = "\
Parses seeded inputs, and ones that are ten times as long or as deep.

  --rounds N    [21]";

fn main() -> Result<()> {
    let mut options = Options::new(USAGE);
    let rounds = options.count("--rounds", 21)?;
    options.finish()?;

    timing::keep_freed_pages();
    let lengths = [1_000_000, 10_000_000];
    let nested = |depth| format!("{}1{};", "1+(".repeat(depth), ")".repeat(depth));
    let objects = |bytes| generate::json(Shape::IndentedObjects, bytes);
    let rows = [
        row("calc, longer", calc, &lengths.map(generate::calc), rounds)?,
        row("JSON, longer", json, &lengths.map(objects), rounds)?,
        row("Lua, longer", lua, &lengths.map(|bytes| generate::lua(0, bytes)), rounds)?,
        row("calc, deeper", calc, &[20_000, 200_000].map(nested), rounds)?,
    ];
    println!("Medians of {rounds} rounds. Heap is the peak less what the result holds.\n");
    let mut table = Table::new(["Input", "Size", "Time", "Ratio", "Heap"]);
    rows.into_iter().for_each(|row| table.row(row));
    table.print();
    Ok(())
}

fn row<'a, T>(
    name: &str,
    parse: fn(&'a str) -> Option<T>,
    texts: &'a [String; 2],
    rounds: usize,
) -> Result<[String; 5]> {
    let mut heaps = Vec::new();
    for text in texts {
        let (value, bytes) = heap::scratch(|| parse(text));
        value.with_context(|| format!("{name}: the input is rejected"))?;
        heaps.push(size(bytes as f64));
    }
    let seconds =
        timing::medians(rounds, &texts.each_ref(), |&text| timing::seconds(|| parse(text)));
    Ok([
        name.into(),
        texts.each_ref().map(|text| size(text.len() as f64)).join(" → "),
        [seconds[0], seconds[1]].map(time).join(" → "),
        ratio(seconds[1], seconds[0]),
        heaps.join(" → "),
    ])
}
