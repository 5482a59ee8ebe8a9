//! Parses declarations: the section before `%%`, and those that stand between rules.
//!
//! A directive that leaves the language alone is passed over, but only with operands of the shape
//! that it takes, and an unknown one is an error: a mistyped `%left` must not go unnoticed.

use super::outline::{Outline, TokenDeclaration};
use super::parser::Parser;
use super::scanner::{Kind, Token};
use crate::automaton::Algorithm;
use crate::grammar::Associativity;
use crate::workbench::Message;

/// Directives with no operand.
const FLAGS: &[&str] = &[
    "debug",
    "error-verbose",
    "fixed-output-files",
    "glr-parser",
    "locations",
    "no-lines",
    "nondeterministic-parser",
    "pure-parser",
    "raw",
    "token-table",
    "verbose",
    "yacc",
];

/// Directives that may have a string, with or without `=`.
const SETTINGS: &[&str] = &[
    "defines",
    "file-prefix",
    "header",
    "ident",
    "language",
    "name-prefix",
    "output",
    "require",
    "skeleton",
];

/// Directives that may have a name, and then have blocks of code.
const BLOCKS: &[&str] = &["code", "initial-action", "lex-param", "param", "parse-param", "union"];

/// Parses up to and including the first `%%`.
pub(super) fn parse_section<'a>(
    parser: &mut Parser<'a>,
    outline: &mut Outline<'a>,
) -> Result<(), Message> {
    while parser.eat(Kind::Separator).is_none() {
        match parser.peek().kind {
            Kind::Prologue | Kind::Semicolon => _ = parser.advance(),
            Kind::Directive => parse_declaration(parser, outline)?,
            _ => return Err(parser.expected("a declaration, or the `%%` that starts the rules")),
        }
    }
    Ok(())
}

/// Parses the directive that is next, with its operands.
pub(super) fn parse_declaration<'a>(
    parser: &mut Parser<'a>,
    outline: &mut Outline<'a>,
) -> Result<(), Message> {
    let directive = parser.advance();
    let mut level = |associativity| parse_level(parser, directive, associativity, outline);
    match directive_name(directive).as_str() {
        "left" => level(Associativity::Left)?,
        "right" => level(Associativity::Right)?,
        "nonassoc" | "binary" => level(Associativity::Nonassoc)?,
        "precedence" => level(Associativity::Unspecified)?,
        "token" | "term" => outline.tokens.extend(parse_list(parser, directive, parse_token)?),
        "nterm" => outline.nonterminals.extend(parse_list(parser, directive, Parser::eat_symbol)?),
        "start" => outline.starts.extend(parse_list(parser, directive, Parser::eat_symbol)?),
        "default-prec" => outline.explicit_precedence = false,
        "no-default-prec" => outline.explicit_precedence = true,
        "expect" => {
            outline.expected_conflicts.get_or_insert_default().shift_reduce =
                parser.operand(directive, "a number", Parser::eat_number)?;
        }
        "expect-rr" => {
            outline.expected_conflicts.get_or_insert_default().reduce_reduce =
                parser.operand(directive, "a number", Parser::eat_number)?;
        }
        "define" => parse_define(parser, directive, outline)?,
        name => pass_over(parser, directive, name)?,
    }
    Ok(())
}

/// The name without its `%`, and with the `-` that older files write as `_`.
pub(super) fn directive_name(directive: Token) -> String {
    directive.text[1..].replace('_', "-")
}

fn pass_over(parser: &mut Parser, directive: Token, name: &str) -> Result<(), Message> {
    match name {
        "type" => _ = parse_list(parser, directive, Parser::eat_symbol)?,
        "destructor" | "printer" => {
            parser.operand(directive, "a block of code", |parser| parser.eat(Kind::Code))?;
            while parser.eat(Kind::Tag).or_else(|| parser.eat_symbol()).is_some() {}
        }
        _ if FLAGS.contains(&name) => {}
        _ if SETTINGS.contains(&name) => {
            parser.eat(Kind::Equals);
            parser.eat(Kind::String);
        }
        _ if BLOCKS.contains(&name) => {
            parser.eat(Kind::Identifier);
            parser.operand(directive, "a block of code", |parser| parser.eat(Kind::Code))?;
            while parser.eat(Kind::Code).is_some() {}
        }
        "prec" | "empty" | "dprec" | "merge" => {
            return Err(directive.message(format!("`{}` belongs inside a rule", directive.text)));
        }
        _ => return Err(directive.message(format!("unknown directive `{}`", directive.text))),
    }
    Ok(())
}

/// Parses one `item` or more, with types between them.
fn parse_list<'a, T>(
    parser: &mut Parser<'a>,
    directive: Token,
    item: impl Fn(&mut Parser<'a>) -> Option<T>,
) -> Result<Vec<T>, Message> {
    let typed_item = |parser: &mut Parser<'a>| {
        parser.eat(Kind::Tag);
        item(parser)
    };
    let mut items = vec![parser.operand(directive, "a symbol", typed_item)?];
    items.extend(std::iter::from_fn(|| typed_item(parser)));
    Ok(items)
}

/// In a precedence line, a string after a name is another token and not its alias.
fn parse_numbered_token<'a>(parser: &mut Parser<'a>) -> Option<TokenDeclaration<'a>> {
    Some(TokenDeclaration { name: parser.eat_symbol()?, number: parser.eat_number(), alias: None })
}

fn parse_token<'a>(parser: &mut Parser<'a>) -> Option<TokenDeclaration<'a>> {
    let mut token = parse_numbered_token(parser)?;
    if token.name.kind != Kind::String {
        token.alias = parser.eat(Kind::String);
    }
    Some(token)
}

fn parse_level<'a>(
    parser: &mut Parser<'a>,
    directive: Token,
    associativity: Associativity,
    outline: &mut Outline<'a>,
) -> Result<(), Message> {
    let tokens = parse_list(parser, directive, parse_numbered_token)?;
    outline.levels.push((associativity, tokens.iter().map(|token| token.name).collect()));
    outline.tokens.extend(tokens);
    Ok(())
}

fn parse_define(
    parser: &mut Parser,
    directive: Token,
    outline: &mut Outline,
) -> Result<(), Message> {
    let variable = parser.operand(directive, "a variable", Parser::eat_symbol)?;
    let value = parser.eat_symbol().or_else(|| parser.eat(Kind::Code));
    if value.is_none() {
        parser.eat_number();
    }
    if unwrapped(variable) == "lr.type" {
        outline.algorithm = Some(match value.map(unwrapped) {
            Some("lalr") => Algorithm::Lalr,
            Some("ielr") => Algorithm::Ielr,
            Some("canonical-lr") => Algorithm::Lr1,
            _ => {
                let text = "`lr.type` must be `lalr`, `ielr` or `canonical-lr`";
                return Err(value.unwrap_or(variable).message(text));
            }
        });
    }
    Ok(())
}

/// The text of a word, which may be in quotes or braces.
fn unwrapped(token: Token<'_>) -> &str {
    token.text.trim_matches(['"', '{', '}']).trim()
}
