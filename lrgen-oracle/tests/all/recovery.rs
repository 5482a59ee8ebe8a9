//! `recover` on input with many mistakes, with and without `error` alternatives.

use lrgen::{Error, ErrorKind, Recovered};
use lrgen_core::grammar::TerminalId;
use lrgen_oracle::notation;

use crate::case::Kind;
use crate::parsers::{Failure, for_inputs, foreseen};
use crate::subject::{Input, Methods};

#[test]
fn recover_repeats_itself_and_starts_as_parse_does() {
    for_inputs(16, 4, |input| {
        let recovered = input.recover();
        assert_eq!(recovered, input.recover(), "{input}");
        let Recovered { value, errors, .. } = recovered;
        let error = match input.parse() {
            Ok(tree) => return assert_eq!((value, errors), (Some(tree), Vec::new()), "{input}"),
            Err(error) => error,
        };
        let (parsed, mut first) = (Failure::of(&error), Failure::of(&errors[0]));
        if input.subject.case.kind == Kind::Recovering {
            // The span also covers what `error` stands for.
            assert!(
                first.span.start <= parsed.span.start && parsed.span.end <= first.span.end,
                "{input}"
            );
            first.span = parsed.span.clone();
        }
        assert_eq!(first, parsed, "{input}");
        assert_eq!(errors[0].is_incomplete(), error.is_incomplete(), "{input}");
        assert!(errors.len() <= input.terminals.len() + 1, "{input}");
        assert!(errors.is_sorted_by_key(|error| error.span().end), "{input}");
    });
}

/// An input, and what the repairs so far have made of its start.
struct Mender<'a> {
    input: &'a Input<'a>,
    mended: Vec<TerminalId>,
    /// How many terminals of the input have been passed.
    at: usize,
}

impl Mender<'_> {
    fn whole(&self) -> Input<'_> {
        let terminals = [&self.mended, &self.input.terminals[self.at..]].concat();
        self.input.subject.input_of(self.input.entry, terminals)
    }

    /// Passes the input up to its next error by the oracle, which must be `error`.
    fn find(&mut self, error: &Error) {
        let (input, whole) = (self.input, self.whole());
        let Err(mut rejection) = whole.verdict() else { panic!("{error} is no error in {input}") };
        let passed = rejection.at.checked_sub(self.mended.len());
        let passed = passed.unwrap_or_else(|| panic!("a repair does not fit in {input}"));
        self.mended.extend(&input.terminals[self.at..][..passed]);
        self.at += passed;
        rejection.at = self.at;
        assert_eq!(Failure::of(error), Failure::foreseen(input, &rejection), "{input}");
    }

    /// Makes an edit such as `insert a`.
    fn edit(&mut self, edit: &str) {
        let grammar = &self.input.subject.grammar;
        let (verb, terminal) = match edit.split_once(' ').unwrap() {
            (verb, "the invalid token") => (verb, grammar.end()),
            (verb, name) => (verb, notation::terminals(grammar, name)[0]),
        };
        if verb != "insert" {
            assert_eq!(self.input.terminals[self.at], terminal, "{edit} in {}", self.input);
            self.at += 1;
        }
        if verb != "delete" {
            self.mended.push(terminal);
        }
    }
}

/// The mended input has other spans, as an inserted token takes room in it.
fn without_spans(value: &str) -> String {
    value
        .split('@')
        .map(|it| it.trim_start_matches(|c: char| c == '.' || c.is_ascii_digit()))
        .collect()
}

#[test]
fn the_reported_repairs_mend_the_input_and_the_value_is_that_of_the_mended_input() {
    let mut repairs = 0;
    for_inputs(32, 4, |input| {
        let kind = input.subject.case.kind;
        let Recovered { value, errors, .. } = input.recover();
        let messages: Vec<_> = errors.iter().map(Error::to_string).collect();
        // A message does not say what `error` stood for, and lists only the start of a long repair.
        if kind == Kind::Recovering || messages.iter().any(|it| it.ends_with(" more")) {
            return;
        }
        let mut mender = Mender { input, mended: Vec::new(), at: 0 };
        for (error, message) in errors.iter().zip(&messages) {
            mender.find(error);
            let Some((_, edits)) = message.split_once("repair: ") else {
                // Only resolved conflicts, or a token that cannot be inserted, can leave no way on.
                let has_text = matches!(input.methods(), Methods::Text { .. });
                return assert!(value.is_none() && !(kind == Kind::Plain && has_text), "{input}");
            };
            edits.split(", ").for_each(|edit| mender.edit(edit));
            repairs += 1;
        }
        assert_eq!(
            value.map(|it| without_spans(&it.to_string())).ok_or(None),
            foreseen(&mender.whole()).map(|it| without_spans(&it)).map_err(Some),
            "{messages:?} for {input}"
        );
        let invalid = input.terminals.iter().filter(|&&it| it == input.subject.grammar.end());
        let reported = errors.iter().filter(|error| error.kind() == &ErrorKind::InvalidToken);
        assert_eq!(reported.count(), invalid.count(), "{input}");
    });
    assert!(repairs > 500, "{repairs}");
}
