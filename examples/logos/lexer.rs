//! A logos lexer, and a wrapper that turns indentation into tokens.

use std::collections::VecDeque;
use std::fmt;
use std::ops::Range;

use logos::{Logos, SpannedIter};

#[derive(Logos)]
#[logos(skip r"[ \r\u{feff}]+")]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
pub enum Token<'a> {
    #[token(":")]
    Colon,
    #[token("=")]
    Equals,
    #[token(",")]
    Comma,
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'a str),
    #[regex("-?[0-9]+", |lexer| lexer.slice().parse().ok())]
    Integer(i64),
    #[regex(r#""[^"\n]*""#, |lexer| lexer.slice().trim_matches('"'))]
    Text(&'a str),
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
    /// What logos could not lex. The grammar has no pattern for it, so it is an invalid token.
    Invalid,
}

#[derive(Debug, PartialEq)]
pub struct UnevenIndent;

impl fmt::Display for UnevenIndent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("this line is not indented like any block around it")
    }
}

type Item<'a> = Result<(Token<'a>, Range<usize>), UnevenIndent>;

/// Ends each line that has tokens with `Newline`, and puts `Indent` and `Dedent` around each block.
pub struct Layout<'a> {
    tokens: SpannedIter<'a, Token<'a>>,
    /// The indentation of each open block.
    blocks: Vec<usize>,
    /// Where the current line starts, as long as it has no token.
    blank_since: Option<usize>,
    ready: VecDeque<Item<'a>>,
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            tokens: Token::lexer(text).spanned(),
            blocks: Vec::new(),
            blank_since: Some(text.len() - text.trim_start_matches('\u{feff}').len()),
            ready: VecDeque::new(),
        }
    }

    fn end_line(&mut self, span: Range<usize>) {
        if self.blank_since.replace(span.end).is_none() {
            self.ready.push_back(Ok((Token::Newline, span)));
        }
    }

    /// Opens or closes blocks for a line whose first token is at `at`, after `width` spaces.
    fn indent_to(&mut self, width: usize, at: usize) {
        if width > self.width() {
            self.blocks.push(width);
            self.ready.push_back(Ok((Token::Indent, at..at)));
        }
        while self.blocks.pop_if(|block| *block > width).is_some() {
            self.ready.push_back(Ok((Token::Dedent, at..at)));
        }
        if width != self.width() {
            self.ready.push_back(Err(UnevenIndent));
        }
    }

    fn width(&self) -> usize {
        self.blocks.last().copied().unwrap_or(0)
    }
}

impl<'a> Iterator for Layout<'a> {
    type Item = Item<'a>;

    fn next(&mut self) -> Option<Item<'a>> {
        while self.ready.is_empty() {
            match self.tokens.next() {
                Some((Ok(Token::Newline), span)) => self.end_line(span),
                Some((token, span)) => {
                    if let Some(start) = self.blank_since.take() {
                        self.indent_to(span.start - start, span.start);
                    }
                    self.ready.push_back(Ok((token.unwrap_or(Token::Invalid), span)));
                }
                None => {
                    let end = self.tokens.source().len();
                    self.end_line(end..end);
                    self.indent_to(0, end);
                    break;
                }
            }
        }
        self.ready.pop_front()
    }
}
