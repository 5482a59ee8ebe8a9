//! The limit on how deeply a grammar is nested.

use proc_macro2::{Span, TokenStream, TokenTree};

use super::cursor::Parsed;
use crate::diagnostic::Diagnostic;
use crate::limits;

/// Bounds the depth of brackets once, so that every later walk may recurse.
pub(super) fn check_nesting(tokens: &TokenStream) -> Parsed<()> {
    let mut open = vec![tokens.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > limits::NESTING => {
                return Err(too_deep(group.span_open()));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::new(
        span,
        format!("this is nested deeper than the limit of {} levels", limits::NESTING),
    )
    .help("move the inner part into a rule or a function of its own")
}
