//! Counts against those of an installed `bison`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use lrgen_core::automaton::Algorithm::{self, Ielr, Lalr, Lr1};
use lrgen_core::workbench::yacc;
use lrgen_oracle::notation::to_yacc;
use lrgen_oracle::random::{self, Shape};

use crate::support::{Built, folder, scratch};

/// What [`Built::counts`] should be for the grammar at `path`. Bison writes its report in `folder`.
fn bison_counts(path: &Path, algorithm: Algorithm, folder: &Path) -> [usize; 3] {
    let kind = if algorithm == Lr1 { "canonical-lr" } else { algorithm.name() };
    let report = folder.join("report");
    _ = fs::remove_file(&report);
    // With no m4 to run, Bison writes its report and no parser, in a fraction of the time.
    let output = Command::new("bison")
        .args(["-Wnone", "--report=state", "--report-file=report", "-Flr.keep-unreachable-state"])
        .args([format!("-Flr.type={kind}").as_ref(), path])
        .envs([("M4", "true"), ("LC_ALL", "C")])
        .current_dir(folder)
        .output()
        .expect("bison is installed");
    let report = fs::read_to_string(report).unwrap_or_else(|_| panic!("{output:?}"));
    let mut counts = [0; 3];
    for line in report.lines().filter(|line| line.starts_with("State ")) {
        let words: Vec<_> = line.split([' ', ',']).collect();
        counts[0] += usize::from(words.len() == 2);
        for (count, kind) in counts[1..].iter_mut().zip(["shift/reduce", "reduce/reduce"]) {
            let number = words.windows(2).find(|pair| pair[1] == kind);
            *count += number.map_or(0, |pair| pair[0].parse().unwrap());
        }
    }
    // Bison has a state after the end of input.
    counts[0] -= 1;
    counts
}

#[test]
#[ignore = "needs Debian's bison"]
fn random_grammars_have_bisons_counts() {
    let (mut rng, folder) = (Rng::with_seed(1), scratch("bison-random"));
    let path = folder.join("random.y");
    let mut ielr_agreements = Vec::new();
    for _ in 0..200 {
        let grammar = random::grammar(&mut rng, Shape { cyclic: true, ..Shape::WITH_PRECEDENCE });
        let source = to_yacc(&grammar);
        fs::write(&path, &source).unwrap();
        assert_eq!(yacc::read(&source).unwrap().grammar, grammar);
        let both = |it| (Built::new(&grammar, it).counts(), bison_counts(&path, it, &folder));
        for (ours, bisons) in [Lalr, Lr1].map(both) {
            assert_eq!(ours, bisons, "{source}");
        }
        // Bison splits states over a tie at a `%precedence` level, though the shift wins in all.
        if !source.contains("%precedence") {
            let (ours, bisons) = both(Ielr);
            ielr_agreements.push(ours == bisons);
        }
    }
    // The order in which IELR meets the paths can decide which of them share a state.
    let differences = ielr_agreements.iter().filter(|&&agrees| !agrees).count();
    assert!(ielr_agreements.len() > 100 && differences <= 2, "{differences}");
}

fn grammar_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files =
        paths.flat_map(|path| if path.is_dir() { grammar_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|it| it == "y" || it == "yy")).collect()
}

#[test]
#[ignore = "needs Debian's bison, and its examples in LRGEN_BISON_EXAMPLES"]
fn bisons_examples_are_read_as_bison_reads_them() {
    let paths = grammar_files(&folder("LRGEN_BISON_EXAMPLES").canonicalize().unwrap());
    assert!(paths.len() >= 10, "{paths:?}");
    for path in paths {
        let file = yacc::read(&fs::read_to_string(&path).unwrap());
        let file = file.unwrap_or_else(|error| panic!("{path:?}: {error:?}"));
        let expected = bison_counts(&path, Lalr, &scratch("bison-examples"));
        assert_eq!(Built::new(&file.grammar, Lalr).counts(), expected, "{path:?}");
    }
}
