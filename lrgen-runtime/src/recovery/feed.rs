//! Text and token iterators, behind the one face that recovery needs.

use crate::grammar::{Grammar, TextGrammar, TokenGrammar};
use crate::item::IntoItem;
use crate::span::Span;
use crate::text::{could_go_on, next_token};
use crate::token::{Terminal, Token};
use crate::tokens::Lookahead;
use crate::trial::Configuration;

/// Tokens that can be read ahead of the parser.
pub(crate) trait Feed<'input, G: Grammar<'input>> {
    /// What a token carries besides its terminal and its span.
    type Value;

    /// The text that the tokens' spans index, if there is one.
    fn text(&self) -> &'input str {
        ""
    }

    /// The token after the one that ends at `end`.
    fn pull(&mut self, grammar: &G, end: usize) -> Result<Lookahead<Self::Value>, G::Error>;

    /// The terminal of a token that has waited, during which actions may have changed it.
    fn classify_again(_grammar: &G, waited: &Lookahead<Self::Value>) -> Terminal {
        waited.token.terminal
    }

    /// Pushes the value of a `terminal`.
    fn shift<const N: usize>(
        _grammar: &mut G,
        _values: &mut G::Values<N>,
        _terminal: Terminal,
        _value: Self::Value,
    ) -> Result<(), G::Error> {
        Ok(())
    }

    /// Whether a made-up `terminal` with this text could have come from the lexer.
    fn could_yield(_terminal: Terminal, _text: &str) -> bool {
        true
    }

    /// Whether the text ends inside something from before `next` that `stack` could go on with.
    fn was_cut_short<const N: usize>(
        &self,
        _next: &Lookahead<Self::Value>,
        _stack: Configuration<'_, N>,
    ) -> bool {
        false
    }

    /// Whether more text could make a token that `stack` accepts of the one at `start`.
    fn could_grow<const N: usize>(&self, _start: usize, _stack: Configuration<'_, N>) -> bool {
        false
    }
}

pub(crate) struct TextFeed<'input>(pub &'input str);

/// On its way from this offset to a token, the lexer ran into the end of the text and fell back.
pub(crate) struct FellBack(usize);

impl<'input, G: Grammar<'input> + TextGrammar> Feed<'input, G> for TextFeed<'input> {
    type Value = FellBack;

    fn text(&self) -> &'input str {
        self.0
    }

    fn pull(&mut self, _: &G, end: usize) -> Result<Lookahead<FellBack>, G::Error> {
        let mut value = None;
        let token = lex::<G>(self.0, end, &mut |_| value = Some(FellBack(end)));
        Ok(Lookahead { token, value })
    }

    /// An `#[extend]` function may want more than its regex matched.
    fn could_yield(terminal: Terminal, text: &str) -> bool {
        lex::<G>(text, 0, &mut |_| {}) == Token { terminal, span: Span::from(0..text.len()) }
    }

    fn was_cut_short<const N: usize>(
        &self,
        next: &Lookahead<FellBack>,
        stack: Configuration<'_, N>,
    ) -> bool {
        let mut found = false;
        if let Some(FellBack(from)) = next.value {
            lex::<G>(self.0, from, &mut |at| {
                found |= could_go_on::<G::Lexer, N>(self.0, at, stack)
            });
        }
        found
    }

    fn could_grow<const N: usize>(&self, start: usize, stack: Configuration<'_, N>) -> bool {
        could_go_on::<G::Lexer, N>(self.0, start, stack)
    }
}

/// The one copy of the lexer that recovery has.
#[inline(never)]
fn lex<G: TextGrammar>(text: &str, at: usize, ran_out: &mut dyn FnMut(usize)) -> Token {
    next_token::<G::Lexer>(text, at, ran_out)
}

pub(crate) struct TokenFeed<I>(pub core::iter::Enumerate<I>);

impl<'input, G, I> Feed<'input, G> for TokenFeed<I>
where
    G: TokenGrammar<'input>,
    I: Iterator<Item: IntoItem<G::Token, G::Error>>,
{
    type Value = G::Token;

    fn pull(&mut self, grammar: &G, end: usize) -> Result<Lookahead<G::Token>, G::Error> {
        match self.0.next() {
            Some((index, item)) => Lookahead::classify(grammar, item.into_item(index)),
            None => Ok(Lookahead::end::<G>(end)),
        }
    }

    fn classify_again(grammar: &G, waited: &Lookahead<G::Token>) -> Terminal {
        waited.value.as_ref().map_or(waited.token.terminal, |value| grammar.classify(value))
    }

    fn shift<const N: usize>(
        grammar: &mut G,
        values: &mut G::Values<N>,
        terminal: Terminal,
        value: G::Token,
    ) -> Result<(), G::Error> {
        grammar.shift(values, terminal, value)
    }
}
