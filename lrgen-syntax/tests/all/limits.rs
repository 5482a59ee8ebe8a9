//! Each limit is met with one error that names it and the rule or pattern.

use std::ops::Range;

use lrgen_syntax::{Heap, compile};

#[track_caller]
fn check_with(heap: Heap, items: &str, parts: &[&str]) {
    let mut errors = Vec::new();
    compile(format!("grammar G; {items}").parse().unwrap(), heap, &mut errors);
    let messages: Vec<_> = errors.iter().map(|it| &it.message).collect();
    assert_eq!(messages.len(), 1, "{messages:#?}");
    for part in parts {
        assert!(messages[0].contains(part), "`{part}` is not in: {}", messages[0]);
    }
}

#[track_caller]
fn check(items: &str, parts: &[&str]) {
    check_with(Heap::Available, items, parts);
}

fn each(numbers: Range<usize>, text: impl Fn(usize) -> String) -> String {
    numbers.map(text).collect()
}

#[test]
fn nesting() {
    let deep = |open: &str, inner: &str, close: &str| open.repeat(500) + inner + &close.repeat(500);
    for body in [
        deep("(", "'x'", ")"),
        deep("spanned<", "'x'", ">"),
        deep("", "'x'", "?"),
        format!("'x' => {}", deep("[", "", "]")),
    ] {
        check(&format!("pub rule s {{ {body} }}"), &["limit of 128 levels"]);
    }
}

#[test]
fn depth_of_instances() {
    let rules = "pub rule s { r<'x'> } rule r<X> { X, r<(X ',')> }";
    check(rules, &["`r`", "limit of 256 levels of arguments"]);
}

#[test]
fn number_of_instances() {
    let rules = "pub rule s { r<'x'> } rule r<X> { X, r<(X 'a')>, r<(X 'b')> }";
    check(rules, &["`r`", "limit of 5000 instances"]);
}

#[test]
fn size_of_a_type() {
    let rules = "pub rule s { r<'x'> } rule r<X> { X, r<(X X)> }";
    check(rules, &["`r`", "limit of 1000 parts in an argument's type"]);
}

#[test]
fn depth_of_inlining() {
    let chain = each(0..300, |n| format!("#[inline] rule r{n} {{ r{} }}", n + 1));
    let rules = format!("pub rule s {{ r0 }} {chain} rule r300 {{ 'x' }}");
    check(&rules, &["`s`", "limit of 256 levels of inline rules"]);
}

#[test]
fn size_of_an_alternative() {
    let chain = each(0..60, |n| format!("#[inline] rule r{n} {{ r{0} r{0} }}", n + 1));
    let rules = format!("pub rule s {{ r0 }} {chain} rule r60 {{ 'x' }}");
    check(&rules, &["`s`", "limit of 20000 symbols and branches"]);
}

#[test]
fn size_of_the_grammar() {
    let (uses, long) = ("long, ".repeat(60), "'x' ".repeat(10_000));
    let rules = format!("pub rule s {{ {uses} }} #[inline] rule long {{ {long} }}");
    check(&rules, &["`s`", "limit of 500000 rules and symbols"]);
}

#[test]
fn number_of_tokens() {
    let words = each(0..10_001, |n| format!("\"w{n}\", "));
    check(&format!("pub rule s {{ {words} }}"), &["w10000", "limit of 10000 tokens"]);
}

#[test]
fn number_of_tokens_without_alloc() {
    let words = each(0..385, |n| format!("\"w{n}\", "));
    let rule = format!("pub rule s {{ {words} }}");
    check_with(Heap::Missing, &rule, &["more than 384 tokens", "`alloc`"]);
}

#[test]
fn states_of_the_automaton() {
    // A state has to remember which of the last 20 tokens were `a`.
    let rules = format!("pub rule s {{ 'a' s, 'b' s, 'a' {} }}", "('a' | 'b') ".repeat(20));
    check(&rules, &["`s`", "automaton", "limit of"]);
}

#[test]
fn states_of_the_lexer() {
    check("token T = r\"[ab]*a[ab]{20}\"; pub rule s { T }", &["limit of 50000 lexer states"]);
}

#[test]
fn size_of_a_regex() {
    check("token T = r\"((a{99}){99}){99}\"; pub rule s { T }", &["limit of 200000 regex parts"]);
}

#[test]
fn nesting_of_a_regex() {
    let regex = "(".repeat(5_000) + "a" + &")".repeat(5_000);
    check(&format!("token T = \"{regex}\"; pub rule s {{ T }}"), &["limit of 250 levels"]);
}

#[test]
fn transitions_of_the_lexer() {
    let letters = ('\u{400}'..'\u{590}').map(|it| format!("|{it}x")).collect::<String>();
    let tokens = format!("token T = \"[ab]*a[ab]{{14}}\"; token U = \"x{letters}\";");
    check(&format!("{tokens} pub rule s {{ T U }}"), &["limit of 2000000 lexer transitions"]);
}

#[test]
fn steps_of_the_lexer() {
    check("token T = r\"(a?){9000}b\"; pub rule s { T }", &["limit of 20000000 steps"]);
}

#[test]
fn items_of_the_automaton() {
    let words = each(0..4_000, |n| format!("\"w{n}\", "));
    check(&format!("pub rule s {{ {words} s s }}"), &["`s`", "limit of 10000000 items"]);
}
