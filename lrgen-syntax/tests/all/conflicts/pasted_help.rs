//! Following the printed help removes the conflict and adds none.

use std::collections::BTreeSet;

use fastrand::Rng;
use lrgen_core::automaton::StateLimit;
use lrgen_core::explain::{Budget, Cause, Finding, Kind, Report, Scope, Tables};
use lrgen_core::grammar::{RuleId, TerminalId};
use lrgen_syntax::conflicts::Written;
use lrgen_syntax::definition::DefinitionKind;
use lrgen_syntax::{Compiled, Heap, lower, parse};

use super::sketch::Sketch;

/// A token, and two actions in order.
type Key = (String, [String; 2]);

/// The tables of `sketch`, without the cost of explaining its conflicts.
fn build(sketch: &Sketch) -> Compiled {
    let errors = &mut Vec::new();
    let ast = parse(sketch.to_string().parse().unwrap(), errors).unwrap();
    assert!(errors.is_empty(), "{errors:?}");
    let lowered = lower(&ast, Heap::Available, errors);
    let tables = lowered.expansion.as_ref().map(|expansion| {
        let algorithm = ast.header.algorithm();
        lrgen_syntax::Tables::new(&lowered.definitions, expansion, algorithm, StateLimit::MACRO)
            .unwrap()
    });
    Compiled { ast, lowered, lexicon: None, tables }
}

/// `None` is the shift.
fn key(compiled: &Compiled, token: TerminalId, rules: [Option<RuleId>; 2]) -> Key {
    let (definitions, expansion) =
        (&compiled.lowered.definitions, compiled.lowered.expansion.as_ref().unwrap());
    let mut actions = rules.map(|rule| {
        let Some(rule) = rule else { return "shift".to_owned() };
        let alternative = &definitions.alternatives[expansion.alternative(rule).unwrap()];
        match &definitions.all[alternative.owner] {
            list if list.kind == DefinitionKind::List => list.name.clone(),
            _ => alternative
                .source
                .written(&compiled.ast)
                .action
                .as_ref()
                .unwrap()
                .tokens
                .to_string(),
        }
    });
    actions.sort();
    (expansion.grammar.terminals()[token].name.clone(), actions)
}

fn keys(compiled: &Compiled) -> BTreeSet<Key> {
    let mut keys = BTreeSet::new();
    for cell in compiled.tables.as_ref().unwrap().table.conflicts() {
        let reductions = cell.reductions.iter().copied().map(Some);
        let actions: Vec<_> = reductions.chain(cell.shift.then_some(None)).collect();
        for (index, &first) in actions.iter().enumerate() {
            keys.extend(
                actions[..index].iter().map(|&it| key(compiled, cell.terminal, [first, it])),
            );
        }
    }
    keys
}

fn report(compiled: &Compiled) -> Option<Report> {
    let lrgen_syntax::Tables { analysis, automaton, table } = compiled.tables.as_ref()?;
    let grammar = &compiled.lowered.expansion.as_ref()?.grammar;
    let written = Written::new(&compiled.ast, &compiled.lowered, None)?;
    let budget = Budget { per_conflict: 10_000, ..Budget::MACRO };
    Some(written.explain(
        Tables { grammar, analysis, automaton, table },
        Scope::FirstGroups(3),
        budget,
    ))
}

fn check(before: &Compiled, finding: &Finding, after: &Compiled) {
    let [first, second] = finding.readings.each_ref().map(|it| it.rule);
    let rules = [first.filter(|_| finding.kind == Kind::ReduceReduce), second];
    if finding.cause == Cause::Algorithm {
        // The same two alternatives may have a real conflict elsewhere.
        assert!(
            report(after).unwrap().explanations().all(|it| it.finding.cause != Cause::Algorithm)
        );
    } else {
        assert!(!keys(after).contains(&key(before, finding.token, rules)));
    }
    assert!(keys(after).is_subset(&keys(before)));
}

#[test]
fn on_random_grammars() {
    let mut rng = Rng::with_seed(1);
    let mut steps = BTreeSet::new();
    for _ in 0..400 {
        let sketch = Sketch::random(&mut rng);
        let before = build(&sketch);
        let Some(report) = report(&before) else { continue };
        for explanation in report.explanations() {
            for help in &explanation.message.help {
                let mut fixed = sketch.clone();
                println!("{sketch}\n{help}");
                steps.extend(fixed.follow(help));
                check(&before, &explanation.finding, &build(&fixed));
            }
        }
    }
    assert_eq!(steps.len(), 7, "a kind of help went untested: {steps:?}");
}
