//! Ordinary mistakes in the Lua example get few errors, each of which names the cause.

use super::{flat, messages};

const LUA: &str = include_str!("../../../../examples/lua/grammar.rs");

/// Replaces `old` with `new`. There must be at most two errors, and the first must hold `parts`.
#[track_caller]
fn check(old: &str, new: &str, parts: &[&str]) {
    assert!(LUA.contains(old), "the example has no `{old}`");
    let messages = messages(&LUA.replacen(old, new, 1));
    assert!(matches!(messages.len(), 1..=2), "{}", messages.join("\n\n"));
    for part in parts {
        assert!(flat(&messages[0]).contains(part), "`{part}` is not in\n{}", messages[0]);
    }
}

#[test]
fn a_precedence_line_is_removed() {
    let help = r#"add `left "+" "-";` after the line for `".."`"#;
    check(r#"left "+" "-";"#, "", &[help, "the help settles them all"]);
    check(r#"right "^";"#, "", &[r#"add `right "^";` after the other precedence lines"#]);
}

#[test]
fn an_alternative_is_duplicated() {
    let nil = r#""nil" => Expr::Nil,"#;
    check(nil, &nil.repeat(2), &[r#"remove the later copy of the alternative `"nil"` of `expr`"#]);
}

#[test]
fn a_separator_is_made_optional() {
    check(r#"sep1<expr, ",">"#, r#"sep1<expr, ","?>"#, &[r#"remove the `?` from `","?`"#]);
    check(r#"("," | ";")"#, r#"("," | ";")?"#, &[r#"remove the `?` from `("," | ";")?`"#]);
}

#[test]
fn an_inline_is_forgotten() {
    let on = |rule| format!("put `#[inline]` on the rule `{rule}`,");
    check("#[inline]\n    #[name = \"an operator\"]", "", &["ambiguous", &on("binary_op")]);
    check("#[inline]\n    rule names", "rule names", &["lookahead", &on("names")]);
    check("#[inline]\n    rule prefix", "rule prefix", &["ambiguous", &on("prefix")]);
}

#[test]
fn a_closing_keyword_is_forgotten() {
    check(r#"("else" block)? "end""#, r#"("else" block)?"#, &["ambiguous", r#""else" stat+ •"#]);
}

#[test]
fn the_algorithm_is_too_weak() {
    check("pub grammar", "#[algorithm(slr)] pub grammar", &["use `#[algorithm(lalr)]`"]);
}

#[test]
fn a_name_is_misspelt() {
    check(r#""do" block"#, r#""do" blok"#, &["did you mean `block`?"]);
}
