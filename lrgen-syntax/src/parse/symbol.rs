//! Symbols and their bindings.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, Parsed, starts_with_operator};
use super::habits;
use super::nesting::too_deep;
use crate::ast::{Binding, Repetition, Symbol, SymbolKind, Word};
use crate::diagnostic::Diagnostic;
use crate::limits;

/// The binding that comes next, with its `:`.
pub(super) fn binding(input: &mut Cursor) -> Option<Binding> {
    let (start, length) = (input.at, binding_length(input)?);
    let mut names = Vec::new();
    bound_names(input, start + length, &mut names);
    let pattern = input.code_since(start);
    input.eat(":");
    Some(Binding { pattern, names })
}

fn binding_length(input: &Cursor) -> Option<usize> {
    let rest = input.rest();
    let is_bound = |length: usize| {
        rest.get(length..)
            .is_some_and(|it| starts_with_operator(it, ":") && !starts_with_operator(it, "::"))
    };
    match rest {
        [TokenTree::Ident(_), ..] if is_bound(1) => Some(1),
        [TokenTree::Group(_), ..] if is_bound(1) && input.sees_group(Delimiter::Parenthesis) => {
            Some(1)
        }
        [_, TokenTree::Ident(_), ..] if is_bound(2) && input.sees_keyword("mut") => Some(2),
        _ => None,
    }
}

/// Reads a pattern up to `end`. Paths and the names of fields bind nothing.
fn bound_names(input: &mut Cursor, end: usize, names: &mut Vec<Word>) {
    while input.at < end {
        if input.eat("::") {
            input.eat_name();
        } else if let Some(name) = input.eat_name() {
            let is_path = input.at < end
                && (input.sees(":") || matches!(input.peek(), Some(TokenTree::Group(_))));
            if !is_path && !["_", "mut", "ref"].contains(&name.text.as_str()) {
                names.push(name);
            }
        } else {
            if let Some(TokenTree::Group(group)) = input.peek() {
                let mut inside = input.enter_flat(group);
                let length = inside.rest().len();
                bound_names(&mut inside, length, names);
            }
            input.at += 1;
        }
    }
}

/// A symbol that is inside `depth` others.
pub(super) fn symbol(input: &mut Cursor, depth: usize) -> Parsed<Symbol> {
    let (symbol, _) = nested_symbol(input, depth)?;
    Ok(symbol)
}

/// Also returns the depth of the innermost symbol in it, which each postfix operator adds to.
fn nested_symbol(input: &mut Cursor, depth: usize) -> Parsed<(Symbol, usize)> {
    let start = input.at;
    let mut deepest = depth;
    let mut inner = |input: &mut Cursor| {
        let (symbol, reached) = nested_symbol(input, depth + 1)?;
        deepest = deepest.max(reached);
        Ok(symbol)
    };
    if depth > limits::NESTING {
        return Err(too_deep(input.span()));
    }
    let kind = primary(input, &mut inner)?;
    let mut symbol = Symbol { kind, place: input.place_since(start) };
    while let Some(repetition) = repetition(input) {
        deepest += 1;
        if deepest > limits::NESTING {
            return Err(too_deep(symbol.place.last));
        }
        symbol = Symbol {
            kind: SymbolKind::Repeated(Box::new(symbol), repetition),
            place: input.place_since(start),
        };
    }
    Ok((symbol, deepest))
}

type Inner<'a> = &'a mut dyn FnMut(&mut Cursor) -> Parsed<Symbol>;

fn primary(input: &mut Cursor, inner: Inner<'_>) -> Parsed<SymbolKind> {
    if binding_length(input).is_some() {
        return Err(Diagnostic::new(
            input.span(),
            "a binding can only stand at the top level of an alternative",
        )
        .help("bind the whole symbol, as in `(a, b):(x y)`, or make this part a rule"));
    }
    if let Some(TokenTree::Literal(_)) = input.peek() {
        return input.literal("a symbol").map(SymbolKind::Literal);
    }
    if let Some(name) = input.eat_name() {
        return Ok(SymbolKind::Named(name, arguments(input, inner)?));
    }
    if let Some(group) = input.eat_group(Delimiter::Parenthesis) {
        return branches(&mut input.enter_flat(&group), inner).map(SymbolKind::Group);
    }
    if input.sees("@") {
        return Err(Diagnostic::new(
            input.span(),
            "`@` can only stand at the top level of an alternative",
        )
        .help("for the span of one symbol, write `(value, span):spanned<symbol>`"));
    }
    Err(habits::not_a_symbol(input))
}

fn arguments(input: &mut Cursor, inner: Inner<'_>) -> Parsed<Vec<Symbol>> {
    let mut arguments = Vec::new();
    if !input.eat("<") {
        return Ok(arguments);
    }
    if binding_length(input).is_some() {
        input.at -= 1;
        return Err(habits::not_a_symbol(input));
    }
    loop {
        arguments.push(inner(input)?);
        let comma = input.eat(",");
        if input.eat(">") {
            return Ok(arguments);
        }
        if !comma {
            return Err(input
                .expected("`,` or `>`")
                .help("an argument is one symbol: put several in parentheses"));
        }
    }
}

fn branches(input: &mut Cursor, inner: Inner<'_>) -> Parsed<Vec<Vec<Symbol>>> {
    let mut branches = Vec::new();
    loop {
        let mut branch = Vec::new();
        while !input.is_done() && !input.sees("|") {
            if input.sees("=>") {
                return Err(Diagnostic::new(input.span(), "a group cannot have an action")
                    .help("make it a rule, with `#[inline]` to keep the same tables"));
            }
            if input.sees(",") {
                return Err(Diagnostic::new(
                    input.span(),
                    "the branches of a group are separated by `|`",
                )
                .help("write `|` for a choice, or `\",\"` to match a comma"));
            }
            branch.push(inner(input)?);
        }
        if branch.is_empty() {
            return Err(input
                .expected("a symbol")
                .help("to let a group match nothing, write `?` after it"));
        }
        branches.push(branch);
        if !input.eat("|") {
            return Ok(branches);
        }
    }
}

fn repetition(input: &mut Cursor) -> Option<Repetition> {
    let operators = [("?", Repetition::Optional), ("*", Repetition::Star), ("+", Repetition::Plus)];
    let Some(TokenTree::Punct(_)) = input.peek() else { return None };
    operators
        .into_iter()
        .find(|(operator, _)| input.eat(operator))
        .map(|(_, repetition)| repetition)
}
