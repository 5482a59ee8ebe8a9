//! The whole front half in one function.

use lrgen_core::automaton::StateLimit;
use proc_macro2::TokenStream;

use crate::ast::Ast;
use crate::conflicts;
use crate::diagnostic::Diagnostic;
use crate::lexicon::Lexicon;
use crate::lower::{Heap, Lowered, lower};
use crate::parse::parse;
use crate::tables::Tables;

/// As much of a grammar as could be built. With no errors, that is all of it.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The grammar as it is written.
    pub ast: Ast,
    /// The grammar checked and written out.
    pub lowered: Lowered,
    /// Its lexer, unless it is `extern`.
    pub lexicon: Option<Lexicon>,
    /// Its automaton and table.
    pub tables: Option<Tables>,
}

/// Compiles the tokens inside a `grammar!`, and adds all its independent faults to `errors`.
pub fn compile(tokens: TokenStream, heap: Heap, errors: &mut Vec<Diagnostic>) -> Option<Compiled> {
    let ast = parse(tokens, errors)?;
    let lowered = lower(&ast, heap, errors);
    let lexicon = Lexicon::new(&ast, &lowered.scope, errors);
    let tables = lowered.expansion.as_ref().and_then(|expansion| {
        let tables =
            Tables::new(&lowered.definitions, expansion, ast.header.algorithm(), StateLimit::MACRO);
        let tables = tables.map_err(|error| errors.push(error)).ok()?;
        errors.extend(conflicts::errors(&ast, &lowered, lexicon.as_ref(), &tables));
        Some(tables)
    });
    Some(Compiled { ast, lowered, lexicon, tables })
}
