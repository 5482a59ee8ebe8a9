//! An `extern` grammar over a logos lexer: settings in which indentation makes sections.
//!
//! ```text
//! printf 'server:\n  ports = 80, 443\n  name = "a"\n' | cargo run --example logos
//! ```
//!
//! Where a logos lexer needs no wrapper, `parse_tokens(Token::lexer(text).spanned())` is enough.

mod lexer;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use lexer::{Layout, Token, UnevenIndent};

type Section<'a> = Vec<(&'a str, Value<'a>)>;

#[derive(Debug, PartialEq)]
enum Value<'a> {
    Bool(bool),
    Integer(i64),
    Text(&'a str),
    List(Vec<Value<'a>>),
    Section(Section<'a>),
}

lrgen::grammar! {
    grammar Settings;
    type Error = UnevenIndent;

    extern Token<'input> {
        ":" = Token::Colon,
        "=" = Token::Equals,
        "," = Token::Comma,
        // The first pattern that matches wins, so these two are not names.
        "on" = Token::Name("on"),
        "off" = Token::Name("off"),
        #[name = "a name"] NAME: &'input str = Token::Name(name) => name,
        #[name = "an integer"] INTEGER: i64 = Token::Integer(value) => value,
        #[name = "a text"] TEXT: &'input str = Token::Text(text) => text,
        #[name = "the end of the line"] NEWLINE = Token::Newline,
        #[name = "an indented line"] INDENT = Token::Indent,
        #[name = "the end of the section"] DEDENT = Token::Dedent,
    }

    pub rule file -> Section<'input> { setting* }

    rule setting -> (&'input str, Value<'input>) {
        NAME "=" (scalar | list) NEWLINE,
        NAME ":" NEWLINE section,
    }

    rule section -> Value<'input> { INDENT settings:setting+ DEDENT => Value::Section(settings) }

    rule list -> Value<'input> {
        mut items:(scalar ",")+ last:scalar? => {
            items.extend(last);
            Value::List(items)
        }
    }

    #[name = "a value"]
    rule scalar -> Value<'input> {
        "on" => Value::Bool(true),
        "off" => Value::Bool(false),
        value:INTEGER => Value::Integer(value),
        text:TEXT => Value::Text(text),
    }
}

/// Printing and dropping the tree recurse once a section.
const MAX_DEPTH: usize = 500;

fn parse(text: &str) -> Result<Section<'_>, lrgen::Error<UnevenIndent>> {
    Settings::file().max_depth(MAX_DEPTH).parse_tokens(Layout::new(text))
}

fn main() -> ExitCode {
    if let Err(error) = print_settings() {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn print_settings() -> Result<(), Box<dyn Error>> {
    let text = io::read_to_string(io::stdin())?;
    let settings = parse(&text).map_err(|error| error.render(&text).to_string())?;
    Ok(writeln!(io::stdout(), "{settings:#?}")?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn indentation_makes_sections() {
        let text = "a:\n  b:\n      c = 1, \"x\"\n\n # note\nd:\n e = on";
        let list = Value::List(vec![Value::Integer(1), Value::Text("x")]);
        let expected = [
            ("a", Value::Section(vec![("b", Value::Section(vec![("c", list)]))])),
            ("d", Value::Section(vec![("e", Value::Bool(true))])),
        ];
        assert_eq!(parse(text).unwrap(), expected);
        assert_eq!(
            parse(&format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"))).unwrap(),
            expected
        );
        assert_eq!(parse("").unwrap(), []);
    }

    #[test]
    fn errors_have_a_place_in_the_text() {
        for (text, place, reason) in [
            ("a:\n    b = 1\n  c = 2", (3, 3), "not indented like any block"),
            ("a:\nb = 1", (2, 1), "expected an indented line, found a name"),
            ("a = 1\n  b = 2", (2, 3), "found an indented line"),
            ("a =\n", (1, 4), "expected a value, found the end of the line"),
            ("a = 1 ?", (1, 7), "invalid"),
        ] {
            let error = parse(text).unwrap_err();
            assert_eq!(error.line_column(text), place, "{text:?}");
            assert!(error.to_string().contains(reason), "{error}");
        }
    }
}
