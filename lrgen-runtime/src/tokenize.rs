//! A grammar's lexer on its own.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use crate::error::{Error, ErrorKind};
use crate::grammar::{Grammar, TextGrammar};
use crate::lexer;
use crate::span::Span;
use crate::text::next_token;
use crate::vocabulary::TokenKind;

/// A token of a text, from [`Parser::tokenize`](crate::Parser::tokenize).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Lexeme<'input> {
    /// Which token it is.
    pub kind: TokenKind,
    /// Its text.
    pub text: &'input str,
    /// Its place.
    pub span: Span,
}

pub(crate) struct Lexemes<'input, G> {
    pub text: &'input str,
    pub at: usize,
    pub grammar: PhantomData<fn() -> G>,
}

impl<'input, G: Grammar<'input> + TextGrammar> Iterator for Lexemes<'input, G> {
    type Item = Result<Lexeme<'input>, Error<G::Error>>;

    fn next(&mut self) -> Option<Self::Item> {
        let token = next_token::<G::Lexer>(self.text, self.at, |_| {});
        let span = token.span;
        self.at = span.end;
        if token.terminal == G::TABLES.end {
            return None;
        }
        Some(match G::VOCABULARY.kind(token.terminal) {
            Some(kind) => Ok(Lexeme { kind, text: &self.text[span], span }),
            None => {
                let mut error = Error::new(ErrorKind::InvalidToken, span);
                if lexer::could_become::<G::Lexer>(self.text, span.start, &mut |_| true) {
                    error.mark_incomplete();
                }
                Err(error)
            }
        })
    }
}

impl<'input, G: Grammar<'input> + TextGrammar> FusedIterator for Lexemes<'input, G> {}
