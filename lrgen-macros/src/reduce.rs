//! The `match` that takes a reduction to its work.

use std::collections::BTreeMap;

use lrgen_core::grammar::RuleId;
use lrgen_core::id::{Id, IdVec};
use lrgen_core::pack::{Packed, Reduction, WorkId};
use lrgen_syntax::expand::Expansion;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::context::Context;
use crate::rewrite::{number, numbered};
use crate::signature::Generics;
use crate::work::work;

/// With more reductions than this, the driver calls them in groups instead of inlining them all:
/// the optimiser's time grows faster than the size of a function.
const MOST_INLINED: usize = 40;
const GROUP: usize = 64;

/// The distinct things that reductions do.
pub(crate) struct Works {
    statements: IdVec<WorkId, TokenStream>,
    pub of_rule: IdVec<RuleId, Option<WorkId>>,
}

impl Works {
    pub fn new(context: &Context<'_>, expansion: &Expansion) -> Self {
        let (mut statements, mut known) = (IdVec::new(), BTreeMap::new());
        let mut of_rule = IdVec::filled(expansion.grammar.rules().len(), None);
        for (rule, production) in expansion.productions.iter() {
            let work = work(
                context,
                &expansion.hosts[production.host],
                production,
                expansion.grammar.rules()[rule].rhs.len(),
            );
            if !work.is_empty() {
                of_rule[rule] =
                    Some(*known.entry(work.to_string()).or_insert_with(|| statements.push(work)));
            }
        }
        Self { statements, of_rule }
    }

    /// The body of `Grammar::reduce`, and the items that it needs.
    pub fn dispatch(&self, context: &Context<'_>, packed: &Packed) -> (TokenStream, TokenStream) {
        let reductions: Vec<_> =
            (packed.first_fused as usize..).zip(packed.reductions.iter().copied()).collect();
        if reductions.len() <= MOST_INLINED {
            return (self.inlined(&reductions), TokenStream::new());
        }
        let working: Vec<_> =
            reductions.iter().filter_map(|&(code, it)| Some((code, it.work?))).collect();
        let (mut calls, mut functions) = (TokenStream::new(), TokenStream::new());
        for (index, group) in working.chunks(GROUP).enumerate() {
            let (name, first, last) =
                (numbered("reduce", index), number(group[0].0), number(group[group.len() - 1].0));
            calls.extend(quote!(#first..=#last => self.#name(__lrgen_values, __lrgen_reduction, __lrgen_handle)?,));
            let (parameters, arms, error) =
                (parameters(context), self.arms(group), context.error_type());
            functions.extend(quote! {
                #[inline(never)]
                fn #name<const __lrgen_N: __lrgen::usize>(#parameters) -> __lrgen::Result<(), __lrgen::Failure<#error>> {
                    match __lrgen_reduction.0 { #arms _ => {} }
                    __lrgen::Ok(())
                }
            });
        }
        let (declared, used) =
            (&context.signature.of_impls.declared, &context.signature.of_grammar.used);
        let where_clause = &context.signature.where_clause;
        let body = quote! {
            match __lrgen_reduction.0 { #calls _ => {} }
            __lrgen::Ok(__lrgen_tables::TABLES.shape(__lrgen_reduction))
        };
        (body, quote!(impl<#declared> __lrgen_Grammar<#used> #where_clause { #functions }))
    }

    /// Each arm has its shape as constants, so that the driver need not wait for a table.
    fn inlined(&self, reductions: &[(usize, Reduction)]) -> TokenStream {
        let arms =
            codes_by_key(reductions).into_iter().map(|(Reduction { work, length, lhs }, codes)| {
                let (statements, length, lhs) =
                    (work.map(|it| &self.statements[it]), number(length), number(lhs.index()));
                quote!(#(#codes)|* => { #statements __lrgen::Shape { length: #length, lhs: #lhs } })
            });
        quote!(__lrgen::Ok(match __lrgen_reduction.0 { #(#arms)* _ => __lrgen::unreachable() }))
    }

    fn arms(&self, reductions: &[(usize, WorkId)]) -> TokenStream {
        let arm = |(work, codes): (WorkId, Vec<Literal>)| {
            let statements = &self.statements[work];
            quote!(#(#codes)|* => { #statements })
        };
        codes_by_key(reductions).into_iter().map(arm).collect()
    }
}

fn codes_by_key<K: Copy + Ord>(reductions: &[(usize, K)]) -> BTreeMap<K, Vec<Literal>> {
    let mut codes: BTreeMap<K, Vec<_>> = BTreeMap::new();
    for &(code, key) in reductions {
        codes.entry(key).or_default().push(number(code));
    }
    codes
}

/// The parameters of `Grammar::reduce`.
pub(crate) fn parameters(context: &Context<'_>) -> TokenStream {
    let Generics { used, .. } = &context.signature.of_values;
    quote! {
        &mut self,
        __lrgen_values: &mut __lrgen_Values<#used __lrgen_N>,
        __lrgen_reduction: __lrgen::Reduction,
        __lrgen_handle: __lrgen::Handle<'_, 'input>,
    }
}
