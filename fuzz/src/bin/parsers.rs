//! Generated parsers, through every method that reads text.

#![no_main]

use std::fmt::Debug;

use lrgen::{Error, ErrorKind, Recovered};

#[expect(dead_code)]
#[path = "../../../examples/lua"]
mod lua {
    pub mod ast;
    pub mod grammar;
}

lrgen::grammar! {
    /// What Lua lacks: `error` alternatives, failing actions, spans, `nonassoc` and Unicode names.
    #[ignore_case]
    grammar Script;
    type Error = std::num::ParseIntError;

    skip r"\s+";
    skip r"(?s)/\*.*?\*/";
    token NAME = r"\p{Alphabetic}\w*";
    token NUMBER = r"[0-9]+";

    nonassoc "<" "≤";
    left "+";
    left "/";

    pub rule program -> String { all:statement* => all.concat() }

    rule statement -> String {
        at:@ "pub"? "let" name:NAME (":" NAME)? value:("=" expr)? ";" => {
            format!("{at:?}{name}{value:?}")
        }
        "{" program "}",
        at:error ";" => format!("{at:?}"),
    }

    #[name = "an expression"]
    rule expr -> String {
        a:expr op:("<" | "≤" | "+" | "/") b:expr => a + op + &b,
        (name, at):spanned<NAME> => format!("{name}{at:?}"),
        digits:NUMBER => digits.parse::<u8>()?.to_string(),
        "[" items:sep_end<expr, ","> "]" => items.concat(),
        "(" at:error ")" => format!("{at:?}"),
    }
}

macro_rules! check_parser {
    ($parser:expr, $text:expr) => {{
        let (parser, text) = ($parser.max_depth(100).max_errors(10), $text);
        let parsed = parser.parse(text);
        if parsed.is_ok() {
            assert!(parser.tokenize(text).all(|lexeme| lexeme.is_ok()));
            let last = parser.expected_after(text).unwrap().last();
            assert_eq!(last.unwrap().name(), "end of input");
        }
        check_recovery(text, &parsed, &parser.recover(text));
    }};
}

fn check_recovery<T: PartialEq + Debug, E: PartialEq + std::error::Error>(
    text: &str,
    parsed: &Result<T, Error<E>>,
    recovered: &Recovered<T, E>,
) {
    for error in &recovered.errors {
        assert!(text.get(error.span().start..error.span().end).is_some());
        assert!(error.render(text).to_string().ends_with('^'));
    }
    match parsed {
        Ok(value) => {
            assert_eq!((recovered.value.as_ref(), recovered.errors.len()), (Some(value), 0))
        }
        Err(error) => {
            let first = &recovered.errors[0];
            // Only `parse` may run an action on the way to a syntax error.
            if !matches!(error.kind(), ErrorKind::User(_) | ErrorKind::TooDeep) {
                assert_eq!(first.kind(), error.kind());
                assert_eq!(first.line_column(text), error.line_column(text));
                assert_eq!(first.expected(), error.expected());
                assert_eq!(first.is_incomplete(), error.is_incomplete());
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check_parser!(lua::grammar::Lua::chunk(), text);
    check_parser!(Script::program(), text);
});
