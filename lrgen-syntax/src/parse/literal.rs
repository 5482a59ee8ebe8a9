//! The text of Rust's string and character literals.

use std::fmt;
use std::str::Chars;

/// Why a literal has no text for us.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// It is a number.
    NotText,
    Bytes,
    Suffix,
    Escape,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotText => "expected a string",
            Self::Bytes => {
                "byte strings are reserved: a grammar reads text\n\
                help: remove the letter before the quote"
            }
            Self::Suffix => "a literal takes no suffix\nhelp: put a space after the closing quote",
            Self::Escape => {
                "unknown escape in a string\n\
                help: write a regex as a raw string, `r\"…\"`"
            }
        })
    }
}

/// The text of the literal that is spelt `source`.
pub(super) fn text(source: &str) -> Result<String, Fault> {
    let source = source.replace("\r\n", "\n");
    let open = source.find(['"', '\'']).ok_or(Fault::NotText)?;
    let (prefix, quoted) = source.split_at(open);
    let (body, after) = quoted[1..].rsplit_once(&quoted[..1]).ok_or(Fault::NotText)?;
    match prefix.chars().next() {
        Some('b' | 'c') => Err(Fault::Bytes),
        _ if !after.trim_start_matches('#').is_empty() => Err(Fault::Suffix),
        Some(_) => Ok(body.to_owned()),
        None => unescape(body).ok_or(Fault::Escape),
    }
}

fn unescape(body: &str) -> Option<String> {
    let mut text = String::new();
    let mut rest = body.chars();
    while let Some(character) = rest.next() {
        if character != '\\' {
            text.push(character);
        } else if rest.as_str().starts_with('\n') {
            rest = rest.as_str().trim_start_matches([' ', '\t', '\n', '\r']).chars();
        } else {
            text.push(escape(&mut rest)?);
        }
    }
    Some(text)
}

/// Reads what follows a backslash.
fn escape(rest: &mut Chars<'_>) -> Option<char> {
    let (digits, after) = match rest.next()? {
        'n' => return Some('\n'),
        'r' => return Some('\r'),
        't' => return Some('\t'),
        '0' => return Some('\0'),
        quoted @ ('\\' | '\'' | '"') => return Some(quoted),
        'x' => rest.as_str().split_at_checked(2)?,
        'u' => rest.as_str().strip_prefix('{')?.split_once('}')?,
        _ => return None,
    };
    *rest = after.chars();
    char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)
}

/// `text` with its control characters escaped, so that a terminal shows it as text.
pub fn printable(text: &str) -> String {
    let mut printable = String::new();
    for character in text.chars() {
        if character.is_control() {
            printable.extend(character.escape_debug());
        } else {
            printable.push(character);
        }
    }
    printable
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The compiler is the oracle: it reads the same literal.
    macro_rules! check {
        ($($literal:literal)*) => {$(
            assert_eq!(text(stringify!($literal)), Ok($literal.to_string()));
        )*};
    }

    #[test]
    fn reads_literals_as_the_compiler_does() {
        check!("" "a\"b" '"' '\'' "it's" r"\d+" r##"a"#b"## "\x41\u{2_0AC}\0\t\r\n\\" '€' "a\
               b");
    }

    #[test]
    fn refuses_what_is_not_text() {
        assert_eq!(text("12"), Err(Fault::NotText));
        assert_eq!(text("b\"a\""), Err(Fault::Bytes));
        assert_eq!(text("\"a\"b"), Err(Fault::Suffix));
        assert_eq!(text(r#""\d""#), Err(Fault::Escape));
    }
}
