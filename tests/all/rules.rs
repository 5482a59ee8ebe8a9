//! Rules, shorthand, default values and the order of actions.

use std::collections::BTreeMap;
use std::num::ParseIntError;

use lrgen::{ErrorKind, grammar};

use crate::support::failure;

grammar! {
    grammar Short;
    skip " +";
    token N = "[0-9]";
    token ID = "[a-z]";

    pub rule optional -> (Option<&'input str>, &'input str) { N? ID }
    pub rule star -> Vec<&'input str> { N* }
    pub rule plus -> Vec<&'input str> { "[" N+ "]" }
    pub rule group -> (&'input str, Vec<&'input str>) { N ("," N)* }
    pub rule choice -> (&'input str, &'input str) { op:("+" | "-") n:N => (op, n) }
    pub rule pairs -> Vec<(&'input str, &'input str)> { (ID "=" N ";"?)+ }
    pub rule seps -> Vec<&'input str> { "(" sep<N, ","> ")" }
    pub rule seps1 -> Vec<&'input str> { "{" sep1<N, ","> "}" }
    pub rule seps_end -> Vec<&'input str> { "<" sep_end<N, ","> ">" }
    pub rule unused_mixed -> u8 { (N | ID ID | gap)+ => 1 }
    pub rule untyped_is_punctuation -> &'input str { gap N gap? (gap | "!") "." }
    pub rule destructured -> String {
        (k, mut v):(ID "=" N) _:N => { v = v.trim(); format!("{v}{k}") },
    }
    rule gap { "_" }
}

#[test]
fn shorthand_gives_its_values() {
    assert_eq!(Short::optional().parse("1 a"), Ok((Some("1"), "a")));
    assert_eq!(Short::optional().parse("a"), Ok((None, "a")));
    assert_eq!(Short::star().parse("1 2 3"), Ok(vec!["1", "2", "3"]));
    assert_eq!(Short::plus().parse("[1]"), Ok(vec!["1"]));
    assert!(Short::plus().parse("[]").is_err());
    assert_eq!(Short::group().parse("1,2,3"), Ok(("1", vec!["2", "3"])));
    assert_eq!(Short::choice().parse("-1"), Ok(("-", "1")));
    assert_eq!(Short::pairs().parse("a=1; b=2"), Ok(vec![("a", "1"), ("b", "2")]));
    assert_eq!(Short::unused_mixed().parse("1 a b _"), Ok(1));
    assert_eq!(Short::untyped_is_punctuation().parse("_ 1 ! ."), Ok("1"));
    assert_eq!(Short::destructured().parse("a=1 2").as_deref(), Ok("1a"));
}

#[test]
fn a_nullable_start_accepts_the_empty_input() {
    assert_eq!(Short::star().parse(""), Ok(vec![]));
    assert_eq!(Short::star().parse("  "), Ok(vec![]));
}

#[test]
fn separated_lists() {
    assert_eq!(Short::seps().parse("()"), Ok(vec![]));
    assert_eq!(Short::seps().parse("(1,2)"), Ok(vec!["1", "2"]));
    assert!(Short::seps().parse("(1,)").is_err());
    assert!(Short::seps1().parse("{}").is_err());
    assert_eq!(Short::seps1().parse("{1}"), Ok(vec!["1"]));
    assert_eq!(Short::seps_end().parse("<>"), Ok(vec![]));
    assert_eq!(Short::seps_end().parse("<1,2,>"), Ok(vec!["1", "2"]));
    assert!(Short::seps_end().parse("<,>").is_err());
}

#[test]
fn a_trailing_token_is_refused() {
    grammar! {
        grammar G;
        pub rule s { "n", "(" s ")" }
    }
    assert_eq!(failure(G::s().parse("(n))")), (ErrorKind::UnexpectedToken, 3..4));
}

#[test]
fn a_parameter_stands_for_a_symbol_and_its_type() {
    grammar! {
        grammar G;
        skip " +";
        token N = "[0-9]";
        token ID = "[a-z]";
        pub rule map -> BTreeMap<&'input str, u32> {
            all:list<pair<ID, or_default<number>>> => all.into_iter().collect(),
        }
        pub rule literal_argument -> (&'input str, u32) { pair<"+", number> }
        rule pair<K, V> -> (K, V) { K "=" V }
        rule or_default<T> -> T { T, "?" => T::default() }
        rule list<item> -> Vec<item> {
            => Vec::<item>::new(),
            mut all:list<item> item:item => { let item: item = item; all.push(item); all }
        }
        rule number -> u32 { n:N => n.parse().unwrap() }
    }
    assert_eq!(G::map().parse("a=1 b=?"), Ok(BTreeMap::from([("a", 1), ("b", 0)])));
    assert_eq!(G::literal_argument().parse("+=1"), Ok(("+", 1)));
}

#[test]
fn a_parameter_keeps_its_lifetime_in_the_signature_of_a_closure() {
    grammar! {
        grammar G;
        token N = "[0-9]";
        pub rule s -> &str { last<N> }
        rule last<T> -> T {
            first:T rest:T* => rest.into_iter().fold(first, |_: T, next: T| -> T { next }),
            "(" all:T+ ")" => { let pop = |mut all: Vec<T>| all.pop(); pop(all).unwrap() }
        }
    }
    assert_eq!((G::s().parse("123"), G::s().parse("(45)")), (Ok("3"), Ok("5")));
}

#[test]
fn a_rule_hides_the_built_in_of_its_name() {
    grammar! {
        grammar G;
        pub rule s -> usize { sep<"a"> }
        rule sep<X> -> usize { X X => 2 }
    }
    assert_eq!(G::s().parse("aa"), Ok(2));
}

#[test]
fn actions_run_children_first_and_inline_ones_just_before_their_host() {
    grammar! {
        grammar G(log: &mut String);
        pub rule s { early mid plain late? plain => log.push('s') }
        #[inline] rule early { "e" inner => log.push('e') }
        #[inline] rule inner -> u8 { => { log.push('i'); 0 } }
        #[inline] rule late { "l" => log.push('l') }
        rule mid { => log.push('m') }
        rule plain -> u8 { "p" => { log.push('p'); 0 } }
    }
    let mut log = String::new();
    assert_eq!(G::s(&mut log).parse("eplp"), Ok(()));
    assert_eq!(log, "mppiels");
}

#[test]
fn an_inline_action_can_fail_at_its_own_span() {
    grammar! {
        grammar G;
        type Error = ParseIntError;
        skip " +";
        token NUM = "[0-9]+";
        pub rule s -> u8 { "<" byte ">" }
        #[inline] rule byte -> u8 { n:NUM => n.parse()? }
    }
    assert_eq!(G::s().parse("< 7 >"), Ok(7));
    assert_eq!(
        failure(G::s().parse("< 300 >")),
        (ErrorKind::User("300".parse::<u8>().unwrap_err()), 2..5)
    );
}

#[test]
fn an_action_may_return_early() {
    grammar! {
        grammar G;
        type Error = &'static str;
        pub rule s -> u8 {
            "a" => return Ok(1),
            "b" "c" => return Err("no"),
            "d" => if true { 2 } else { 3 } "e" => 4,
        }
    }
    assert_eq!(G::s().parse("a"), Ok(1));
    assert_eq!(failure(G::s().parse("bc")), (ErrorKind::User("no"), 0..2));
    assert_eq!(G::s().parse("e"), Ok(4));
}

#[test]
fn an_entry_point_may_be_inline_too() {
    grammar! {
        grammar G;
        pub rule s -> u8 { a:sign "x" "y" => a, other "x" "z" => 0 }
        #[inline] pub rule sign -> u8 { "k" => 1 }
        #[inline] rule other { "k" }
    }
    assert_eq!(
        (G::s().parse("kxy"), G::s().parse("kxz"), G::sign().parse("k")),
        (Ok(1), Ok(0), Ok(1))
    );
}

#[test]
fn a_default_value_may_have_its_type_under_another_name() {
    type Pair<'a> = (&'a str, Option<&'a str>);
    grammar! {
        grammar G;
        token N = "[0-9]";
        pub rule s -> Pair<'_> { "(" N N? ")" }
        pub rule unit -> () { "(" ")" }
    }
    assert_eq!(G::s().parse("(1)"), Ok(("1", None)));
    assert_eq!(G::unit().parse("()"), Ok(()));
}

#[test]
fn inline_rules_put_off_a_choice_that_needs_two_tokens() {
    grammar! {
        grammar G;
        pub rule s -> char { a "x" "y" => 'a', b "x" "z" => 'b' }
        #[inline] rule a { "k" }
        #[inline] rule b { "k" }
    }
    assert_eq!((G::s().parse("kxy"), G::s().parse("kxz")), (Ok('a'), Ok('b')));
}
