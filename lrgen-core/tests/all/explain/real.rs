//! The conflicts of real projects' grammars.

use std::path::PathBuf;

use lrgen_core::automaton::Algorithm;
use lrgen_core::explain::{Budget, Cause, Scope};
use lrgen_core::workbench::yacc;

use super::{Built, evidence};

/// Each grammar that has conflicts, and how many of them Bison 3.8.2 shows to be ambiguities.
const SHOWN_BY_BISON: [(&str, usize); 6] =
    [("glsl", 1), ("yara", 1), ("pcap", 38), ("lua53", 0), ("pic", 0), ("awk", 5)];

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn every_conflict_is_explained_and_as_many_ambiguities_are_shown_as_by_bison() {
    let folder = PathBuf::from(std::env::var_os("LRGEN_GRAMMARS").expect("LRGEN_GRAMMARS is set"));
    for (name, by_bison) in SHOWN_BY_BISON {
        let text = std::fs::read_to_string(folder.join(name).with_extension("y")).unwrap();
        for algorithm in [Algorithm::Lalr, Algorithm::Ielr] {
            let built = Built::new(yacc::read(&text).unwrap().grammar, algorithm);
            let report = built.explain(Scope::EveryConflict, Budget::DEFAULT);
            assert_eq!(report.explanations().count(), built.conflict_count(), "{name}");
            report.explanations().for_each(|it| evidence::check(&built.grammar, it));
            let shown =
                report.explanations().filter(|it| it.finding.cause == Cause::Ambiguous).count();
            println!("{name}, {algorithm}: {shown} of {} are ambiguities", built.conflict_count());
            assert!(shown >= by_bison.max(1), "{name}");
        }
    }
}
