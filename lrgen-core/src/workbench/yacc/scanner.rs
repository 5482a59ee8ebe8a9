//! Cuts a yacc file into tokens, up to its second `%%`.

use std::ops::Range;

use super::code::{skip_block_comment, skip_braced, skip_prologue, skip_quoted};
use crate::workbench::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Identifier,
    /// `'+'`, with its value.
    Character(char),
    /// `"text"`. Of `_("text")`, only that part is the token.
    String,
    Number(usize),
    /// `%name`.
    Directive,
    /// `<type>`.
    Tag,
    /// `[name]`.
    Reference,
    /// `{ … }`, or the predicate `%?{ … }`.
    Code,
    /// `%{ … %}`.
    Prologue,
    Colon,
    Semicolon,
    Bar,
    Equals,
    /// The first `%%`.
    Separator,
    /// The second `%%`, or the end of the file.
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn message(&self, text: impl Into<String>) -> Message {
        Message::new(self.range(), text)
    }
}

/// The tokens of `source`. The last, and no other, is [`Kind::End`].
pub(super) fn scan(source: &str) -> Result<Vec<Token<'_>>, Message> {
    let (mut tokens, mut at, mut in_rules) = (Vec::new(), 0, false);
    loop {
        let mut token;
        (token, at) = scan_token(source, skip_blanks(source, at)?)?;
        if token.kind == Kind::Separator && std::mem::replace(&mut in_rules, true) {
            token.kind = Kind::End;
        }
        tokens.push(token);
        if token.kind == Kind::End {
            return Ok(tokens);
        }
    }
}

/// Skips spaces, comments and `#line`. As in yacc, a comma is a space.
fn skip_blanks(source: &str, mut at: usize) -> Result<usize, Message> {
    loop {
        at = skip_while(source, at, |c| c.is_whitespace() || matches!(c, ',' | '\u{feff}'));
        let rest = &source[at..];
        if rest.starts_with("/*") {
            at = skip_block_comment(source, at)?;
        } else if rest.starts_with("//") || rest.starts_with("#line ") {
            at = skip_while(source, at, |c| c != '\n' && c != '\r');
        } else {
            return Ok(at);
        }
    }
}

fn skip_while(source: &str, start: usize, test: impl Fn(char) -> bool) -> usize {
    source[start..].find(|c| !test(c)).map_or(source.len(), |len| start + len)
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_' || c == '.'
}

fn skip_name(source: &str, start: usize) -> usize {
    skip_while(source, start, |c| starts_name(c) || c.is_ascii_digit() || c == '-')
}

/// The token at `start`, and the offset after it.
fn scan_token(source: &str, start: usize) -> Result<(Token<'_>, usize), Message> {
    let rest = &source[start..];
    let (kind, end) = match rest.as_bytes() {
        [] => (Kind::End, start),
        [b':', ..] => (Kind::Colon, start + 1),
        [b';', ..] => (Kind::Semicolon, start + 1),
        [b'|', ..] => (Kind::Bar, start + 1),
        [b'=', ..] => (Kind::Equals, start + 1),
        [b'%', b'%', ..] => (Kind::Separator, start + 2),
        [b'%', b'{', ..] => (Kind::Prologue, skip_prologue(source, start)?),
        [b'%', b'?', ..] => (Kind::Code, skip_predicate(source, start)?),
        [b'%', b'a'..=b'z' | b'A'..=b'Z', ..] => (Kind::Directive, skip_name(source, start + 1)),
        [b'{', ..] => (Kind::Code, skip_braced(source, start)?),
        [b'<', ..] => (Kind::Tag, skip_tag(source, start)?),
        [b'[', ..] => (Kind::Reference, skip_reference(source, start)?),
        [b'"', ..] => (Kind::String, skip_quoted(source, start)?),
        [b'_', b'(', b'"', ..] => return scan_translatable(source, start),
        [b'\'', ..] => scan_character(source, start)?,
        [b'0'..=b'9', ..] => scan_number(source, start)?,
        _ if rest.starts_with(starts_name) => (Kind::Identifier, skip_name(source, start)),
        _ => {
            let stray = &rest[..rest.ceil_char_boundary(1)];
            let text = format!("stray `{}`; as a token it needs quotes", stray.escape_debug());
            return Err(Message::new(start..start + stray.len(), text));
        }
    };
    Ok((Token { kind, text: &source[start..end], start }, end))
}

fn skip_predicate(source: &str, start: usize) -> Result<usize, Message> {
    let brace = skip_blanks(source, start + 2)?;
    if !source[brace..].starts_with('{') {
        return Err(Message::new(start..start + 2, "expected `{` after `%?`"));
    }
    skip_braced(source, brace)
}

/// A tag is a type such as `<std::map<K, auto (*)() -> V>>`.
fn skip_tag(source: &str, start: usize) -> Result<usize, Message> {
    let bytes = source.as_bytes();
    let mut depth = 0_usize;
    for at in start..bytes.len() {
        match bytes[at] {
            b'<' => depth += 1,
            b'>' if bytes[at - 1] == b'-' => {}
            b'>' if depth == 1 => return Ok(at + 1),
            b'>' => depth -= 1,
            // Outside a template's arguments, these show that the `<` was meant as a token.
            b'%' | b'|' | b'\'' if depth == 1 => break,
            _ => {}
        }
    }
    Err(Message::new(start..start + 1, "this `<` opens a type that is never closed"))
}

fn skip_reference(source: &str, start: usize) -> Result<usize, Message> {
    let name = skip_blanks(source, start + 1)?;
    let close = skip_blanks(source, skip_name(source, name))?;
    if !source[name..].starts_with(starts_name) || !source[close..].starts_with(']') {
        return Err(Message::new(start..start + 1, "expected one name and `]` after this `[`"));
    }
    Ok(close + 1)
}

fn scan_translatable(source: &str, start: usize) -> Result<(Token<'_>, usize), Message> {
    let (string, end) = scan_token(source, start + 2)?;
    if !source[end..].starts_with(')') {
        return Err(Message::new(start..end, "expected `)` after this alias"));
    }
    Ok((string, end + 1))
}

fn scan_number(source: &str, start: usize) -> Result<(Kind, usize), Message> {
    let end = skip_name(source, start);
    let text = &source[start..end];
    let value = match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => usize::from_str_radix(digits, 16),
        None => text.parse(),
    };
    let fault = if text.bytes().all(|byte| byte.is_ascii_digit()) {
        "is too large"
    } else {
        "is no number, and a name cannot start with a digit"
    };
    let value = value.map_err(|_| Message::new(start..end, format!("`{text}` {fault}")))?;
    Ok((Kind::Number(value), end))
}

fn scan_character(source: &str, start: usize) -> Result<(Kind, usize), Message> {
    let end = skip_quoted(source, start)?;
    let body = &source[start + 1..end - 1];
    let value = match body.strip_prefix('\\') {
        Some(escape) => unescape(escape).ok_or("this is not one valid escape sequence"),
        None => body.parse().map_err(|_| "a character literal must hold exactly one character"),
    };
    Ok((Kind::Character(value.map_err(|text| Message::new(start..end, text))?), end))
}

/// The character that C means by a backslash and `escape`.
fn unescape(escape: &str) -> Option<char> {
    let numeric = |digits: &str, radix| {
        let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'));
        char::from_u32(code?)
    };
    match escape.as_bytes() {
        b"a" => Some('\x07'),
        b"b" => Some('\x08'),
        b"f" => Some('\x0c'),
        b"n" => Some('\n'),
        b"r" => Some('\r'),
        b"t" => Some('\t'),
        b"v" => Some('\x0b'),
        [plain @ (b'\\' | b'\'' | b'"' | b'?')] => Some(char::from(*plain)),
        [b'x', ..] | [b'u', _, _, _, _] => numeric(&escape[1..], 16),
        [b'U', digits @ ..] if digits.len() == 8 => numeric(&escape[1..], 16),
        digits if digits.len() <= 3 => numeric(escape, 8),
        _ => None,
    }
}
