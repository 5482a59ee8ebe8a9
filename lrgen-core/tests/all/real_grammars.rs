//! The grammars of real projects, against what Bison reports for them.

use lrgen_core::automaton::Algorithm::{Ielr, Lalr, Lr1};

use crate::support::{Built, Figures, bison_figures, real_grammar};

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn lalr_has_bisons_counts() {
    for Figures { name, rules, counts, .. } in bison_figures(Lalr) {
        let file = real_grammar(&name);
        assert_eq!(file.ranges.rules.len(), rules, "{name}");
        assert_eq!(Built::new(&file.grammar, Lalr).counts(), counts, "{name}");
    }
}

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn ielr_is_within_five_percent_of_bisons_size() {
    for Figures { name, counts, .. } in bison_figures(Ielr) {
        let found = Built::new(&real_grammar(&name).grammar, Ielr).counts();
        assert!(found[0].abs_diff(counts[0]) * 20 <= counts[0], "{name}: {found:?}");
        assert_eq!(found[1..], counts[1..], "{name}");
    }
}

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn canonical_lr1_has_bisons_counts_and_ielr_walks_in_step_with_it() {
    for Figures { name, counts, .. } in bison_figures(Lr1) {
        let grammar = real_grammar(&name).grammar;
        let canonical = Built::new(&grammar, Lr1);
        assert_eq!(canonical.counts(), counts, "{name}");
        assert_eq!(Built::new(&grammar, Ielr).compare_with(&canonical), Ok(()), "{name}");
        if ["awk", "pic"].contains(&name.as_str()) {
            assert!(Built::new(&grammar, Lalr).compare_with(&canonical).is_err(), "{name}");
        }
    }
}

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn ielr_accepts_what_lalr_wrongly_rejects() {
    for (name, input) in [("postgres", "DELETE_P FROM IDENT SET"), ("pic", "LABEL ':' LABEL LEFT")]
    {
        let grammar = real_grammar(name).grammar;
        assert!(Built::new(&grammar, Lalr).parse_words(input).is_err(), "{name}");
        assert!(Built::new(&grammar, Ielr).parse_words(input).is_ok(), "{name}");
    }
}
