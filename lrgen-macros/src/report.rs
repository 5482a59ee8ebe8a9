//! Errors and warnings, as tokens that make the compiler report them.

use lrgen_syntax::warnings::{Subject, Warning};
use lrgen_syntax::{Diagnostic, Place};
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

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
/// lint is in the group `unused`, where users expect it, and carries a text of our own.
pub(crate) fn warning(warning: &Warning, index: usize) -> TokenStream {
    let Warning { subject, place, message, lints, .. } = warning;
    let subject = match subject {
        Subject::Rule => "rule",
        Subject::Token => "token",
        Subject::Precedence => "precedence",
        Subject::Alternative => "alternative",
    };
    let (function, declared) = (numbered("warning", index), Ident::new(subject, Span::call_site()));
    let (used, fields) = (
        Ident::new(subject, place.first),
        bracket(Delimiter::Brace, TokenStream::new(), place.last),
    );
    quote! {
        #lints
        #[allow(clippy::no_effect)]
        fn #function() {
            #[must_use = #message]
            struct #declared {}
            #used #fields;
        }
    }
}
