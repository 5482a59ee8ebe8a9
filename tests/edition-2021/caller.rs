//! Grammars in a crate on the 2021 edition, whose manifest renames `lrgen`.

#![deny(warnings)]

use std::cell::RefCell;
use std::num::ParseIntError;

use renamed::{grammar, ErrorKind, Span};

fn line(_: &str, rest: &str) -> Option<usize> {
    rest.find('\n')
}

#[test]
fn a_grammar_with_its_own_lexer() {
    grammar! {
        grammar Sums<'a, T: From<u8> + std::iter::Sum>(spans: &'a RefCell<Vec<Span>>);
        type Error = ParseIntError;
        skip r"\s+";
        #[extend(line)]
        skip "#";
        token NUM = "[0-9]+";

        pub rule sum -> T { terms:sep1<term, "+"> => terms.into_iter().sum() }
        rule term -> T { n:number => n.into(), "(" sum ")" }
        #[inline]
        rule number -> u8 { at:@ n:NUM => { spans.borrow_mut().push(at); n.parse()? } }
    }
    let spans = RefCell::default();
    assert_eq!(Sums::sum::<u32>(&spans).parse("200 # a comment\n+ (100)"), Ok(300));
    assert_eq!(spans.take(), [(0..3).into(), (19..22).into()]);
    assert!(matches!(
        Sums::sum::<u32>(&spans).parse("300").unwrap_err().kind(),
        ErrorKind::User(_)
    ));
}

/// `gen` is a keyword from the 2024 edition on.
#[test]
fn names_and_actions_are_on_the_callers_edition() {
    grammar! {
        grammar Digits;
        extern char { DIGIT: u32 = gen if gen.is_ascii_digit() => u32::from(gen) - 48, "!" = '!' }
        pub rule gen -> u32 { gen:DIGIT* "!"? => gen.iter().sum() }
    }
    assert_eq!(Digits::gen().parse_tokens("123!".chars()), Ok(6));
}
