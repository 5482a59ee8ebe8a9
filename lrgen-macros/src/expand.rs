//! Puts the expansion together.
//!
//! A faulty grammar expands to the same items, with its actions, but without tables. So the code
//! that calls it gets no errors of its own, and an editor still works inside the actions.

use lrgen_core::id::Id;
use lrgen_core::pack::{Layout, pack};
use lrgen_syntax::definition::Value;
use lrgen_syntax::expand::{Expansion, Role};
use lrgen_syntax::named::named_rules;
use lrgen_syntax::scope::TokenOrigin;
use lrgen_syntax::warnings::{Warning, warnings};
use lrgen_syntax::{Compiled, Diagnostic, Heap, Tables};
use proc_macro2::TokenStream;
use quote::quote;

use crate::context::Context;
use crate::reduce::{self, Works};
use crate::rewrite::{docs, ident, number};
use crate::signature::{Generics, Parameter, Passing};
use crate::{actions, entry, external, lexer, report, tables, vocabulary};

/// `input` is the path of the `lrgen` crate, as one token, and then the grammar.
pub(crate) fn grammar(input: TokenStream, heap: Heap) -> TokenStream {
    let mut tokens = input.into_iter();
    let lrgen = tokens.next();
    let runtime = quote!(#lrgen::__private);
    let mut errors = Vec::new();
    match lrgen_syntax::compile(tokens.collect(), heap, &mut errors) {
        Some(compiled) if compiled.ast.header.is_whole => {
            expand(&compiled, &errors, heap, &runtime)
        }
        compiled => {
            report::only_errors(compiled.as_ref().map(|it| &it.ast.header), &errors, &runtime)
        }
    }
}

fn expand(
    compiled: &Compiled,
    errors: &[Diagnostic],
    heap: Heap,
    runtime: &TokenStream,
) -> TokenStream {
    let context = Context::new(compiled, heap);
    let engine = match (&compiled.lowered.expansion, &compiled.tables) {
        (Some(expansion), Some(tables)) if errors.is_empty() => {
            Engine::new(&context, compiled, expansion, tables, runtime)
        }
        _ => Engine::faulty(),
    };
    let header = &compiled.ast.header;
    let (name, visibility, attributes) =
        (ident(&header.name), &header.visibility, &header.attributes);
    let (cfg, lints, allows) = (&attributes.cfg, &attributes.lints, &attributes.allows);
    let docs = docs(&attributes.docs, || {
        format!("The grammar `{}`. Each of its functions returns a parser.", header.name.text)
    });
    let items = [
        report::errors(errors),
        grammar_struct(&context),
        values_struct(&context, &engine),
        actions::emit(&context, &engine.warnings),
        grammar_impl(&context, &engine),
        token_impls(&context, &engine, errors),
        entry::emit(&context, &engine.starts),
        engine.items,
    ];
    quote! {
        #cfg #docs #allows
        #[allow(dead_code)]
        #visibility struct #name;

        #cfg
        #[allow(clippy::type_complexity)]
        #lints
        const _: () = {
            use #runtime as __lrgen;
            #(#items)*
        };
    }
}

/// The parts of the expansion that only a grammar without faults has.
struct Engine {
    items: TokenStream,
    tables: TokenStream,
    vocabulary: TokenStream,
    lexer: TokenStream,
    reduce: TokenStream,
    /// The start state of each entry point.
    starts: Vec<u32>,
    /// The type of the notes on wide alternatives, if there are any.
    trail: Option<TokenStream>,
    warnings: Vec<Warning>,
}

impl Engine {
    fn new(
        context: &Context<'_>,
        compiled: &Compiled,
        expansion: &Expansion,
        built: &Tables,
        runtime: &TokenStream,
    ) -> Self {
        let Context { ast, definitions, lowered, .. } = *context;
        let grammar = &expansion.grammar;
        let works = Works::new(context, expansion);
        let packed = pack(grammar, &built.table, &works.of_rule, Layout::BySize);
        let (reduce, reducers) = works.dispatch(context, &packed);
        let tables = tables::emit(context, expansion, &packed);
        let vocabulary = vocabulary::emit(
            compiled,
            &named_rules(ast, definitions, expansion, &built.automaton),
            &packed,
        );
        let lexer = compiled.lexicon.as_ref().map(|lexicon| {
            let hooks: Vec<_> = lexicon
                .hooks
                .iter()
                .map(|(pattern, path)| (*pattern, path.tokens.clone()))
                .collect();
            lexer::emit(runtime, &lexicon.lexer, grammar.end(), &hooks)
        });
        Self {
            items: quote! {
                mod __lrgen_tables {
                    use #runtime::tables::*;
                    #tables
                    #vocabulary
                }
                #lexer
                #reducers
            },
            tables: quote!(__lrgen_tables::TABLES),
            vocabulary: quote!(&__lrgen_tables::VOCABULARY),
            lexer: quote!(__lrgen_Lexer),
            reduce,
            starts: grammar
                .entries()
                .ids()
                .filter_map(|entry| packed.states[built.table.start(entry)])
                .collect(),
            trail: trail(expansion),
            warnings: warnings(ast, &lowered.scope, definitions, expansion, &built.table),
        }
    }

    fn faulty() -> Self {
        let unknown = quote!(__lrgen::unreachable::<__lrgen_Unknown>());
        Self {
            items: TokenStream::new(),
            tables: unknown.clone(),
            vocabulary: unknown.clone(),
            lexer: quote!(__lrgen_Unknown),
            reduce: unknown,
            starts: Vec::new(),
            trail: None,
            warnings: Vec::new(),
        }
    }
}

fn trail(expansion: &Expansion) -> Option<TokenStream> {
    let heads = expansion.productions.values().iter().filter(|it| it.role == Role::Head);
    let hosts = heads.map(|it| &expansion.hosts[it.host]);
    let slots = hosts.clone().map(|host| host.leaves.len()).max()? + 1;
    let choices = hosts.map(|host| host.choices).max()?;
    Some(quote!(__lrgen::Trail<#slots, #choices>))
}

/// The struct that holds the parameters and implements the runtime's traits.
fn grammar_struct(context: &Context<'_>) -> TokenStream {
    let (signature, visibility) = (&context.signature, &context.ast.header.visibility);
    let (Generics { declared, used, .. }, where_clause) =
        (&signature.of_grammar, &signature.where_clause);
    let fields =
        signature.parameters.iter().map(|Parameter { field, stored, .. }| quote!(#field: #stored));
    let marker = signature.of_grammar.marker();
    let copy = signature.parameters.iter().all(|it| it.passing == Passing::Copy).then(|| {
        quote! {
            impl<#declared> __lrgen::Copy for __lrgen_Grammar<#used> #where_clause {}
            #[automatically_derived]
            impl<#declared> __lrgen::Clone for __lrgen_Grammar<#used> #where_clause {
                #[inline]
                fn clone(&self) -> Self { *self }
            }
        }
    });
    quote! {
        #[doc(hidden)]
        #visibility struct __lrgen_Grammar<#declared> #where_clause { #(#fields,)* marker: #marker }
        #copy
    }
}

fn values_struct(context: &Context<'_>, engine: &Engine) -> TokenStream {
    let (signature, visibility) = (&context.signature, &context.ast.header.visibility);
    let (declared, marker, where_clause) =
        (&signature.of_values.declared, signature.of_values.marker(), &signature.where_clause);
    let stacks = context.stacks.iter().map(|(stack, &ty)| {
        let (field, ty) = (stack.field(), context.ty(ty));
        quote!(#field: __lrgen::Stack<#ty, __lrgen_N>)
    });
    let trail = engine.trail.iter();
    quote! {
        #[doc(hidden)]
        #visibility struct __lrgen_Values<#declared const __lrgen_N: __lrgen::usize> #where_clause {
            #(#stacks,)*
            #(trail: #trail,)*
            marker: #marker,
        }
    }
}

fn grammar_impl(context: &Context<'_>, engine: &Engine) -> TokenStream {
    let Engine { tables, vocabulary, reduce, .. } = engine;
    let (error, used, parameters) =
        (context.error_type(), &context.signature.of_values.used, reduce::parameters(context));
    let tracks_spans = tracks_spans(context);
    let fields: Vec<_> = context.stacks.ids().map(|stack| stack.field()).collect();
    let numbers = context.stacks.ids().map(|stack| number(stack.index()));
    let trail = engine.trail.as_ref().map(|_| quote!(trail: __lrgen::Trail::new(),));
    let items = quote! {
        type Error = #error;
        type Values<const __lrgen_N: __lrgen::usize> = __lrgen_Values<#used __lrgen_N>;

        const TABLES: &'static __lrgen::tables::Tables = #tables;
        const VOCABULARY: &'static __lrgen::tables::Vocabulary = #vocabulary;
        const TRACKS_SPANS: __lrgen::bool = #tracks_spans;

        #[inline(always)]
        fn values<const __lrgen_N: __lrgen::usize>() -> Self::Values<__lrgen_N> {
            __lrgen_Values {
                #(#fields: __lrgen::Stack::new(),)*
                #trail
                marker: __lrgen::PhantomData,
            }
        }

        #[inline]
        fn reduce<const __lrgen_N: __lrgen::usize, __lrgen_Site>(
            #parameters
            __lrgen_top: &mut __lrgen::Top<'_, 'input>,
        ) -> __lrgen::Result<__lrgen::Code, __lrgen::Failure<Self::Error>> {
            #reduce
        }

        fn discard<const __lrgen_N: __lrgen::usize>(
            __lrgen_values: &mut Self::Values<__lrgen_N>,
            __lrgen_stack: __lrgen::ValueStack,
        ) {
            match __lrgen_stack.0 { #(#numbers => __lrgen_values.#fields.discard(),)* _ => {} }
        }
    };
    context.signature.implement(&quote!(Grammar<'input>), &items)
}

/// Whether an action, an action's error or recovery can ask for the span of a nonterminal.
fn tracks_spans(context: &Context<'_>) -> bool {
    let mut written = context.ast.rules.values().iter().flat_map(|rule| &rule.alternatives);
    context.can_fail()
        || written.any(|it| it.span_binding.is_some())
        || context.definitions.alternatives.values().iter().any(|it| it.value == Value::Spanned)
        || context.lowered.scope.tokens.values().iter().any(|it| it.origin == TokenOrigin::Error)
}

/// A faulty grammar reads both text and tokens, since its fault may hide which it was meant to.
fn token_impls(context: &Context<'_>, engine: &Engine, errors: &[Diagnostic]) -> TokenStream {
    let (block, lexer) = (context.ast.external.as_ref(), &engine.lexer);
    let mut impls = TokenStream::new();
    if block.is_none() || !errors.is_empty() {
        impls.extend(
            context.signature.implement(&quote!(TextGrammar), &quote!(type Lexer = #lexer;)),
        );
    }
    if block.is_some() || !errors.is_empty() {
        let (items, functions) = external::emit(context, block);
        impls.extend([
            context.signature.implement(&quote!(TokenGrammar<'input>), &items),
            functions,
        ]);
    }
    impls
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doc_comments_stand_on_the_struct_and_the_entry_functions() {
        let input = quote! {
            lrgen
            #[doc = "Of the grammar."]
            pub grammar Calc;
            #[doc = "Of the rule."]
            pub rule start { "x" }
        };
        let expansion = grammar(input, Heap::Available).to_string();
        let after = |doc| expansion.split_once(doc).unwrap().1.split_once("pub ").unwrap().1;
        assert!(after("Of the grammar.").starts_with("struct r#Calc"));
        assert!(after("Of the rule.").starts_with("const fn r#start"));
    }
}
