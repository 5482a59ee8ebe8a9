//! Huge regexes and token sets get a lexer, or the message of a limit.

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::{
    Case, Extension, Lexer, LexerErrorKind, Limit, Matcher, Outcome, Pattern, PatternId,
};

const NAME: &str = r"[\p{XID_Start}_]\p{XID_Continue}*";

/// Takes every step that the macro does. Each pattern's terminal has its number.
fn build(
    regexes: &[&str],
    literals: impl IntoIterator<Item = String>,
    case: Case,
) -> Result<Lexer, (usize, Limit)> {
    let regexes = regexes.iter().map(|&it| Matcher::Regex(it.to_owned()));
    let pattern = |(index, matcher)| Pattern {
        matcher,
        outcome: Outcome::Token(TerminalId::new(index)),
        extension: Extension::None,
    };
    let matchers = regexes.chain(literals.into_iter().map(Matcher::Literal));
    let lexer = Lexer::build(&matchers.enumerate().map(pattern).collect(), case);
    let lexer = lexer.map_err(|errors| match errors[0].kind {
        LexerErrorKind::TooLarge(limit) => (errors[0].pattern.index(), limit),
        ref kind => panic!("{kind}"),
    })?;
    _ = (lexer.tables(), lexer.quick_path());
    Ok(lexer)
}

/// The limit that `regex` passes. It must be blamed, and not the harmless regexes around it.
fn limit(regex: &str) -> Limit {
    let (culprit, limit) = build(&["[0-9]+", regex, " +"], [], Case::Sensitive).unwrap_err();
    assert_eq!(culprit, 1, "{regex}");
    limit
}

fn lexer(regex: &str) -> Lexer {
    build(&[regex], [], Case::Sensitive).unwrap()
}

fn winner(lexer: &Lexer, text: &str) -> Option<usize> {
    let whole = lexer.longest_match(text).filter(|&(_, len)| len == text.len());
    whole.map(|(pattern, _): (PatternId, _)| pattern.index())
}

/// A different word for each number.
fn word(number: usize) -> String {
    let digits = (number * 2_654_435_761 % 1_000_000_007).to_string();
    digits.bytes().enumerate().map(|(at, it)| char::from(it + 49 + at as u8 % 3 * 8)).collect()
}

#[test]
fn deep_nesting() {
    for (open, close) in [("(", ")"), ("(?:", ")+"), ("[", "]"), ("(b|", ")"), ("", "{1}")] {
        assert_eq!(limit(&(open.repeat(5000) + "a" + &close.repeat(5000))), Limit::Nesting);
    }
    let deep = "(b".repeat(80) + "a" + &")+".repeat(80);
    assert_eq!(winner(&lexer(&deep), &("b".repeat(80) + "aba")), Some(0));
}

#[test]
fn huge_repetitions() {
    for regex in ["a{4294967295}", "((a{1000}){1000}){1000}", "a(b?){1,4000000000}"] {
        assert_eq!(limit(regex), Limit::Parts, "{regex}");
    }
    assert_eq!(limit("a{60000}"), Limit::States);
    assert_eq!(limit("a(b?){30000}"), Limit::Steps);
    let counted = lexer(r"\w{1,2000}");
    assert_eq!(counted.longest_match(&"é".repeat(2001)), Some((PatternId::new(0), 4000)));
}

#[test]
fn exponential_automata() {
    assert_eq!(limit("[ab]*a[ab]{40}"), Limit::States);
    let many_classes = format!("(?s).*a.{{40}}|{}", String::from_iter('一'..'倀'));
    assert_eq!(limit(&many_classes), Limit::Transitions);
    let large = lexer("[ab]*a[ab]{11}");
    assert_eq!(winner(&large, "bbabbbbbbbbbbb"), Some(0));
    assert_eq!(winner(&large, "babbbbbbbbbbbb"), None);
}

#[test]
fn many_keywords_beside_a_unicode_name() {
    for (count, case) in [(400, Case::Sensitive), (400, Case::Insensitive), (3000, Case::Sensitive)]
    {
        let lexer = build(&[NAME], (0..count).map(word), case).unwrap();
        for number in 0..count {
            assert_eq!(winner(&lexer, &word(number)), Some(number + 1));
            assert_eq!(winner(&lexer, &(word(number) + "é")), Some(0));
        }
    }
}

#[test]
fn many_keywords_written_as_regexes() {
    let keywords: Vec<_> = (0..400).map(|number| format!("(?i){}", word(number))).collect();
    let regexes: Vec<_> = keywords.iter().map(String::as_str).chain([NAME]).collect();
    let lexer = build(&regexes, [], Case::Sensitive).unwrap();
    assert_eq!(winner(&lexer, &word(399).to_uppercase()), Some(399));
}

#[test]
fn huge_literals() {
    let long = "ab".repeat(10_000);
    let lexer = build(&[NAME], [long.clone()], Case::Insensitive).unwrap();
    assert_eq!(winner(&lexer, &long.to_uppercase()), Some(1));
    let error = build(&[NAME], [long.repeat(3)], Case::Sensitive).unwrap_err();
    assert_eq!(error, (1, Limit::States));
}

#[test]
fn many_characters() {
    let lexer = build(&[NAME], ('一'..).take(9000).map(String::from), Case::Sensitive).unwrap();
    assert_eq!((winner(&lexer, "丁"), winner(&lexer, "丁丁")), (Some(2), Some(0)));
}

#[test]
fn many_wide_classes() {
    let classes: String = ('\u{10000}'..).take(15_000).map(|c| format!("[^{c}]")).collect();
    assert_eq!(limit(&classes), Limit::Steps);
}

#[test]
fn a_literal_whose_spellings_take_a_regex_to_many_states() {
    let error = build(&["[aA]*a[aA]{13}"], ["a".repeat(200)], Case::Insensitive).unwrap_err();
    assert_eq!(error, (1, Limit::States));
}
