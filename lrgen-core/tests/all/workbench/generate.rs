//! Every generated sentence parses, and a cover uses every rule that it can.

use std::collections::BTreeSet;

use lrgen_core::automaton::Algorithm;
use lrgen_core::workbench::generate::{Generator, NoSentence};
use lrgen_core::workbench::textbook::{print, read};
use lrgen_core::workbench::trace::ShiftReduce;
use lrgen_oracle::interpreter;
use lrgen_oracle::random::Shape;

use super::{first_entry, grammars, tables};

#[test]
fn every_sentence_parses_despite_precedence_and_conflicts() {
    let (entry, mut sentences) = (first_entry(), 0);
    for (grammar, mut rng) in grammars(Shape::WITH_PRECEDENCE, 150) {
        let (grammar, table) = (&grammar, &tables(&grammar, Algorithm::Ielr).table);
        let mut generator =
            Generator::new(ShiftReduce { grammar, table, entry }, rng.u64(..)).unwrap();
        for sentence in (0..10).map_while(|_| generator.sentence().ok()) {
            assert!(
                interpreter::parse(grammar, table, entry, &sentence).is_ok(),
                "{}",
                print(grammar)
            );
            sentences += 1;
        }
    }
    assert!(sentences > 1400, "{sentences}");
}

#[test]
fn without_conflicts_a_cover_uses_every_rule() {
    let (entry, mut covers) = (first_entry(), 0);
    for (grammar, _) in grammars(Shape::PLAIN, 400) {
        let (grammar, table) = (&grammar, &tables(&grammar, Algorithm::Ielr).table);
        if !table.conflicts().is_empty() {
            continue;
        }
        let cover = Generator::new(ShiftReduce { grammar, table, entry }, 0).unwrap().cover();
        let rules = |sentence: &Vec<_>| {
            interpreter::parse(grammar, table, entry, sentence).unwrap().rules()
        };
        let used: BTreeSet<_> = cover.sentences.iter().flat_map(rules).collect();
        assert_eq!((used.len(), cover.missed), (grammar.rules().len() - 1, Vec::new()));
        covers += 1;
    }
    assert!(covers > 50, "{covers}");
}

#[test]
fn a_shortest_sentence_of_exponential_length_is_refused() {
    let chain: String = (0..70).map(|n| format!("A{n} -> A{0} A{0}\n", n + 1)).collect();
    let grammar = &read(&format!("{chain}A70 -> x")).unwrap().grammar;
    let parser = ShiftReduce {
        grammar,
        table: &tables(grammar, Algorithm::Lr0).table,
        entry: first_entry(),
    };
    assert_eq!(Generator::new(parser, 0).err(), Some(NoSentence::Underivable));
}
