//! Parameters and generics of a grammar.

use std::cell::{Cell, OnceCell};
use std::fmt::Write;

use lrgen::grammar;

struct Env<'a> {
    names: Vec<&'a str>,
}

#[test]
fn actions_get_a_reborrow_or_a_copy() {
    grammar! {
        grammar G(
            env: &mut Env<'_>,
            scale: usize,
            calls: &Cell<u8>,
            out: &mut dyn Write,
            map: fn(&str) -> &str,
        );
        token ID = "[a-z]";
        pub rule s -> usize { all:name* => all.iter().sum() }
        rule name -> usize {
            id:ID => {
                env.names.push("seen");
                calls.set(calls.get() + 1);
                out.write_str(map(id)).unwrap();
                scale
            }
        }
    }
    let (mut env, calls, mut out) = (Env { names: vec![] }, Cell::new(0), String::new());
    assert_eq!(G::s(&mut env, 10, &calls, &mut out, str::trim).parse("ab"), Ok(20));
    assert_eq!((env.names.len(), calls.get(), out.as_str()), (2, 2, "ab"));
}

#[test]
fn the_header_may_mention_the_input() {
    grammar! {
        grammar G(env: &mut Env<'input>);
        token ID = "[a-z]";
        pub rule s { name* }
        rule name { id:ID => env.names.push(id) }
    }
    let text = String::from("ab");
    let mut env = Env { names: vec![] };
    assert_eq!(G::s(&mut env).parse(&text), Ok(()));
    assert_eq!(env.names, ["a", "b"]);
}

trait Builder {
    type Node: Default;
    fn leaf(&self, text: &str) -> Self::Node;
}

impl Builder for str {
    type Node = String;
    fn leaf(&self, text: &str) -> String {
        format!("{self}{text}")
    }
}

#[test]
fn generics_may_be_used_in_types_and_actions() {
    grammar! {
        grammar G<'a, B: Builder + ?Sized, const TIMES: usize>(builder: &'a B) where B::Node: Clone;
        token ID = "[a-z]";
        pub rule s -> (Vec<B::Node>, &'a B) {
            node:or_default<leaf> => (vec![node; TIMES], builder),
        }
        rule leaf -> B::Node { id:ID => builder.leaf(id) }
        rule or_default<T> -> T { T, => T::default() }
    }
    assert_eq!(G::s::<_, 2>("#").parse("a"), Ok((vec!["#a".to_owned(); 2], "#")));
    assert_eq!(G::s::<_, 1>("#").parse(""), Ok((vec![String::new()], "#")));
}

#[test]
fn a_generic_needs_no_parameter() {
    grammar! {
        grammar G<'input, T: std::str::FromStr>;
        type Error = T::Err;
        token WORD = "[a-z0-9]+";
        pub rule s -> T { word:WORD => word.parse()? }
    }
    assert_eq!(G::s::<u8>().parse("12"), Ok(12));
    assert_eq!(G::s().parse("true"), Ok(true));
}

#[test]
fn a_constant_may_have_the_name_of_a_type() {
    grammar! {
        grammar N<const N: usize>;
        pub rule s -> usize { => N }
    }
    assert_eq!(N::s::<3>().parse(""), Ok(3));
}

#[test]
fn a_bound_lets_a_value_of_one_lifetime_hold_the_text() {
    grammar! {
        grammar G<'a>(slot: &'a OnceCell<&'input str>) where 'input: 'a;
        pub rule s -> &'a &'input str { word:"x" => slot.get_or_init(|| word) }
    }
    assert_eq!(G::s(&OnceCell::new()).parse("x"), Ok(&"x"));
}

#[test]
fn one_parser_is_copy_and_serves_texts_of_any_lifetime() {
    grammar! {
        grammar G(skip: &usize);
        token WORD = "[a-z]+";
        pub rule s -> &'input str { word:WORD => &word[*skip..] }
    }
    let parser = G::s(&1);
    let lasting: &'static str = parser.parse("abc").unwrap();
    for text in ["xy", "xz"].map(String::from) {
        assert_eq!(parser.parse(&text), Ok(&text[1..]));
    }
    assert_eq!(lasting, "bc");
}
