//! Trees, spans, error places and expected sets, through every entry method.

use std::ops::Range;

use fastrand::Rng;
use lrgen::{Error, ErrorKind, Expected};
use lrgen_core::grammar::{Symbol, TerminalId};
use lrgen_core::id::Id;
use lrgen_oracle::interpreter::{Rejection, Tree};

use crate::case::Kind;
use crate::node;
use crate::subject::{FIXED, Input, Methods, Parsed, SUBJECTS};

/// All that an error says.
#[derive(Debug, PartialEq)]
pub struct Failure {
    pub kind: ErrorKind<std::convert::Infallible>,
    pub span: Range<usize>,
    pub found: Option<String>,
    pub expected: Vec<String>,
}

impl Failure {
    pub fn of(error: &Error) -> Self {
        let found = error.found().and_then(|kind| kind.ident()).map(String::from);
        let (span, expected) = (error.span().into(), names(error.expected()));
        Self { kind: error.clone().into_kind(), span, found, expected }
    }

    pub fn foreseen(input: &Input<'_>, Rejection { at, expected }: &Rejection) -> Self {
        let grammar = &input.subject.grammar;
        let (kind, len, found) = match input.terminals.get(*at) {
            None => (ErrorKind::UnexpectedEnd, 0, None),
            Some(&it) if it == grammar.end() => (ErrorKind::InvalidToken, 1, None),
            Some(&it) => (ErrorKind::UnexpectedToken, 1, Some(grammar.name(Symbol::Terminal(it)))),
        };
        let (span, expected) = (input.spelled.span(*at..at + len), foreseen_names(input, expected));
        Self { kind, span, found: found.map(String::from), expected }
    }
}

fn names(expected: Expected) -> Vec<String> {
    expected.map(|kind| kind.ident().unwrap_or("$").to_owned()).collect()
}

fn foreseen_names(input: &Input<'_>, terminals: &[TerminalId]) -> Vec<String> {
    let grammar = &input.subject.grammar;
    let shown = terminals.iter().filter(|&&it| Some(it) != grammar.error());
    shown.map(|&it| grammar.name(Symbol::Terminal(it)).to_owned()).collect()
}

fn outcome(parsed: Parsed) -> Result<String, Failure> {
    parsed.map(|node| node.to_string()).map_err(|error| Failure::of(&error))
}

pub fn foreseen(input: &Input<'_>) -> Result<String, Failure> {
    let tree = input.verdict().map_err(|rejection| Failure::foreseen(input, &rejection))?;
    Ok(input.value(&tree, &mut 0).unwrap())
}

/// Checks `count` inputs of each grammar, and that no value is left or dropped twice.
pub fn for_inputs(count: usize, mistakes: usize, mut check: impl FnMut(&Input<'_>)) {
    for subject in SUBJECTS.iter() {
        let rng = &mut Rng::with_seed(subject.case.seed);
        for _ in 0..if subject.case.kind == Kind::Large { 4 * count } else { count } {
            let input = subject.input(rng, mistakes);
            check(&input);
            assert_eq!(node::alive(), 0, "{input}");
        }
    }
}

#[test]
fn parse_gives_the_tree_or_the_exact_error() {
    let (mut accepted, mut all) = (0, 0);
    for_inputs(100, 1, |input| {
        let parsed = input.parse();
        (accepted, all) = (accepted + usize::from(parsed.is_ok()), all + 1);
        assert_eq!(outcome(parsed), foreseen(input), "{input}");
    });
    assert!((all / 4..all * 3 / 4).contains(&accepted), "{accepted} of {all} were accepted");
}

/// The most symbols that are on the stack at once while `tree` is parsed.
fn depth(tree: &Tree) -> usize {
    let Tree::Node(_, children) = tree else { return 1 };
    children.iter().enumerate().map(|(before, child)| before + depth(child)).max().unwrap_or(1)
}

#[test]
fn fixed_stacks_change_nothing_for_input_that_fits() {
    let mut refused = 0;
    for_inputs(60, 1, |input| {
        let parsed = match input.methods() {
            Methods::Text { fixed, .. } => fixed(&input.spelled.text),
            Methods::Tokens { fixed, .. } => fixed(input.items()),
        };
        if parsed.as_ref().is_err_and(|error| error.kind() == &ErrorKind::TooDeep) {
            assert!(!input.verdict().is_ok_and(|tree| depth(&tree) <= FIXED), "{input}");
            refused += 1;
        } else {
            assert_eq!(outcome(parsed), foreseen(input), "{input}");
        }
    });
    assert!(refused > 0);
}

#[test]
fn expected_after_is_exact() {
    for_inputs(40, 1, |input| {
        let Methods::Text { expected_after, .. } = input.methods() else { return };
        let cut = input.terminals.len() * 2 / 3;
        let prefix = input.subject.input_of(input.entry, input.terminals[..cut].to_vec());
        let foreseen = match prefix.verdict() {
            Err(rejection) if rejection.at < cut => Err(Failure::foreseen(&prefix, &rejection)),
            _ => Ok(foreseen_names(&prefix, &prefix.expected_after(cut))),
        };
        let found = expected_after(&prefix.spelled.text);
        assert_eq!(found.map(names).map_err(|error| Failure::of(&error)), foreseen, "{prefix}");
    });
}

#[test]
fn the_push_parser_knows_what_may_come_and_forgets_a_refused_token() {
    for_inputs(30, 3, |input| {
        let Methods::Tokens { start, .. } = input.methods() else { return };
        let (mut parser, end) = (start(), input.subject.grammar.end());
        let mut taken = input.subject.input_of(input.entry, Vec::new());
        for &terminal in &input.terminals {
            let at = taken.terminals.len();
            let expected = taken.expected_after(at);
            assert_eq!(names(parser.expected()), foreseen_names(input, &expected), "{taken}");
            assert_eq!(parser.can_finish(), expected.contains(&end), "{taken}");
            let fits = terminal != end && expected.contains(&terminal);
            assert_eq!(parser.accepts(&terminal.index()), fits, "{taken}");

            let longer = [&taken.terminals[..], &[terminal]].concat();
            let longer = input.subject.input_of(input.entry, longer);
            let error = parser.push(longer.items().swap_remove(at)).err();
            let foreseen = (!fits).then(|| Failure::foreseen(&longer, &Rejection { at, expected }));
            assert_eq!(error.as_ref().map(Failure::of), foreseen, "{longer}");
            if fits {
                taken = longer;
            }
        }
        assert_eq!(outcome(parser.finish()), foreseen(&taken), "{taken}");
    });
}
