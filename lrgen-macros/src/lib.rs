//! The procedural macro behind lrgen. Use it through `lrgen::grammar!`.
//!
//! `lrgen-syntax` reads and checks a grammar; this crate writes the Rust for it. Logic lives in
//! the runtime, and what is written here is only what differs between grammars.
//!
//! All but the grammar's struct goes in a `const _` block, where types and actions see the user's
//! scope. That scope may give any name any meaning, so generated code says only names that start
//! with `__lrgen`, and reaches even `Ok` and `usize` through the module `__lrgen`.

#![forbid(unsafe_code)]

mod actions;
mod context;
mod entry;
mod expand;
mod external;
mod lexer;
mod pattern;
mod reduce;
mod report;
mod rewrite;
mod signature;
mod tables;
mod vocabulary;
mod work;

use lrgen_syntax::Heap;
use proc_macro::TokenStream;

/// Expands a grammar that may allocate. The path of the `lrgen` crate comes first.
#[doc(hidden)]
#[proc_macro]
pub fn grammar_with_alloc(input: TokenStream) -> TokenStream {
    expand::grammar(input.into(), Heap::Available).into()
}

/// Expands a grammar that may not allocate. The path of the `lrgen` crate comes first.
#[doc(hidden)]
#[proc_macro]
pub fn grammar_without_alloc(input: TokenStream) -> TokenStream {
    expand::grammar(input.into(), Heap::Missing).into()
}
