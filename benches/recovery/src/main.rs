//! How well and how fast the Lua example's grammar recovers from mistakes. It has no `error`
//! alternative, so every recovery is an automatic repair.

mod attempt;
mod mistakes;
mod quality;
mod stress;
mod worst;

use anyhow::Result;
use harness::{inputs, options::Options, timing};

const USAGE: &str = "\
Makes seeded mistakes in Lua files, and lets each parser recover from them.

  --lua DIR        .lua files [LRGEN_LUA_FILES, else seeded inputs]
  --mistakes N     how many invalid files to make, half of them by one token [2000]
  --seed N         [0]
  --parsers A,B    only these: lrgen, grmtools
  --worst N        only show the N mistakes for which lrgen reports the most errors";

fn main() -> Result<()> {
    let mut options = Options::new(USAGE);
    let folder = options.folder("--lua", "LRGEN_LUA_FILES")?;
    let count = options.count("--mistakes", 2000)?;
    let seed = options.value("--seed")?.unwrap_or(0);
    let parsers = options.select("--parsers", attempt::parsers(), |parser| parser.name)?;
    let worst = options.value("--worst")?;
    options.finish()?;

    timing::keep_freed_pages();
    let files = inputs::lua(folder.as_deref())?;
    let corpus = mistakes::Corpus::new(&files)?;
    let mutants = corpus.mutants(count, seed);
    if let Some(worst) = worst {
        worst::print(&corpus, &mutants, worst);
        return Ok(());
    }
    quality::print(&parsers, &corpus, &mutants)?;
    stress::print(seed)
}
