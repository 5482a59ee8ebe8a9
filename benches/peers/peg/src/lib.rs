//! rust-peg, which generates a backtracking recursive descent.

use common::Json;
use std::cell::Cell;

peg::parser! { grammar json_grammar() for str {
    rule _ = [' ' | '\t' | '\r' | '\n']*
    rule digits() = ['0'..='9']+
    rule number() -> &'input str
        = $("-"? ("0" / ['1'..='9'] ['0'..='9']*) ("." digits())? (['e' | 'E'] ['+' | '-']? digits())?)
    rule escape() = "\\" (['"' | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't'] / "u" ['0'..='9' | 'a'..='f' | 'A'..='F']*<4>)
    rule string() -> &'input str = $("\"" ([^ '"' | '\\' | '\0'..='\x1f'] / escape())* "\"")
    rule member() -> (&'input str, Json<'input>) = k:string() _ ":" _ v:value() _ { (k, v) }
    rule element() -> Json<'input> = v:value() _ { v }
    rule value() -> Json<'input>
        = s:string() { Json::String(s) }
        / n:number() { Json::Number(n) }
        / "{" _ m:(member() ** ("," _)) "}" { Json::Object(m) }
        / "[" _ e:(element() ** ("," _)) "]" { Json::Array(e) }
        / "null" { Json::Null }
        / "true" { Json::Bool(true) }
        / "false" { Json::Bool(false) }
    pub rule doc() -> Json<'input> = _ v:element() { v }
}}

peg::parser! { grammar calc_grammar() for str {
    rule _ = [' ' | '\t' | '\r' | '\n']*
    rule expr() -> i64 = precedence! {
        a:(@) "+" _ b:@ { a.wrapping_add(b) }
        a:(@) "-" _ b:@ { a.wrapping_sub(b) }
        --
        a:(@) "*" _ b:@ { a.wrapping_mul(b) }
        --
        n:$(['0'..='9']+) _ { common::integer(n.as_bytes()) }
        "(" _ a:expr() ")" _ { a }
        "-" _ a:(@) { a.wrapping_neg() }
    }
    pub rule prog(sum: &Cell<i64>) = _ (v:expr() ";" _ { sum.set(sum.get().wrapping_add(v)) })*
}}

pub fn json(text: &str) -> Option<Json<'_>> {
    json_grammar::doc(text).ok()
}

pub fn calc(text: &str) -> Option<i64> {
    let sum = Cell::new(0);
    calc_grammar::prog(text, &sum).ok().map(|()| sum.get())
}
