//! Makes the pattern of an `extern` entry match a reference to the token, and move nothing.
//!
//! Rust's default binding modes do that for `Tok::Num(n)`, but a constant or a string does not look
//! through a reference, and a `&` may not stand where they have. Such a pattern gets a `&` before
//! it and a `ref` before each binding. A binding is told from a constant by its first letter.

use lrgen_syntax::ast::ExternEntry;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use crate::rewrite::{ends_with, is_macro_call, is_punct, is_word, regroup};

/// The pattern of `entry`, for a reference to what it matches, with each binding a reference.
pub(crate) fn by_reference(entry: &ExternEntry) -> TokenStream {
    let mut walk = Walk {
        mode: quote!(ref),
        macros_may_bind: entry.guard.is_some() || entry.value.is_some(),
        binds_a_part: false,
        dereferences: false,
    };
    let explicit = walk.rewrite(&entry.pattern.tokens, Level::Whole);
    if walk.dereferences || !walk.binds_a_part {
        return quote!(&(#explicit));
    }
    walk.mode = TokenStream::new();
    walk.rewrite(&entry.pattern.tokens, Level::Whole)
}

/// What a pattern is matched against.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Whole,
    Part,
}

struct Walk {
    /// What goes before each binding, in place of its own `ref` and `mut`.
    mode: TokenStream,
    macros_may_bind: bool,
    binds_a_part: bool,
    dereferences: bool,
}

impl Walk {
    fn rewrite(&mut self, pattern: &TokenStream, level: Level) -> TokenStream {
        let tokens = Vec::from_iter(pattern.clone());
        let mut rewritten = TokenStream::new();
        let mut open_angles = 0usize;
        for (at, token) in tokens.iter().enumerate() {
            let before = tokens[..at].last();
            let mut kept = token.clone();
            match token {
                _ if is_punct(Some(token), '<') => open_angles += 1,
                _ if is_punct(Some(token), '>') => open_angles = open_angles.saturating_sub(1),
                _ if open_angles > 0 => {}
                _ if is_punct(Some(token), '&') => self.dereferences = true,
                _ if is_word(Some(token), "ref") => continue,
                _ if is_word(Some(token), "mut") && !is_punct(before, '&') => continue,
                TokenTree::Ident(_) if is_binding(&tokens, at) => {
                    self.binds_a_part |= level == Level::Part;
                    rewritten.extend(self.mode.clone());
                }
                TokenTree::Group(_) if is_macro_call(&tokens, at) => {
                    self.binds_a_part |= self.macros_may_bind;
                }
                TokenTree::Group(group) => {
                    let is_fragment = group.delimiter() == Delimiter::None;
                    // A fragment that is a path, such as `$kind(n)`, holds no pattern.
                    if !is_fragment || !starts_path(&tokens[at + 1..]) {
                        let level = if is_fragment { level } else { Level::Part };
                        kept = regroup(group, self.rewrite(&group.stream(), level));
                    }
                }
                _ => {}
            }
            rewritten.extend([kept]);
        }
        rewritten
    }
}

/// Whether a name with `rest` after it is a path, a field or a macro.
fn starts_path(rest: &[TokenTree]) -> bool {
    let next = rest.first();
    is_punct(next, ':') || is_punct(next, '!') || matches!(next, Some(TokenTree::Group(_)))
}

fn is_binding(tokens: &[TokenTree], at: usize) -> bool {
    let spelling = tokens[at].to_string();
    !["_", "true", "false", "mut"].contains(&spelling.as_str())
        && !spelling.trim_start_matches("r#").starts_with(char::is_uppercase)
        && !ends_with(&tokens[..at], "::")
        && !starts_path(&tokens[at + 1..])
}
