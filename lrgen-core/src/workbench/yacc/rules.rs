//! Parses the section after the first `%%`.

use super::declarations::{directive_name, parse_declaration};
use super::outline::{Alternative, Outline};
use super::parser::Parser;
use super::scanner::{Kind, Token};
use crate::workbench::Message;

pub(super) fn parse_section<'a>(
    parser: &mut Parser<'a>,
    outline: &mut Outline<'a>,
) -> Result<(), Message> {
    loop {
        let last_lhs = outline.alternatives.last().map(|alternative| alternative.lhs);
        match (parser.peek().kind, last_lhs) {
            _ if parser.at_rule() => {
                let lhs = parser.advance();
                parser.eat(Kind::Reference);
                outline.alternatives.push(parse_alternative(parser, lhs)?);
            }
            // A `|` carries on the last rule, even after its `;`.
            (Kind::Bar, Some(lhs)) => outline.alternatives.push(parse_alternative(parser, lhs)?),
            (Kind::Semicolon | Kind::Prologue, _) => _ = parser.advance(),
            (Kind::Directive, _) => parse_declaration(parser, outline)?,
            (Kind::End, Some(_)) => return Ok(()),
            _ => return Err(parser.expected("a rule, which starts with a name and `:`")),
        }
    }
}

/// Parses the `:` or `|` that is next, and the alternative after it.
fn parse_alternative<'a>(
    parser: &mut Parser<'a>,
    lhs: Token<'a>,
) -> Result<Alternative<'a>, Message> {
    let range = parser.advance().range();
    let mut alternative = Alternative { lhs, rhs: vec![], action: None, precedence: None, range };
    let mut empty = None;
    loop {
        if let Some(part) = parse_part(parser)? {
            alternative.rhs.extend(alternative.action.take());
            match part.kind {
                Kind::Code => alternative.action = Some(part),
                _ => alternative.rhs.push(part),
            }
        } else if parser.peek().text == "%empty" {
            empty = Some(parser.advance());
        } else if !parse_annotation(parser, &mut alternative)? {
            break;
        }
    }
    match (empty, alternative.rhs.first().zip(alternative.rhs.last())) {
        (Some(empty), Some(_)) => return Err(empty.message("`%empty` in a rule that is not empty")),
        (Some(empty), None) => alternative.range = empty.range(),
        (None, Some((first, last))) => alternative.range = first.start..last.range().end,
        (None, None) => {}
    }
    Ok(alternative)
}

/// Parses a symbol or an action, if one is next, with the name that actions know it by.
fn parse_part<'a>(parser: &mut Parser<'a>) -> Result<Option<Token<'a>>, Message> {
    // A mid-rule action may have a type, and the oldest files write `=` before any action.
    let part = match parser.eat(Kind::Tag).or_else(|| parser.eat(Kind::Equals)) {
        Some(prefix) => Some(parser.operand(prefix, "an action", |it| it.eat(Kind::Code))?),
        None => parser.eat_symbol().or_else(|| parser.eat(Kind::Code)),
    };
    if part.is_some() {
        parser.eat(Kind::Reference);
    }
    Ok(part)
}

/// Parses a directive that belongs to the alternative, and tells whether one was next.
fn parse_annotation<'a>(
    parser: &mut Parser<'a>,
    alternative: &mut Alternative<'a>,
) -> Result<bool, Message> {
    let directive = parser.peek();
    match directive.kind {
        Kind::Directive => {}
        Kind::Bar | Kind::Semicolon | Kind::Identifier | Kind::Prologue | Kind::End => {
            return Ok(false);
        }
        _ => return Err(parser.expected("a symbol, an action, `|` or `;`")),
    }
    match directive_name(directive).as_str() {
        "prec" => {
            parser.advance();
            let token = parser.operand(directive, "a token", Parser::eat_symbol)?;
            if alternative.precedence.replace(token).is_some() {
                return Err(directive.message("a rule can have only one `%prec`"));
            }
        }
        "dprec" | "expect" | "expect-rr" => {
            parser.advance();
            parser.operand(directive, "a number", Parser::eat_number)?;
        }
        "merge" => {
            parser.advance();
            parser.operand(directive, "`<function>`", |parser| parser.eat(Kind::Tag))?;
        }
        _ => return Ok(false),
    }
    Ok(true)
}
