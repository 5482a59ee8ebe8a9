//! The right spelling for what users of yacc and LALRPOP write from habit.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, starts_with_operator};
use crate::diagnostic::{Diagnostic, Place};

const RULE_MODEL: &str = "rule name -> Type { a b => action, c }";

/// The error for something that starts no item.
pub(super) fn not_an_item(input: &Cursor) -> Diagnostic {
    let rest = input.rest();
    if let Some((place, directive)) = directive(input) {
        let help = match directive.as_str() {
            "left" | "right" | "nonassoc" | "precedence" => {
                format!("write `{directive} \"+\" \"-\";`")
            }
            "token" => "write `token NAME = r\"regex\";`".into(),
            "start" => "make the rule an entry point with `pub rule`".into(),
            "type" | "union" => "give each rule its type, as in `rule name -> Type { … }`".into(),
            "expect" => "write `#[conflicts(shift_reduce = 1)]` before the `grammar` line".into(),
            _ => "`lrgen import` turns a yacc file into a `grammar!`".into(),
        };
        return Diagnostic::new(place, format!("`%{directive}` is yacc's spelling")).help(help);
    }
    let help = if input.sees_keyword("use") {
        "put `use` outside the macro: types and actions see the scope around it".into()
    } else if input.sees_keyword("match") {
        "declare tokens with `token NAME = r\"regex\";` and `skip r\"regex\";`".into()
    } else if input.sees_keyword("grammar") {
        "a `grammar!` has one header: start another macro call for another grammar".into()
    } else if rest.len() > 1 && starts_with_operator(&rest[1..], ":") {
        format!("write a rule as `{RULE_MODEL}`")
    } else {
        "an item starts with `rule`, `token`, `skip`, `extern`, `type Error`, `left`, `right`, `nonassoc` or `precedence`".into()
    };
    input.expected("an item").help(help)
}

/// The error for a rule whose name is followed by neither `->` nor `{`.
pub(super) fn not_a_rule_body(input: &Cursor) -> Diagnostic {
    input.expected("`->` or `{`").help(format!("write a rule as `{RULE_MODEL}`"))
}

/// The error for something that is no symbol.
pub(super) fn not_a_symbol(input: &Cursor) -> Diagnostic {
    if let Some((place, directive)) = directive(input) {
        let help = match directive.as_str() {
            "prec" => "write `#[prec(NAME)]` before the alternative",
            _ => "an empty alternative is written `=> action`, such as `=> ()`",
        };
        return Diagnostic::new(place, format!("`%{directive}` is yacc's spelling")).help(help);
    }
    let help = if input.sees("|") || input.sees(";") {
        return Diagnostic::new(input.span(), "alternatives are separated like match arms")
            .help("write `,` here");
    } else if input.sees("<") {
        "bind a value with `name:symbol`, without angle brackets"
    } else if input.sees("!") {
        "the symbol for error recovery is `error`"
    } else if input.sees("#") {
        "attributes come before the alternative's symbols; is a `,` missing?"
    } else if input.sees_group(Delimiter::Brace) || input.sees("->") || input.sees("=") {
        "an action comes after `=>`"
    } else if input.sees_group(Delimiter::Bracket) {
        "write `(…)?` for an optional part; a character class belongs in a `token`'s regex"
    } else {
        "a symbol is a name, a literal in quotes, or a group in parentheses"
    };
    input.expected("a symbol").help(help)
}

/// The `%word` that comes next, if one does.
fn directive(input: &Cursor) -> Option<(Place, String)> {
    match input.rest() {
        [percent, word @ (TokenTree::Ident(_) | TokenTree::Punct(_)), ..] if input.sees("%") => {
            Some((Place { first: percent.span(), last: word.span() }, word.to_string()))
        }
        _ => None,
    }
}
