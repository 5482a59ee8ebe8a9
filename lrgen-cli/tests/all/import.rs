//! `lrgen import`, whose result the command can read again.

use insta::assert_snapshot;

use crate::run::File;
use crate::textbook::case;

const YACC: &str = "%token NUM\n%left '+'\n%expect 1\n%%\n\
    type: type '+' type { $$ = $1 + $3; } | NUM | '?' NUM | '?' NUM '+';\n";

/// Checks that `file` has the same sizes and conflicts once it is imported.
pub fn check_round_trip(file: &File, options: &str) {
    let imported = File::new("imported.rs", file.run(&format!("import {options}")).ok());
    let check = imported.run("check --grammar Imported --no-explain --format json");
    let original = file.json(&format!("check --no-explain {options}"));
    assert_eq!(check.status, 0, "{check}");
    for field in ["algorithm", "rules", "states", "shift_reduce", "reduce_reduce"] {
        assert_eq!(check.json()[field], original[field], "{field}");
    }
}

#[test]
fn the_result_goes_to_standard_output_and_notices_do_not() {
    let file = File::new("g.y", YACC);
    assert_snapshot!("yacc", file.run("import"));
    assert_eq!(file.json("import")["grammar"], file.run("import").stdout);
}

#[test]
fn the_tables_stay_the_same() {
    check_round_trip(&File::new("g.y", YACC), "");
    check_round_trip(&case("expr-ll"), "");
    check_round_trip(&case("merge"), "-a lalr");
}

#[test]
fn what_cannot_be_imported_is_refused() {
    assert!(File::textbook("S -> a | S").run("import").refusal().contains("grammar.txt:1:10"));
    assert!(File::rust(r#"pub rule s { "x" }"#).run("import").refusal().contains("already"));
}
