//! Checks that an explanation's derivations show what its cause claims.

use lrgen_core::explain::{Cause, Derivation, Explanation, Kind, Step};
use lrgen_core::grammar::{Grammar, Symbol};

pub fn check(grammar: &Grammar, Explanation { finding, message }: &Explanation) {
    let [first, second] = finding.readings.each_ref().map(|it| &it.derivation);
    check_rules(grammar, first);
    check_rules(grammar, second);
    let root = |tree: &Derivation| tree.root().value().symbol(grammar);
    assert_eq!(root(first), root(second), "the roots differ: {message}");
    assert_ne!(without_dot(first), without_dot(second), "the trees are the same: {message}");

    let (prefix, second_rest) = around_dot(second);
    let (first_prefix, first_rest) = around_dot(first);
    assert_eq!(first_prefix, prefix, "the prefixes differ: {message}");
    let token = (finding.token != grammar.end()).then_some(Symbol::Terminal(finding.token));
    let is_next = [&first_rest, &second_rest].map(|rest| rest.first().copied() == token);
    match finding.cause {
        Cause::Ambiguous => {
            assert_eq!(first_rest, second_rest, "the leaves differ: {message}");
            assert!(first_rest.is_empty() || is_next[0], "another token is next: {message}");
        }
        Cause::Lookahead | Cause::Unknown => assert_eq!(is_next, [true; 2], "{message}"),
        Cause::Algorithm => assert!(finding.kind == Kind::ReduceReduce || is_next[0], "{message}"),
    }
    let says_ambiguous = message.to_string().contains("ambigu");
    assert_eq!(says_ambiguous, finding.cause == Cause::Ambiguous, "{message}");
}

/// Every expanded node must have the right side of its rule for children.
fn check_rules(grammar: &Grammar, tree: &Derivation) {
    for (node, _) in tree.preorder() {
        let children: Vec<_> =
            node.children().filter_map(|it| it.value().symbol(grammar)).collect();
        match *node.value() {
            Step::Rule(rule) => {
                assert!(!grammar.is_start_rule(rule));
                assert_eq!(children, grammar.rules()[rule].rhs);
            }
            Step::Leaf(_) | Step::Dot => assert_eq!(children, []),
        }
    }
}

fn without_dot(tree: &Derivation) -> Vec<Step> {
    tree.root().values().copied().filter(|&step| step != Step::Dot).collect()
}

/// The leaves before the dot and after it. A parser that accepts has no dot, and nothing after.
fn around_dot(tree: &Derivation) -> (Vec<Symbol>, Vec<Symbol>) {
    let steps: Vec<Step> = tree.root().values().copied().collect();
    let mut parts = steps.split(|&step| step == Step::Dot).map(|steps| {
        let leaf = |step: &Step| if let Step::Leaf(symbol) = *step { Some(symbol) } else { None };
        steps.iter().filter_map(leaf).collect()
    });
    let halves = (parts.next().unwrap(), parts.next().unwrap_or_default());
    assert!(parts.next().is_none(), "there are two dots");
    halves
}
