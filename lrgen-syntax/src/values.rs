//! Which values are built, and whether they can be.

use lrgen_core::bitset::BitSet;
use lrgen_core::sorted::SortedSet;
use proc_macro2::{Delimiter, TokenTree};

use crate::ast::Ast;
use crate::definition::{Alternative, DefinitionId, DefinitionKind, Definitions, Operand, Value};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::scope::Scope;
use crate::types::{Type, TypeId, Types};

/// Types that no tuple or `()` can be, whatever the scope.
const NO_TUPLES: [&str; 20] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32",
    "u64", "u128", "usize", "String", "Vec", "Option", "Box",
];

/// The definitions whose value something uses. A rule's always counts as used.
pub(crate) fn used_values(definitions: &Definitions) -> BitSet<DefinitionId> {
    let rules =
        definitions.all.iter().filter(|(_, it)| matches!(it.kind, DefinitionKind::Rule(..)));
    definitions.closure(rules.map(|(id, _)| id), |alternative, pending| {
        pending.extend(inputs(alternative))
    })
}

fn inputs(alternative: &Alternative) -> impl Iterator<Item = DefinitionId> {
    alternative.inputs().into_iter().filter_map(|position| match alternative.operands[position] {
        Operand::Definition(id) => Some(id),
        Operand::Terminal(_) | Operand::Unknown => None,
    })
}

/// Reports each default value that surely does not fit its rule. The compiler finds the rest.
pub(crate) fn check_defaults(ast: &Ast, definitions: &Definitions, errors: &mut Vec<Diagnostic>) {
    let mut reported = SortedSet::new();
    for alternative in definitions.alternatives.values() {
        let owner = &definitions.all[alternative.owner];
        let (Value::Select(positions), Some(_)) = (&alternative.value, owner.rule(ast)) else {
            continue;
        };
        let is_faulty = alternative.operands.contains(&Operand::Unknown)
            || alternative.source.written(ast).bindings().next().is_some();
        if is_faulty
            || may_hold(&definitions.types, owner.ty, positions.len())
            || !reported.insert(alternative.source)
        {
            continue;
        }
        let default = match positions.len() {
            0 => "`()`".into(),
            count => format!("a tuple of {count}"),
        };
        let message = format!(
            "this alternative needs an action: without one its value is {default}, \
             which is not the type of `{}`",
            owner.name
        );
        errors.push(
            Diagnostic::new(alternative.place, message)
                .help("bind what you need with `name:symbol`, and add `=> action`"),
        );
    }
}

/// Whether `ty` could be the type of a default value that is made of `count` values.
fn may_hold(types: &Types, ty: TypeId, count: usize) -> bool {
    match &types[ty] {
        _ if count == 1 => true,
        Type::Unit => count == 0,
        Type::Tuple(parts) => count == parts.len(),
        Type::Text | Type::Span | Type::Optional(_) | Type::List(_) => false,
        Type::Unknown => true,
        Type::Written(..) => match types.code(ty).tokens.clone().into_iter().next() {
            Some(TokenTree::Group(group)) => {
                group.delimiter() == Delimiter::None
                    || group.delimiter() == Delimiter::Parenthesis && count > 0
            }
            Some(TokenTree::Ident(name)) => NO_TUPLES.iter().all(|it| name != it),
            Some(TokenTree::Punct(punct)) => punct.as_char() != '&',
            _ => true,
        },
    }
}

/// Reports what a grammar cannot do without the feature `alloc`.
pub(crate) fn check_without_heap(
    ast: &Ast,
    scope: &Scope,
    definitions: &Definitions,
    errors: &mut Vec<Diagnostic>,
) {
    const FEATURE: &str = "turn on the feature `alloc` of `lrgen`";
    let is_shorthand = |id: &DefinitionId| definitions.all[*id].rule(ast).is_none();
    let mut reported = SortedSet::new();
    for alternative in
        definitions.alternatives.values().iter().filter(|it| !is_shorthand(&it.owner))
    {
        for position in alternative.inputs() {
            let Operand::Definition(id) = alternative.operands[position] else { continue };
            let parts = definitions
                .closure([id].into_iter().filter(is_shorthand), |it, pending| {
                    pending.extend(inputs(it).filter(is_shorthand))
                });
            if parts.iter().any(|id| definitions.all[id].kind == DefinitionKind::List)
                && reported.insert((alternative.source, position))
            {
                let place = alternative.source.written(ast).elements[position].symbol.place;
                let message = "the value of a list is a `Vec`, which needs the feature `alloc`";
                errors.push(Diagnostic::new(place, message).help(format!(
                    "{FEATURE}, or leave the value unused and fold the items in a recursive rule"
                )));
            }
        }
    }
    let named =
        definitions.all.values().iter().filter_map(|it| it.rule(ast)?.attributes.name.as_ref());
    if scope.tokens.len() + named.count() > limits::INLINE_EXPECTED {
        let message = format!(
            "a grammar of more than {} tokens and named rules needs the feature `alloc`",
            limits::INLINE_EXPECTED
        );
        errors.push(Diagnostic::new(ast.header.name.span, message).help(FEATURE));
    }
}
