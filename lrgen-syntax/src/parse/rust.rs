//! Finds where a piece of Rust code ends, without parsing it.
//!
//! Brackets arrive already matched, so all that can hide a comma is `<…>` and a closure's `|…|`.
//! Scanning for those costs users no parser to build, does not recurse, and passes on code that
//! is half typed, which editors need.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::cursor::{is_plain, starts_with_group, starts_with_keyword, starts_with_operator};

/// The number of tokens before the first place, outside `<…>`, where `ends` holds.
pub fn type_length(tokens: &[TokenTree], ends: impl Fn(&[TokenTree]) -> bool) -> usize {
    let (mut at, mut depth) = (0, 0usize);
    while at < tokens.len() {
        let rest = &tokens[at..];
        if starts_with_operator(rest, "->") {
            at += 1;
        } else if depth == 0 && ends(rest) || starts_with_operator(rest, ";") {
            break;
        } else if starts_with_operator(rest, "<") {
            depth += 1;
        } else if starts_with_operator(rest, ">") {
            depth = depth.saturating_sub(1);
        }
        at += 1;
    }
    at
}

/// The number of tokens before the first place where `ends` holds.
pub(super) fn length_until(tokens: &[TokenTree], ends: impl Fn(&[TokenTree]) -> bool) -> usize {
    (0..tokens.len()).find(|&at| ends(&tokens[at..])).unwrap_or(tokens.len())
}

/// The length of the expression that `tokens` start with, read as the body of a match arm.
/// It also ends at `=>`, which shows that a comma is missing.
pub(super) fn expression_length(tokens: &[TokenTree]) -> usize {
    let mut at = block_length(tokens).unwrap_or(0);
    if at > 0 && !continues_expression(&tokens[at..]) {
        return at;
    }
    let mut after_operand = at > 0;
    while at < tokens.len() {
        let rest = &tokens[at..];
        let sees = |operator| starts_with_operator(rest, operator);
        let (length, is_operand) = match &rest[0] {
            TokenTree::Punct(_) if sees(",") || sees("=>") => break,
            TokenTree::Punct(_) if sees("->") => (2 + cast_length(&rest[2..]), false),
            TokenTree::Punct(_) if !after_operand && sees("<") => (angles_length(rest), true),
            TokenTree::Punct(_) if !after_operand && sees("|") => {
                (closure_head_length(rest), false)
            }
            TokenTree::Punct(_) if sees("||") || sees("<<") => (2, false),
            TokenTree::Punct(_) => (1, sees("?")),
            TokenTree::Ident(word) if word == "as" => (1 + cast_length(&rest[1..]), true),
            TokenTree::Ident(word) => (1, !BEFORE_OPERAND.contains(&word.to_string().as_str())),
            TokenTree::Group(_) | TokenTree::Literal(_) => (1, true),
        };
        at += length;
        after_operand = is_operand;
    }
    at
}

const BEFORE_OPERAND: [&str; 9] =
    ["async", "break", "if", "in", "match", "move", "mut", "return", "while"];

/// Whether what follows a block can only be more of the same expression.
fn continues_expression(tokens: &[TokenTree]) -> bool {
    let starts_alternative =
        [",", "#", "@", "=>", "|"].iter().any(|it| starts_with_operator(tokens, it));
    matches!(tokens.first(), Some(TokenTree::Punct(_))) && !starts_alternative
}

/// The length of the block, `if`, `match` or loop that `tokens` start with. It needs no comma.
fn block_length(tokens: &[TokenTree]) -> Option<usize> {
    let mut at = if starts_with_operator(tokens, "'") { 3 } else { 0 };
    // The blocks still to come: a condition may itself hold an `if` or a `match`.
    let mut open = 0usize;
    loop {
        let rest = tokens.get(at..)?;
        at += 1;
        match rest.first()? {
            TokenTree::Group(_) if open > 0 && awaits_operand(&tokens[..at - 1]) => {}
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                if starts_with_keyword(&rest[1..], "else") {
                    at += 1;
                    open = open.saturating_sub(usize::from(starts_with_keyword(&rest[2..], "if")));
                } else if starts_with_group(&rest[1..], Delimiter::Brace) && open <= 1 {
                    // No alternative starts with a block, so this one was an operand.
                } else if open <= 1 {
                    return Some(at);
                } else {
                    open -= 1;
                }
            }
            TokenTree::Ident(word) => match word.to_string().as_str() {
                "if" | "match" | "while" | "loop" | "unsafe" | "const" => open += 1,
                "for" => {
                    open += 1;
                    at += length_until(&rest[1..], |it| starts_with_keyword(it, "in"));
                }
                "let" if open > 0 => {
                    at += length_until(&rest[1..], |it| starts_with_operator(it, "="))
                }
                _ if open == 0 => return None,
                _ => {}
            },
            _ if open == 0 || starts_with_operator(rest, "=>") => return None,
            _ => {}
        }
    }
}

/// Whether braces after `tokens`, in a condition, are an operand or the arguments of a macro.
fn awaits_operand(tokens: &[TokenTree]) -> bool {
    match tokens.last() {
        // These can end an operand, as in `a?`, `1..` and `None::<T>`, or a label.
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '?' | '.' | '>' | ':'),
        Some(TokenTree::Ident(word)) => BEFORE_OPERAND.iter().any(|it| word == it),
        _ => false,
    }
}

/// The length of the `<…>` that `tokens` start with. If it is never closed, that of the `<`.
fn angles_length(tokens: &[TokenTree]) -> usize {
    let inside = type_length(&tokens[1..], |it| {
        starts_with_operator(it, ">") || starts_with_operator(it, "=>")
    });
    if starts_with_operator(&tokens[1 + inside..], ">") { inside + 2 } else { 1 }
}

/// The length of the `|…|` that `tokens` start with. If it is never closed, that of the `|`.
fn closure_head_length(tokens: &[TokenTree]) -> usize {
    let inside = length_until(&tokens[1..], |it| {
        starts_with_operator(it, "|") || starts_with_operator(it, "=>")
    });
    if starts_with_operator(&tokens[1 + inside..], "|") { inside + 2 } else { 1 }
}

/// The length of the type after `as` or `->`, as far as it could hold a comma.
fn cast_length(tokens: &[TokenTree]) -> usize {
    let mut at = 0;
    let mut after_name = false;
    while let Some(token) = tokens.get(at) {
        let sees = |operator| starts_with_operator(&tokens[at..], operator);
        at += match token {
            TokenTree::Ident(_) => 1,
            _ if sees("<=") || sees("<<") => break,
            _ if sees("<") => return at + angles_length(&tokens[at..]),
            _ if sees(":") || sees("'") || !after_name && (sees("&") || sees("*")) => 1,
            _ => break,
        };
        after_name = matches!(token, TokenTree::Ident(_));
    }
    at
}

/// `tokens` with parentheses around each `macro_rules!` fragment that is an operand. The compiler
/// ignores the invisible brackets that a procedural macro hands back, and would read `$a * 2` as
/// `1 + 1 * 2`.
pub fn keep_grouping(tokens: &[TokenTree]) -> TokenStream {
    let regrouped = tokens.iter().enumerate().map(|(at, token)| match token {
        TokenTree::Group(fragment)
            if fragment.delimiter() == Delimiter::None
                && is_operand(fragment, &tokens[..at], &tokens[at + 1..]) =>
        {
            Group::new(Delimiter::Parenthesis, fragment.stream()).into()
        }
        _ => token.clone(),
    });
    regrouped.collect()
}

/// Whether an operator in `before` or `after` could take a part of `fragment` for its operand.
fn is_operand(fragment: &Group, before: &[TokenTree], after: &[TokenTree]) -> bool {
    let inside = Vec::from_iter(fragment.stream());
    let ends_as_type = starts_with_operator(&inside[inside.len().saturating_sub(1)..], ">");
    let starts_path = starts_with_operator(after, "::")
        || ends_as_type && starts_with_group(after, Delimiter::Brace);
    let is_operator = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), ',' | ';' | '#'),
        _ => false,
    };
    let has_operator = is_operator(before.last())
        || is_operator(after.first())
        || starts_with_keyword(after, "as")
        || starts_with_group(after, Delimiter::Parenthesis)
        || starts_with_group(after, Delimiter::Bracket);
    has_operator && !starts_path && !is_plain(fragment)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `§` marks where the expression ends.
    fn check(source: &str) {
        let tokens =
            |text: &str| text.parse::<TokenStream>().unwrap().into_iter().collect::<Vec<_>>();
        let (expression, _) = source.split_once('§').unwrap();
        assert_eq!(
            expression_length(&tokens(&source.replace('§', " "))),
            tokens(expression).len(),
            "{source}"
        );
    }

    #[test]
    fn commas_inside_an_expression_do_not_end_it() {
        check("HashMap::<K, Vec<V>>::new()§, x");
        check("<T as Tr<A, B>>::f()§, x");
        check("move |a, b: Map<K, V>| -> R<A, B> { a }§, x");
        check("&p as *const Pair<A, B>§, x");
        check("f::<fn(A) -> B, C>()§, x");
    }

    #[test]
    fn operators_are_not_brackets() {
        check("a < b§, x => c > d");
        check("a | b§, x => c | d");
        check("a || b§, x => c | d");
        check("a << b§, list<x> => c >> d");
        check("a? < b§, list<x>");
        check("a as u8 * b < c§, list<x>");
        check("a as u8 <= b§, list<x>");
        check("|| a§, x => b | c");
    }

    #[test]
    fn blocks_need_no_comma() {
        check("{ a }§ (b c):x => d");
        check("if let P { a } = b { c } else if d { e } else { f }§ x => y");
        check("match if a { b } else { c } { _ => d }§ \"x\"");
        check("'a: for P { b } in c { d }§ #[prec(X)] x");
        check("unsafe { a }§ => b");
        check("if { a } && !{ b } == m! { c } { d } else { e }§ x => y");
        check("match a > { b } { _ => c }§ x => y");
        check("for a in 1.. { b }§ x => y");
        check("match a { _ => b }.c()?§, x");
        check("P { a }.b§, x");
    }

    #[test]
    fn half_typed_code_ends_at_the_comma() {
        check("a.§, x => b");
        check("if a§, x => { b }");
        check("a + x§ => b");
    }
}
