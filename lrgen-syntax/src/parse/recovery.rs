//! Where to go on after a fault, so that one slip is one error and hides no other.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, starts_with_group, starts_with_keyword, starts_with_operator};
use super::rust::{expression_length, length_until, type_length};
use crate::diagnostic::Diagnostic;

/// The words that start an item.
pub(crate) const ITEM_WORDS: [&str; 9] =
    ["rule", "token", "skip", "extern", "type", "left", "right", "nonassoc", "precedence"];

/// Moves a header that follows other items to the front, so that the grammar still expands.
pub(super) fn bring_header_first(input: &mut Cursor) -> Option<Diagnostic> {
    let tokens = input.rest();
    let keyword = length_until(tokens, |it| {
        starts_with_keyword(it, "grammar") && matches!(it.get(1), Some(TokenTree::Ident(_)))
    });
    let ends_item = |token: &TokenTree| {
        let token = std::slice::from_ref(token);
        starts_with_operator(token, ";") || starts_with_group(token, Delimiter::Brace)
    };
    let start = 1 + tokens[..keyword].iter().rposition(ends_item)?;
    let span = tokens.get(keyword)?.span();
    let end = keyword + length_until(&tokens[keyword..], |it| starts_with_operator(it, ";"));
    input.bring_forward(start..tokens.len().min(end + 1));
    let error = Diagnostic::new(span, "the header must come first");
    Some(error.help("move this line to the top of the macro"))
}

/// Whether `tokens` surely start an item. A word alone proves nothing, as none is reserved.
pub(super) fn starts_item(tokens: &[TokenTree]) -> bool {
    let sees =
        |at: usize, operator| tokens.get(at..).is_some_and(|it| starts_with_operator(it, operator));
    let opens = |at: usize, with| tokens.get(at..).is_some_and(|it| starts_with_group(it, with));
    let is_named = matches!(tokens.get(1), Some(TokenTree::Ident(_)));
    match tokens.first() {
        Some(TokenTree::Ident(word)) => match word.to_string().as_str() {
            "pub" => {
                starts_with_keyword(&tokens[1..], "rule")
                    || opens(1, Delimiter::Parenthesis)
                    || is_named && sees(2, ":")
            }
            "rule" | "extern" => {
                is_named
                    && (sees(2, "->")
                        || sees(2, "<")
                        || sees(2, "::")
                        || opens(2, Delimiter::Brace))
            }
            "token" | "type" => is_named && sees(2, "="),
            _ => false,
        },
        _ => is_named && sees(0, "%") || sees(0, "#") && opens(1, Delimiter::Bracket),
    }
}

/// Skips past the end of the item, or to what surely starts the next.
pub(super) fn skip_item(input: &mut Cursor) {
    while !input.is_done() && !starts_item(input.rest()) && !input.eat(";") {
        let is_block = input.sees_group(Delimiter::Brace);
        input.at += 1;
        // In yacc, a rule goes on after the block of an action.
        if is_block && matches!(input.peek(), Some(TokenTree::Ident(_))) {
            break;
        }
    }
}

/// Reads the `;` after `what`. Returns whether `what` ends here, with it or without.
pub(super) fn end_item(input: &mut Cursor, what: &str, errors: &mut Vec<Diagnostic>) -> bool {
    if input.eat(";") {
        return true;
    }
    let is_word = |word| input.sees_keyword(word);
    if input.is_done() || starts_item(input.rest()) || ITEM_WORDS.into_iter().any(is_word) {
        let error = Diagnostic::new(input.previous_span(), format!("expected `;` after {what}"));
        errors.push(error.help("add it after this"));
        true
    } else {
        errors.push(input.expected(&format!("`;` after {what}")));
        skip_item(input);
        false
    }
}

/// Skips the alternative that starts here, and the comma after it.
pub(super) fn skip_alternative(input: &mut Cursor) {
    // A `<` that is never closed must not hide the action.
    let to_comma = type_length(input.rest(), |it| starts_with_operator(it, ","));
    input.at += length_until(&input.rest()[..to_comma], |it| starts_with_operator(it, "=>"));
    if input.eat("=>") {
        input.at += expression_length(input.rest());
        if input.sees("=>") {
            input.at += length_until(input.rest(), |it| starts_with_operator(it, ","));
        }
    }
    let _ = input.eat(",") || input.eat(";");
}
