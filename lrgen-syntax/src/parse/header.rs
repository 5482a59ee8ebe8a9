//! The `grammar` line.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::attribute::{Site, attributes};
use super::cursor::{Cursor, Parsed, starts_with_keyword, starts_with_operator};
use super::recovery::{end_item, skip_item, starts_item};
use super::rust::type_length;
use super::ty::ty;
use crate::ast::{Code, Generic, GenericKind, Header, Parameter, Word};
use crate::diagnostic::Diagnostic;
use crate::spelling::nearest;

/// Fails only if the grammar has no name, so that nothing can be expanded.
pub(super) fn header(input: &mut Cursor, errors: &mut Vec<Diagnostic>) -> Parsed<Header> {
    let unchecked = loop {
        match attributes(input) {
            Ok(unchecked) => break unchecked,
            Err(error) => errors.push(error),
        }
    };
    let visibility = visibility(input).unwrap_or_default();
    if let [TokenTree::Ident(word), TokenTree::Ident(name), ..] = input.rest()
        && word != "grammar"
        && nearest(&word.to_string(), ["grammar"]).is_some()
    {
        errors.push(input.expected("`grammar`").help(format!("write `grammar {name}`")));
        input.at += 1;
    } else if !input.eat_keyword("grammar") {
        return Err(input
            .expected("the header")
            .help("start with a line such as `pub grammar Calc;`"));
    }
    let name = input.name("the grammar's name, as in `grammar Calc;`")?;
    check_rust_name(&name, "a grammar")?;
    let mut header = Header {
        attributes: unchecked.check(Site::Header, errors),
        visibility,
        name,
        generics: Vec::new(),
        parameters: Vec::new(),
        predicates: TokenStream::new(),
        is_whole: true,
    };
    if let Err(error) = signature(input, &mut header, errors) {
        errors.push(error);
        skip_item(input);
        header.is_whole = false;
    } else {
        header.is_whole &= end_item(input, "the header", errors);
    }
    Ok(header)
}

pub(super) fn visibility(input: &mut Cursor) -> Option<TokenStream> {
    let start = input.at;
    input.eat_keyword("pub").then(|| {
        input.eat_group(Delimiter::Parenthesis);
        input.code_since(start).tokens
    })
}

pub(super) fn check_rust_name(name: &Word, what: &str) -> Parsed<()> {
    if !name.can_be_identifier() {
        let message = format!("Rust does not allow `{}` as the name of {what}", name.text);
        return Err(Diagnostic::new(name.span, message).help("choose another name"));
    }
    Ok(())
}

fn signature(input: &mut Cursor, header: &mut Header, errors: &mut Vec<Diagnostic>) -> Parsed<()> {
    if input.eat("<") {
        while !input.eat(">") {
            header.generics.push(generic(input)?);
            if !input.sees(">") {
                input.expect(",", "or `>` after a generic parameter")?;
            }
        }
    }
    if let Some(group) = input.eat_group(Delimiter::Parenthesis) {
        let mut inside = input.enter_flat(&group);
        while !inside.is_done() {
            let parameter = parameter(&mut inside, errors)?;
            if header.parameters.iter().any(|other| other.name.text == parameter.name.text) {
                let message = format!("the parameter `{}` is declared twice", parameter.name.text);
                return Err(Diagnostic::new(parameter.name.span, message).help("rename one"));
            }
            header.is_whole &= !parameter.ty.is_faulty();
            header.parameters.push(parameter);
            if !inside.is_done() {
                inside.expect(",", "between the parameters")?;
            }
        }
    }
    if input.eat_keyword("where") {
        header.predicates =
            input.code(type_length(input.rest(), starts_item), "a bound after `where`")?.tokens;
    }
    Ok(())
}

fn generic(input: &mut Cursor) -> Parsed<Generic> {
    let start = input.at;
    let kind = if input.eat("'") {
        GenericKind::Lifetime
    } else if input.eat_keyword("const") {
        GenericKind::Const
    } else {
        GenericKind::Type
    };
    let name = input.name("a generic parameter")?;
    check_rust_name(&name, "a generic parameter")?;
    if input.sees(":") {
        input.at += type_length(input.rest(), |it| {
            starts_with_operator(it, ",") || starts_with_operator(it, ">")
        });
    }
    Ok(Generic { kind, name, declaration: input.code_since(start).tokens })
}

fn parameter(input: &mut Cursor, errors: &mut Vec<Diagnostic>) -> Parsed<Parameter> {
    if input.sees_keyword("mut") {
        errors.push(
            Diagnostic::new(
                input.span(),
                "a parameter cannot be `mut`: each action gets a copy of it",
            )
            .help("to share changes between actions, write `name: &mut Type`"),
        );
        input.at += 1;
    }
    let name = input.name("a parameter, as in `env: &mut Env`")?;
    check_rust_name(&name, "a parameter")?;
    input.expect(":", "and the parameter's type")?;
    let start = input.at;
    let ty = ty(input, "a type", errors);
    if !mentions_impl(input.since(start)) {
        return Ok(Parameter { name, ty });
    }
    errors.push(Diagnostic::new(ty.place, "a parameter's type cannot be `impl Trait`").help(
        format!("declare a generic, as in `grammar Name<T: Trait>({}: &mut T);`", name.text),
    ));
    Ok(Parameter { name, ty: Code::faulty(ty.place) })
}

fn mentions_impl(tokens: &[TokenTree]) -> bool {
    tokens.iter().any(|token| match token {
        TokenTree::Group(group) => mentions_impl(&Vec::from_iter(group.stream())),
        _ => starts_with_keyword(std::slice::from_ref(token), "impl"),
    })
}
