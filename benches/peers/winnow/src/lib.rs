//! winnow, written as its performance notes advise: bytes, `dispatch!`, and a zero-sized error.

use common::Json;
use winnow::combinator::{
    dispatch, empty, fail, opt, peek, preceded, repeat, separated, terminated,
};
use winnow::token::{any, one_of, take_while};
use winnow::{ascii::digit0, ascii::digit1, error::EmptyError, prelude::*};

type Parsed<T> = Result<T, EmptyError>;

#[inline]
fn space(input: &mut &[u8]) -> Parsed<()> {
    take_while(0.., (b' ', b'\n', b'\t', b'\r')).void().parse_next(input)
}

fn text(bytes: &[u8]) -> &str {
    // SAFETY: callers pass a part of a `str` that starts and ends at ASCII bytes.
    unsafe { std::str::from_utf8_unchecked(bytes) }
}

fn plain(input: &mut &[u8]) -> Parsed<()> {
    take_while(0.., |b: u8| b >= 0x20 && b != b'"' && b != b'\\').void().parse_next(input)
}

fn escape(input: &mut &[u8]) -> Parsed<()> {
    dispatch! { any;
        b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't' => empty,
        b'u' => take_while(4, |b: u8| b.is_ascii_hexdigit()).void(),
        _ => fail,
    }
    .parse_next(input)
}

fn string<'a>(input: &mut &'a [u8]) -> Parsed<&'a str> {
    (b'"', plain, repeat::<_, _, (), _, _>(0.., (b'\\', escape, plain)), b'"')
        .take()
        .map(text)
        .parse_next(input)
}

fn number<'a>(input: &mut &'a [u8]) -> Parsed<&'a str> {
    let int = dispatch! { any; b'0' => empty, b'1'..=b'9' => digit0.void(), _ => fail };
    let exp = (one_of([b'e', b'E']), opt(one_of([b'+', b'-'])), digit1).void();
    (opt(b'-'), int, opt((b'.', digit1).void()), opt(exp)).take().map(text).parse_next(input)
}

fn member<'a>(input: &mut &'a [u8]) -> Parsed<(&'a str, Json<'a>)> {
    (terminated(string, (space, b':', space)), value).parse_next(input)
}

fn value<'a>(input: &mut &'a [u8]) -> Parsed<Json<'a>> {
    let v = dispatch! { peek(any);
        b'"' => string.map(Json::String),
        b'-' | b'0'..=b'9' => number.map(Json::Number),
        b'[' => preceded((b'[', space), terminated(separated(0.., value, (b',', space)), b']')).map(Json::Array),
        b'{' => preceded((b'{', space), terminated(separated(0.., member, (b',', space)), b'}')).map(Json::Object),
        b'n' => b"null".map(|_| Json::Null),
        b't' => b"true".map(|_| Json::Bool(true)),
        b'f' => b"false".map(|_| Json::Bool(false)),
        _ => fail,
    };
    terminated(v, space).parse_next(input)
}

pub fn json(source: &str) -> Option<Json<'_>> {
    preceded(space, value).parse(source.as_bytes()).ok()
}

fn factor(input: &mut &[u8]) -> Parsed<i64> {
    dispatch! { peek(any);
        b'0'..=b'9' => terminated(digit1.map(common::integer), space),
        b'(' => preceded((b'(', space), terminated(expr, (b')', space))),
        b'-' => preceded((b'-', space), factor).map(i64::wrapping_neg),
        _ => fail,
    }
    .parse_next(input)
}

fn term(input: &mut &[u8]) -> Parsed<i64> {
    let a = factor(input)?;
    repeat(0.., preceded((b'*', space), factor))
        .fold(move || a, i64::wrapping_mul)
        .parse_next(input)
}

fn expr(input: &mut &[u8]) -> Parsed<i64> {
    let a = term(input)?;
    repeat(0.., (terminated(one_of([b'+', b'-']), space), term))
        .fold(
            move || a,
            |a: i64, (op, b)| if op == b'+' { a.wrapping_add(b) } else { a.wrapping_sub(b) },
        )
        .parse_next(input)
}

pub fn calc(source: &str) -> Option<i64> {
    preceded(space, repeat(0.., terminated(expr, (b';', space))).fold(|| 0, i64::wrapping_add))
        .parse(source.as_bytes())
        .ok()
}
