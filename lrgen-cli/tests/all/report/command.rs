//! Where the report goes.

use std::fs;

use super::*;
use crate::run::{finish, lrgen};

#[test]
fn the_report_goes_to_the_file_or_to_standard_output() {
    let file = DANGLING_ELSE.file();
    assert_eq!(file.run("report -o out.html").ok(), "wrote out.html\n");
    let written = fs::read_to_string(file.folder().join("out.html")).unwrap();
    assert!(written.starts_with("<!DOCTYPE html>"));
    assert!(written == file.run("report").ok() && written == file.run("report -o -").ok());
    assert!(file.json("report")["html"] == written);
    assert_eq!(file.json("report -o out.html")["path"], "out.html");
}

#[test]
fn the_report_names_the_file_but_not_its_folder() {
    let file = File::new("a&b.txt", DANGLING_ELSE.1);
    let report = finish(lrgen().arg("report").arg(file.folder().join("a&b.txt")), "").ok();
    assert!(!report.contains(file.folder().to_str().unwrap()));
    assert_eq!(texts(&parse(&report), "h1"), ["a&b.txt"]);
}

#[test]
fn a_path_that_must_not_be_written_is_refused() {
    let file = EXPRESSIONS.file();
    assert!(file.run("report -o ./g.txt").refusal().contains("would overwrite the grammar"));
    assert_eq!(fs::read_to_string(file.folder().join("g.txt")).unwrap(), EXPRESSIONS.1);
    let refusal = file.run("report -o missing/out.html").refusal();
    assert!(refusal.contains("missing/out.html: cannot write the report"));
}

#[test]
fn the_algorithm_can_be_chosen() {
    let page = parse(&EXPRESSIONS.file().run("report --algorithm lr0").ok());
    assert_eq!(links(&page, ".node.conflicted"), ["#state-2", "#state-9"]);
}
