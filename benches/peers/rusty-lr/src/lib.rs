//! RustyLR over logos.

#[path = "../../lexers.rs"]
pub mod lexers;

use common::Json;
use logos::Logos;

use crate::lexers::{CalcToken, JsonToken};

mod json_grammar {
    use crate::lexers::JsonToken;
    // The generated types take no lifetime parameter, hence 'static (see `json` below).
    type Tok = JsonToken<'static>;
    type Tree = common::Json<'static>;
    type Values = Vec<Tree>;
    type Pairs = Vec<(&'static str, Tree)>;
    fn text(token: Tok) -> &'static str {
        match token {
            JsonToken::Num(s) | JsonToken::Str(s) => s,
            _ => unreachable!(),
        }
    }
    rusty_lr::lr1! {
        %tokentype Tok;
        %start Value;
        %token lbrace JsonToken::LBrace;
        %token rbrace JsonToken::RBrace;
        %token lbrack JsonToken::LBrack;
        %token rbrack JsonToken::RBrack;
        %token colon JsonToken::Colon;
        %token comma JsonToken::Comma;
        %token null JsonToken::Null;
        %token yes JsonToken::True;
        %token no JsonToken::False;
        %token num JsonToken::Num(_);
        %token string JsonToken::Str(_);
        Value(Tree)
            : null { Tree::Null }
            | yes { Tree::Bool(true) }
            | no { Tree::Bool(false) }
            | num { Tree::Number(text(num)) }
            | string { Tree::String(text(string)) }
            | lbrack rbrack { Tree::Array(Vec::new()) }
            | lbrack v=Elems rbrack { Tree::Array(v) }
            | lbrace rbrace { Tree::Object(Vec::new()) }
            | lbrace v=Members rbrace { Tree::Object(v) }
            ;
        Elems(Values)
            : e=Value { common::list(e) }
            | v=Elems comma e=Value { v.push(e); v }
            ;
        Members(Pairs)
            : k=string colon e=Value { common::list((text(k), e)) }
            | v=Members comma k=string colon e=Value { v.push((text(k), e)); v }
            ;
    }
}

mod calc_grammar {
    use crate::lexers::CalcToken;
    rusty_lr::lr1! {
        %tokentype CalcToken;
        %start Prog;
        %token plus CalcToken::Plus;
        %token minus CalcToken::Minus;
        %token star CalcToken::Star;
        %token lparen CalcToken::LParen;
        %token rparen CalcToken::RParen;
        %token semi CalcToken::Semi;
        %token int CalcToken::Int(_);
        %left plus minus;
        %left star;
        Prog(i64): { 0 } | a=Prog b=Expr semi { a.wrapping_add(b) } ;
        Expr(i64)
            : a=Expr plus b=Expr { a.wrapping_add(b) }
            | a=Expr minus b=Expr { a.wrapping_sub(b) }
            | a=Expr star b=Expr { a.wrapping_mul(b) }
            | minus a=Expr %prec star { a.wrapping_neg() }
            | lparen a=Expr rparen { a }
            | int { match int { CalcToken::Int(n) => n, _ => unreachable!() } }
            ;
    }
}

pub fn json(text: &str) -> Option<Json<'_>> {
    // SAFETY: the context dies here and the result is narrowed back to the input's lifetime.
    let text: &'static str = unsafe { std::mem::transmute(text) };
    let mut parser = json_grammar::ValueContext::with_default_userdata();
    for token in JsonToken::lexer(text) {
        parser.feed(token.ok()?).ok()?;
    }
    parser.accept().ok().map(|(value, _)| value)
}

pub fn calc(text: &str) -> Option<i64> {
    let mut parser = calc_grammar::ProgContext::with_default_userdata();
    for token in CalcToken::lexer(text) {
        parser.feed(token.ok()?).ok()?;
    }
    parser.accept().ok().map(|(value, _)| value)
}
