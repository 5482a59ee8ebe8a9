//! The traced parsers agree with each other and with the oracles.

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::{Grammar, Symbol, TerminalId};
use lrgen_core::workbench::ll1::Ll1Table;
use lrgen_core::workbench::textbook::{print, read};
use lrgen_core::workbench::trace::{self, Machine, Move, Outcome, Predictive, ShiftReduce, Trace};
use lrgen_oracle::earley;
use lrgen_oracle::interpreter::{self, Rejection};
use lrgen_oracle::random::{self, Shape};

use super::{CYCLIC, first_entry, grammars, tables};

fn run<M: Machine>(machine: &M, input: &[TerminalId]) -> Trace<M> {
    trace::run(machine, &Vec::from_iter(input.iter().copied().map(Some))).unwrap()
}

fn outcome<T>(result: &Result<T, Rejection>) -> Outcome {
    match result {
        Ok(_) => Outcome::Accepted,
        Err(Rejection { at, expected }) => {
            Outcome::Rejected { at: *at, expected: expected.clone() }
        }
    }
}

/// The tree of an accepted `input` in preorder, once its derivation is seen to end in that input.
fn tree<M: Machine>(
    trace: &Trace<M>,
    grammar: &Grammar,
    input: &[TerminalId],
) -> Option<Vec<(Symbol, usize)>> {
    let derivation = trace.derivation()?;
    let sentence = Vec::from_iter(input.iter().copied().map(Symbol::Terminal));
    assert_eq!(derivation.forms(grammar).last(), Some(&sentence));
    let tree = derivation.tree(grammar);
    Some(tree.preorder().map(|(node, depth)| (tree.symbol(node), depth)).collect())
}

#[test]
fn the_predictive_and_lr_parsers_build_the_same_tree() {
    let (entry, mut trees) = (first_entry(), 0);
    for (grammar, mut rng) in grammars(Shape { terminals: 12, ..Shape::PLAIN }, 2000) {
        let (grammar, table) = (&grammar, &Ll1Table::new(&grammar, &Analysis::new(&grammar)));
        if table.conflicts().next().is_some() {
            continue;
        }
        let lr = tables(grammar, Algorithm::Lr1).table;
        assert_eq!(lr.conflicts(), [], "every LL(1) grammar is LR(1):\n{}", print(grammar));
        for _ in 0..10 {
            let input = random::input(&mut rng, grammar, entry);
            let top_down = run(&Predictive { grammar, table, entry }, &input);
            let bottom_up = run(&ShiftReduce { grammar, table: &lr, entry }, &input);
            assert_eq!(top_down.outcome, outcome(&earley::recognise(grammar, entry, &input)));
            assert_eq!(top_down.outcome, bottom_up.outcome);
            assert_eq!(tree(&top_down, grammar, &input), tree(&bottom_up, grammar, &input));
            trees += usize::from(top_down.outcome == Outcome::Accepted);
        }
    }
    assert!(trees > 500, "{trees}");
}

#[test]
fn the_shift_reduce_parser_follows_any_table_and_always_ends() {
    let (entry, mut loops) = (first_entry(), 0);
    for (grammar, mut rng) in grammars(Shape { levels: 2, ..CYCLIC }, 300) {
        let algorithm = rng.choice(Algorithm::ALL).unwrap();
        let (grammar, table) = (&grammar, &tables(&grammar, algorithm).table);
        for _ in 0..6 {
            let input = random::input(&mut rng, grammar, entry);
            let trace = run(&ShiftReduce { grammar, table, entry }, &input);
            let expected = interpreter::parse(grammar, table, entry, &input);
            assert_eq!(trace.outcome, outcome(&expected), "{}", print(grammar));
            if let Ok(tree) = expected {
                assert_eq!(Vec::from_iter(trace.rules()), tree.rules());
            }
            loops += usize::from(trace.steps.last().unwrap().action == Move::Loop);
        }
    }
    assert!(loops > 0);
}

#[test]
fn the_predictive_parser_always_ends_and_accepts_only_sentences() {
    let entry = first_entry();
    for (grammar, mut rng) in grammars(CYCLIC, 500) {
        let (grammar, table) = (&grammar, &Ll1Table::new(&grammar, &Analysis::new(&grammar)));
        let input = random::input(&mut rng, grammar, entry);
        let trace = run(&Predictive { grammar, table, entry }, &input);
        if tree(&trace, grammar, &input).is_some() {
            assert_eq!(earley::recognise(grammar, entry, &input), Ok(()));
        }
    }
}

#[test]
fn a_rule_that_is_expanded_twice_in_a_row_is_no_loop() {
    let grammar = &read("S -> A A A x\nA -> B B\nB -> ε").unwrap().grammar;
    let table = &Ll1Table::new(grammar, &Analysis::new(grammar));
    let input = Vec::from_iter(grammar.terminals().ids().take(1));
    let trace = run(&Predictive { grammar, table, entry: first_entry() }, &input);
    assert_eq!((trace.rules().count(), trace.outcome), (10, Outcome::Accepted));
}
