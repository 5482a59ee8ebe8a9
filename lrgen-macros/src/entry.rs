//! The function and the trait impl of each `pub rule`.

use lrgen_core::id::IdVec;
use lrgen_core::sorted::SortedSet;
use lrgen_syntax::ast::Rule;
use lrgen_syntax::definition::{DefinitionId, DefinitionKind, Operand};
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;
use crate::rewrite::{docs, ident};
use crate::signature::{Generics, Parameter};

/// `starts` has the start state of each entry point, unless the grammar is faulty.
pub(crate) fn emit(context: &Context<'_>, starts: &[u32]) -> TokenStream {
    let Context { ast, definitions, .. } = *context;
    let mut instances = IdVec::filled(ast.rules.len(), None);
    for &id in &definitions.entries {
        if let DefinitionKind::Rule(rule, _) = definitions.all[id].kind {
            instances[rule] = Some(id);
        }
    }
    let mut names = SortedSet::new();
    // Where `pub` was forgotten, the caller may mean any rule.
    let has_entries = ast.rules.values().iter().any(|rule| rule.visibility.is_some());
    let public = ast.rules.iter().filter(|(_, rule)| {
        (rule.visibility.is_some() || !has_entries && rule.name.can_be_identifier())
            && names.insert(&rule.name.text)
    });
    let (mut functions, mut impls) = (TokenStream::new(), TokenStream::new());
    for (index, (id, rule)) in public.enumerate() {
        functions.extend(entry_function(context, rule, index));
        impls.extend(entry_impl(
            context,
            instances[id],
            index,
            starts.get(index).copied().unwrap_or(0),
        ));
    }
    let name = ident(&ast.header.name);
    quote! {
        #[allow(dead_code, non_snake_case)]
        #[allow(clippy::too_many_arguments, clippy::used_underscore_binding)]
        impl #name { #functions }
        #impls
    }
}

fn entry_function(context: &Context<'_>, rule: &Rule, index: usize) -> TokenStream {
    let signature = &context.signature;
    let (Generics { declared, used, .. }, where_clause) =
        (&signature.of_grammar, &signature.where_clause);
    let docs = docs(&rule.attributes.docs, || format!("The parser for `{}`.", rule.name.text));
    let visibility = rule.visibility.as_ref().unwrap_or(&context.ast.header.visibility);
    let name = ident(&rule.name);
    let parameters =
        signature.parameters.iter().map(|Parameter { name, stored, .. }| quote!(#name: #stored));
    let fields =
        signature.parameters.iter().map(|Parameter { name, field, .. }| quote!(#field: #name));
    quote! {
        #docs
        #[inline]
        #visibility const fn #name<#declared>(#(#parameters),*)
            -> __lrgen::Parser<__lrgen_Grammar<#used>, #index>
            #where_clause
        {
            __lrgen::parser(__lrgen_Grammar { #(#fields,)* marker: __lrgen::PhantomData })
        }
    }
}

fn entry_impl(
    context: &Context<'_>,
    instance: Option<DefinitionId>,
    index: usize,
    start: u32,
) -> TokenStream {
    let (ty, output) = match instance {
        Some(id) => (
            context.definition_type(id),
            context.stack_of(Operand::Definition(id)).map(|it| it.field()),
        ),
        None => (quote!(__lrgen_Unknown), None),
    };
    let output = output.iter();
    let items = quote! {
        type Output = #ty;

        const START: __lrgen::State = __lrgen::State(#start);

        #[inline]
        fn output<const __lrgen_N: __lrgen::usize>(
            __lrgen_values: &mut Self::Values<__lrgen_N>,
        ) -> Self::Output {
            #(__lrgen_values.#output.pop())*
        }
    };
    context.signature.implement(&quote!(EntryPoint<'input, #index>), &items)
}
