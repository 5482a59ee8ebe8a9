//! Shorthand costs no conflicts, and changes no language.

use fastrand::Rng;
use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::grammar::{EntryId, Grammar, TerminalId};
use lrgen_core::id::Id;
use lrgen_core::table::Table;
use lrgen_oracle::shorthand::{Shorthand, Width};
use lrgen_oracle::{interpreter, random};
use lrgen_syntax::{Heap, Tables, lower, parse};

fn expand(source: &str, algorithm: Algorithm) -> (Grammar, Table) {
    let mut errors = Vec::new();
    let ast = parse(source.parse().unwrap(), &mut errors).unwrap();
    let lowered = lower(&ast, Heap::Available, &mut errors);
    assert!(errors.is_empty(), "{}\n{source}", errors[0].message);
    let expansion = lowered.expansion.unwrap();
    let tables = Tables::new(&lowered.definitions, &expansion, algorithm, StateLimit::MACRO);
    (expansion.grammar, tables.unwrap().table)
}

fn table(grammar: &Grammar, algorithm: Algorithm) -> Table {
    let automaton =
        Automaton::build(grammar, &Analysis::new(grammar), algorithm, StateLimit::MACRO);
    Table::new(grammar, &automaton.unwrap())
}

/// Compares a random grammar with its written-out form, and says whether they have conflicts.
fn compare(seed: u64, width: Width) -> bool {
    let rng = &mut Rng::with_seed(seed);
    let (shorthand, written_out) = Shorthand::random(rng, width);
    let mut algorithm = Algorithm::ALL[seed as usize % Algorithm::ALL.len()];
    // Hundreds of conflicts can make the states of LR(1) explode.
    if algorithm > Algorithm::Lalr
        && table(&written_out.grammar, Algorithm::Lalr).conflicts().len() > 40
    {
        algorithm = Algorithm::Lalr;
    }
    let (plain, plain_table) = (&written_out.grammar, table(&written_out.grammar, algorithm));
    let (expanded, expanded_table) = &expand(&shorthand.to_string(), algorithm);
    let has_conflicts = !expanded_table.conflicts().is_empty();
    let context = format!("seed {seed}, {algorithm}:\n{shorthand}");
    if plain_table.conflicts().is_empty() == has_conflicts {
        // Precedence takes a cell's reductions in order, and a list has no set place in that.
        let mut reversed = plain.to_builder();
        reversed.rules.values_mut().reverse();
        let reversed = table(&reversed.build(), algorithm);
        assert_eq!(!reversed.conflicts().is_empty(), has_conflicts, "{context}");
        return has_conflicts;
    }

    let translate = |&terminal: &TerminalId| {
        let name = &plain.terminals()[terminal].name;
        Some(expanded.terminals().iter().find(|it| it.1.name.trim_matches('"') == name)?.0)
    };
    let entry = EntryId::new(0);
    for _ in 0..if has_conflicts { 0 } else { 10 } {
        let input = random::input(rng, plain, entry);
        let Some(translated) = input.iter().map(translate).collect::<Option<Vec<_>>>() else {
            continue;
        };
        assert_eq!(
            interpreter::parse(expanded, expanded_table, entry, &translated).err().map(|it| it.at),
            interpreter::parse(plain, &plain_table, entry, &input).err().map(|it| it.at),
            "{input:?}, {context}"
        );
    }
    has_conflicts
}

#[test]
fn shorthand_has_the_conflicts_and_the_language_of_its_written_out_form() {
    let conflicted = (0..2000).filter(|&seed| compare(seed, Width::Narrow)).count();
    assert!((400..1600).contains(&conflicted), "{conflicted}");
}

#[test]
fn so_has_an_alternative_that_is_too_wide_to_write_out() {
    let conflicted = (0..150).filter(|&seed| compare(seed, Width::Wide)).count();
    assert!((20..130).contains(&conflicted), "{conflicted}");
}

#[test]
fn an_entry_point_adds_only_its_own_states() {
    let states = |entries: usize| {
        let entry = |index| format!(r#"pub rule entry{index} {{ "k{index}" "(" sum ")" }}"#);
        let entries: String = (0..entries).map(entry).collect();
        let source = format!(
            r#"grammar G; {entries}
            rule sum {{ product, sum "+" product }}
            rule product {{ atom, product "*" atom }}
            rule atom {{ "n", "-" atom, "[" sum "]" }}"#
        );
        expand(&source, Algorithm::default()).1.state_count()
    };
    // One state before each of its four symbols, one after them, and one that accepts.
    assert_eq!(states(10) - states(1), 9 * 6);
}

#[test]
fn precedence_settles_a_wide_alternative_that_starts_and_ends_with_itself() {
    let conflicts = |associativity| {
        let source = format!(
            r#"grammar G; {associativity} "f" "g";
            pub rule e {{ "k"? e? "f" "1"? "2"? "3"? "4"? "5"? "g" e, "x" }}"#
        );
        expand(&source, Algorithm::default()).1.conflicts().len()
    };
    // In `k f g x • f`, to reduce is to choose which `e` the `k` belongs to. To shift is not.
    assert_eq!(conflicts("right"), 0);
    assert_ne!(conflicts("left"), 0);
}
