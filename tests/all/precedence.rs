//! Precedence, algorithms and expected conflicts.

use lrgen::{ErrorKind, grammar};

use crate::support::{failure, names};

grammar! {
    grammar Ops;
    token N = "[0-9]";

    nonassoc "<";
    left "+" "-";
    left '*';
    precedence NEG;
    right "^";

    pub rule e -> String {
        a:e op:("<" | "+" | "-" | "*" | "^") b:e => format!("({a}{op}{b})"),
        #[prec(NEG)] "-" a:e => format!("(-{a})"),
        n:N => n.to_owned(),
    }
}

#[test]
fn levels_apply_after_groups_are_written_out() {
    for (text, tree) in [
        ("1-2-3", "((1-2)-3)"),
        ("1+2*3", "(1+(2*3))"),
        ("1^2^3", "(1^(2^3))"),
        ("-1*2", "((-1)*2)"),
        ("-1^2", "(-(1^2))"),
    ] {
        assert_eq!(Ops::e().parse(text).as_deref(), Ok(tree));
    }
}

#[test]
fn nonassoc_is_an_error_and_is_not_expected() {
    let error = Ops::e().parse("1<2<3").unwrap_err();
    assert_eq!((error.span().start, names(error.expected())), (3, "+ - * ^ end of input".into()));
}

#[test]
fn precedence_survives_a_parameterised_inline_rule() {
    grammar! {
        grammar G;
        token N = "[0-9]";
        left "+";
        left "*";
        pub rule e -> i32 {
            (a, b):bin<"+"> => a + b,
            (a, b):bin<"*"> => a * b,
            "(" e ")",
            n:N => n.parse().unwrap(),
        }
        #[inline] rule bin<Op> -> (i32, i32) { a:e Op b:e => (a, b) }
    }
    assert_eq!((G::e().parse("1+2*3"), G::e().parse("(1+2)*3")), (Ok(7), Ok(9)));
}

#[test]
fn an_inline_part_lends_its_level() {
    grammar! {
        grammar G;
        left "+";
        precedence HIGH;
        pub rule e -> String { a:e op:op b:e => format!("({a}{op}{b})"), "x" => "x".into() }
        #[inline] rule op -> char { "+" => '+', #[prec(HIGH)] "+" "!" => '!' }
    }
    assert_eq!(G::e().parse("x+!x+x").as_deref(), Ok("((x!x)+x)"));
}

#[test]
fn expected_conflicts_resolve_as_in_yacc() {
    grammar! {
        #[conflicts(shift_reduce = 1, reduce_reduce = 1)]
        #[algorithm(lalr)]
        #[allow(unused)]
        grammar G;
        pub rule s -> String {
            "i" a:s => format!("i({a})"),
            "i" a:s "e" b:s => format!("i({a},{b})"),
            "x" => "x".into(),
        }
        pub rule t -> u8 { second => 2, first => 1 }
        rule first { "k" }
        rule second { "k" }
    }
    assert_eq!(G::s().parse("iixex").as_deref(), Ok("i(i(x,x))"));
    assert_eq!(G::t().parse("k"), Ok(1));
}

#[test]
fn a_resolution_that_reduces_for_ever_is_an_error() {
    grammar! {
        #[algorithm(lalr)]
        #[conflicts(reduce_reduce = 2)]
        #[allow(unused)]
        grammar G;
        pub rule s { a s "b", c "x" }
        rule a { => () }
        rule c { => () }
    }
    assert_eq!(failure(G::s().parse("xb")), (ErrorKind::UnexpectedToken, 0..1));
    assert!(G::s().fixed::<4>().parse("xb").is_err());
}

#[test]
fn the_default_has_no_false_conflict() {
    grammar! {
        grammar G;
        skip " ";
        pub rule s { p "x", q "x" }
        rule p { "p" m, "p" n "y" }
        rule q { "q" n, "q" m "y" }
        rule m { "k" }
        rule n { "k" }
    }
    for text in ["p k x", "p k y x", "q k x", "q k y x"] {
        assert_eq!(G::s().parse(text), Ok(()));
    }
}

#[test]
fn precedence_does_not_leak_between_merged_states() {
    macro_rules! leaky {
        ($(#[$algorithm:meta])? $name:ident) => {
            grammar! {
                $(#[$algorithm])?
                #[allow(unused)]
                grammar $name;
                left "a";
                pub rule s { "a" x "a", "b" x "b" }
                rule x { "a" "a", "a" }
            }
        };
    }
    leaky!(Exact);
    leaky!(
        #[algorithm(lalr)]
        Merged
    );
    assert_eq!(Exact::s().parse("baab"), Ok(()));
    assert!(Merged::s().parse("baab").is_err());
}
