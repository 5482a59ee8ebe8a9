//! What the macro adds to a build. With Cargo's default profiles it runs unoptimised.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::costs::{Costs, compare};
use crate::process::{self, Cost};
use crate::setting::{Setting, benches, root};
use crate::sizes;

/// A clean dev build of a crate with the JSON and calc grammars.
///
/// Cargo builds a dependency incrementally, which costs more, only if it is given by path. LALRPOP
/// is not, so lrgen is measured both ways.
pub fn clean(setting: &Setting) -> Result<()> {
    let by_path = &["-p", "small-grammars"][..];
    let lrgen = &[by_path, &["--config", r#"profile.dev.package."*".incremental=false"#]].concat();
    let peers = [
        ("against LALRPOP with its own lexer", &["-p", "peer-lalrpop"][..]),
        ("against LALRPOP with logos", &["-p", "peer-lalrpop-logos", "--features", "tables"]),
    ];
    let build = |package: &[&str]| {
        process::output(&mut setting.cargo(benches(), &["fetch"]))?;
        let target = setting.empty_folder("clean")?;
        let mut cargo = setting.cargo(benches(), &["build"]);
        process::cost(cargo.args(package).env("CARGO_TARGET_DIR", target))
    };
    let others: [&dyn Fn() -> _; 3] =
        [&|| build(peers[0].1), &|| build(peers[1].1), &|| build(by_path)];
    let (cost, peer_costs) = compare(setting, &|| build(lrgen), &others)?;

    let mut costs = Costs::new("Clean dev build, JSON and calc", "LALRPOP");
    let crates = outside_crates(setting, lrgen)?;
    for (index, (name, package)) in peers.into_iter().enumerate() {
        let peer_crates = outside_crates(setting, package)?;
        let note =
            format!("{crates} outside crates against {peer_crates}; target: 0.4×, 10 crates");
        costs.row(name, cost, peer_costs.get(index), &note);
        if let Some(&by_path) = peer_costs.get(peers.len()) {
            costs.row("… with lrgen given by path", by_path, peer_costs.get(index), "");
        }
    }
    costs.print();
    Ok(())
}

fn outside_crates(setting: &Setting, package: &[&str]) -> Result<usize> {
    let mut cargo = setting.cargo(benches(), &["tree", "--edges=normal,build", "--prefix=none"]);
    let tree = process::output(cargo.args(package))?;
    // A crate of this repository is listed with its path, and a repeated one with a star.
    let outside = tree.lines().filter(|line| !line.contains(" (/"));
    Ok(outside.map(|line| line.trim_end_matches(" (*)")).collect::<BTreeSet<_>>().len())
}

/// The macro's time for the Lua example, and LALRPOP's for the same grammar.
///
/// The first is what the macro adds to rustc's time up to the end of expansion, so it includes
/// loading the macro and parsing its output. The second leaves out both rustc and logos.
pub fn lua(setting: &Setting) -> Result<()> {
    process::output(&mut setting.cargo(benches(), &["build", "-p", "lrgen"]))?;
    let script = setting.with_peers.then(|| lalrpop_script(setting)).transpose()?;
    let generate = || {
        let mut script = Command::new(script.as_ref().expect("it is built when peers run"));
        script.current_dir(benches().join("peers/lalrpop-lua"));
        process::cost(script.env("OUT_DIR", setting.empty_folder("out")?))
    };
    let run_macro = || {
        let without = expand(setting, &root().join("examples/lua/ast.rs"))?;
        let with = expand(setting, &benches().join("grammars/lua/src/lib.rs"))?;
        Ok(Cost { seconds: with.seconds - without.seconds, ..with })
    };
    let (cost, peers) = compare(setting, &run_macro, &[&generate])?;

    let mut costs = Costs::new("Generating a parser", "LALRPOP");
    costs.row("Lua example", cost, peers.first(), "target: 0.3 s, 0.1×");
    costs.print();
    Ok(())
}

/// Asked only for dependency information, rustc stops once it has expanded macros.
fn expand(setting: &Setting, source: &Path) -> Result<Cost> {
    let debug = setting.target().join("debug");
    let mut rustc = Command::new("rustc");
    rustc.arg(source).args(["--edition=2024", "--crate-type=lib", "--emit=dep-info"]);
    rustc.arg(format!("--extern=lrgen={}", debug.join("liblrgen.rlib").display()));
    rustc.arg("-L").arg(debug.join("deps")).arg("--out-dir").arg(setting.empty_folder("out")?);
    process::cost(&mut rustc)
}

/// The build script that runs LALRPOP's default back end on the Lua grammar, and nothing else.
fn lalrpop_script(setting: &Setting) -> Result<PathBuf> {
    let arguments =
        ["check", "-p", "peer-lalrpop-lua", "--features=tables", "--message-format=json"];
    let messages = process::output(&mut setting.cargo(benches(), &arguments))?;
    let script = messages.lines().find_map(|line| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        let is_script = message["target"]["src_path"].as_str()?.ends_with("lalrpop-lua/build.rs");
        message["filenames"][0].as_str().filter(|_| is_script).map(PathBuf::from)
    });
    script.context("Cargo built no build script for peer-lalrpop-lua")
}

/// Calls the parser on tokens that the compiler knows nothing of, so that all of it is built.
const POSTGRES_MAIN: &str = "
fn main() {
    let tokens: Vec<Tok> = std::hint::black_box(Vec::new());
    println!(\"{}\", Imported::parse_toplevel().parse_tokens(tokens).is_ok());
}
";

/// PostgreSQL's grammar, imported, with lrgen itself already built.
pub fn postgres(setting: &Setting) -> Result<()> {
    let grammar = setting.grammars()?.join("postgres.y");
    let imported = process::output(Command::new(setting.lrgen()?).arg("import").arg(&grammar))?;
    let package = setting.package("postgres", "fn main() {}")?;
    let cargo = |arguments: &[&str]| process::cost(&mut setting.cargo(&package, arguments));
    cargo(&["check"])?;
    cargo(&["build", "--release"])?;
    setting.package("postgres", &(imported + POSTGRES_MAIN))?;

    let afresh = |command, profile| {
        cargo(&["clean", "-p", "postgres", "--profile", profile])?;
        cargo(&[command, "--profile", profile])
    };
    let bison = || process::cost(&mut setting.bison(&grammar, &["-Dlr.type=ielr"]));
    let mut costs = Costs::new("postgres.y, imported", "Bison");
    let (cost, peers) = compare(setting, &|| afresh("check", "dev"), &[&bison])?;
    costs.row("`cargo check`", cost, peers.first(), "target: 5×");
    let (cost, _) = compare(setting, &|| afresh("build", "release"), &[])?;
    costs.row("`cargo build --release`", cost, None, "target: 60 s, 2 GB");
    costs.print();

    sizes::postgres_tables(setting, &grammar, &setting.target().join("release/postgres"))
}
