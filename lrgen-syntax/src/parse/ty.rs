//! Rust types.
//!
//! A type goes into the expansion as it is, so one that does not parse would take all the
//! expansion with it. This catches the usual slips: a type that is half typed, and one that runs
//! into what follows. Whatever else is wrong is for the compiler to say.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, starts_with_group, starts_with_keyword, starts_with_operator};
use crate::ast::Code;
use crate::diagnostic::Diagnostic;

/// The words of a type that another word can follow.
const JOINING: [&str; 8] = ["as", "const", "dyn", "extern", "for", "impl", "mut", "unsafe"];

/// Reads a type. `what` is for the message if there is none.
pub(super) fn ty(input: &mut Cursor, what: &str, errors: &mut Vec<Diagnostic>) -> Code {
    let (start, Extent { length, open, is_complete }) = (input.at, extent(input.rest()));
    input.at += length;
    let code = input.code_since(start);
    errors.push(if length == 0 {
        input.expected(what)
    } else if open > 0 {
        Diagnostic::new(code.place, "this type has a `<` that is never closed").help("add `>`")
    } else if !is_complete {
        Diagnostic::new(code.place, "this type is not complete")
    } else {
        return code;
    });
    Code::faulty(code.place)
}

struct Extent {
    length: usize,
    /// The `<` that are not closed.
    open: usize,
    /// Whether a type can end with the last token.
    is_complete: bool,
}

/// As much of `tokens` as can be one type.
fn extent(tokens: &[TokenTree]) -> Extent {
    let (mut at, mut open, mut is_complete) = (0, 0, false);
    // After `for<'a>` comes more of the type, as after an operator.
    let mut binder = None;
    while let Some(token) = tokens.get(at) {
        let rest = &tokens[at..];
        let sees = |operator| starts_with_operator(rest, operator);
        let (length, completes) = match token {
            TokenTree::Ident(word) if word == "as" && open > 0 => (1, false),
            TokenTree::Ident(_) | TokenTree::Literal(_) if is_complete => break,
            TokenTree::Ident(word) => {
                binder = binder.or((word == "for").then_some(open));
                (1, !JOINING.iter().any(|it| word == it))
            }
            TokenTree::Literal(_) => {
                (1, open > 0 && !starts_with_keyword(&tokens[at - 1..], "extern"))
            }
            TokenTree::Group(_) if starts_with_group(rest, Delimiter::Brace) => {
                let is_macro = matches!(&tokens[..at], [.., TokenTree::Ident(_), _])
                    && starts_with_operator(&tokens[at - 1..], "!");
                if !is_macro && (is_complete || open == 0) {
                    break;
                }
                (1, true)
            }
            TokenTree::Group(_) => (1, true),
            _ if sees("->") || sees("::") => (2, false),
            // In `&'a T` the lifetime is no end, and in `T + 'a` nothing follows it.
            _ if sees("'") => (2, at == 0 || !starts_with_operator(&tokens[at - 1..], "&")),
            _ if sees("<") => {
                open += 1;
                (1, false)
            }
            _ if sees(">") && open > 0 => {
                open -= 1;
                (1, binder.take_if(|depth| *depth == open).is_none())
            }
            _ if sees("!") => (1, true),
            _ if ["&", "*", "+", "?"].into_iter().any(sees) && (sees("+") || !is_complete) => {
                (1, false)
            }
            _ if open > 0 && [",", "=", ":", "-"].into_iter().any(sees) && !sees("=>") => {
                (1, false)
            }
            _ => break,
        };
        at = tokens.len().min(at + length);
        is_complete = completes;
    }
    Extent { length: at, open, is_complete }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `§` marks where the type ends.
    #[track_caller]
    fn is_sound(source: &str) -> bool {
        let mut input = Cursor::new(source.replace('§', " ").parse().unwrap());
        let code = ty(&mut input, "a type", &mut Vec::new());
        let rest = Cursor::new(source.split_once('§').unwrap().1.parse().unwrap());
        assert_eq!(input.rest().len(), rest.rest().len());
        !code.is_faulty()
    }

    #[test]
    fn every_form_of_type_is_read_to_its_end() {
        assert!(is_sound("&'a mut [&'input str]§ { x }"));
        assert!(is_sound("::std::collections::HashMap<&'a str, Vec<Vec<(u8, u8)>>,>§ = x"));
        assert!(is_sound("<T as Iterator>::Item§, x"));
        assert!(is_sound("Box<dyn for<'a> Fn(&'a u8) -> &'a u8 + Send + 'static>§;"));
        assert!(is_sound("for<'a> unsafe extern \"C\" fn(&'a u8) -> !§ { x }"));
        assert!(is_sound("Box<dyn Iterator<Item = *const u8>>§ { x }"));
        assert!(is_sound("Grid<'a, 3, -1, { N + 1 }, 'x', true>§ { x }"));
        assert!(is_sound("&&mut dyn Any§ => x"));
        assert!(is_sound("name! { x }§ { y }"));
        assert!(is_sound("name![x]§ { y }"));
        assert!(is_sound("!§ { x }"));
        assert!(is_sound("Vec::<u8>§ pub rule"));
    }

    #[test]
    fn a_half_typed_type_is_faulty_and_takes_nothing_with_it() {
        assert!(!is_sound("Vec<i64§ { x } rule"));
        assert!(!is_sound("ast::§ { x }"));
        assert!(!is_sound("&'a§ { x }"));
        assert!(!is_sound("&mut§;"));
        assert!(!is_sound("§ { x }"));
    }
}
