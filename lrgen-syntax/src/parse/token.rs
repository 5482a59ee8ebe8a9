//! `token`, `skip` and `extern`.

use lrgen_core::id::IdVec;
use proc_macro2::{Delimiter, TokenTree};

use super::attribute::{Site, atom, attributes};
use super::cursor::{Cursor, Parsed, starts_with_keyword, starts_with_operator};
use super::rust::{expression_length, keep_grouping, length_until, type_length};
use super::ty::ty;
use super::{literal, rule};
use crate::ast::{Ast, Attributes, Code, Extern, ExternEntry, RegexItem};
use crate::diagnostic::Diagnostic;

const ENTRY_MODEL: &str =
    "write an entry as `\"+\" = Tok::Plus,` or `NUM: i64 = Tok::Num(n) => n,`";

pub(super) fn token(input: &mut Cursor, attributes: Attributes) -> Parsed<RegexItem> {
    let name = input
        .name("the token's name")
        .map_err(|error| error.help("a literal needs no declaration: just use it in a rule"))?;
    let model = format!("write `token {} = r\"regex\";`; its value is its text", name.text);
    input.expect("=", "and a regex").map_err(|error| error.help(model))?;
    Ok(RegexItem { name: Some(name), ..skip(input, attributes)? })
}

pub(super) fn skip(input: &mut Cursor, attributes: Attributes) -> Parsed<RegexItem> {
    Ok(RegexItem { attributes, name: None, regex: input.literal("a regex in a string")? })
}

/// The word that `token` would be, had it been read.
pub(super) fn unread_word(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(_) => String::new(),
        _ => {
            let source = token.to_string();
            literal::text(&source).unwrap_or_else(|_| source.trim_start_matches("r#").to_owned())
        }
    }
}

pub(super) fn external(
    input: &mut Cursor,
    ast: &mut Ast,
    errors: &mut Vec<Diagnostic>,
) -> Parsed<()> {
    let keyword = input.span();
    input.at += 1;
    let ty = ty(input, "the type of the tokens, as in `extern Tok { … }`", errors);
    let body = input.eat_group(Delimiter::Brace).ok_or_else(|| input.expected("`{`"))?;
    let mut inside = input.enter(&body);
    let mut entries = IdVec::new();
    while !inside.is_done() {
        let start = inside.at;
        match entry(&mut inside, errors) {
            Ok(entry) => drop(entries.push(entry)),
            Err(error) => {
                errors.push(error);
                inside.at += length_until(inside.rest(), |it| starts_with_operator(it, ","));
                ast.unread.extend(inside.since(start).iter().map(unread_word));
            }
        }
        inside.eat(",");
    }
    if ast.external.is_some() {
        errors.push(
            Diagnostic::new(keyword, "a grammar can have only one `extern` block")
                .help("merge the two"),
        );
        ast.unread
            .extend(entries.values().iter().map(|it: &ExternEntry| it.atom.word().text.clone()));
    } else {
        ast.external = Some(Extern { keyword, ty, entries });
    }
    Ok(())
}

fn entry(input: &mut Cursor, errors: &mut Vec<Diagnostic>) -> Parsed<ExternEntry> {
    let attributes = attributes(input)?.check(Site::ExternEntry, errors);
    let atom = atom(input)?;
    let ty = input.eat(":").then(|| ty(input, "a type", errors));
    if input.sees("=>") || !input.eat("=") {
        return Err(Diagnostic::new(
            input.span(),
            format!("expected `=` and a pattern after `{atom}`"),
        )
        .help(ENTRY_MODEL));
    }
    let length = pattern_length(input.rest());
    let pattern = complete(input.code(length, "a pattern")?, "pattern")?;
    if input.sees("=") && !input.sees("=>") {
        return Err(Diagnostic::new(pattern.place, "this pattern runs into the next entry")
            .help("end each entry with `,`"));
    }
    let mut guard = None;
    if input.eat_keyword("if") {
        let start = input.at;
        let condition = input.code(expression_length(input.rest()), "a condition after `if`")?;
        let Code { place, .. } = complete(condition, "condition")?;
        guard = Some(Code { tokens: keep_grouping(input.since(start)), place });
    }
    let value = if input.eat("=>") { Some(rule::action(input)?) } else { None };
    if let (Some(ty), None) = (&ty, &value) {
        return Err(Diagnostic::new(ty.place, format!("`{atom}` has a type but no value"))
            .help(ENTRY_MODEL));
    }
    Ok(ExternEntry { attributes, atom, ty, pattern, guard, value })
}

/// Refuses half-typed code, which would keep the rest of the expansion from parsing.
fn complete(code: Code, what: &str) -> Parsed<Code> {
    let tokens = Vec::from_iter(code.tokens.clone());
    let is_range = tokens.len() > 1 && starts_with_operator(&tokens[tokens.len() - 2..], "..");
    match tokens.last() {
        Some(TokenTree::Punct(last)) if !is_range && last.as_char() != '?' => {
            Err(Diagnostic::new(code.place, format!("this {what} is not complete")))
        }
        _ => Ok(code),
    }
}

/// It also ends at an `=` that is no part of `..=`, which shows that a comma is missing.
fn pattern_length(tokens: &[TokenTree]) -> usize {
    type_length(tokens, |it| {
        let at = tokens.len() - it.len();
        starts_with_operator(it, ",")
            || starts_with_operator(it, "=>")
            || starts_with_operator(it, "=")
                && !starts_with_operator(&tokens[at.saturating_sub(2)..], "..=")
            || starts_with_keyword(it, "if")
    })
}
