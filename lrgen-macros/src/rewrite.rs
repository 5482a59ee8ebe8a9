//! Small changes to the user's Rust tokens, and tokens of our own.

use lrgen_syntax::ast::Word;
use lrgen_syntax::{keep_grouping, starts_with_group, type_length};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::quote;

pub(crate) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// `__lrgen_{stem}{index}`.
pub(crate) fn numbered(stem: &str, index: usize) -> Ident {
    Ident::new(&format!("__lrgen_{stem}{index}"), Span::call_site())
}

/// The user's name as an identifier, even if it is a keyword.
pub(crate) fn ident(name: &Word) -> Ident {
    Ident::new_raw(&name.text, name.span)
}

/// The doc comments that are `written`, or else ours.
pub(crate) fn docs(written: &TokenStream, default: impl FnOnce() -> String) -> TokenStream {
    if written.is_empty() {
        let default = default();
        quote!(#[doc = #default])
    } else {
        written.clone()
    }
}

pub(crate) fn lifetime(name: Ident) -> TokenStream {
    let mut tick = Punct::new('\'', Spacing::Joint);
    tick.set_span(name.span());
    quote!(#tick #name)
}

/// `'__lrgen_{stem}{index}`.
pub(crate) fn label(stem: &str, index: usize) -> TokenStream {
    lifetime(numbered(stem, index))
}

pub(crate) fn is_punct(token: Option<&TokenTree>, character: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == character)
}

pub(crate) fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == word)
}

pub(crate) fn regroup(group: &Group, inside: TokenStream) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), inside);
    changed.set_span(group.span());
    changed.into()
}

/// As [`regroup`], for code that may hold `macro_rules!` fragments. The compiler sees their
/// invisible brackets only in a group that it gets back untouched.
fn regroup_code(group: &Group, inside: TokenStream) -> TokenTree {
    if inside.to_string() == group.stream().to_string() {
        return group.clone().into();
    }
    regroup(group, keep_grouping(&Vec::from_iter(inside)))
}

/// `tokens` with the brackets `delimiter` around them, all at `span`.
pub(crate) fn bracket(delimiter: Delimiter, tokens: TokenStream, span: Span) -> Group {
    let mut group = Group::new(delimiter, tokens);
    group.set_span(span);
    group
}

/// Whether `tokens` end with the characters of `punctuation`.
pub(crate) fn ends_with(tokens: &[TokenTree], punctuation: &str) -> bool {
    let mut backwards = tokens.iter().rev();
    punctuation.chars().rev().all(|character| is_punct(backwards.next(), character))
}

/// Whether `tokens[at]` holds the arguments of a macro call.
pub(crate) fn is_macro_call(tokens: &[TokenTree], at: usize) -> bool {
    let [.., TokenTree::Ident(name), _] = &tokens[..at] else { return false };
    ends_with(&tokens[..at], "!")
        && ["if", "in", "match", "return", "while"].iter().all(|keyword| name != keyword)
}

/// The type `ty` with a lifetime from `fresh` for each `&` that has none and each `'_`.
/// Those of `fn(&T) -> &U` and `Fn(&T)` belong to the function, and stay.
pub(crate) fn name_lifetimes(
    ty: &TokenStream,
    fresh: &mut dyn FnMut() -> TokenStream,
) -> TokenStream {
    let tokens: Vec<_> = ty.clone().into_iter().flat_map(open_lifetime).collect();
    let mut named = Vec::new();
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let next = tokens.get(at + 1);
        let mut length = 1;
        match token {
            TokenTree::Punct(tick) if tick.as_char() == '\'' && is_word(next, "_") => {
                named.extend(fresh());
                length = 2;
            }
            TokenTree::Punct(and) if and.as_char() == '&' && !is_punct(next, '\'') => {
                named.push(token.clone());
                named.extend(fresh());
            }
            TokenTree::Group(group) if !is_macro_call(&tokens, at) => {
                named.push(regroup(group, name_lifetimes(&group.stream(), fresh)))
            }
            _ => {
                if is_punct(Some(token), ';') {
                    length = tokens.len() - at;
                } else if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|it| is_word(Some(token), it))
                {
                    length = function_length(&tokens[at..]);
                }
                named.extend_from_slice(&tokens[at..at + length]);
            }
        }
        at += length;
    }
    named.into_iter().collect()
}

/// The tokens of a `$lifetime` fragment, or else `token` alone.
fn open_lifetime(token: TokenTree) -> TokenStream {
    if let TokenTree::Group(group) = &token
        && group.delimiter() == Delimiter::None
        && is_punct(group.stream().into_iter().next().as_ref(), '\'')
    {
        return group.stream();
    }
    token.into()
}

/// The length of the `fn(…) -> …` that `tokens` start with.
fn function_length(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    for at in 1..tokens.len() {
        let TokenTree::Punct(punct) = &tokens[at] else { continue };
        match punct.as_char() {
            '>' if is_punct(tokens.get(at - 1), '-') => {}
            ',' | '+' | '>' if depth == 0 => return at,
            '<' => depth += 1,
            '>' => depth -= 1,
            _ => {}
        }
    }
    tokens.len()
}

/// `tokens` with each of `arguments` put for its name, outside macro calls, where that is a whole
/// type or starts a path. The names in `values` are types only before `::`.
pub(crate) fn substitute(
    tokens: &TokenStream,
    arguments: &[(&str, TokenStream)],
    values: &[&str],
) -> TokenStream {
    if arguments.is_empty() {
        return tokens.clone();
    }
    let tokens = Vec::from_iter(tokens.clone());
    let mut substituted = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let after = |distance| tokens.get(at + distance);
        let spelling =
            if let TokenTree::Ident(ident) = token { ident.to_string() } else { String::new() };
        let name = spelling.trim_start_matches("r#");
        let is_member = [".", "'", "::"].iter().any(|it| ends_with(&tokens[..at], it));
        let starts_path = is_punct(after(1), ':') && is_punct(after(2), ':');
        let is_no_type = values.contains(&name)
            || is_punct(after(1), ':')
            || is_punct(after(1), '!')
            || is_punct(after(1), '<');
        substituted.extend(
            match (token, arguments.iter().find(|(it, _)| *it == name && !is_member)) {
                (_, Some((_, ty))) if starts_path => quote!(<#ty>),
                (_, Some((_, ty))) if !is_no_type => ty.clone(),
                (TokenTree::Group(group), _) if !is_macro_call(&tokens, at) => {
                    regroup_code(group, substitute(&group.stream(), arguments, values)).into()
                }
                _ => token.clone().into(),
            },
        );
    }
    substituted
}

/// `tokens` with `change` applied to the types in the signatures of closures, outside macro calls.
pub(crate) fn change_closure_types(
    tokens: &TokenStream,
    change: &dyn Fn(&TokenStream) -> TokenStream,
) -> TokenStream {
    let tokens = Vec::from_iter(tokens.clone());
    let mut changed = Vec::new();
    let (mut at, mut in_head) = (0, false);
    while let Some(token) = tokens.get(at) {
        let (before, rest) = (&tokens[..at], &tokens[at + 1..]);
        changed.push(match token {
            TokenTree::Group(group) if !is_macro_call(&tokens, at) => {
                regroup_code(group, change_closure_types(&group.stream(), change))
            }
            _ => token.clone(),
        });
        at += 1;
        if is_punct(Some(token), '|') {
            in_head = !in_head && expects_operand(before.last());
        }
        let starts_type = if is_punct(Some(token), ':') {
            in_head && !is_punct(before.last(), ':') && !is_punct(rest.first(), ':')
        } else {
            ends_with(&tokens[..at], "|->")
        };
        if starts_type {
            let length = type_length(rest, |it| {
                starts_with_group(it, Delimiter::Brace)
                    || is_punct(it.first(), ',')
                    || is_punct(it.first(), '|')
            });
            changed.extend(change(&rest[..length].iter().cloned().collect()));
            at += length;
        }
    }
    changed.into_iter().collect()
}

/// Whether a `|` after `token` opens a closure.
fn expects_operand(token: Option<&TokenTree>) -> bool {
    match token {
        None => true,
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '|' | '?'),
        Some(_) => ["async", "move", "mut", "return"].iter().any(|word| is_word(token, word)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_same(actual: &TokenStream, expected: &TokenStream) {
        assert_eq!(actual.to_string().replace(' ', ""), expected.to_string().replace(' ', ""));
    }

    #[test]
    fn elided_lifetimes_get_names_outside_function_types() {
        let check = |ty, expected| assert_same(&name_lifetimes(&ty, &mut || quote!('x)), &expected);
        check(quote!(&mut Env<'_, &'a [&str]>), quote!(&'x mut Env<'x, &'a [&'x str]>));
        check(quote!(&(dyn Fn(&A) -> Vec<&B> + '_)), quote!(&'x (dyn Fn(&A) -> Vec<&B> + 'x)));
        check(quote!(Pair<fn(&A) -> &B, &C>), quote!(Pair<fn(&A) -> &B, &'x C>));
        check(quote!([&A; N & 1]), quote!([&'x A; N & 1]));
    }

    #[test]
    fn a_parameter_is_replaced_only_where_it_is_a_type() {
        let check = |code, expected| {
            assert_same(&substitute(&code, &[("T", quote!(Vec<u8>))], &[]), &expected)
        };
        check(quote!((T, Option<T>)), quote!((Vec<u8>, Option<Vec<u8>>)));
        check(quote!(T::default()), quote!(<Vec<u8>>::default()));
        check(quote!(a::T + b.T + m!(T) + P { T: 1 }), quote!(a::T + b.T + m!(T) + P { T: 1 }));
    }
}
