//! Reads the tokens of a `grammar!` into an [`Ast`].
//!
//! After an error it skips to the next item or alternative, so that one run reports them all.

mod attribute;
mod cursor;
mod habits;
mod header;
mod literal;
mod rule;
mod rust;
mod symbol;
mod token;

use lrgen_core::grammar::Associativity;
use lrgen_core::id::IdVec;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use self::attribute::{Site, Unchecked, atom, attributes};
use self::cursor::{Cursor, Parsed, starts_with_group, starts_with_keyword, starts_with_operator};
pub use self::literal::printable;
use self::rust::{length_until, type_length};
use crate::ast::{Ast, Level};
use crate::diagnostic::Diagnostic;
use crate::limits;

const ASSOCIATIVITIES: [(&str, Associativity); 4] = [
    ("left", Associativity::Left),
    ("right", Associativity::Right),
    ("nonassoc", Associativity::Nonassoc),
    ("precedence", Associativity::Unspecified),
];

/// Reads a grammar, as far as it can. There is none only if there is no header with a name.
pub fn parse(tokens: TokenStream, errors: &mut Vec<Diagnostic>) -> Option<Ast> {
    let header_and_rest = check_nesting(&tokens).and_then(|()| {
        let mut input = Cursor::new(tokens);
        Ok((header::header(&mut input, errors)?, input))
    });
    let (header, mut input) = header_and_rest.map_err(|error| errors.push(error)).ok()?;
    let mut ast = Ast {
        header,
        error_type: None,
        regexes: IdVec::new(),
        external: None,
        levels: Vec::new(),
        rules: IdVec::new(),
        unread: Vec::new(),
    };
    while !input.is_done() {
        let start = input.at;
        if let Err(error) = item(&mut input, &mut ast, errors) {
            errors.push(error);
            input.at = input.at.max(start + 1);
            skip_item(&mut input);
            ast.unread.extend(input.since(start).iter().map(token::unread_word));
        }
    }
    Some(ast)
}

/// Bounds the depth of brackets once, so that every later walk may recurse.
fn check_nesting(tokens: &TokenStream) -> Parsed<()> {
    let mut open = vec![tokens.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > limits::NESTING => {
                return Err(too_deep(group.span_open()));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}

fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::new(
        span,
        format!("this is nested deeper than the limit of {} levels", limits::NESTING),
    )
    .help("move the inner part into a rule or a function of its own")
}

/// Skips past the end of the item, or to what surely starts the next.
fn skip_item(input: &mut Cursor) {
    let starts_item = |it: &[TokenTree]| {
        let is_named = matches!(it.get(1), Some(TokenTree::Ident(_)));
        starts_with_keyword(it, "pub")
            || is_named && ["rule", "token"].iter().any(|word| starts_with_keyword(it, word))
            || is_named && starts_with_operator(it, "%")
    };
    input.at += length_until(input.rest(), |it| {
        starts_with_operator(it, ";") || starts_with_group(it, Delimiter::Brace) || starts_item(it)
    });
    input.eat_group(Delimiter::Brace);
    input.eat(";");
}

fn item(input: &mut Cursor, ast: &mut Ast, errors: &mut Vec<Diagnostic>) -> Parsed<()> {
    if input.sees(";") {
        errors.push(input.expected("an item").help("remove the `;`"));
        input.eat(";");
        return Ok(());
    }
    let attributes = attributes(input)?;
    let (start, visibility) = (input.span(), header::visibility(input));
    if input.eat_keyword("rule") || lacks_rule_keyword(input, visibility.is_some(), errors) {
        let attributes = attributes.check(Site::Rule, errors);
        ast.rules.push(rule::rule(input, attributes, visibility, errors)?);
        return Ok(());
    }
    if visibility.is_some() {
        errors.push(
            Diagnostic::new(start, "only the header and rules have a visibility")
                .help("remove `pub`"),
        );
    }
    if input.sees_keyword("extern") {
        attributes.check(Site::Other, errors);
        return token::external(input, ast, errors);
    }
    if input.eat_keyword("token") {
        ast.regexes.push(token::token(input, attributes.check(Site::Token, errors))?);
    } else if input.eat_keyword("skip") {
        ast.regexes.push(token::skip(input, attributes.check(Site::Skip, errors))?);
    } else if input.eat_keyword("type") {
        attributes.check(Site::Other, errors);
        error_type(input, ast)?;
    } else if let Some((_, associativity)) =
        ASSOCIATIVITIES.iter().find(|(word, _)| input.eat_keyword(word))
    {
        ast.levels.push(level(input, attributes, *associativity, errors)?);
    } else {
        return Err(habits::not_an_item(input));
    }
    errors.extend(input.expect(";", "after the item").err());
    Ok(())
}

/// Reports a rule that starts with its name, and says whether one comes next.
fn lacks_rule_keyword(input: &Cursor, is_public: bool, errors: &mut Vec<Diagnostic>) -> bool {
    let [TokenTree::Ident(name), after @ ..] = input.rest() else { return false };
    // `rule` itself reports the colon of yacc and LALRPOP.
    if is_public && starts_with_operator(after, ":") {
        return true;
    }
    let is_rule = starts_with_operator(after, "->")
        || starts_with_operator(after, "<")
        || starts_with_group(after, Delimiter::Brace);
    let lacks = is_rule && name != "match" && name != "extern";
    if lacks {
        errors.push(
            Diagnostic::new(name.span(), "a rule starts with the word `rule`")
                .help(format!("write `rule {name}`")),
        );
    }
    lacks
}

fn error_type(input: &mut Cursor, ast: &mut Ast) -> Parsed<()> {
    let span = input.span();
    if !input.eat_keyword("Error") {
        return Err(input.expected("`Error`").help("declare other types outside the macro"));
    }
    input.expect("=", "after `type Error`")?;
    let ty = input.code(type_length(input.rest(), |_| false), "a type")?;
    if ast.error_type.is_some() {
        return Err(Diagnostic::new(span, "`type Error` is declared twice").help("remove one"));
    }
    ast.error_type = Some(ty);
    Ok(())
}

fn level(
    input: &mut Cursor,
    attributes: Unchecked,
    associativity: Associativity,
    errors: &mut Vec<Diagnostic>,
) -> Parsed<Level> {
    let mut members = vec![atom(input)?];
    while let Some(TokenTree::Ident(_) | TokenTree::Literal(_)) = input.peek() {
        members.push(atom(input)?);
    }
    if input.sees(",") {
        return Err(Diagnostic::new(input.span(), "a precedence line has no commas")
            .help("write `left \"+\" \"-\";`"));
    }
    Ok(Level { attributes: attributes.check(Site::Other, errors), associativity, members })
}
