//! Errors and warnings, as tokens that make the compiler report them.

use lrgen_syntax::warnings::{Subject, Warning};
use lrgen_syntax::{Diagnostic, Place};
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::rewrite::{bracket, numbered};

/// Items that report `errors`, with the type `__lrgen_Unknown` if there are any.
///
/// That type holds the first error, so the compiler takes whatever has it as already reported. The
/// error is an expression there, since a failed macro in the place of a type passes for `()`.
pub(crate) fn errors(errors: &[Diagnostic]) -> TokenStream {
    let mut calls = messages(errors).map(|(place, message)| compile_error(place, &message));
    let Some(first) = calls.next() else { return TokenStream::new() };
    quote!(type __lrgen_Unknown = <[(); #first] as __lrgen::Faulty>::Unknown; #(#calls)*)
}

/// Stable Rust gives an error one place, so each related place is an error of its own.
fn messages(errors: &[Diagnostic]) -> impl Iterator<Item = (Place, String)> {
    errors.iter().flat_map(|error| {
        let related =
            error.related.iter().map(|(place, message)| (*place, format!("note: {message}")));
        [(error.place, error.message.clone())].into_iter().chain(related)
    })
}

/// A macro call spans from its first token to its last, which is how it covers a whole place.
///
/// The path does not go through `__lrgen`: the compiler puts off a call that waits for an import,
/// and would then report the errors backwards.
fn compile_error(place: Place, message: &str) -> TokenStream {
    let path = quote_spanned!(place.first=> ::core::compile_error!);
    let arguments = bracket(Delimiter::Brace, quote!(#message), place.last);
    quote!(#path #arguments)
}

/// A function that draws `warning` from the compiler.
///
/// Stable Rust lets a macro issue no warning, so this leaves a `#[must_use]` value unused. That
/// lint is in the group `unused`, where users expect it, and carries a text of our own. The value
/// is an `impl Trait` because for a struct the compiler would advise `let _ =`. The trait's name
/// differs from warning to warning because the compiler prints only a unique name without its path.
pub(crate) fn warning(warning: &Warning, index: usize) -> TokenStream {
    let Warning { subject, place, message, lints, .. } = warning;
    let name = match subject {
        Subject::Rule(name) => format_ident!("rule_{name}"),
        Subject::Token(Some(name)) => format_ident!("token_{name}"),
        Subject::Token(None) => format_ident!("token_{index}"),
        Subject::Precedence => format_ident!("precedence_{index}"),
        Subject::Alternative => format_ident!("alternative_{index}"),
    };
    let (function, value) = (numbered("warning", index), Ident::new("__lrgen_value", place.first));
    let arguments = bracket(Delimiter::Parenthesis, TokenStream::new(), place.last);
    quote! {
        #lints
        fn #function() {
            #[must_use = #message]
            trait #name {}
            impl #name for () {}
            fn #value() -> impl #name {}
            #value #arguments;
        }
    }
}
