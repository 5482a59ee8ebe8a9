//! A position in a list of tokens.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use super::literal;
use crate::ast::{Code, Position, Word};
use crate::diagnostic::{Diagnostic, Place};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// Reads the tokens between one pair of brackets.
pub(super) struct Cursor {
    tokens: Vec<TokenTree>,
    pub at: usize,
    /// What to point at when the tokens have run out.
    end: Span,
    /// Shared by the cursors of one grammar.
    words: Rc<Cell<usize>>,
}

impl Cursor {
    pub fn new(stream: TokenStream) -> Self {
        let tokens = flatten(stream, is_plain);
        let end = tokens.last().map_or_else(Span::call_site, TokenTree::span);
        Self { tokens, at: 0, end, words: Rc::default() }
    }

    /// A cursor on the inside of `group`.
    pub fn enter(&self, group: &Group) -> Self {
        self.on(flatten(group.stream(), is_plain), group)
    }

    /// As [`Self::enter`], where there is no Rust expression whose grouping must be kept.
    pub fn enter_flat(&self, group: &Group) -> Self {
        self.on(flatten(group.stream(), |_| true), group)
    }

    fn on(&self, tokens: Vec<TokenTree>, group: &Group) -> Self {
        Self { tokens, at: 0, end: group.span_close(), words: Rc::clone(&self.words) }
    }

    pub fn rest(&self) -> &[TokenTree] {
        &self.tokens[self.at..]
    }

    pub fn since(&self, start: usize) -> &[TokenTree] {
        &self.tokens[start..self.at]
    }

    pub fn peek(&self) -> Option<&TokenTree> {
        self.tokens.get(self.at)
    }

    pub fn is_done(&self) -> bool {
        self.at == self.tokens.len()
    }

    pub fn span(&self) -> Span {
        self.peek().map_or(self.end, TokenTree::span)
    }

    /// The last token that was read, or the next if none was.
    pub fn previous_span(&self) -> Span {
        self.since(0).last().map_or_else(|| self.span(), TokenTree::span)
    }

    /// Puts the tokens in `range` before all the others.
    pub fn bring_forward(&mut self, range: Range<usize>) {
        self.tokens[..range.end].rotate_left(range.start);
    }

    /// The tokens from `start` up to here, or the next token if there are none.
    pub fn place_since(&self, start: usize) -> Place {
        match self.since(start) {
            [] => self.span().into(),
            tokens => Place { first: tokens[0].span(), last: tokens[tokens.len() - 1].span() },
        }
    }

    pub fn sees(&self, operator: &str) -> bool {
        starts_with_operator(self.rest(), operator)
    }

    pub fn eat(&mut self, operator: &str) -> bool {
        let seen = self.sees(operator);
        self.at += if seen { operator.len() } else { 0 };
        seen
    }

    pub fn expect(&mut self, operator: &str, context: &str) -> Parsed<()> {
        if self.eat(operator) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{operator}` {context}")))
        }
    }

    pub fn sees_keyword(&self, keyword: &str) -> bool {
        starts_with_keyword(self.rest(), keyword)
    }

    pub fn eat_keyword(&mut self, keyword: &str) -> bool {
        let seen = self.sees_keyword(keyword);
        self.at += usize::from(seen);
        seen
    }

    pub fn sees_group(&self, delimiter: Delimiter) -> bool {
        starts_with_group(self.rest(), delimiter)
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let TokenTree::Group(group) = self.peek()? else { return None };
        let group = (group.delimiter() == delimiter).then(|| group.clone())?;
        self.at += 1;
        Some(group)
    }

    pub fn eat_name(&mut self) -> Option<Word> {
        let TokenTree::Ident(ident) = self.peek()? else { return None };
        let text = ident.to_string();
        Some(self.take_word(text.strip_prefix("r#").map(str::to_owned).unwrap_or(text)))
    }

    pub fn name(&mut self, what: &str) -> Parsed<Word> {
        self.eat_name().ok_or_else(|| self.expected(what))
    }

    /// A string or character literal.
    pub fn literal(&mut self, what: &str) -> Parsed<Word> {
        let Some(TokenTree::Literal(token)) = self.peek() else { return Err(self.expected(what)) };
        match literal::text(&token.to_string()) {
            Ok(text) => Ok(self.take_word(text)),
            Err(literal::Fault::NotText) => Err(self.expected(what)),
            Err(fault) => Err(Diagnostic::new(self.span(), fault.to_string())),
        }
    }

    fn take_word(&mut self, text: String) -> Word {
        let position = Position(self.words.replace(self.words.get() + 1));
        let span = self.span();
        self.at += 1;
        Word { text, span, position }
    }

    /// The next `count` tokens, of which there must be some.
    pub fn code(&mut self, count: usize, what: &str) -> Parsed<Code> {
        if count == 0 {
            return Err(self.expected(what));
        }
        self.at += count;
        Ok(self.code_since(self.at - count))
    }

    pub fn code_since(&self, start: usize) -> Code {
        Code { tokens: self.since(start).iter().cloned().collect(), place: self.place_since(start) }
    }

    pub fn expected(&self, what: &str) -> Diagnostic {
        let found = match self.peek() {
            None => String::new(),
            Some(TokenTree::Group(group)) => match group.delimiter() {
                Delimiter::Parenthesis => ", found `(`".into(),
                Delimiter::Brace => ", found `{`".into(),
                Delimiter::Bracket => ", found `[`".into(),
                Delimiter::None => ", found a macro fragment".into(),
            },
            Some(token) => format!(", found `{}`", literal::printable(&token.to_string())),
        };
        Diagnostic::new(self.span(), format!("expected {what}{found}"))
    }
}

/// Whether `tokens` start with the characters of `operator`, joined.
pub(super) fn starts_with_operator(tokens: &[TokenTree], operator: &str) -> bool {
    let operator = operator.as_bytes();
    let mut index = 0;
    while index < operator.len() {
        let Some(TokenTree::Punct(punct)) = tokens.get(index) else { return false };
        index += 1;
        let parted = index < operator.len() && punct.spacing() == Spacing::Alone;
        if punct.as_char() != char::from(operator[index - 1]) || parted {
            return false;
        }
    }
    true
}

pub(super) fn starts_with_keyword(tokens: &[TokenTree], keyword: &str) -> bool {
    matches!(tokens.first(), Some(TokenTree::Ident(ident)) if ident == keyword)
}

/// Whether `tokens` start with a group in the brackets `delimiter`.
pub fn starts_with_group(tokens: &[TokenTree], delimiter: Delimiter) -> bool {
    matches!(tokens.first(), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
}

/// Opens the invisible groups in which `macro_rules!` passes its fragments, where `opens` says so.
fn flatten(stream: TokenStream, opens: fn(&Group) -> bool) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None && opens(&group) => {
                tokens.extend(flatten(group.stream(), opens));
            }
            token => tokens.push(token),
        }
    }
    tokens
}

/// Whether `fragment` holds no operator, so that it means the same without its invisible brackets.
pub(super) fn is_plain(fragment: &Group) -> bool {
    fragment.stream().into_iter().all(|token| match token {
        TokenTree::Punct(punct) => matches!(punct.as_char(), ':' | '\''),
        TokenTree::Ident(ident) => ident != "as",
        TokenTree::Group(_) | TokenTree::Literal(_) => true,
    })
}
