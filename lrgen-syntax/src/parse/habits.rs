//! The right spelling for what users of yacc and LALRPOP write from habit.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, starts_with_group, starts_with_operator};
use super::recovery::ITEM_WORDS;
use crate::ast::Rule;
use crate::diagnostic::{Diagnostic, Place};
use crate::spelling::nearest;

/// Reports a rule that starts with its name, and says whether one comes next.
pub(super) fn lacks_rule_keyword(input: &Cursor, errors: &mut Vec<Diagnostic>) -> bool {
    let [TokenTree::Ident(name), after @ ..] = input.rest() else { return false };
    let sees = |operator| starts_with_operator(after, operator);
    if name == "match" || ITEM_WORDS.iter().any(|word| name == word) && !sees(":") {
        return false;
    }
    // For these, `not_a_rule_body` shows the whole form.
    if sees(":") || sees("=") && !matches!(after.get(1), Some(TokenTree::Literal(_))) {
        return true;
    }
    let lacks = sees("->") || sees("<") || starts_with_group(after, Delimiter::Brace);
    if lacks {
        let error = Diagnostic::new(name.span(), "a rule starts with the word `rule`");
        errors.push(error.help(format!("write `rule {name}`")));
    }
    lacks
}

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
            "%" => "remove it: items come in any order, in one section".into(),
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
    } else if ["fn", "struct", "enum", "impl", "const", "static", "mod"]
        .iter()
        .any(|it| input.sees_keyword(it))
    {
        "put Rust items outside the macro: types and actions see the scope around it".into()
    } else if let [TokenTree::Ident(name), after @ ..] = rest
        && starts_with_operator(after, "=")
    {
        format!("write `token {name} = r\"regex\";`")
    } else if let Some(word) = rest.first().and_then(|it| nearest(&it.to_string(), ITEM_WORDS)) {
        format!("did you mean `{word}`?")
    } else {
        "an item starts with `rule`, `token`, `skip`, `extern`, `type Error`, `left`, \
         `right`, `nonassoc` or `precedence`"
            .into()
    };
    input.expected("an item").help(help)
}

/// The error for a rule whose name or type is not followed by `{`.
pub(super) fn not_a_rule_body(input: &Cursor, rule: &Rule) -> Diagnostic {
    let what = if rule.ty.is_some() {
        "`{` after the rule's type"
    } else {
        "`->` or `{` after the rule's name"
    };
    let (name, public) = (&rule.name.text, if rule.visibility.is_some() { "pub " } else { "" });
    input.expected(what).help(format!("write `{public}rule {name} -> Type {{ a b => action, c }}`"))
}

/// The error for a `|` or `;` that comes next, between alternatives.
pub(super) fn separator(input: &Cursor) -> Option<Diagnostic> {
    let separator = ["|", ";"].into_iter().find(|it| input.sees(it))?;
    let message =
        format!("alternatives are separated by `,` like match arms, not by `{separator}`");
    Some(Diagnostic::new(input.span(), message).help(match separator {
        "|" => "write `,` between them, or put a choice in parentheses: `(a | b)`",
        _ => "write `,` between them, or `\";\"` to match a semicolon",
    }))
}

/// The error for something that is no symbol.
pub(super) fn not_a_symbol(input: &Cursor) -> Diagnostic {
    if let Some((place, directive)) = directive(input) {
        let help = match directive.as_str() {
            "prec" => "write `#[prec(NAME)]` before the alternative",
            "empty" => "an empty alternative is written `=> action`, such as `=> ()`",
            _ => "`lrgen import` turns a yacc file into a `grammar!`",
        };
        return Diagnostic::new(place, format!("`%{directive}` is yacc's spelling")).help(help);
    }
    let help = if input.sees("<") {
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

pub(super) fn is_directive(input: &Cursor) -> bool {
    directive(input).is_some()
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
