//! The command on the grammars of real projects.

use crate::check::leaves;
use crate::import::check_round_trip;
use crate::run::{File, real_grammars};

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn check_counts_as_bison_does() {
    let expected = std::fs::read_to_string(real_grammars().join("expected.tsv")).unwrap();
    let rows = expected.lines().map(|row| Vec::from_iter(row.split('\t')));
    let rows: Vec<_> = rows.filter(|row| row[2] == "lalr").collect();
    assert_eq!(rows.len(), 18);
    for row in rows {
        let found = File::real(&format!("{}.y", row[0])).json("check -a lalr --no-explain");
        let counts =
            ["rules", "states", "shift_reduce", "reduce_reduce"].map(|it| found[it].to_string());
        assert_eq!(counts, [row[1], row[3], row[4], row[5]], "{}", row[0]);
    }
}

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn ielr_accepts_what_lalr_loses() {
    let (pic, tokens) = (File::real("pic.y"), "LABEL ':' LABEL LEFT");
    assert_eq!(pic.parse("--tokens", tokens)["accepted"], true);
    assert_eq!(pic.parse("-a lalr --tokens", tokens)["accepted"], false);
}

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn an_ambiguity_has_two_trees_with_the_same_leaves() {
    let found = File::real("yara.y").json("check -a lalr");
    let trees = &found["conflicts"][0]["trees"];
    assert_eq!(found["conflicts"][0]["cause"], "ambiguous");
    assert_eq!(leaves(&trees[0]), leaves(&trees[1]));
}

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn the_workbench_handles_a_whole_language() {
    let file = File::real("c11.y");
    check_round_trip(&file, "");
    assert_eq!(file.json("generate --cover")["uncovered"], serde_json::json!([]));
    let rewritten =
        File::new("c11.txt", file.run("transform --remove-left-recursion --left-factor").ok());
    let reasons = rewritten.run("table -a ll1");
    assert_eq!((reasons.status, reasons.stderr.as_str()), (0, ""));
}
