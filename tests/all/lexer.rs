//! Which tokens a text is cut into.

use std::ops::Range;

use lrgen::{Error, ErrorKind, Lexeme, grammar};

use crate::support::failure;

/// Each token as `NAME:text`, a literal as its name alone, and an invalid one as `!start..end`.
fn show<'a>(lexemes: impl Iterator<Item = Result<Lexeme<'a>, Error>>) -> String {
    let show = |lexeme: Result<Lexeme<'a>, Error>| match lexeme {
        Ok(Lexeme { kind, text, .. }) => match kind.literal() {
            Some(literal) => literal.to_owned(),
            None => format!("{}:{text}", kind.name()),
        },
        Err(error) => {
            assert_eq!(error.kind(), &ErrorKind::InvalidToken);
            format!("!{:?}", Range::from(error.span()))
        }
    };
    lexemes.map(show).collect::<Vec<_>>().join(" ")
}

/// Declares a grammar of these items, and checks the tokens of each text.
macro_rules! check {
    ($(#[$attribute:ident])? { $($item:tt)* } $($text:expr => $tokens:expr,)+) => {{
        grammar! { $(#[$attribute])? grammar G; $($item)* }
        $(assert_eq!(show(G::s().tokenize($text)), $tokens, "in {:?}", $text);)+
    }};
}

#[test]
fn the_longest_match_wins_then_a_literal_then_the_first_declared() {
    check! {
        {
            skip " +";
            token HEX = "[0-9a-f]+";
            token NAME = "[a-z]+";
            pub rule s { HEX, NAME, "if", "face", "=", "==", "===" }
        }
        "if iff i" => "if NAME:iff NAME:i",
        "face fade facet face0" => "face HEX:fade NAME:facet HEX:face0",
        "===== =" => "=== == =",
    }
}

#[test]
fn a_skip_competes_like_a_token() {
    check! {
        {
            token DOC = "///[a-z]*";
            skip "//[a-z/]*";
            token PATH = "[a-z/]+";
            skip " ";
            pub rule s { DOC, PATH, "//keep" }
        }
        "///a //b ///a/ /c //keep //keeps" => "DOC:///a PATH:/c //keep",
    }
}

#[test]
fn with_no_skip_nothing_is_skipped() {
    check! { { pub rule s { "a" } } "a a\n" => "a !1..2 a !3..4", "" => "", }
}

#[test]
fn a_literal_is_never_a_regex_and_a_token_always_is() {
    check! {
        { token ANY = "x.y"; pub rule s { ANY, "a.b", '+' "+" r"\" "\n" } }
        "a.bx-y+\\\n" => "a.b ANY:x-y + \\ \n",
        "a-b" => "!0..3",
    }
}

#[test]
fn a_longer_attempt_that_fails_falls_back_to_the_last_match() {
    check! { { token XY = "x+y"; pub rule s { "x", XY } } "xx" => "x x", "xxyx" => "XY:xxy x", }
    check! {
        { token LETTER = "[a-z]"; pub rule s { "#", "#!", "#!abc", LETTER } }
        "#!a" => "#! LETTER:a",
        "#!ab#!abc#" => "#! LETTER:a LETTER:b #!abc #",
    }
    check! {
        { token NUM = r"[0-9]+(\.[0-9]+)?(e-?[0-9]+)?"; pub rule s { NUM, "..", "e", "-" } }
        "1..2.5e-" => "NUM:1 .. NUM:2.5 e -",
    }
}

#[test]
fn an_unused_token_is_still_lexed() {
    grammar! {
        #[allow(warnings)]
        grammar G;
        token RESERVED = "goto";
        token NAME = "[a-z]+";
        pub rule s -> &'input str { NAME }
    }
    assert_eq!(G::s().parse("got"), Ok("got"));
    let error = G::s().parse("goto").unwrap_err();
    assert_eq!(error.found().and_then(|kind| kind.ident()), Some("RESERVED"));
}

#[test]
fn a_pattern_matches_all_it_can_whatever_the_order_of_its_branches() {
    check! {
        { token A = "a|ab|abc"; token X = "(x|xy)(z|yzz)?"; pub rule s { A, X } }
        "abcaba" => "A:abc A:ab A:a",
        "xyzz" => "X:xyzz",
    }
}

#[test]
fn a_lazy_pattern_matches_what_the_regex_crate_would() {
    check! {
        {
            skip r"(?s)/\*.*?\*/";
            token FIRST = "<.+?>(a|ab)";
            token SWAPPED = "(?U)'.*'";
            pub rule s { FIRST, SWAPPED, "b", "*", "/" }
        }
        "/* é\n*/b/***/*/" => "b * /",
        "/*/" => "/ * /",
        "<>>ab<x>-<y>a" => "FIRST:<>>a b FIRST:<x>-<y>a",
        "'x'b''" => "SWAPPED:'x' b SWAPPED:''",
    }
}

#[test]
fn a_character_is_never_split() {
    check! { { pub rule s { "x" } } "€" => "!0..3", "x😀x" => "x !1..5 x", }
    check! { { token ANY = "."; pub rule s { ANY } } "€é😀" => "ANY:€ ANY:é ANY:😀", }
    // These share their first two bytes.
    check! { { pub rule s { "→" } } "→←→" => "→ !3..6 →", }
}

#[test]
fn classes_are_unicode() {
    check! {
        {
            skip r"\s+";
            token NUM = r"\d+";
            token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";
            pub rule s { NUM, NAME, "für", "if", "≤" }
        }
        "if\u{A0}ifé\u{2003}für fürs 变量≤٤2" => "if NAME:ifé für NAME:fürs NAME:变量 ≤ NUM:٤2",
    }
}

#[test]
fn a_run_of_bad_characters_is_one_error() {
    check! {
        { skip " "; token STR = "'[a-z]*'"; pub rule s { STR, "x" } }
        "?€\0x?? ?" => "!0..5 x !6..8 !9..10",
        "?'ab?'ab'" => "!0..5 STR:'ab'",
        "'ax" => "!0..2 x",
    }
}

#[test]
fn ignore_case_folds_literals_and_leaves_regexes() {
    check! {
        #[ignore_case]
        {
            skip " ";
            token HEX = "0x[0-9]";
            token NAME = r"(?i)[a-zäöß_]+";
            pub rule s { HEX, NAME, "select" "SELECT", "größe", "ask", "@at", "σ" }
        }
        "SELECT sElEcT selects" => "select select NAME:selects",
        "GRÖẞE GRÖSSE" => "größe NAME:GRÖSSE",
        "A\u{17F}\u{212A} @AT Σς" => "ask @at σ σ",
        "0x1 0X1" => "HEX:0x1 !4..5 NAME:X !6..7",
    }
    grammar! {
        #[ignore_case]
        grammar Spelling;
        pub rule s -> &'input str { "null" }
    }
    assert_eq!(Spelling::s().parse("Null"), Ok("Null"));
}

#[test]
fn a_byte_order_mark_is_skipped_at_the_start_unless_a_token_matches_it() {
    check! {
        { skip " "; pub rule s { "x" } }
        "\u{FEFF}" => "",
        "\u{FEFF}x\u{FEFF}" => "x !4..7",
        "\u{FEFF}\u{FEFF}?x" => "!3..7 x",
        " \u{FEFF}x" => "!1..4 x",
    }
    check! { { token ANY = "."; pub rule s { ANY } } "\u{FEFF}x" => "ANY:\u{FEFF} ANY:x", }
    grammar! {
        grammar Marked;
        pub rule s -> lrgen::Span { at:@ "x" => at }
    }
    assert_eq!(Marked::s().parse("\u{FEFF}x"), Ok((3..4).into()));
    assert_eq!(failure(Marked::s().parse("\u{FEFF}")), (ErrorKind::UnexpectedEnd, 0..0));
}

fn nested_comment(_: &str, rest: &str) -> Option<usize> {
    let (mut depth, mut at) = (1, 0);
    while depth > 0 {
        let (change, len) = match rest.as_bytes().get(at..at + 2)? {
            b"(*" => (1, 2),
            b"*)" => (-1, 2),
            _ => (0, 1),
        };
        (depth, at) = (depth + change, at + len);
    }
    Some(at)
}

fn raw_string(matched: &str, rest: &str) -> Option<usize> {
    let closer: String = matched[1..].chars().rev().collect();
    rest.find(&closer).map(|at| at + closer.len())
}

/// The number before the colon counts the bytes after it.
fn counted(matched: &str, _: &str) -> Option<usize> {
    matched.trim_end_matches(':').parse().ok()
}

grammar! {
    grammar Hooked;
    skip " +";
    #[extend(nested_comment)]
    skip r"\(\*";
    #[extend(raw_string)]
    token RAW = "r#*'";
    #[extend(self::counted)]
    token BYTES = "[0-9]+:";
    token NAME = "[a-z]+";
    token QUOTED = "'[a-z ]*'";

    pub rule s -> Vec<&'input str> { (RAW | BYTES | NAME | "(" QUOTED ")" | "r#'!")* }
}

fn hooked(text: &str) -> String {
    show(Hooked::s().tokenize(text))
}

#[test]
fn a_hook_extends_a_token_or_a_skip() {
    let text = "a (* b (* c *) *) r##'x'#é'## 3:€0:r";
    assert_eq!(Hooked::s().parse(text), Ok(vec!["a", "r##'x'#é'##", "3:€", "0:", "r"]));
}

#[test]
fn a_hook_runs_on_the_winning_match_only() {
    assert_eq!(hooked("r#'!x'#"), "r#'! NAME:x !5..7");
    assert_eq!(hooked("rr'x'"), "NAME:rr QUOTED:'x'");
}

#[test]
fn an_unterminated_hook_is_invalid_to_the_end_of_the_text() {
    assert_eq!(hooked("a r#'b' c"), "NAME:a !2..9");
    assert_eq!(hooked("a (* (* *) b"), "NAME:a !2..12");
    assert_eq!(failure(Hooked::s().parse("a (* b")), (ErrorKind::InvalidToken, 2..6));
}

#[test]
fn a_count_past_the_end_or_inside_a_character_makes_the_match_invalid() {
    assert_eq!(hooked("2:ab"), "BYTES:2:ab");
    assert_eq!(hooked("3:ab"), "!0..2 NAME:ab");
    assert_eq!(hooked("2:a€"), "!0..2 NAME:a !3..6");
    let huge = format!("{}:", usize::MAX);
    assert_eq!(hooked(&huge), format!("!0..{}", huge.len()));
}

#[test]
fn text_that_ends_inside_a_skip_or_an_expected_token_is_incomplete() {
    let is_incomplete = |text| Hooked::s().parse(text).unwrap_err().is_incomplete();
    for text in ["a (* b", "( (* b", "r#'b'", "r#", "12", "( 'a b", "( 'a' "] {
        assert!(is_incomplete(text), "{text}");
    }
    for text in ["'a b", "( r#'b", "( 12", "( 'a?", ") (* b", "? r#'b", "9:a"] {
        assert!(!is_incomplete(text), "{text}");
    }
}

#[test]
fn tokenize_gives_kinds_texts_and_spans_and_then_nothing() {
    let mut lexemes = Hooked::s().tokenize(" ab ? ( '");
    let name = lexemes.next().unwrap().unwrap();
    assert_eq!((name.kind.ident(), name.text, name.span), (Some("NAME"), "ab", (1..3).into()));
    let bad = lexemes.next().unwrap().unwrap_err();
    assert!(bad.found().is_none() && !bad.is_incomplete());
    assert_eq!(lexemes.next().unwrap().unwrap().kind.literal(), Some("("));
    assert!(lexemes.next().unwrap().unwrap_err().is_incomplete());
    assert!(lexemes.next().is_none() && lexemes.next().is_none());
}

#[test]
fn long_tokens_and_many_skips_need_no_call_stack() {
    grammar! {
        grammar G;
        skip r"//[^\n]*\n";
        skip r"(?s)/\*.*?\*/";
        token STR = r#""([^"\\]|\\.)*""#;
        pub rule s -> &'input str { STR }
    }
    let string = format!("\"{}\"", r#"é\"\é\\"#.repeat(1 << 17));
    assert_eq!(G::s().parse(&string).map(str::len), Ok(string.len()));
    let comments = "// one\n/* two */".repeat(50_000) + "\"\"";
    assert_eq!(G::s().parse(&comments), Ok("\"\""));
}

/// Trying each `<` afresh would take some 10¹⁰ steps.
#[test]
fn a_run_of_long_attempts_that_all_fail_is_read_once() {
    let text = "<".repeat(150_000);
    check! { { token TAG = "<[^>]*>"; pub rule s { TAG } } &text => "!0..150000", }
}
