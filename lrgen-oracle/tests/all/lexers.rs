//! Compiled lexers against the engine of the `regex` crate.

use std::ops::Range;

use fastrand::Rng;
use lrgen::{Error, Lexeme, grammar};
use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::{Extension, Matcher, Outcome};
use lrgen_oracle::lexer::{Reference, TokenSet};
use lrgen_oracle::token_sets::{hook, text, token_set};

struct Subject {
    seed: u64,
    tokenize: fn(&str) -> Vec<Result<Lexeme<'_>, Error>>,
    parse: fn(&str) -> Result<Vec<&str>, Error>,
}

macro_rules! subject {
    ($seed:literal, $parser:expr) => {
        Subject {
            seed: $seed,
            tokenize: |text| $parser.tokenize(text).collect(),
            parse: |text| $parser.parse(text),
        }
    };
}

/// The literal, or the name of the token.
fn spelling(set: &TokenSet, terminal: TerminalId) -> String {
    let pattern = set.patterns.values().iter().find(|it| it.outcome == Outcome::Token(terminal));
    match &pattern.unwrap().matcher {
        Matcher::Literal(text) => text.clone(),
        Matcher::Regex(_) => format!("T{}", terminal.index()),
    }
}

fn check(subject: &Subject, reference: &mut Reference<'_>, text: &str) {
    let (set, tokens) = (reference.set, reference.tokenize(text, hook));
    let found = (subject.tokenize)(text).into_iter().map(|lexeme| match lexeme {
        Ok(Lexeme { kind, span, .. }) => {
            (kind.literal().or(kind.ident()).map(String::from), span.into())
        }
        Err(error) => (None, Range::from(error.span())),
    });
    let expected = tokens.iter().map(|(it, span)| (it.map(|it| spelling(set, it)), span.clone()));
    assert_eq!(Vec::from_iter(found), Vec::from_iter(expected), "{text:?} in {set:?}");

    let texts = tokens.iter().map(|(it, span)| it.map(|_| &text[span.clone()]).ok_or(span.clone()));
    let parsed = (subject.parse)(text);
    let found = parsed.clone().map_err(|error| Range::from(error.span()));
    assert_eq!(found, texts.collect(), "{text:?} in {set:?}");

    if let Err(error) = parsed
        && set.patterns.values().iter().all(|it| it.extension == Extension::None)
    {
        let expected = is_cut_short(reference, text, error.span().start);
        assert_eq!(error.is_incomplete(), expected, "{text:?} in {set:?}");
    }
}

/// Whether the text ends inside what could be a token or skip that starts no later than `last`.
fn is_cut_short(reference: &mut Reference<'_>, text: &str, last: usize) -> bool {
    let mut at = 0;
    while at <= last {
        let rest = &text[at..];
        if reference.engines.values_mut().iter_mut().any(|engine| engine.may_start_with(rest)) {
            return true;
        }
        at += reference.longest_match(rest).map_or('\u{FEFF}'.len_utf8(), |(_, len)| len);
    }
    false
}

#[test]
fn tokens_are_those_of_the_regex_crate_wherever_the_text_starts_and_ends() {
    for subject in include!(concat!(env!("OUT_DIR"), "/lexers.rs")) {
        let rng = &mut Rng::with_seed(subject.seed);
        let (set, _) = token_set(rng);
        let mut reference = Reference::new(&set);
        for round in 0..60 {
            let text = text(rng, &mut reference);
            check(&subject, &mut reference, &text);
            for (cut, _) in text.char_indices().filter(|_| round < 4) {
                check(&subject, &mut reference, &text[..cut]);
                check(&subject, &mut reference, &text[cut..]);
            }
        }
    }
}
