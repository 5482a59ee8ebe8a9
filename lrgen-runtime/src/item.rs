//! The forms in which another lexer may hand over its tokens.

use core::ops::Range;

use crate::span::Span;

/// A token item in its one inner form.
#[derive(Debug)]
pub enum Item<Tok, E> {
    /// A token at a place.
    Token(Tok, Span),
    /// Input that is no token.
    Invalid(Span),
    /// The user's error.
    Failed(E),
}

/// A form of token item. [`Parser::parse_tokens`](crate::Parser::parse_tokens) lists them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an item that a parser of `{Tok}` can read",
    note = "an item is `Tok`, `(Tok, Range<usize>)`, `(usize, Tok, usize)`, \
            `(Result<Tok, _>, Range<usize>)`, or a `Result` of a token with its place and the \
            grammar's `Error`"
)]
pub trait IntoItem<Tok, E> {
    /// Converts the item that has `index` others before it.
    fn into_item(self, index: usize) -> Item<Tok, E>;
}

impl<Tok, E> IntoItem<Tok, E> for Tok {
    #[inline]
    fn into_item(self, index: usize) -> Item<Tok, E> {
        Item::Token(self, Span { start: index, end: index.wrapping_add(1) })
    }
}

impl<Tok, E> IntoItem<Tok, E> for (Tok, Range<usize>) {
    #[inline]
    fn into_item(self, _: usize) -> Item<Tok, E> {
        Item::Token(self.0, self.1.into())
    }
}

impl<Tok, E> IntoItem<Tok, E> for (usize, Tok, usize) {
    #[inline]
    fn into_item(self, _: usize) -> Item<Tok, E> {
        Item::Token(self.1, Span { start: self.0, end: self.2 })
    }
}

impl<Tok, E, X> IntoItem<Tok, E> for (Result<Tok, X>, Range<usize>) {
    #[inline]
    fn into_item(self, _: usize) -> Item<Tok, E> {
        match self.0 {
            Ok(token) => Item::Token(token, self.1.into()),
            Err(_) => Item::Invalid(self.1.into()),
        }
    }
}

impl<Tok, E> IntoItem<Tok, E> for Result<(Tok, Range<usize>), E> {
    #[inline]
    fn into_item(self, _: usize) -> Item<Tok, E> {
        self.map_or_else(Item::Failed, |(token, range)| Item::Token(token, range.into()))
    }
}

impl<Tok, E> IntoItem<Tok, E> for Result<(usize, Tok, usize), E> {
    #[inline]
    fn into_item(self, _: usize) -> Item<Tok, E> {
        self.map_or_else(Item::Failed, |(start, token, end)| {
            Item::Token(token, Span { start, end })
        })
    }
}
