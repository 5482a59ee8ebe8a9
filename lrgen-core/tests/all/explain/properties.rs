//! What holds of every explanation, on random grammars.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use lrgen_core::automaton::Algorithm;
use lrgen_core::explain::{Budget, Cause, Choice, Edit, Finding, Fix, Kind, Scope, Source};
use lrgen_core::grammar::{Grammar, RuleId, Symbol};
use lrgen_core::id::Id;
use lrgen_core::table::Action;
use lrgen_oracle::notation::to_yacc;
use lrgen_oracle::random::{self, Shape};

use super::{Built, evidence};

const BUDGET: Budget = Budget { per_conflict: 10_000, ..Budget::MACRO };

/// A token's name, and the positions of two rules in the file. `None` is the shift.
type Key = (String, [Option<usize>; 2]);

fn key(grammar: &Grammar, finding: &Finding) -> Key {
    let [first, second] = finding.readings.each_ref().map(|it| it.rule.map(Id::index));
    let is_shift = finding.kind == Kind::ShiftReduce;
    (grammar.terminals()[finding.token].name.clone(), [first.filter(|_| !is_shift), second])
}

fn keys(built: &Built, position: impl Fn(RuleId) -> usize) -> BTreeSet<Key> {
    let mut keys = BTreeSet::new();
    for conflict in built.table.conflicts() {
        let token = &built.grammar.terminals()[conflict.terminal].name;
        let reductions = conflict.reductions.iter().map(|&rule| Some(position(rule)));
        let actions: Vec<_> =
            conflict.shift.then_some(None).into_iter().chain(reductions).collect();
        for (index, &second) in actions.iter().enumerate() {
            keys.extend(actions[..index].iter().map(|&first| (token.clone(), [first, second])));
        }
    }
    keys
}

/// Makes `fix`, checks that it does what it says, and names its kind.
fn check_fix(built: &Built, finding: &Finding, fix: &Fix) -> &'static str {
    let (before, key) = (keys(built, Id::index), key(&built.grammar, finding));
    let (edits, choice) = match fix {
        Fix::Edits { edits, choice } => (edits, choice),
        Fix::Algorithm(algorithm) => {
            assert!(*algorithm > built.automaton.algorithm());
            let fixed = Built::new(built.grammar.clone(), *algorithm);
            let pairs = |built: &Built| {
                let cells =
                    built.table.conflicts().iter().filter(|it| it.terminal == finding.token);
                let cores = cells.map(|it| {
                    (built.automaton.states()[it.state].core, it.shift, it.reductions.clone())
                });
                cores.collect::<BTreeSet<_>>()
            };
            assert!(!pairs(built).is_subset(&pairs(&fixed)), "no cell has changed");
            assert!(keys(&fixed, Id::index).is_subset(&before), "a conflict has come");
            return "algorithm";
        }
    };
    let edited = built.source().apply(edits).unwrap();
    let fixed = Built::new(edited.grammar, built.automaton.algorithm());
    let after = keys(&fixed, |rule| edited.origins[rule].index());
    assert!(!after.contains(&key) && after.is_subset(&before), "{before:?} became {after:?}");
    if let Some(choice) = choice {
        check_choice(built, &fixed, finding, *choice);
    }
    match edits[0] {
        Edit::Inline(_) => "inline",
        Edit::Remove(_) => "remove",
        _ => "precedence",
    }
}

/// Precedence leaves the states alone, except under IELR, so the cells can be compared.
fn check_choice(built: &Built, fixed: &Built, finding: &Finding, choice: Choice) {
    let rule = finding.readings[1].rule.unwrap();
    for cell in built.table.conflicts() {
        let state = &built.automaton.states()[cell.state];
        let reductions = state.reductions.iter().filter(|(_, on)| on.contains(finding.token));
        if built.automaton.algorithm() != Algorithm::Ielr
            && (cell.terminal, cell.shift) == (finding.token, true)
            && reductions.map(|&(rule, _)| rule).eq([rule])
        {
            let action = fixed.table.action(cell.state, cell.terminal).unwrap();
            match choice {
                Choice::First => assert!(matches!(action, Action::Shift(_))),
                Choice::Second => assert_eq!(action, Action::Reduce(rule)),
            }
        }
    }
}

#[test]
fn evidence_is_real_and_help_works() {
    let mut rng = Rng::with_seed(5);
    let mut seen = BTreeSet::new();
    for round in 0..400 {
        let shape = if rng.bool() { Shape::PLAIN } else { Shape::WITH_PRECEDENCE };
        let grammar =
            random::grammar(&mut rng, Shape { entries: 2, cyclic: round % 3 == 0, ..shape });
        println!("{}", to_yacc(&grammar));
        let built = Built::new(grammar, Algorithm::ALL[round % 5]);
        let report = built.explain(Scope::EveryConflict, BUDGET);
        assert_eq!(report.explanations().count(), built.conflict_count());
        for explanation in report.explanations() {
            evidence::check(&built.grammar, explanation);
            seen.insert(explanation.finding.cause.to_string());
        }
        for finding in report.groups.iter().map(|group| &group.leader.finding) {
            seen.extend(
                finding.fixes.iter().map(|it| format!("fix by {}", check_fix(&built, finding, it))),
            );
        }
    }
    assert_eq!(seen.len(), 8, "a cause or a kind of fix went untested: {seen:?}");
}

#[test]
fn the_algorithm_is_blamed_just_for_what_canonical_lr1_lacks() {
    let mut rng = Rng::with_seed(6);
    for round in 0..300 {
        let grammar = random::grammar(&mut rng, Shape::PLAIN);
        let real = keys(&Built::new(grammar.clone(), Algorithm::Lr1), Id::index);
        let built = Built::new(grammar, Algorithm::ALL[round % 3]);
        let report = built.explain(Scope::EveryGroup, BUDGET);
        for finding in report.explanations().map(|it| &it.finding) {
            let is_real = real.contains(&key(&built.grammar, finding));
            assert!(is_real || finding.cause == Cause::Algorithm, "{}", to_yacc(&built.grammar));
            if let (true, [Fix::Algorithm(cure)]) = (real.is_empty(), &finding.fixes[..]) {
                let works =
                    |&it: &Algorithm| Built::new(built.grammar.clone(), it).conflict_count() == 0;
                assert_eq!(Algorithm::ALL.into_iter().find(works), Some(*cure));
            }
        }
    }
}

/// Whether two leftmost derivations of at most `steps` rules give one sentence.
fn is_plainly_ambiguous(grammar: &Grammar, steps: usize) -> bool {
    let mut forms = vec![vec![Symbol::Nonterminal(grammar.entries().values()[0].nonterminal)]];
    let mut sentences = BTreeMap::new();
    for _ in 0..=steps {
        for form in std::mem::take(&mut forms) {
            match form.iter().enumerate().find(|(_, it)| matches!(it, Symbol::Nonterminal(_))) {
                Some((at, &Symbol::Nonterminal(leftmost))) => {
                    for &rule in &grammar.nonterminals()[leftmost].rules {
                        forms.push(
                            [&form[..at], &grammar.rules()[rule].rhs, &form[at + 1..]].concat(),
                        );
                    }
                }
                _ => *sentences.entry(form).or_insert(0) += 1,
            }
        }
    }
    sentences.values().any(|&count| count > 1)
}

#[test]
fn a_short_ambiguity_is_never_missed() {
    let mut rng = Rng::with_seed(7);
    let grammars = (0..600).map(|_| random::grammar(&mut rng, Shape::PLAIN));
    let ambiguous: Vec<_> = grammars.filter(|it| is_plainly_ambiguous(it, 6)).collect();
    assert!(ambiguous.len() > 50);
    for grammar in ambiguous {
        let built = Built::new(grammar, Algorithm::Lalr);
        let is_shown = |budget| {
            let report = built.explain(Scope::EveryConflict, budget);
            report.explanations().any(|it| it.finding.cause == Cause::Ambiguous)
        };
        assert!(is_shown(BUDGET) || is_shown(Budget::MACRO), "{}", to_yacc(&built.grammar));
    }
}
