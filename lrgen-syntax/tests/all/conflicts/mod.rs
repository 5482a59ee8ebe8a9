//! Conflicts as compile errors.

mod lua;
mod manual;
mod pasted_help;
mod sketch;

use lrgen_syntax::{Heap, compile};
use proc_macro2::{TokenStream, TokenTree};

/// The errors of the first `grammar!` in a Rust file.
fn messages(file: &str) -> Vec<String> {
    let tokens = Vec::from_iter(file.parse::<TokenStream>().unwrap());
    let body = tokens.windows(3).find_map(|call| match call {
        [TokenTree::Ident(name), _, TokenTree::Group(body)] if name == "grammar" => Some(body),
        _ => None,
    });
    let mut errors = Vec::new();
    compile(body.unwrap().stream(), Heap::Available, &mut errors);
    errors.into_iter().map(|error| error.message).collect()
}

/// `text` with one space wherever it has any.
fn flat(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
