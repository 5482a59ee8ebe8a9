//! The shortcuts of `classify` give the verdicts of building every table.

use lrgen_core::analysis::Analysis;
use lrgen_core::workbench::classify::classify;
use lrgen_core::workbench::textbook::print;

use super::{CYCLIC, grammars, tables};

#[test]
fn a_grammar_is_in_a_class_just_if_its_table_has_no_conflict() {
    for (grammar, _) in grammars(CYCLIC, 500) {
        for verdict in classify(&grammar, &Analysis::new(&grammar)).unwrap() {
            let is_in = tables(&grammar, verdict.class).table.conflicts().is_empty();
            assert_eq!(verdict.obstacle.is_none(), is_in, "{}\n{}", verdict.class, print(&grammar));
        }
    }
}
