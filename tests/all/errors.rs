//! What a syntax error says.

use lrgen::{Error, ErrorKind, grammar};

use crate::support::{failure, names};

grammar! {
    grammar Lang;
    skip " +";
    skip r"(?s)/\*.*?\*/";
    #[name = "a number"]
    token NUM = r"[0-9]+(\.[0-9]+)?";
    token STR = r#""[^"]*""#;

    #[name = "a statement"]
    pub rule stmt {
        expr ";",
        "let" sign? NUM ";",
        "many" ("a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j"),
    }
    #[name = "an expression"]
    rule expr { atom, expr "/" atom }
    #[name = "an atom"]
    rule atom { NUM, STR, "(" expr? ")" }
    #[inline]
    #[name = "a sign"]
    rule sign { "+", "*" }
}

fn error(text: &str) -> Error {
    Lang::stmt().parse(text).unwrap_err()
}

#[test]
fn a_message_says_the_outermost_name_that_may_stand_there() {
    for (text, message) in [
        (")", "expected a statement, found `)` at byte 0"),
        ("(;", "expected an expression or `)`, found `;` at byte 1"),
        ("1 / ", "expected an atom, found end of input at byte 3"),
        ("1 2", "expected `;` or `/`, found a number at byte 2"),
        ("let ;", "expected a sign or a number, found `;` at byte 4"),
        ("1 ; €", "expected end of input, found an invalid token at byte 4"),
        (
            "many ;",
            "expected `a`, `b`, `c`, `d`, `e`, `f`, `g`, `h` or 2 more, found `;` at byte 5",
        ),
    ] {
        assert_eq!(error(text).to_string(), message);
    }
}

#[test]
fn kinds_and_spans() {
    assert_eq!(failure(Lang::stmt().parse("1 /  ")), (ErrorKind::UnexpectedEnd, 3..3));
    assert_eq!(failure(Lang::stmt().parse("  ")), (ErrorKind::UnexpectedEnd, 0..0));
    assert_eq!(failure(Lang::stmt().parse("1 €€ 2")), (ErrorKind::InvalidToken, 2..8));
    let (number, slash) = (error("1 2").found().unwrap(), error("/").found().unwrap());
    assert_eq!((number.ident(), number.literal(), number.name()), (Some("NUM"), None, "a number"));
    assert_eq!((slash.ident(), slash.literal(), slash.name()), (None, Some("/"), "`/`"));
    assert!(number < slash && error("€").found().is_none());
}

#[test]
fn incomplete_input() {
    for text in ["", "(1", "1 / \"open", "1 /* open", "1; /* open", "1.", "le"] {
        assert!(error(text).is_incomplete(), "{text}");
    }
    for text in [")", "1 \"open", "1 2 /* open", "1 1.", "1 le", "1 €"] {
        assert!(!error(text).is_incomplete(), "{text}");
    }
}

#[test]
fn merged_lookaheads_do_not_leak_into_the_expected_set() {
    macro_rules! under {
        ($($algorithm:ident)*) => {$({
            grammar! {
                #[algorithm($algorithm)]
                grammar G;
                pub rule s { w ";", "[" w "]", "<" w ">" }
                rule w { "x" }
            }
            assert_eq!(G::s().expected_after("x").map(names).as_deref(), Ok(";"));
            assert_eq!(names(G::s().parse("[x;").unwrap_err().expected()), "]");
        })*};
    }
    under!(lr0 slr lalr ielr lr1);
}

#[test]
fn an_empty_rule_after_other_reductions_keeps_the_expected_set() {
    grammar! {
        #[algorithm(slr)]
        grammar G;
        pub rule s { "(" pair none ")", "[" pair none "]" }
        rule pair { "a" "b", "a" "b" "c" }
        rule none { => (), "n" }
    }
    assert_eq!(names(G::s().parse("(ab]").unwrap_err().expected()), ") c n");
}

#[test]
fn expected_after_runs_no_action() {
    grammar! {
        grammar G;
        pub rule s { a "b" }
        rule a { "a" => panic!("an action ran") }
    }
    assert_eq!(G::s().expected_after("a").map(names).as_deref(), Ok("b"));
    assert_eq!(G::s().expected_after("ab").map(names).as_deref(), Ok("end of input"));
    assert_eq!(failure(G::s().expected_after("aa")), (ErrorKind::UnexpectedToken, 1..2));
}

#[test]
fn an_error_is_small_and_owns_itself() {
    fn boxed(text: &str) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        Ok(Lang::stmt().parse(text).map_err(|error| error.map_user(|never| never.to_string()))?)
    }
    assert!(boxed(&String::from(")")).is_err());
    assert!(size_of::<Error<[usize; 3]>>() < 128 && size_of::<Error<u128>>() < 128);
}
