//! Feeds a push parser from a stream, and answers each sum as soon as its `;` arrives.
//!
//! ```text
//! (printf '1 + 2; 4'; sleep 1; printf '0 * (1 + 1);') | cargo run --example stream
//! ```
//!
//! The caller owns the loop, so the same [`Connection`] works in an event loop or a
//! callback. No input is kept: memory follows the nesting, however long the stream is.

use std::error::Error;
use std::io::{self, BufRead, Write};
use std::ops::Range;
use std::process::ExitCode;
use std::sync::mpsc::{self, Sender};

use lrgen::BoxedPush;

enum Token {
    Number(f64),
    Byte(u8),
}

lrgen::grammar! {
    grammar Sums(answers: &Sender<f64>);
    type Error = mpsc::SendError<f64>;

    extern Token {
        "+" = Token::Byte(b'+'),
        "*" = Token::Byte(b'*'),
        "(" = Token::Byte(b'('),
        ")" = Token::Byte(b')'),
        ";" = Token::Byte(b';'),
        #[name = "a number"] NUMBER: f64 = Token::Number(value) => value,
    }

    left "+";
    left "*";

    // Nothing uses the value of the `*`, so no list is built.
    pub rule stream { request* }

    rule request { value:expr ";" => answers.send(value)? }

    rule expr -> f64 {
        a:expr "+" b:expr => a + b,
        a:expr "*" b:expr => a * b,
        "(" expr ")",
        NUMBER,
    }
}

type ParseError = lrgen::Error<mpsc::SendError<f64>>;

/// A parse in progress, which takes its input in chunks that may end anywhere.
struct Connection<'a> {
    parser: BoxedPush<'a, Token, (), mpsc::SendError<f64>>,
    /// A number that the next chunk may continue.
    number: Option<(f64, Range<usize>)>,
    offset: usize,
}

impl<'a> Connection<'a> {
    fn new(answers: &'a Sender<f64>) -> Self {
        let parser = Sums::stream(answers).max_depth(1_000).start().boxed();
        Self { parser, number: None, offset: 0 }
    }

    fn feed(&mut self, chunk: &[u8]) -> Result<(), ParseError> {
        for &byte in chunk {
            let at = self.offset;
            self.offset += 1;
            if byte.is_ascii_digit() {
                let (value, span) = self.number.get_or_insert((0.0, at..at));
                *value = *value * 10.0 + f64::from(byte - b'0');
                span.end = self.offset;
                continue;
            }
            self.end_number()?;
            if !byte.is_ascii_whitespace() {
                self.parser.push((Token::Byte(byte), at..self.offset))?;
            }
        }
        Ok(())
    }

    fn end_number(&mut self) -> Result<(), ParseError> {
        let Some((value, span)) = self.number.take() else { return Ok(()) };
        self.parser.push((Token::Number(value), span))
    }

    fn close(mut self) -> Result<(), ParseError> {
        self.end_number()?;
        self.parser.finish()
    }
}

fn main() -> ExitCode {
    if let Err(error) = serve(io::stdin().lock(), io::stdout()) {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn serve(mut input: impl BufRead, mut output: impl Write) -> Result<(), Box<dyn Error>> {
    let (sender, answers) = mpsc::channel();
    let mut connection = Connection::new(&sender);
    loop {
        let chunk = input.fill_buf()?;
        if chunk.is_empty() {
            return Ok(connection.close()?);
        }
        let (fed, length) = (connection.feed(chunk), chunk.len());
        input.consume(length);
        for answer in answers.try_iter() {
            writeln!(output, "{answer}")?;
        }
        fed?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_comes_with_its_semicolon() {
        let (sender, answers) = mpsc::channel();
        let mut connection = Connection::new(&sender);
        for (chunk, answer) in [("1 + 2", None), ("0", None), (";", Some(21.0))] {
            connection.feed(chunk.as_bytes()).unwrap();
            assert_eq!(answers.try_recv().ok(), answer);
        }
        connection.close().unwrap();
    }

    #[test]
    fn chunks_may_end_anywhere() {
        let input = b"1 + 2 * 30; 400 * (1 + 1);\n";
        for size in 1..=input.len() {
            let mut output = Vec::new();
            serve(io::BufReader::with_capacity(size, &input[..]), &mut output).unwrap();
            assert_eq!(output, b"61\n800\n");
        }
    }

    #[test]
    fn an_error_comes_after_the_answers_before_it() {
        for (input, reason) in [("1; 2 34;", "found a number at byte 5"), ("1; 2", "end of input")]
        {
            let mut output = Vec::new();
            let error = serve(input.as_bytes(), &mut output).unwrap_err();
            assert!(error.to_string().contains(reason), "{error}");
            assert_eq!(output, b"1\n");
        }
    }
}
