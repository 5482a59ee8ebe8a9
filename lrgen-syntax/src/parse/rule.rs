//! Rules and their alternatives.

use proc_macro2::{Delimiter, TokenStream};

use super::attribute::{Site, attributes};
use super::cursor::{Cursor, Parsed, starts_with_group, starts_with_operator};
use super::header::check_rust_name;
use super::recovery::{skip_alternative, skip_item};
use super::rust::{expression_length, keep_grouping};
use super::ty::ty;
use super::{habits, symbol};
use crate::ast::{Alternative, Attributes, Binding, Code, Element, Rule, Symbol, SymbolKind};
use crate::diagnostic::{Diagnostic, Place};

/// Reads a rule from its name on. Once it has a name, a faulty rule is still returned.
pub(super) fn rule(
    input: &mut Cursor,
    attributes: Attributes,
    mut visibility: Option<TokenStream>,
    errors: &mut Vec<Diagnostic>,
) -> Parsed<Rule> {
    let name = input.name("the rule's name")?;
    if visibility.is_some()
        && let Err(error) = check_rust_name(&name, "a function, which a `pub rule` becomes")
    {
        errors.push(error);
        visibility = None;
    }
    let mut rule = Rule {
        attributes,
        visibility,
        name,
        parameters: Vec::new(),
        ty: None,
        alternatives: Vec::new(),
    };
    if let Err(error) = after_name(input, &mut rule, errors) {
        rule.alternatives.push(faulty(error.place));
        rule.ty.get_or_insert(Code::faulty(error.place));
        errors.push(error);
        skip_item(input);
    }
    Ok(rule)
}

fn after_name(input: &mut Cursor, rule: &mut Rule, errors: &mut Vec<Diagnostic>) -> Parsed<()> {
    if input.eat("<") {
        while !input.eat(">") {
            rule.parameters.push(input.name("the name of a parameter")?);
            if !input.sees(">") {
                input.expect(",", "or `>` after a parameter")?;
            }
        }
    }
    if input.eat("->") {
        rule.ty = Some(ty(input, "a type after `->`", errors));
    }
    let body =
        input.eat_group(Delimiter::Brace).ok_or_else(|| habits::not_a_rule_body(input, rule))?;
    rule.alternatives = alternatives(&mut input.enter(&body), errors);
    Ok(())
}

fn alternatives(input: &mut Cursor, errors: &mut Vec<Diagnostic>) -> Vec<Alternative> {
    let (mut alternatives, mut has_habit) = (Vec::new(), false);
    while !input.is_done() {
        let start = input.at;
        if let Some(error) = habits::separator(input) {
            errors.extend((!std::mem::replace(&mut has_habit, true)).then_some(error));
            input.at += 1;
            continue;
        }
        alternatives.push(alternative(input, errors).unwrap_or_else(|error| {
            let placeholder = faulty(error.place);
            errors.push(error);
            input.at = start;
            skip_alternative(input);
            placeholder
        }));
    }
    alternatives
}

fn faulty(place: Place) -> Alternative {
    let element = Element { binding: None, symbol: Symbol { kind: SymbolKind::Faulty, place } };
    Alternative {
        attributes: Attributes::default(),
        elements: vec![element],
        span_binding: None,
        action: None,
        place,
    }
}

fn alternative(input: &mut Cursor, errors: &mut Vec<Diagnostic>) -> Parsed<Alternative> {
    let attributes = attributes(input)?.check(Site::Alternative, errors);
    let start = input.at;
    let (mut elements, mut span_binding) = (Vec::new(), None);
    while !input.is_done() && ![",", "=>", "|", ";"].into_iter().any(|it| input.sees(it)) {
        let binding = symbol::binding(input);
        if input.sees("@") {
            whole_span(input, binding, &mut span_binding)?;
        } else {
            let binding = binding.filter(|it| !it.names.is_empty());
            elements.push(Element { binding, symbol: symbol::symbol(input, 0)? });
        }
    }
    let is_empty = input.at == start;
    let mut place = input.place_since(start);
    let action = if input.eat("=>") {
        if is_empty {
            place = input.place_since(start);
        }
        Some(action(input)?)
    } else if is_empty {
        return Err(input.expected("an alternative").help(
            "remove the comma, or write an empty alternative as `=> action`, such as `=> ()`",
        ));
    } else {
        None
    };
    input.eat(",");
    Ok(Alternative { attributes, elements, span_binding, action, place })
}

/// Reads `@`.
fn whole_span(
    input: &mut Cursor,
    binding: Option<Binding>,
    bound: &mut Option<Binding>,
) -> Parsed<()> {
    const SPANNED: &str = "`name:@` is the span of the whole alternative; \
        for that of one symbol, write `(value, span):spanned<symbol>`";
    let start = input.at;
    input.eat("@");
    // In `span:@ L:item` the `L` is a binding.
    let is_bound = input.rest().get(1..).is_some_and(|it| starts_with_operator(it, ":"));
    let message = if !is_bound && (input.eat_keyword("L") || input.eat_keyword("R")) {
        "`@L` and `@R` are LALRPOP's spelling"
    } else if bound.is_some() {
        "an alternative can have only one `@`"
    } else if binding.is_none() {
        "`@` must be bound to a name"
    } else {
        *bound = binding;
        return Ok(());
    };
    Err(Diagnostic::new(input.place_since(start), message).help(SPANNED))
}

/// Reads what follows `=>`.
pub(super) fn action(input: &mut Cursor) -> Parsed<Code> {
    if input.sees("?") {
        return Err(Diagnostic::new(input.span(), "`=>?` is LALRPOP's spelling")
            .help("write `=>`: any action may use `?` or `return Err(…)`"));
    }
    let start = input.at;
    let mut code = input.code(expression_length(input.rest()), "an expression after `=>`")?;
    let tokens = input.since(start);
    // After a block, `=>` starts an empty alternative.
    if input.sees("=>") && !starts_with_group(&tokens[tokens.len() - 1..], Delimiter::Brace) {
        return Err(Diagnostic::new(code.place, "this action runs into the next alternative")
            .help(
                "end each action with `,`, as in a `match`; \
                `|` and `;` do not separate alternatives",
            ));
    }
    code.tokens = keep_grouping(tokens);
    Ok(code)
}
