//! From a grammar as it is written to a plain one, in a row of small passes.

use lrgen_core::bitset::BitSet;

use crate::ast::Ast;
use crate::definition::{DefinitionId, Definitions, Operand};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expansion, expand};
use crate::instantiate::instantiate;
use crate::scope::Scope;
use crate::{check, values, verify};

/// Whether the parser may allocate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heap {
    /// The feature `alloc` is on.
    Available,
    /// It is off.
    Missing,
}

/// A grammar that has been checked. Even a faulty one has its scope and definitions.
#[derive(Clone, Debug)]
pub struct Lowered {
    /// Its terminals.
    pub scope: Scope,
    /// Its rule instances and shorthand.
    pub definitions: Definitions,
    /// The definitions whose value is built.
    pub used_values: BitSet<DefinitionId>,
    /// The plain grammar, unless a fault leaves in doubt what it is.
    pub expansion: Option<Expansion>,
}

/// Checks `ast` and lowers it as far as it can.
pub fn lower(ast: &Ast, heap: Heap, errors: &mut Vec<Diagnostic>) -> Lowered {
    let earlier_errors = errors.len();
    let scope = Scope::new(ast, errors);
    check::check_names(ast, &scope, errors);
    let definitions = instantiate(ast, &scope, errors);
    verify::verify(ast, &definitions, errors);

    let is_whole = ast.unread.is_empty()
        && definitions
            .alternatives
            .values()
            .iter()
            .all(|it| !it.operands.contains(&Operand::Unknown));
    let is_sound = is_whole && errors.len() == earlier_errors;
    let expansion = is_sound
        .then(|| expand(ast, &scope, &definitions).map_err(|error| errors.push(error)).ok())
        .flatten();

    check::check_bindings(ast, errors);
    values::check_defaults(ast, &definitions, errors);
    if heap == Heap::Missing {
        values::check_without_heap(ast, &scope, &definitions, errors);
    }
    Lowered { used_values: values::used_values(&definitions), scope, definitions, expansion }
}
