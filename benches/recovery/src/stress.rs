//! lrgen's recovery on many errors, and on input that is not Lua at all.

use anyhow::{Result, ensure};
use fastrand::Rng;
use harness::table::{Table, ratio, size, time};
use harness::timing::medians;

use crate::attempt::{DEFAULT_MAX_ERRORS, lrgen};

const ROUNDS: usize = 5;

/// Three errors: a missing operand, a missing bracket and a stray token.
const FAULTY: &str = "\
local a = b + ; print(a, b, c)
if f(a, b then return a end
while a < 10 do a = = a + 1 end
";

pub fn print(seed: u64) -> Result<()> {
    let faulty = [300, 3000].map(|copies| FAULTY.repeat(copies));
    let mut bytes = vec![0; 1_000_000];
    Rng::with_seed(seed).fill(&mut bytes);
    let noise = String::from_utf8_lossy(&bytes);
    let cases = [
        ("An error on every line", &*faulty[0], usize::MAX),
        ("Ten times as many", &faulty[1], usize::MAX),
        ("A megabyte of random bytes", &noise, DEFAULT_MAX_ERRORS),
        ("… with no limit on errors", &noise, usize::MAX),
    ];
    let attempts = cases.map(|(_, text, max_errors)| lrgen(text, max_errors));
    ensure!(attempts[0].has_tree && attempts[1].has_tree, "recovery gave up on plain mistakes");
    let seconds = medians(ROUNDS, &cases, |&(_, text, max_errors)| lrgen(text, max_errors).seconds);
    let notes = ["", &ratio(seconds[1], seconds[0]), "target: 1 s", ""];

    let mut table = Table::new(["lrgen's `recover`", "Text", "Errors", "Tree", "Time", "Note"]);
    for (index, (name, text, _)) in cases.into_iter().enumerate() {
        let (errors, time) = (attempts[index].errors.to_string(), time(seconds[index]));
        let tree = if attempts[index].has_tree { "yes" } else { "no" };
        table.row([name, &size(text.len() as f64), &errors, tree, &time, notes[index]]);
    }
    table.print();
    Ok(())
}
