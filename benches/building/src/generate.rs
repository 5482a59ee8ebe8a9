//! The `lrgen` command on real grammars, against Bison.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail, ensure};
use harness::inputs;

use crate::costs::{Costs, compare};
use crate::process::{self, Cost, Run};
use crate::setting::Setting;

/// Bison's search for counterexamples is stopped here.
const PATIENCE_SECONDS: u8 = 60;

pub fn tables(setting: &Setting) -> Result<()> {
    let (grammars, lrgen) = (setting.grammars()?, setting.lrgen()?);
    let (postgres, php) = (grammars.join("postgres.y"), grammars.join("php.y"));
    let build = |grammar: &Path, algorithm| {
        check(&lrgen, grammar, &["--no-explain", "--algorithm", algorithm])
    };
    let mut costs = Costs::new("`lrgen check --no-explain`", "Bison");

    let bison = || process::cost(&mut setting.bison(&postgres, &["-Dlr.type=ielr"]));
    let (cost, peers) = compare(setting, &|| finished(build(&postgres, "ielr")?), &[&bison])?;
    costs.row("postgres.y, IELR(1)", cost, peers.first(), "target: 0.25×, 200 MB");

    // Once is enough for a peer that takes most of a minute.
    let (cost, _) = compare(setting, &|| finished(build(&php, "lr1")?), &[])?;
    let bison = || process::cost(&mut setting.bison(&php, &["-Dlr.type=canonical-lr"]));
    let peer = setting.with_peers.then(bison).transpose()?;
    costs.row("php.y, canonical LR(1)", cost, peer.as_ref(), "target: 2 s");

    let run = build(&postgres, "lr1")?;
    let (cost, outcome) = if run.status.code() == Some(2) && run.stderr.contains(" states") {
        (run.cost, "stops at the state limit")
    } else {
        (finished(run)?, "finishes")
    };
    costs.row("postgres.y, canonical LR(1)", cost, None, &format!("{outcome}; target: 2 GB"));
    costs.print();
    Ok(())
}

pub fn explain(setting: &Setting) -> Result<()> {
    let (grammars, lrgen) = (inputs::files(setting.grammars()?, "y")?, setting.lrgen()?);
    let mut costs = Costs::new("`lrgen check`, target 5 s", "Bison");
    for grammar in &grammars {
        let (cost, _) = compare(setting, &|| finished(check(&lrgen, grammar, &[])?), &[])?;
        let peer = setting.with_peers.then(|| counterexamples(setting, grammar)).transpose()?;
        let note =
            if peer.as_ref().is_some_and(Run::was_stopped) { "Bison was stopped" } else { "" };
        costs.row(&inputs::stem(grammar), cost, peer.map(|run| run.cost).as_ref(), note);
    }
    costs.print();
    Ok(())
}

fn check(lrgen: &Path, grammar: &Path, arguments: &[&str]) -> Result<Run> {
    process::run(Command::new(lrgen).arg("check").arg(grammar).args(arguments))
}

/// The cost of a check that reached its verdict, be that conflicts or none.
fn finished(run: Run) -> Result<Cost> {
    match run.status.code() {
        Some(0 | 1) => Ok(run.cost),
        _ => bail!("`lrgen check` ended with {}:\n{}", run.status, run.stderr),
    }
}

/// With its default LALR(1) tables, which are its cheapest.
fn counterexamples(setting: &Setting, grammar: &Path) -> Result<Run> {
    let mut bison = setting.bison(grammar, &["-Wcounterexamples"]);
    let run = process::run(process::limit_seconds(&mut bison, PATIENCE_SECONDS))?;
    ensure!(run.status.success() || run.was_stopped(), "Bison failed:\n{}", run.stderr);
    Ok(run)
}
