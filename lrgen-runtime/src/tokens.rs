//! Tokens from another lexer.

use crate::entries::Entry;
use crate::error::{Error, ErrorKind};
use crate::grammar::TokenGrammar;
use crate::item::{IntoItem, Item};
use crate::machine::{Machine, Source};
use crate::span::Span;
use crate::tables::State;
use crate::token::Token;
use crate::trial::Configuration;

/// The next token, which is not shifted yet.
pub(crate) struct Lookahead<Tok> {
    pub token: Token,
    /// `None` for the end of input, for input that is no token, and after the shift.
    pub value: Option<Tok>,
}

impl<Tok> Lookahead<Tok> {
    /// The end of input, after a token that ends at `end`.
    #[inline]
    pub fn end<'input, G: TokenGrammar<'input>>(end: usize) -> Self {
        Self { token: Token { terminal: G::TABLES.end, span: Span::empty_at(end) }, value: None }
    }

    #[inline(always)]
    pub fn classify<'input, G>(grammar: &G, item: Item<Tok, G::Error>) -> Result<Self, G::Error>
    where
        G: TokenGrammar<'input, Token = Tok>,
    {
        let (terminal, span, value) = match item {
            Item::Token(value, span) => (grammar.classify(&value), span, Some(value)),
            Item::Invalid(span) => (G::TABLES.invalid(), span, None),
            Item::Failed(error) => return Err(error),
        };
        Ok(Self { token: Token { terminal, span }, value })
    }
}

/// Pushes the value of `token`, taking it from `value`, and makes its entry.
#[inline(always)]
pub(crate) fn shift_value<'input, G: TokenGrammar<'input>, const N: usize>(
    grammar: &mut G,
    values: &mut G::Values<N>,
    below: State,
    token: Token,
    value: &mut Option<G::Token>,
) -> Result<Entry, G::Error> {
    if let Some(value) = value.take() {
        grammar.shift(values, token.terminal, value)?;
    }
    Ok(Entry::read(below, token.span))
}

struct IteratorSource<I, Tok, E> {
    items: I,
    index: usize,
    value: Option<Tok>,
    failure: Option<E>,
}

impl<'input, G, I> Source<'input, G> for IteratorSource<I, G::Token, G::Error>
where
    G: TokenGrammar<'input>,
    I: Iterator<Item: IntoItem<G::Token, G::Error>>,
{
    const OBSERVED: bool = true;

    fn text(&self) -> &'input str {
        ""
    }

    #[inline(always)]
    fn next<const N: usize>(
        &mut self,
        grammar: &G,
        _: Configuration<'_, N>,
        end: usize,
    ) -> Option<Token> {
        let Some(item) = self.items.next() else {
            return Some(Lookahead::<G::Token>::end::<G>(end).token);
        };
        let item = item.into_item(self.index);
        self.index = self.index.wrapping_add(1);
        match Lookahead::classify(grammar, item) {
            Ok(Lookahead { token, value }) => {
                self.value = value;
                Some(token)
            }
            Err(error) => {
                self.failure = Some(error);
                None
            }
        }
    }

    #[inline(always)]
    fn shift<const N: usize>(
        &mut self,
        grammar: &mut G,
        values: &mut G::Values<N>,
        below: State,
        token: Token,
    ) -> Result<Entry, G::Error> {
        shift_value(grammar, values, below, token, &mut self.value)
    }
}

impl<'input, G: TokenGrammar<'input>, const ENTRIES: usize, const VALUES: usize>
    Machine<'input, G, ENTRIES, VALUES>
{
    /// Reads `items` as the whole input.
    #[inline(never)]
    pub fn read_tokens(
        &mut self,
        items: impl Iterator<Item: IntoItem<G::Token, G::Error>>,
    ) -> Result<(), Error<G::Error>> {
        let mut source = IteratorSource { items, index: 0, value: None, failure: None };
        let halt = self.run(&mut source);
        match source.failure {
            Some(error) => Err(self.lexer_error(error)),
            None => self.outcome(halt),
        }
    }

    /// The error for an item that is an `Err`.
    #[cold]
    pub fn lexer_error(&self, error: G::Error) -> Error<G::Error> {
        Error::new(ErrorKind::User(error), Span::empty_at(self.cursor.end))
    }
}
