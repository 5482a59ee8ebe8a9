//! Every construction against its slow twin, on random grammars.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, Exceeded, State, StateLimit};
use lrgen_core::grammar::{Grammar, Symbol};
use lrgen_core::id::Id;
use lrgen_oracle::notation::{self, to_yacc};
use lrgen_oracle::random::{self, Shape};
use lrgen_oracle::{earley, textbook};

use crate::support::Built;

const ANY: Shape = Shape { entries: 2, cyclic: true, ..Shape::PLAIN };

fn grammars(seed: u64, count: usize) -> impl Iterator<Item = Grammar> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| random::grammar(&mut rng, ANY))
}

/// The items of `state`, one for each lookahead.
fn items(grammar: &Grammar, state: &State) -> BTreeSet<textbook::Item> {
    let items = state.items(grammar).flat_map(|(item, lookaheads)| {
        let (rule, dot) = (item.rule, item.dot);
        lookaheads.iter().map(move |lookahead| textbook::Item { rule, dot, lookahead })
    });
    items.collect()
}

#[test]
fn the_sets_are_the_textbook_ones() {
    for grammar in grammars(1, 500) {
        let (analysis, sets) = (Analysis::new(&grammar), textbook::Sets::new(&grammar));
        for id in grammar.nonterminals().ids() {
            let first =
                analysis.first(id).iter().map(Some).chain(analysis.nullable(id).then_some(None));
            assert_eq!(BTreeSet::from_iter(first), sets.first[id], "{}", to_yacc(&grammar));
            assert_eq!(BTreeSet::from_iter(analysis.follow(id)), sets.follow[id]);
        }
    }
}

#[test]
fn canonical_lr1_has_the_textbook_states_with_their_numbers() {
    for grammar in grammars(2, 200) {
        let automaton = Built::new(&grammar, Algorithm::Lr1).automaton;
        let expected = textbook::lr1(&grammar);
        assert_eq!(automaton.states().len(), expected.len(), "{}", to_yacc(&grammar));
        for (ours, theirs) in automaton.states().values().iter().zip(expected) {
            let transitions = ours.transitions.iter().map(|&(symbol, to)| (symbol, to.index()));
            assert_eq!(
                BTreeMap::from_iter(transitions),
                theirs.transitions,
                "{}",
                to_yacc(&grammar)
            );
            assert_eq!(items(&grammar, ours), BTreeSet::from_iter(theirs.items));
        }
    }
}

#[test]
fn lalr_is_lr1_merged_and_slr_and_lr0_widen_its_lookaheads() {
    for grammar in grammars(3, 200) {
        let states = |algorithm| {
            let automaton = Built::new(&grammar, algorithm).automaton;
            BTreeSet::from_iter(automaton.states().values().iter().map(|it| items(&grammar, it)))
        };
        let (lalr, sets) = (textbook::lalr(&grammar), textbook::Sets::new(&grammar));
        assert_eq!(states(Algorithm::Lalr), lalr, "{}", to_yacc(&grammar));
        for algorithm in [Algorithm::Slr, Algorithm::Lr0] {
            let widen = |&item: &textbook::Item| {
                let follow = &sets.follow[grammar.rules()[item.rule].lhs];
                let takes_any = algorithm == Algorithm::Lr0 && !grammar.is_start_rule(item.rule);
                let lookaheads =
                    grammar.terminals().ids().filter(move |it| takes_any || follow.contains(it));
                lookaheads.map(move |lookahead| textbook::Item { lookahead, ..item })
            };
            let widened = lalr.iter().map(|state| state.iter().flat_map(widen).collect());
            assert_eq!(states(algorithm), widened.collect(), "{}", to_yacc(&grammar));
        }
    }
}

#[test]
fn a_table_without_conflicts_agrees_with_earley() {
    let mut rng = Rng::with_seed(4);
    let mut tried = BTreeMap::new();
    for grammar in grammars(5, 1000) {
        let tables = Algorithm::ALL.map(|algorithm| Built::new(&grammar, algorithm));
        let sound: Vec<_> = tables.iter().filter(|it| it.table.conflicts().is_empty()).collect();
        for entry in grammar.entries().ids().cycle().take(if sound.is_empty() { 0 } else { 8 }) {
            let input = random::input(&mut rng, &grammar, entry);
            let expected = earley::recognise(&grammar, entry, &input);
            for built in &sound {
                let (algorithm, found) = (built.automaton.algorithm(), built.parse(entry, &input));
                assert_eq!(
                    found.map(drop),
                    expected,
                    "{algorithm} {input:?}\n{}",
                    to_yacc(&grammar)
                );
                *tried.entry((algorithm, expected.is_ok())).or_insert(0) += 1;
            }
        }
    }
    assert!(tried.len() == 10 && tried.values().all(|&count| count > 100), "{tried:?}");
}

/// Ukkonen's grammars: a state must remember which of `n` terminals it has seen.
fn exponential(n: usize) -> Grammar {
    let rules = (0..n).map(|i| {
        let others = (0..n).filter(|&j| j != i).map(|j| format!("a{j} A{i} | "));
        format!("S -> A{i}; A{i} -> {} a{i} b;", others.collect::<String>())
    });
    notation::grammar(&rules.collect::<String>())
}

#[test]
fn an_exponential_automaton_stops_at_the_limit() {
    let grammar = exponential(30);
    for algorithm in Algorithm::ALL {
        let build = |states, items| {
            let limit = StateLimit { states, items };
            Automaton::build(&grammar, &Analysis::new(&grammar), algorithm, limit).unwrap_err()
        };
        assert_eq!(build(500, usize::MAX).limit, Exceeded::States(500));
        let error = build(usize::MAX, 10_000);
        assert_eq!(error.limit, Exceeded::Items(10_000));
        assert!(grammar.nonterminals()[error.nonterminal].name.starts_with('A'));
    }
}

#[test]
fn a_long_chain_of_rules_does_not_overflow_the_stack() {
    let mut builder = notation::grammar("S -> a S | a").to_builder();
    for index in 0..20_000 {
        let inner = std::mem::take(&mut builder.entries).values()[0];
        let outer = builder.nonterminal(format!("N{index}"));
        builder.rule(outer, vec![Symbol::Nonterminal(inner)]);
        builder.entries.push(outer);
    }
    assert_eq!(Built::new(&builder.build(), Algorithm::Ielr).counts(), [20_004, 0, 0]);
}
