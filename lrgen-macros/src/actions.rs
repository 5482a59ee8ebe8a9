//! The user's actions, each as one function of `__lrgen_Actions`, however many rules call it.

use lrgen_core::id::{Id, IdVec};
use lrgen_syntax::ast::{self, Code, GenericKind, RuleItemId};
use lrgen_syntax::definition::{AlternativeId, DefinitionKind, Value};
use lrgen_syntax::types::{TypeId, mentions};
use lrgen_syntax::warnings::Warning;
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::context::Context;
use crate::report;
use crate::rewrite::{bracket, change_closure_types, numbered, substitute};
use crate::signature::{Generics, Parameter};

/// The name of the function for the action of `alternative`.
pub(crate) fn name(alternative: AlternativeId) -> Ident {
    numbered("action", alternative.index())
}

/// The struct that carries the generics, and its functions. Those of a rule with lint attributes
/// have an `impl` of their own, with the rule's warnings, for the attributes to stand on.
pub(crate) fn emit(context: &Context<'_>, warnings: &[Warning]) -> TokenStream {
    let rules = &context.ast.rules;
    let mut by_rule: IdVec<RuleItemId, _> = IdVec::filled(rules.len(), TokenStream::new());
    let mut aliases = TokenStream::new();
    for (id, alternative) in context.definitions.alternatives.iter() {
        if let Value::Action(_) = alternative.value {
            by_rule[alternative.source.rule].extend(action(context, id, &mut aliases));
        }
    }
    let mut plain = TokenStream::new();
    for (index, warning) in warnings.iter().enumerate() {
        warning
            .rule
            .map_or(&mut plain, |rule| &mut by_rule[rule])
            .extend(report::warning(warning, index));
    }
    let mut impls = TokenStream::new();
    for (rule, functions) in rules.values().iter().zip(by_rule.values()) {
        if rule.attributes.lints.is_empty() {
            plain.extend(functions.clone());
        } else {
            impls.extend(rule.attributes.lints.clone());
            impls.extend(implement(context, functions));
        }
    }
    let generics @ Generics { declared, .. } = &context.signature.of_values;
    let (marker, where_clause, plain) =
        (generics.marker(), &context.signature.where_clause, implement(context, &plain));
    quote! {
        struct __lrgen_Actions<#declared>(#marker) #where_clause;
        #aliases
        #plain
        #impls
    }
}

/// An `impl` of `__lrgen_Actions`.
pub(crate) fn implement(context: &Context<'_>, functions: &TokenStream) -> TokenStream {
    let Generics { declared, used, .. } = &context.signature.of_values;
    let where_clause = &context.signature.where_clause;
    quote!(impl<#declared> __lrgen_Actions<#used> #where_clause { #functions })
}

/// A call of `function` with the grammar's parameters and `arguments`.
pub(crate) fn call(
    context: &Context<'_>,
    function: &Ident,
    arguments: &[TokenStream],
) -> TokenStream {
    let (used, parameters) = (&context.signature.of_values.used, context.signature.arguments());
    quote!(__lrgen_Actions::<#used>::#function(#parameters #(#arguments),*))
}

/// A function that sees the grammar's parameters and returns `Result<ty, Error>`.
pub(crate) fn function(
    context: &Context<'_>,
    name: &Ident,
    inputs: &TokenStream,
    ty: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let parameters = context.signature.parameters.iter();
    let names = parameters.clone().filter(|it| !it.is_marked_unused()).map(|it| &it.name);
    let declared = parameters.map(|Parameter { name, lent, .. }| quote!(#name: #lent,));
    let error = context.error_type();
    quote! {
        #[inline]
        #[allow(clippy::too_many_arguments)]
        fn #name(#(#declared)* #inputs) -> __lrgen::Result<#ty, #error> {
            #(let _ = &#names;)*
            #body
        }
    }
}

/// Statements that return `Ok` of the user's `expression`, which is written `code`.
///
/// It goes through a macro call so that, if it does not parse, the rest of the expansion still
/// does. It is a match arm because Clippy lets an arm be a `return` or a `panic!`.
pub(crate) fn returning(code: &Code, expression: TokenStream, ty: &TokenStream) -> TokenStream {
    let path = quote_spanned!(code.place.first=> __lrgen::expression!);
    let arguments = bracket(Delimiter::Parenthesis, expression, code.place.last);
    quote! {
        let __lrgen_value: #ty = match () { () => #path #arguments };
        #[allow(unreachable_code)]
        return __lrgen::Ok(__lrgen_value);
    }
}

fn action(context: &Context<'_>, id: AlternativeId, aliases: &mut TokenStream) -> TokenStream {
    let alternative = &context.definitions.alternatives[id];
    let written = alternative.source.written(context.ast);
    let (Some(code), DefinitionKind::Rule(_, arguments)) =
        (&written.action, &context.definitions.all[alternative.owner].kind)
    else {
        return TokenStream::new();
    };
    let operands = written.elements.iter().zip(&alternative.operands);
    let bound = operands
        .filter_map(|(it, &operand)| Some((it.binding.as_ref()?, context.operand_type(operand))));
    let span = written.span_binding.iter().map(|binding| (binding, quote!(__lrgen::Span)));
    let (mut inputs, mut body) = (TokenStream::new(), TokenStream::new());
    for (index, (binding, ty)) in bound.chain(span).enumerate() {
        let (input, pattern) = (numbered("input", index), &binding.pattern.tokens);
        inputs.extend(quote!(#input: #ty,));
        if binding.names.iter().any(|name| name.text.starts_with('_')) {
            body.extend(quote!(#[allow(clippy::no_effect_underscore_binding)]));
        }
        body.extend(quote!(let #pattern = #input;));
    }
    let expression = with_arguments(context, id, written, code, arguments, &mut body, aliases);
    let ty = context.definition_type(alternative.owner);
    body.extend(returning(code, expression, &ty));
    let (lints, function) =
        (&written.attributes.lints, function(context, &name(id), &inputs, &ty, &body));
    quote!(#lints #function)
}

/// Makes the names of a rule's parameters stand for the types of its `arguments` in `code`.
///
/// A type alias in `body` does that exactly. It cannot see the grammar's type parameters, so a
/// type that mentions one is written into the tokens instead. So is any type in the signature of a
/// closure, where the lifetimes that an alias leaves out would be the closure's own.
fn with_arguments(
    context: &Context<'_>,
    id: AlternativeId,
    written: &ast::Alternative,
    code: &Code,
    arguments: &[(String, TypeId)],
    body: &mut TokenStream,
    aliases: &mut TokenStream,
) -> TokenStream {
    let generics = context.ast.header.generics.iter().filter(|it| it.kind != GenericKind::Lifetime);
    let lifetimes = &context.signature.lifetimes;
    let (mut substituted, mut aliased) = (Vec::new(), Vec::new());
    for (index, (name, ty)) in
        arguments.iter().enumerate().filter(|(_, (name, _))| mentions(&code.tokens, name))
    {
        let ty = context.ty(*ty);
        if generics.clone().any(|it| it.name.text == *name || mentions(&ty, &it.name.text)) {
            substituted.push((name.as_str(), ty));
        } else {
            // The type may itself say the name, so it is spelt outside the function.
            let outer = numbered(&format!("Argument{index}_"), id.index());
            let alias = Ident::new_raw(name, Span::call_site());
            aliases.extend(quote!(type #outer<#lifetimes> = #ty;));
            body.extend(quote!(type #alias<#lifetimes> = #outer<#lifetimes>;));
            aliased.push((name.as_str(), quote!(#outer<#lifetimes>)));
        }
    }
    let bound = written.bindings().flat_map(|binding| &binding.names);
    let values: Vec<_> = bound
        .chain(context.ast.header.parameters.iter().map(|it| &it.name))
        .map(|it| it.text.as_str())
        .collect();
    let tokens = substitute(&code.tokens, &substituted, &values);
    if aliased.is_empty() {
        return tokens;
    }
    change_closure_types(&tokens, &|ty| substitute(ty, &aliased, &[]))
}
