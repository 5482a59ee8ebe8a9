//! `recover` and `recover_tokens`: `error` alternatives, and repair.

use std::ops::Range;

use lrgen::{ErrorKind, Recovered, Span, grammar};

grammar! {
    grammar Lists;
    skip " +";
    token NUM = "[0-9]+";
    pub rule value -> String {
        n:NUM => n.to_owned(),
        "[" items:sep<value, ","> "]" => format!("[{}]", items.join(",")),
        "if" test:value "then" body:value "end" => format!("if({test},{body})"),
    }
}

grammar! {
    grammar Blocks;
    skip " +";
    token NAME = "[a-z]+";
    pub rule program -> String { all:statement* => all.concat() }
    rule statement -> String {
        a:NAME "=" b:NAME ";" => format!("{a}={b};"),
        "{" body:program "}" => format!("{{{body}}}"),
        "(" body:program ")" => format!("({body})"),
        "<" body:program ">" => format!("<{body}>"),
        at:error ";" => format!("!{}..{};", at.start, at.end),
    }
}

fn spans<T, E>(recovered: &Recovered<T, E>) -> Vec<Range<usize>> {
    recovered.errors.iter().map(|error| error.span().into()).collect()
}

fn repairs<T, E: std::fmt::Display>(recovered: &Recovered<T, E>) -> Vec<String> {
    let repair =
        |message: String| message.split_once("; repair: ").unwrap_or_default().1.to_owned();
    recovered.errors.iter().map(|error| repair(error.to_string())).collect()
}

#[track_caller]
fn check_repair(text: &str, value: &str, expected: &[&str]) {
    let recovered = Lists::value().recover(text);
    assert_eq!(repairs(&recovered), expected);
    assert_eq!(recovered.value.as_deref(), Some(value));
    assert_eq!(recovered.errors.first(), Lists::value().parse(text).err().as_ref());
}

#[test]
fn the_cheapest_repair_is_made_and_named() {
    check_repair("[1, 2]", "[1,2]", &[]);
    check_repair("[1, 2", "[1,2]", &["insert `]`"]);
    check_repair("[1 2]", "[1,2]", &["insert `,`"]);
    check_repair("[1, 2]]", "[1,2]", &["delete `]`"]);
    check_repair("if 5 end 6 end", "if(5,6)", &["insert `then`, delete `end`"]);
}

#[test]
fn a_deletion_is_preferred_to_a_made_up_value() {
    check_repair("[7,, 8]", "[7,8]", &["delete `,`"]);
}

#[test]
fn a_separator_is_preferred_to_an_operator() {
    grammar! {
        grammar G;
        pub rule list { sep<sum, ","> }
        rule sum { "x", sum ("or" | "+") "x" }
        pub rule one { sum }
    }
    assert_eq!(repairs(&G::list().recover("xx+x")), ["insert `,`"]);
    assert_eq!(repairs(&G::one().recover("xx+x")), ["insert `+`"]);
}

#[test]
fn a_dearer_repair_is_made_where_it_saves_many_more() {
    grammar! {
        grammar G;
        skip " ";
        pub rule block { ("x" "=" value ";")* ("return" value)? }
        rule value { "x", value "+" "x", value "+" "fn" "(" ")" "{" block "}" }
    }
    // After the stray `return`, only the inside of a function has room for the statements.
    let statements = "x = x + x + x + x; ".repeat(30);
    let recovered = G::block().recover(&format!("return x + x + x + x {statements}"));
    assert!(recovered.value.is_some());
    let repairs = repairs(&recovered);
    assert!(repairs.len() <= 4, "{repairs:?}");
    assert_eq!(repairs.last().unwrap(), "insert `}`");
}

#[test]
fn a_repair_that_saves_nothing_does_not_hide_an_error() {
    // Inserting `,` and `[` would also mend the last `]`, but at the cost of two repairs.
    let recovered = Lists::value().recover("[1 2, 3, 4, 5 6, 7, 8]]");
    assert_eq!(repairs(&recovered), ["insert `,`", "insert `,`", "delete `]`"]);
}

#[test]
fn an_inserted_token_has_a_text_that_lexes_as_it_and_an_empty_span() {
    grammar! {
        grammar G;
        skip " +";
        token HEX = "0x[0-9a-f]{2,}";
        pub rule s -> (&'input str, Span) { "=" spanned<HEX> ";" }
    }
    let (text, span) = G::s().recover("=   ;").value.unwrap();
    assert_eq!((text.len(), span), (4, (1..1).into()));
    assert!(G::s().parse(&format!("={text};")).is_ok());
}

#[test]
fn a_token_that_its_hook_would_refuse_is_not_inserted() {
    fn closing(_: &str, rest: &str) -> Option<usize> {
        Some(rest.find('>')? + 1)
    }
    grammar! {
        grammar G;
        #[extend(closing)]
        token TAG = "<";
        pub rule s -> &'input str { "=" t:TAG => &t[1..t.len() - 1] }
    }
    assert_eq!(G::s().recover("=").value, None);
}

#[test]
fn of_equally_cheap_repairs_the_one_that_parses_furthest_wins() {
    // Either mends the next tokens, but only the deletion leaves the brackets balanced.
    check_repair("[1 [, 2, 3, 4]", "[1,2,3,4]", &["delete `[`"]);
    grammar! {
        grammar G;
        pub rule s -> char { "(" "x"+ ")" => '(', "[" "x"+ "]" => '[' }
    }
    assert_eq!(G::s().recover("xxxxxxxx)").value, Some('('));
    assert_eq!(G::s().recover("xxxxxxxx]").value, Some('['));
}

#[test]
fn faults_that_are_close_together_are_each_reported() {
    check_repair("[1 2 3]", "[1,2,3]", &["insert `,`", "insert `,`"]);
    let recovered = Lists::value().recover("[1, ?? # 2 €]");
    assert_eq!(spans(&recovered), [4..6, 7..8, 11..14]);
    assert!(recovered.errors.iter().all(|error| error.kind() == &ErrorKind::InvalidToken));
    assert_eq!(recovered.value.unwrap(), "[1,2]");
    assert_eq!(Lists::value().recover("[1 ? ? ? ? ? ? 2]").value.unwrap(), "[1,2]");
}

#[test]
fn a_text_that_stops_deep_inside_is_closed() {
    let recovered = Lists::value().recover(&"[ if ".repeat(20));
    assert_eq!(recovered.errors.len(), 1);
    let value = recovered.value.unwrap();
    assert_eq!((value.matches("[if(").count(), value.matches(")]").count()), (20, 20));
}

#[test]
fn a_long_stretch_of_nonsense_is_deleted() {
    let recovered = Lists::value().recover(&format!("[1, {} 2, 3]", "end then ".repeat(200)));
    assert_eq!((recovered.value.as_deref(), recovered.errors.len()), (Some("[1,2,3]"), 1));
}

#[test]
fn a_deep_right_recursion_is_not_walked_for_every_trial() {
    grammar! {
        grammar G;
        pub rule s { "(" list ")", "[" error "]" }
        rule list { "x", "x" list }
    }
    let recovered = G::s().recover(&format!("({}", "x".repeat(100_000)));
    assert_eq!(repairs(&recovered), ["insert `)`"]);
}

#[test]
fn an_error_alternative_stands_for_what_was_popped_and_dropped() {
    let recovered = Blocks::program().recover("a = b; c = = d; { e f; g = h; }");
    assert_eq!(recovered.value.as_deref(), Some("a=b;!7..14;{!18..21;g=h;}"));
    assert_eq!(spans(&recovered), [7..14, 18..21]);
    assert_eq!(recovered.errors[0].to_string(), "expected NAME, found `=` at byte 11");
    assert_eq!(recovered.errors[0].line_column("a = b; c = = d;"), (1, 12));
}

#[test]
fn an_error_alternative_may_skip_nothing() {
    let recovered = Blocks::program().recover("a = b;  ;");
    assert_eq!(recovered.value.as_deref(), Some("a=b;!6..6;"));
    assert_eq!(spans(&recovered), [Range { start: 8, end: 9 }]);
}

#[test]
fn where_no_error_alternative_applies_the_input_is_repaired() {
    let recovered = Blocks::program().recover("{ a = b; ");
    assert_eq!(repairs(&recovered), ["insert `}`"]);
    assert_eq!(recovered.value.as_deref(), Some("{a=b;}"));
}

#[test]
fn if_the_input_ends_first_the_next_error_state_down_is_tried() {
    grammar! {
        grammar G;
        pub rule all -> Vec<String> { block* }
        rule block -> String {
            "{" items:item* "}" => items.concat(),
            "{" at:error "}" => format!("!{}..{}", at.start, at.end),
        }
        rule item -> &'input str { "(" x:"x" ")" => x, "(" error ")" => "?" }
    }
    assert_eq!(G::all().recover("{(xx)(x)}").value.unwrap(), ["?x"]);
    assert_eq!(G::all().recover("{(x)(xx}{}").value.unwrap(), ["!1..7", ""]);
}

#[test]
fn a_lexer_error_does_not_bypass_an_error_alternative() {
    grammar! {
        grammar G;
        skip " +";
        token NUM = "[0-9]+";
        pub rule s -> Vec<Option<&'input str>> { item+ }
        rule item -> Option<&'input str> { n:NUM => Some(n), error => None }
    }
    let recovered = G::s().recover("1 ? 2");
    assert_eq!(recovered.value.unwrap(), [Some("1"), None, Some("2")]);
    assert_eq!(recovered.errors[0].kind(), &ErrorKind::InvalidToken);
    assert!(G::s().parse("1 ? 2").is_err());
}

#[test]
fn too_many_errors_depth_or_a_failed_action_end_the_parse() {
    let text = "a; b; c; d;";
    let outcome = |limit| {
        let recovered = Blocks::program().max_errors(limit).recover(text);
        (recovered.value.is_some(), recovered.errors.len())
    };
    assert_eq!([0, 1, 4, 5].map(outcome), [(false, 1), (false, 1), (false, 4), (true, 4)]);
    assert_eq!(Blocks::program().recover(&text.repeat(100)).errors.len(), 100);

    let recovered = Lists::value().max_depth(4).recover("[[[[[[1");
    assert_eq!((recovered.value, recovered.errors[0].kind()), (None, &ErrorKind::TooDeep));

    grammar! {
        grammar G;
        type Error = std::num::ParseIntError;
        skip " ";
        token NUM = "[0-9]+";
        pub rule s -> Vec<u8> { sep<byte, ","> }
        rule byte -> u8 { n:NUM => n.parse()? }
    }
    let recovered = G::s().recover("1 2, 3, 300, 4 5");
    assert_eq!(spans(&recovered), [2..3, 8..11]);
    assert_eq!(recovered.value, None);
}

#[test]
fn an_open_string_is_incomplete_as_in_parse() {
    grammar! {
        grammar G;
        token TEXT = "'[a-z]*'";
        pub rule s { "=" TEXT }
    }
    assert!(G::s().recover("='ab").errors[0].is_incomplete());
    assert!(!G::s().recover("'ab").errors[0].is_incomplete());
}

#[derive(Clone, Copy)]
enum Tok {
    Num(u8),
    Plus,
}

grammar! {
    grammar Sum;
    type Error = &'static str;
    extern Tok { "+" = Tok::Plus, NUM: u8 = Tok::Num(n) => n }
    pub rule sum -> u8 { NUM, a:sum "+" b:NUM => a + b }
}

#[test]
fn an_extern_token_with_a_value_is_never_inserted() {
    assert_eq!(repairs(&Sum::sum().recover_tokens([Tok::Num(1), Tok::Num(2)])), ["insert `+`"]);
    let recovered = Sum::sum().recover_tokens([Tok::Num(1), Tok::Plus]);
    assert_eq!((recovered.value, recovered.errors.len()), (None, 1));
}

#[test]
fn the_users_lexer_error_ends_the_parse_after_the_errors_before_it() {
    let items =
        [Ok((Tok::Num(1), 0..1)), Ok((Tok::Num(2), 2..3)), Err("bad"), Ok((Tok::Plus, 5..6))];
    let recovered = Sum::sum().recover_tokens(items);
    assert_eq!(spans(&recovered), [2..3, 3..3]);
    assert_eq!((recovered.value, recovered.errors[1].kind()), (None, &ErrorKind::User("bad")));
}

#[test]
fn a_guard_sees_the_parameters_as_they_are_at_the_shift() {
    grammar! {
        grammar G(types: &mut Vec<char>);
        extern char {
            "=" = '=',
            ";" = ';',
            TYPE = c if types.contains(c),
            NAME: char = c => c,
        }
        pub rule all { (item ";")* }
        rule item { "=" name:NAME => types.push(name), TYPE NAME }
    }
    let recovered = G::all(&mut Vec::new()).recover_tokens("=a=b;bx;ay;".chars());
    assert_eq!((repairs(&recovered).len(), recovered.value), (1, Some(())));
}
