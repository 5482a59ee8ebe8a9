//! What both forms of the reductions are written with.

use lrgen_core::sorted::SortedMap;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::context::Context;
use crate::rewrite::number;

/// The codes that have each key, for the patterns of a `match`.
pub(super) fn codes_by_key<K: Ord>(
    codes: impl Iterator<Item = (u32, K)>,
) -> Vec<(K, Vec<Literal>)> {
    let mut by_key: SortedMap<K, Vec<_>> = SortedMap::new();
    for (code, key) in codes {
        by_key.entry(key).or_default().push(number(code as usize));
    }
    by_key.into_pairs()
}

/// The parameters of a function that reduces, before its view of the stack.
pub(crate) fn parameters(context: &Context<'_>) -> TokenStream {
    let used = &context.signature.of_values.used;
    quote! {
        &mut self,
        __lrgen_values: &mut __lrgen_Values<#used __lrgen_N>,
        __lrgen_reduction: __lrgen::Reduction,
    }
}
