//! The `extern` block: how to tell the user's tokens apart, and how to take their values.

use lrgen_core::id::Id;
use lrgen_syntax::ast::{Code, Extern, ExternEntry};
use lrgen_syntax::definition::Operand;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::actions;
use crate::context::Context;
use crate::pattern::by_reference;
use crate::rewrite::{number, numbered};
use crate::signature::{Parameter, Passing};

/// The items of `TokenGrammar`, and the functions of `__lrgen_Actions` that they call.
pub(crate) fn emit(context: &Context<'_>, external: Option<&Extern>) -> (TokenStream, TokenStream) {
    let scope = &context.lowered.scope;
    let token_type =
        external.map_or_else(|| quote!(__lrgen_Unknown), |it| context.written_type(&it.ty, &[]));
    let entries = external.map_or(&[][..], |it| it.entries.values());
    let (mut tests, mut shifts, mut functions) =
        (TokenStream::new(), TokenStream::new(), TokenStream::new());
    for (index, entry) in entries.iter().enumerate() {
        let Some(terminal) = scope.terminal(&entry.atom) else { continue };
        let (code, pattern) = (number(terminal.index()), by_reference(entry));
        let guard = entry.guard.as_ref().map(|Code { tokens, .. }| quote!(if #tokens));
        tests.extend(quote!(#pattern #guard => #code,));
        if let Some(value) = &entry.value {
            let name = numbered("token", index);
            functions.extend(value_function(context, &name, entry, value, &token_type));
            let call = actions::call(context, &name, &[quote!(__lrgen_token)]);
            shifts.extend(
                match context.stack_of(Operand::Terminal(terminal)).map(|it| it.field()) {
                    Some(field) => quote!(#code => __lrgen_values.#field.push(#call?),),
                    None => quote!(#code => #call?,),
                },
            );
        }
    }
    let guarded = entries.iter().any(|entry| entry.guard.is_some());
    let parameters = context.signature.parameters.iter().filter(|_| guarded).map(
        |Parameter { name, field, passing, .. }| match passing {
            Passing::Reborrow => quote!(let #name = &*self.#field;),
            Passing::Copy => quote!(let #name = self.#field;),
        },
    );
    let invalid = number(scope.tokens.len() + 1);
    let items = quote! {
        type Token = #token_type;

        #[inline]
        #[allow(unused_variables, unreachable_patterns, clippy::needless_borrowed_reference)]
        fn classify(&self, __lrgen_token: &Self::Token) -> __lrgen::Terminal {
            #(#parameters)*
            __lrgen::Terminal(match __lrgen_token { #tests _ => #invalid })
        }

        #[inline]
        fn shift<const __lrgen_N: __lrgen::usize>(
            &mut self,
            __lrgen_values: &mut Self::Values<__lrgen_N>,
            __lrgen_terminal: __lrgen::Terminal,
            __lrgen_token: Self::Token,
        ) -> __lrgen::Result<(), Self::Error> {
            match __lrgen_terminal.0 { #shifts _ => {} }
            __lrgen::Ok(())
        }
    };
    (items, actions::implement(context, &functions))
}

fn value_function(
    context: &Context<'_>,
    name: &Ident,
    entry: &ExternEntry,
    value: &Code,
    token_type: &TokenStream,
) -> TokenStream {
    let ty = entry.ty.as_ref().map_or_else(|| quote!(()), |ty| context.written_type(ty, &[]));
    let (pattern, statements) =
        (&entry.pattern.tokens, actions::returning(value, value.tokens.clone(), &ty));
    // The guard does not run again, and it may have been the only use of a binding.
    let for_guard = entry.guard.as_ref().map(|_| quote!(#[allow(unused_variables)]));
    let body = quote! {
        match __lrgen_token {
            #for_guard #pattern => { #statements }
            #[allow(unreachable_patterns)]
            _ => __lrgen::unreachable(),
        }
    };
    let (lints, function) = (
        &entry.attributes.lints,
        actions::function(context, name, &quote!(__lrgen_token: #token_type), &ty, &body),
    );
    quote!(#lints #function)
}
