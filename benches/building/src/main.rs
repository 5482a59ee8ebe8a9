//! What lrgen costs before a parser runs: to build tables, to compile, and in the binary.

mod binary;
mod compile;
mod costs;
mod generate;
mod process;
mod setting;
mod sizes;

use anyhow::Result;
use harness::options::Options;

use crate::setting::Setting;

const USAGE: &str = "\
Runs lrgen and its peers in turn, and prints their CPU time and peak memory.

  --grammars DIR    .y files, with postgres.y and php.y [LRGEN_GRAMMARS]
  --parts A,B       only these:
                      tables     `lrgen check` against Bison (needs --grammars)
                      explain    explaining conflicts against Bison (needs --grammars)
                      clean      a clean dev build against LALRPOP's
                      lua        the macro's time against LALRPOP's generation
                      postgres   postgres.y through the macro (needs --grammars)
                      embedded   the embedded example's size
                      recover    that only a caller of `recover` carries its code
  --rounds N        [3]
  --no-peers        measure only lrgen";

type Part = fn(&Setting) -> Result<()>;

fn main() -> Result<()> {
    let parts: Vec<(_, Part)> = vec![
        ("tables", generate::tables),
        ("explain", generate::explain),
        ("clean", compile::clean),
        ("lua", compile::lua),
        ("postgres", compile::postgres),
        ("embedded", sizes::embedded),
        ("recover", sizes::recover),
    ];
    let mut options = Options::new(USAGE);
    let parts = options.select("--parts", parts, |(name, _)| name)?;
    let setting = Setting::new(&mut options)?;
    options.finish()?;
    parts.iter().try_for_each(|(_, part)| part(&setting))
}
