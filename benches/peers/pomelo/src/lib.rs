//! pomelo, with logos derived straight on its token enum, so that no token is converted.

#![expect(clippy::diverging_sub_expression, reason = "in the code that pomelo generates")]

use common::Json;
use logos::Logos;

pomelo::pomelo! {
    %module json_grammar;
    %include { use common::Json; }
    %stack_size 0;
    %token #[derive(logos::Logos)] #[logos(skip r"[ \t\r\n]+")] pub enum Token<'a> {};
    %type #[token("{")] LBrace;
    %type #[token("}")] RBrace;
    %type #[token("[")] LBrack;
    %type #[token("]")] RBrack;
    %type #[token(":")] Colon;
    %type #[token(",")] Comma;
    %type #[token("null")] Null;
    %type #[token("true")] True;
    %type #[token("false")] False;
    %type #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Num &'a str;
    %type #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)] Str &'a str;
    %type doc Json<'a>;
    %type value Json<'a>;
    %type elems Vec<Json<'a>>;
    %type members Vec<(&'a str, Json<'a>)>;
    doc ::= value(v) { v }
    value ::= Null { Json::Null }
    value ::= True { Json::Bool(true) }
    value ::= False { Json::Bool(false) }
    value ::= Num(s) { Json::Number(s) }
    value ::= Str(s) { Json::String(s) }
    value ::= LBrack RBrack { Json::Array(Vec::new()) }
    value ::= LBrack elems(v) RBrack { Json::Array(v) }
    value ::= LBrace RBrace { Json::Object(Vec::new()) }
    value ::= LBrace members(v) RBrace { Json::Object(v) }
    elems ::= value(e) { common::list(e) }
    elems ::= elems(mut v) Comma value(e) { v.push(e); v }
    members ::= Str(k) Colon value(e) { common::list((k, e)) }
    members ::= members(mut v) Comma Str(k) Colon value(e) { v.push((k, e)); v }
}

pomelo::pomelo! {
    %module calc_grammar;
    %stack_size 0;
    %token #[derive(logos::Logos)] #[logos(skip r"[ \t\r\n]+")] pub enum Token {};
    %type #[token("+")] Plus;
    %type #[token("-")] Minus;
    %type #[token("*")] Star;
    %type #[token("(")] LParen;
    %type #[token(")")] RParen;
    %type #[token(";")] Semi;
    %type #[regex("[0-9]+", |l| common::integer(l.slice().as_bytes()))] Int i64;
    %type doc i64;
    %type prog i64;
    %type expr i64;
    %left Plus Minus;
    %left Star;
    doc ::= prog(v) { v }
    prog ::= { 0 }
    prog ::= prog(a) expr(b) Semi { a.wrapping_add(b) }
    expr ::= expr(a) Plus expr(b) { a.wrapping_add(b) }
    expr ::= expr(a) Minus expr(b) { a.wrapping_sub(b) }
    expr ::= expr(a) Star expr(b) { a.wrapping_mul(b) }
    expr ::= Minus expr(a) [Star] { a.wrapping_neg() }
    expr ::= LParen expr(a) RParen { a }
    expr ::= Int(a) { a }
}

pub fn json(text: &str) -> Option<Json<'_>> {
    let mut parser = json_grammar::Parser::new();
    for token in json_grammar::Token::lexer(text) {
        parser.parse(token.ok()?).ok()?;
    }
    parser.end_of_input().ok()
}

pub fn calc(text: &str) -> Option<i64> {
    let mut parser = calc_grammar::Parser::new();
    for token in calc_grammar::Token::lexer(text) {
        parser.parse(token.ok()?).ok()?;
    }
    parser.end_of_input().ok()
}
