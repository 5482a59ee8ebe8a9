//! Reads the tokens of a `grammar!` into an [`Ast`].
//!
//! After an error it skips to the next item or alternative, so that one run reports them all.

mod attribute;
mod cursor;
mod habits;
mod header;
mod literal;
mod nesting;
mod recovery;
mod rule;
mod rust;
mod symbol;
mod token;
mod ty;

use lrgen_core::grammar::Associativity;
use lrgen_core::id::IdVec;
use proc_macro2::{TokenStream, TokenTree};

use self::attribute::{Site, Unchecked, atom, attributes};
pub use self::cursor::starts_with_group;
use self::cursor::{Cursor, Parsed};
pub use self::literal::printable;
pub(crate) use self::recovery::ITEM_WORDS;
use self::recovery::{end_item, skip_item, starts_item};
pub use self::rust::{keep_grouping, type_length};
use crate::ast::{Ast, Level};
use crate::diagnostic::Diagnostic;

const ASSOCIATIVITIES: [(&str, Associativity); 4] = [
    ("left", Associativity::Left),
    ("right", Associativity::Right),
    ("nonassoc", Associativity::Nonassoc),
    ("precedence", Associativity::Unspecified),
];

/// Reads a grammar, as far as it can. There is none only if there is no header with a name.
pub fn parse(tokens: TokenStream, errors: &mut Vec<Diagnostic>) -> Option<Ast> {
    let header_and_rest = nesting::check_nesting(&tokens).and_then(|()| {
        let mut input = Cursor::new(tokens);
        errors.extend(recovery::bring_header_first(&mut input));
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
            input.at = input.at.max(start + 1 + usize::from(habits::is_directive(&input)));
            skip_item(&mut input);
            ast.unread.extend(input.since(start).iter().map(token::unread_word));
        }
    }
    Some(ast)
}

fn item(input: &mut Cursor, ast: &mut Ast, errors: &mut Vec<Diagnostic>) -> Parsed<()> {
    if input.sees(";") {
        errors.push(
            Diagnostic::new(input.span(), "this `;` ends no item")
                .help("remove it; a rule ends with its `}`"),
        );
        input.eat(";");
        return Ok(());
    }
    let attributes = attributes(input)?;
    let (start, visibility) = (input.span(), header::visibility(input));
    if input.eat_keyword("rule") || habits::lacks_rule_keyword(input, errors) {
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
        error_type(input, ast, errors)?;
    } else if let Some((_, associativity)) =
        ASSOCIATIVITIES.iter().find(|(word, _)| input.eat_keyword(word))
    {
        ast.levels.push(level(input, attributes, *associativity, errors)?);
    } else {
        return Err(habits::not_an_item(input));
    }
    end_item(input, "the item", errors);
    Ok(())
}

fn error_type(input: &mut Cursor, ast: &mut Ast, errors: &mut Vec<Diagnostic>) -> Parsed<()> {
    let span = input.span();
    if !input.eat_keyword("Error") {
        return Err(input.expected("`Error`").help("declare other types outside the macro"));
    }
    input.expect("=", "after `type Error`")?;
    let ty = ty::ty(input, "a type", errors);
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
    let mut comma = None;
    loop {
        match input.peek() {
            Some(TokenTree::Ident(_)) if starts_item(input.rest()) => break,
            Some(TokenTree::Ident(_) | TokenTree::Literal(_)) => members.push(atom(input)?),
            _ if input.sees(",") => {
                comma.get_or_insert(input.span());
                input.eat(",");
            }
            _ => break,
        }
    }
    errors.extend(comma.map(|span| {
        Diagnostic::new(span, "a precedence line has no commas").help("write `left \"+\" \"-\";`")
    }));
    Ok(Level { attributes: attributes.check(Site::Other, errors), associativity, members })
}
