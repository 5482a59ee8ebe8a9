//! Errors and warnings, as tokens that make the compiler report them.

use lrgen_syntax::ast::Header;
use lrgen_syntax::warnings::{Subject, Warning};
use lrgen_syntax::{Diagnostic, Place};
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::rewrite::{bracket, ident, numbered};

/// Items that report `errors`, with the type `__lrgen_Unknown` if there are any.
pub(crate) fn errors(errors: &[Diagnostic]) -> TokenStream {
    with_unknown_type(&quote!(type __lrgen_Unknown), errors, &quote!(__lrgen))
}

/// The expansion of a grammar whose functions cannot be known. Its name, if it has one, is an
/// unknown type, on which any call passes.
pub(crate) fn only_errors(
    header: Option<&Header>,
    errors: &[Diagnostic],
    runtime: &TokenStream,
) -> TokenStream {
    let Some(Header { visibility, name, .. }) = header else {
        return calls(errors).collect();
    };
    let name = ident(name);
    with_unknown_type(&quote!(#visibility type #name), errors, runtime)
}

/// Reports `errors`, and completes `alias` with a type that holds the first of them.
///
/// The compiler takes whatever has that type as already reported. The error is an expression there,
/// since a failed macro in the place of a type passes for `()`.
fn with_unknown_type(
    alias: &TokenStream,
    errors: &[Diagnostic],
    runtime: &TokenStream,
) -> TokenStream {
    let mut calls = calls(errors);
    let Some(first) = calls.next() else { return TokenStream::new() };
    quote!(#alias = <[(); #first] as #runtime::Faulty>::Unknown; #(#calls)*)
}

/// Stable Rust gives an error one place, so each related place is an error of its own.
fn calls(errors: &[Diagnostic]) -> impl Iterator<Item = TokenStream> {
    errors.iter().flat_map(|error| {
        let related = error
            .related
            .iter()
            .map(|(place, message)| compile_error(*place, &format!("note: {message}")));
        [compile_error(error.place, &error.message)].into_iter().chain(related)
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
