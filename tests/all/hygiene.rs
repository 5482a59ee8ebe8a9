//! The macro works in any scope, and is silent under lints.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

use lrgen::grammar;

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod hostile {
    #![no_implicit_prelude]

    struct Result;
    struct Option;
    struct Vec;
    struct Box;
    struct Span;
    struct Parser;
    struct usize;
    struct str;
    struct u8;
    struct u32;
    struct bool;
    struct Ok;
    struct Err;
    struct Some;
    struct None;
    struct Copy;
    struct Clone;
    mod core {}
    mod std {}
    mod alloc {}
    mod lrgen {}
    const text: () = ();
    const at: () = ();
    const value: () = ();
    const N: () = ();
    macro_rules! unreachable {
        () => {};
    }
    macro_rules! matches {
        () => {};
    }

    #[expect(clippy::unnecessary_wraps)]
    fn no_more(
        _: &::std::primitive::str,
        _: &::std::primitive::str,
    ) -> ::std::option::Option<::std::primitive::usize> {
        ::std::option::Option::Some(0)
    }

    ::lrgen::grammar! {
        pub grammar G;
        type Error = ();
        skip " +";
        #[extend(no_more)]
        token ID = r"\w+";
        #[expect(clippy::cast_possible_truncation, clippy::cast_possible_wrap)]
        pub rule r#type -> i32 { (_, _s):spanned<token?> all:left* rule => all.len() as i32 }
        rule token { "t" }
        rule left -> i32 { ID => 1 }
        rule rule { ";" "a"? "b"? "c"? "d"? "e"? "f"? "g"? }
        pub rule fn { type }
    }
}

#[test]
fn the_scope_may_redefine_any_name_and_no_word_is_reserved() {
    assert_eq!(hostile::G::r#type().parse("t x y ; b"), Ok(2));
    assert_eq!(hostile::G::r#fn().parse(";"), Ok(()));
}

mod private_types {
    struct Hidden(u8);

    lrgen::grammar! {
        /// Documented.
        pub grammar G;
        /// Documented too.
        pub rule s -> u8 { inner:inner => inner.0 }
        pub(super) rule Other { "o" }
        rule inner -> Hidden { "x" => Hidden(1) }
    }

    lrgen::grammar! {
        #[cfg(any())]
        pub grammar G;
        pub rule s -> Undefined { undefined }
    }
}

#[test]
fn inner_rules_may_have_private_types_and_cfg_removes_a_grammar() {
    assert_eq!(private_types::G::s().parse("x"), Ok(1));
    assert_eq!(private_types::G::Other().parse("o"), Ok(()));
}

#[test]
fn a_grammar_may_come_from_macro_rules() {
    macro_rules! doubler {
        ($vis:vis $name:ident, $ty:ty, $word:literal, $value:expr, $make:path, $regex:expr) => {
            grammar! {
                $vis grammar $name(extra: $ty);
                skip $regex;
                pub rule s -> Option<$ty> { $word x:inner => $make($value * x + extra) }
                rule inner -> $ty { => 2 }
            }
        };
    }
    doubler!(G, i32, "go", 1 + 2, Option::Some, " +");
    assert_eq!(G::s(10).parse(" go"), Ok(Some(16)));
}

#[test]
fn a_fragment_keeps_its_meaning_wherever_it_stands() {
    macro_rules! with_fragments {
        ($life:lifetime, $sum:expr, $words:pat) => {
            grammar! {
                grammar G<$life>(pair: (&$life str, usize));
                extern &str { WORD = $words, SIX = word if word.len() == 2 * $sum }
                pub rule first -> (&$life str,) { WORD => (pair.0,) }
                pub rule head -> usize { SIX => match 2 * $sum { 6 => 1, _ => 0 } }
                pub rule nested -> usize { scaled<head> }
                rule scaled<T> -> T { n:T => { let scale = |n: T| n * 2 * $sum; scale(n) } }
            }
        };
    }
    with_fragments!('a, 1 + 2, "a" | "b");
    assert_eq!(G::first(("x", 0)).parse_tokens(["b"]), Ok(("x",)));
    assert_eq!(G::head(("x", 0)).parse_tokens(["sixsix"]), Ok(1));
    assert_eq!(G::nested(("x", 0)).parse_tokens(["sixsix"]), Ok(6));
}

#[test]
fn lint_attributes_reach_the_actions() {
    grammar! {
        #[expect(unused_mut)]
        grammar G;
        #[expect(unused_variables)]
        pub rule s {
            mut a:"a" => assert!(!a.is_empty()),
            b:"b" => (),
            #[expect(unused_parens)] "c" => (drop(String::new())),
            unused,
        }
        #[expect(unused_must_use)]
        rule lonely { "l" }
        rule unused { "u" }
    }
    assert_eq!(G::s().parse("a"), Ok(()));
}

#[test]
fn generated_code_draws_no_lint() {
    grammar! {
        grammar G(list: &mut Vec<u8>, flag: bool, unit: ());
        pub rule s -> usize {
            a:x b:x c:x d:x e:x f:x g:x h:x i:x j:x k:x l:x m:x n:x o:x p:x q:x r:x s:x t:x
            _dot:"."? nothing:none => {
                let () = nothing;
                let all = [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t];
                all.iter().map(String::len).sum()
            }
        }
        rule x -> String {
            "x" => "x".to_owned(),
            "y" => panic!("no y"),
            "z" => std::process::exit(1),
        }
        rule none { => list.push(u8::from(flag)) }
    }
    grammar! {
        grammar Many(a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, _spare: u8);
        pub rule s -> Vec<(Option<Vec<(u8, u8)>>, Option<Vec<Vec<u8>>>)> { => vec![] }
    }
    assert_eq!(Many::s(1, 2, 3, 4, 5, 6, 7, 8).parse(""), Ok(vec![]));
    assert_eq!(G::s(&mut vec![], true, ()).parse(&"x".repeat(20)), Ok(20));
}

#[test]
fn nor_does_that_of_a_grammar_with_many_reductions() {
    grammar! {
        grammar G(total: &mut usize);
        type Error = ();
        extern char { "<" = '<', ">" = '>', "!" = '!', X: char = x if x.is_alphabetic() => x }
        pub rule s -> usize { three<three<three<X>>> }
        rule three<T> -> usize { level<level<level<level<level<T>>>>> }
        rule level<T> -> usize {
            "<" T ">" => 1,
            "<" ">" => { *total += 1; 2 }
            "!" all:X* "!" => all.len(),
            at:@ X "!"? => at.end.checked_sub(1).ok_or(())?,
        }
    }
    assert_eq!(G::s(&mut 0).parse_tokens("!abc!".chars()), Ok(3));
}
