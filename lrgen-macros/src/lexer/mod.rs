//! Writes out a lexer: its tables, its fast path, and the calls to `#[extend]` functions.

mod quick;

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::{Lexer, LexerTables, PatternId};
use lrgen_core::pack::Cells;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

/// The struct `__lrgen_Lexer` and its `Lex` impl, for a scope in which `__lrgen` names `runtime`.
///
/// That scope is the user's, where any other name may mean anything. So all but the calls to the
/// `hooks` goes in a module of its own.
pub(crate) fn emit(
    runtime: &TokenStream,
    lexer: &Lexer,
    end: TerminalId,
    hooks: &[(PatternId, TokenStream)],
) -> TokenStream {
    let tables = tables(&lexer.tables(), end);
    let quick = quick::emit(&lexer.quick_path(), end);
    let extend = extend(hooks);
    quote! {
        mod __lrgen_lexer {
            use #runtime::quick::*;
            #tables
            #quick
        }

        pub struct __lrgen_Lexer;

        impl __lrgen::Lex for __lrgen_Lexer {
            const TABLES: &'static __lrgen::quick::LexerTables = &__lrgen_lexer::TABLES;

            #[inline(always)]
            fn quick(
                __lrgen_text: &__lrgen::str,
                __lrgen_at: __lrgen::usize,
            ) -> __lrgen::quick::Quick {
                __lrgen_lexer::quick(__lrgen_text.as_bytes(), __lrgen_at)
            }

            #extend
        }
    }
}

fn extend(hooks: &[(PatternId, TokenStream)]) -> TokenStream {
    let arms = hooks.iter().map(|(pattern, path)| {
        let pattern = Literal::usize_unsuffixed(pattern.index());
        quote!(__lrgen::Hook(#pattern) => #path,)
    });
    // Naming the type makes a function of the wrong shape a plain mismatch, at the user's path.
    quote! {
        fn extend(
            __lrgen_hook: __lrgen::Hook,
            __lrgen_matched: &__lrgen::str,
            __lrgen_rest: &__lrgen::str,
        ) -> __lrgen::Option<__lrgen::usize> {
            let __lrgen_extend: fn(&__lrgen::str, &__lrgen::str) -> __lrgen::Option<__lrgen::usize> =
                match __lrgen_hook {
                    #(#arms)*
                    _ => |_, _| __lrgen::Option::None,
                };
            __lrgen_extend(__lrgen_matched, __lrgen_rest)
        }
    }
}

fn tables(tables: &LexerTables, end: TerminalId) -> TokenStream {
    let LexerTables { start, width, height, ranges, columns } = tables;
    let end = Literal::usize_unsuffixed(end.index());
    let columns = columns.iter().map(|(name, column)| {
        let (name, cells) = (Ident::new(name, Span::call_site()), cells(column));
        quote!(#name: #cells)
    });
    quote! {
        pub(super) static TABLES: LexerTables = LexerTables {
            end: Terminal(#end),
            start: #start,
            width: #width,
            height: #height,
            ranges: #ranges,
            #(#columns,)*
        };
    }
}

fn cells(column: &[u32]) -> TokenStream {
    let Cells { width, bytes } = Cells::new(column);
    let bytes = Literal::byte_string(&bytes);
    quote!(Cells::new(#width, #bytes))
}
