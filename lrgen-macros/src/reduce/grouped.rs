//! The reductions of a large grammar, in functions that every driver of it shares.

use lrgen_core::id::IdVec;
use lrgen_core::pack::{Packed, WorkId};
use proc_macro2::TokenStream;
use quote::quote;

use super::parts::{codes_by_key, parameters};
use crate::context::Context;
use crate::rewrite::{number, numbered};
use crate::work::Work;

/// The reductions in one function.
const GROUP: usize = 128;

pub(super) fn emit(
    context: &Context<'_>,
    works: &IdVec<WorkId, Work>,
    packed: &Packed,
) -> (TokenStream, TokenStream) {
    let codes = (packed.first_fused..).zip(&packed.reductions);
    let working: Vec<_> = codes.filter_map(|(code, it)| Some((code, it.work?))).collect();
    let (parameters, error) = (parameters(context), context.error_type());
    let (mut calls, mut functions) = (TokenStream::new(), TokenStream::new());
    for (index, group) in working.chunks(GROUP).enumerate() {
        let name = numbered("reduce", index);
        let [first, last] = [group[0], group[group.len() - 1]].map(|it| number(it.0 as usize));
        calls.extend(quote! {
            #first..=#last => self.#name(__lrgen_values, __lrgen_reduction, __lrgen_top.handle())?,
        });
        let arms = codes_by_key(group.iter().copied()).into_iter().map(|(work, codes)| {
            let statements = works[work].whole();
            quote!(#(#codes)|* => { #statements })
        });
        functions.extend(quote! {
            #[inline(never)]
            fn #name<const __lrgen_N: __lrgen::usize>(
                #parameters
                __lrgen_handle: __lrgen::Handle<'_, 'input>,
            ) -> __lrgen::Result<(), __lrgen::Failure<#error>> {
                match __lrgen_reduction.0 { #(#arms)* _ => {} }
                __lrgen::Ok(())
            }
        });
    }
    let signature = &context.signature;
    let (declared, used, where_clause) =
        (&signature.of_impls.declared, &signature.of_grammar.used, &signature.where_clause);
    let body = quote! {
        match __lrgen_reduction.0 { #calls _ => {} }
        __lrgen::Ok(__lrgen_top.finish(__lrgen_reduction))
    };
    (body, quote!(impl<#declared> __lrgen_Grammar<#used> #where_clause { #functions }))
}
