//! The Lua example's tokens, less those that only give a mistake a name.

use logos::{FilterResult, Lexer, Logos};

#[derive(Logos, Clone, Copy, Debug)]
#[logos(skip r"[ \t-\r]+")]
#[logos(skip(r"--(\[=*|(\[=*[^\[=\r\n]|[^\[\r\n])[^\r\n]*)?", allow_greedy = true))]
#[logos(subpattern escape = r#"\\([abfnrtv\\"'0-9]|\r\n?|\n\r?|z[ \t-\r]*|x[[:xdigit:]]{2}|u\{0*[0-7]?[[:xdigit:]]{1,7}\})"#)]
pub enum Token<'a> {
    #[regex(r"[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'a str),
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[regex(r"0[xX]([[:xdigit:]]+\.?[[:xdigit:]]*|\.[[:xdigit:]]+)([pP][+-]?[0-9]+)?")]
    Number(&'a str),
    #[regex(r#""([^"\\\r\n]|(?&escape))*"|'([^'\\\r\n]|(?&escape))*'"#)]
    #[regex(r"\[=*\[", long_bracket)]
    String(&'a str),
    /// Never yielded.
    #[regex(r"--\[=*\[", long_comment)]
    Comment,
    #[token("and")]
    And,
    #[token("break")]
    Break,
    #[token("do")]
    Do,
    #[token("else")]
    Else,
    #[token("elseif")]
    Elseif,
    #[token("end")]
    End,
    #[token("false")]
    False,
    #[token("for")]
    For,
    #[token("function")]
    Function,
    #[token("goto")]
    Goto,
    #[token("if")]
    If,
    #[token("in")]
    In,
    #[token("local")]
    Local,
    #[token("nil")]
    Nil,
    #[token("not")]
    Not,
    #[token("or")]
    Or,
    #[token("repeat")]
    Repeat,
    #[token("return")]
    Return,
    #[token("then")]
    Then,
    #[token("true")]
    True,
    #[token("until")]
    Until,
    #[token("while")]
    While,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("//")]
    TwoSlashes,
    #[token("%")]
    Percent,
    #[token("^")]
    Caret,
    #[token("#")]
    Hash,
    #[token("&")]
    Ampersand,
    #[token("~")]
    Tilde,
    #[token("|")]
    Bar,
    #[token("<<")]
    ShiftLeft,
    #[token(">>")]
    ShiftRight,
    #[token("==")]
    Equal,
    #[token("~=")]
    NotEqual,
    #[token("<=")]
    LessOrEqual,
    #[token(">=")]
    GreaterOrEqual,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[token("=")]
    Assign,
    #[token("(")]
    LParen,
    #[token(")")]
    RParen,
    #[token("{")]
    LBrace,
    #[token("}")]
    RBrace,
    #[token("[")]
    LBrack,
    #[token("]")]
    RBrack,
    #[token("::")]
    TwoColons,
    #[token(";")]
    Semi,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    TwoDots,
    #[token("...")]
    ThreeDots,
}

/// The tokens of `text`, as LALRPOP takes them.
#[inline]
pub fn tokens(text: &str) -> impl Iterator<Item = Result<(usize, Token<'_>, usize), ()>> {
    Token::lexer(text).spanned().map(|(token, at)| token.map(|token| (at.start, token, at.end)))
}

fn long_bracket<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Option<&'a str> {
    let level = lexer.slice().bytes().filter(|&byte| byte == b'=').count();
    let rest = lexer.remainder();
    let closes = |&start: &usize| match rest.as_bytes().get(start + 1..start + level + 2) {
        Some([signs @ .., b']']) => signs.iter().all(|&byte| byte == b'='),
        _ => false,
    };
    lexer.bump(rest.match_indices(']').map(|(start, _)| start).find(closes)? + level + 2);
    Some(lexer.slice())
}

fn long_comment<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> FilterResult<(), ()> {
    long_bracket(lexer).map_or(FilterResult::Error(()), |_| FilterResult::Skip)
}
