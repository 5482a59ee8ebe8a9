//! Tokens from another lexer.

use std::cell::RefCell;
use std::ops::Range;

use lrgen::{ErrorKind, Span, grammar};

use crate::support::{failure, names};

/// Neither `Clone` nor `Debug`.
enum Tok<'a> {
    Plus,
    Num(i64),
    Word(&'a str),
    Owned(String),
    Stray,
}

grammar! {
    grammar Sum(limit: i64);
    type Error = String;

    extern Tok<'input> {
        "+" = Tok::Plus,
        "zero" = Tok::Word("zero") | Tok::Num(0),
        #[name = "a number"]
        NUM: i64 = Tok::Num(n) if *n <= limit => {
            if n < 0 { return Err("negative".into()) } else { n }
        }
        WORD: &'input str = Tok::Word(word) => word,
        OWNED: String = Tok::Owned(mut text) => { text.push('!'); text }
    }

    pub rule sum -> (i64, Span) { at:@ all:sep1<atom, "+"> => (all.iter().sum(), at) }
    rule atom -> i64 {
        NUM,
        "zero" => 0,
        word:WORD => word.len() as i64,
        text:OWNED => text.len() as i64,
    }
}

fn tokens() -> [Tok<'static>; 3] {
    [Tok::Num(1), Tok::Plus, Tok::Word("ab")]
}

fn placed() -> impl Iterator<Item = (Tok<'static>, Range<usize>)> {
    tokens().into_iter().zip([10..11, 20..21, 30..32])
}

#[test]
fn every_form_of_item() {
    let (parser, whole) = (Sum::sum(9), Ok((3, Span::from(10..32))));
    assert_eq!(parser.parse_tokens(tokens()), Ok((3, Span::from(0..3))));
    assert_eq!(parser.parse_tokens(placed()), whole);
    assert_eq!(parser.parse_tokens(placed().map(|(it, at)| (at.start, it, at.end))), whole);
    assert_eq!(parser.parse_tokens(placed().map(|(it, at)| (Ok::<_, ()>(it), at))), whole);
    assert_eq!(parser.parse_tokens(placed().map(Ok)), whole);
    assert_eq!(parser.parse_tokens(placed().map(|(it, at)| Ok((at.start, it, at.end)))), whole);
}

#[test]
fn the_first_pattern_wins_and_values_move() {
    let tokens = [Tok::Word("zero"), Tok::Plus, Tok::Owned("abc".into())];
    assert_eq!(Sum::sum(9).parse_tokens(tokens).map(|it| it.0), Ok(4));
}

#[test]
fn faulty_items() {
    let parser = Sum::sum(9);
    assert_eq!(
        failure(parser.parse_tokens([Tok::Num(1), Tok::Stray])),
        (ErrorKind::InvalidToken, 1..2)
    );
    assert_eq!(failure(parser.parse_tokens([Tok::Num(10)])), (ErrorKind::InvalidToken, 0..1));
    assert_eq!(
        failure(parser.parse_tokens([(Ok(Tok::Num(1)), 0..1), (Err(()), 4..6)])),
        (ErrorKind::InvalidToken, 4..6)
    );
    assert_eq!(
        failure(parser.parse_tokens([Ok((Tok::Num(1), 2..3)), Err("lexer".into())])),
        (ErrorKind::User("lexer".into()), 3..3)
    );
    assert_eq!(
        failure(parser.parse_tokens([(Tok::Num(-1), 2..4)])),
        (ErrorKind::User("negative".into()), 2..4)
    );
    let error = parser.parse_tokens(placed().take(2)).unwrap_err();
    assert_eq!((error.kind(), error.span()), (&ErrorKind::UnexpectedEnd, Span::from(21..21)));
    assert_eq!(names(error.expected()), "zero a number WORD OWNED");
}

#[test]
fn spans_pass_through_unchecked() {
    let tokens = [(usize::MAX, Tok::Num(1), 7), (0, Tok::Plus, 0), (9, Tok::Num(1), 2)];
    assert_eq!(Sum::sum(9).parse_tokens(tokens), Ok((2, Span { start: usize::MAX, end: 2 })));
}

#[test]
fn the_token_type_may_be_a_reference_or_a_primitive() {
    grammar! {
        grammar Borrowed;
        extern &'input Tok<'input> { OWNED: &'input str = Tok::Owned(text) => text }
        pub rule s -> Vec<&'input str> { OWNED* }
    }
    grammar! {
        grammar Words;
        extern &str { "go" = "go" | "run", WORD: usize = word => word.len() }
        pub rule s -> usize { "go" WORD }
    }
    grammar! {
        grammar Chars;
        extern char { '-' = '-', DIGIT: u32 = digit @ '0'..='9' => digit as u32 - 48 }
        pub rule s -> u32 { "-" DIGIT }
    }
    assert_eq!(Borrowed::s().parse_tokens(&[Tok::Owned("a".into())]), Ok(vec!["a"]));
    assert_eq!(Words::s().parse_tokens("run north".split(' ')), Ok(5));
    assert_eq!(Chars::s().parse_tokens("-7".chars()), Ok(7));
}

#[test]
fn a_pattern_may_be_a_constant_a_range_or_a_macro() {
    const PLUS: i32 = -1;
    macro_rules! kind {
        (max) => {
            i32::MAX
        };
    }
    grammar! {
        grammar Kinds;
        extern i32 {
            "+" = PLUS,
            "min" = i32::MIN,
            "max" = kind![max],
            SMALL: i32 = n @ (PLUS | 0..=9) if *n != 5 => n,
            LARGE = 5..,
        }
        pub rule s -> i32 { "+" "min" "max" SMALL LARGE }
    }
    grammar! {
        grammar Words;
        extern &str { SIGN: &str = sign @ ("+" | "-") if *sign != "-" => sign }
        pub rule s -> &str { SIGN }
    }
    assert_eq!(Kinds::s().parse_tokens([-1, i32::MIN, i32::MAX, 7, 5]), Ok(7));
    assert_eq!(Words::s().parse_tokens(["+"]), Ok("+"));
    assert!(Words::s().parse_tokens(["-"]).is_err());
}

#[test]
fn a_guard_sees_references_whatever_the_pattern_says_of_its_bindings() {
    struct Field<'a> {
        name: String,
        bytes: &'a [u8],
    }
    grammar! {
        grammar G;
        extern Field<'input> {
            BYTE: u8 = Field { bytes: &[only], .. } if *only > 0 => only,
            LENGTH: usize = Field { ref name, bytes: b"" } if !name.is_empty() => name.len(),
            NAME: String = Field { name, bytes: &[_, ..] } if *name != "none" => name,
        }
        pub rule s -> (u8, usize, String) { BYTE LENGTH NAME }
    }
    let fields = [&[7][..], &[], &[0]].map(|bytes| Field { name: "ab".into(), bytes });
    assert_eq!(G::s().parse_tokens(fields), Ok((7, 2, "ab".into())));
}

#[test]
fn a_reduction_that_must_follow_runs_before_the_next_token_is_taken() {
    grammar! {
        grammar G(log: &RefCell<String>);
        extern char { "a" = 'a', "b" = 'b', "c" = 'c' }
        pub rule s { note a note "b" tail }
        rule a { "a" => log.borrow_mut().push('A') }
        rule note { => log.borrow_mut().push('N') }
        rule tail { => log.borrow_mut().push('T'), "c" }
    }
    let log = RefCell::new(String::new());
    let tokens = "ab".chars().inspect(|&it| log.borrow_mut().push(it));
    assert_eq!(G::s(&log).parse_tokens(tokens), Ok(()));
    assert_eq!(*log.borrow(), "NaANbT");
}
