//! The checks that the targets for the two file readers share.

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::explain::{Budget, Notation, PlainSource, Scope, Tables, explain};
use lrgen_core::table::Table;
use lrgen_core::workbench::import::import;
use lrgen_core::workbench::{GrammarFile, Message};
use lrgen_syntax::Heap;

/// Small, so that the fuzzer spends its time on many grammars and not on one search.
const BUDGET: Budget =
    Budget { per_conflict: 500, searching: 2_000, rebuilding: 20_000, limit: StateLimit::MACRO };

/// Puts what a reader made of `source` through the tables, the explanations and `import`.
pub fn check_file(source: &str, read: Result<GrammarFile, Message>, notation: Notation) {
    let check_place =
        |message: &Message| assert!(source.get(message.range.clone()).is_some(), "{message}");
    let file = match read {
        Ok(file) => file,
        Err(message) => return check_place(&message),
    };
    file.warnings.iter().for_each(check_place);

    let (grammar, analysis) = (&file.grammar, &Analysis::new(&file.grammar));
    let algorithms = [Algorithm::Slr, Algorithm::Lalr, Algorithm::Ielr];
    let algorithm = algorithms[source.len() % algorithms.len()];
    let Ok(automaton) = &Automaton::build(grammar, analysis, algorithm, StateLimit::MACRO) else {
        return;
    };
    let table = &Table::new(grammar, automaton);
    let tables = Tables { grammar, analysis, automaton, table };
    let report = explain(tables, &PlainSource { grammar, notation }, Scope::FirstGroups(3), BUDGET);
    assert_eq!(report.groups.is_empty(), table.conflicts().is_empty());

    if let Ok(imported) = import(&file, algorithm) {
        check_import(&imported.text);
    }
}

/// An imported grammar compiles as printed.
fn check_import(text: &str) {
    let tokens: proc_macro2::TokenStream = text.parse().expect("Rust tokens");
    let Some(proc_macro2::TokenTree::Group(body)) = tokens.into_iter().last() else {
        panic!("no macro call ends\n{text}");
    };
    let mut errors = Vec::new();
    lrgen_syntax::compile(body.stream(), Heap::Available, &mut errors);
    assert!(errors.is_empty(), "{}\n{text}", errors[0].message);
}
