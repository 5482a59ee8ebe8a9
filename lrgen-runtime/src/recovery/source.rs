//! Hands the driver only tokens that it will shift, so that an error finds the values intact.

use super::feed::Feed;
use super::queue::Queue;
use crate::entries::Entry;
use crate::grammar::Grammar;
use crate::machine::Source;
use crate::span::Span;
use crate::tables::State;
use crate::token::{Terminal, Token};
use crate::trial::Configuration;

/// What the driver is to get before it returns.
#[derive(Clone, Copy, Debug)]
pub(super) enum Order {
    Nothing,
    /// The input, up to the first token that does not fit.
    Input,
    /// The next token of the input.
    Token,
    /// A token that is not in the input.
    Insertion(Terminal),
    /// The terminal `error`, with what it skipped.
    Error(Terminal, Option<Span>),
}

pub(super) struct TriedSource<'input, G: Grammar<'input>, F: Feed<'input, G>> {
    pub queue: Queue<'input, G, F>,
    pub order: Order,
    /// The lexer fell back from something that more text could have completed.
    pub incomplete: bool,
    /// The order that the driver is carrying out, and the value of its token.
    current: (Order, Option<F::Value>),
}

impl<'input, G: Grammar<'input>, F: Feed<'input, G>> TriedSource<'input, G, F> {
    pub fn new(feed: F) -> Self {
        Self {
            queue: Queue::new(feed),
            order: Order::Nothing,
            incomplete: false,
            current: (Order::Nothing, None),
        }
    }
}

impl<'input, G: Grammar<'input>, F: Feed<'input, G>> Source<'input, G>
    for TriedSource<'input, G, F>
{
    const OBSERVED: bool = true;
    const INSERTS: bool = true;

    fn text(&self) -> &'input str {
        self.queue.feed.text()
    }

    #[inline]
    fn next<const N: usize>(
        &mut self,
        grammar: &G,
        stack: Configuration<'_, N>,
        end: usize,
    ) -> Option<Token> {
        let order = self.order;
        if !matches!(order, Order::Input) {
            self.order = Order::Nothing;
        }
        self.current.0 = order;
        match order {
            Order::Nothing => None,
            Order::Insertion(terminal) | Order::Error(terminal, None) => {
                Some(Token { terminal, span: Span::empty_at(end) })
            }
            Order::Error(terminal, Some(span)) => Some(Token { terminal, span }),
            Order::Input | Order::Token => {
                let next = self.queue.take(grammar)?;
                self.incomplete = self.incomplete || self.queue.feed.was_cut_short(&next, stack);
                if !stack.accepts(next.token.terminal) {
                    self.queue.put_back(next);
                    return None;
                }
                self.current.1 = next.value;
                Some(next.token)
            }
        }
    }

    #[inline]
    fn shift<const N: usize>(
        &mut self,
        grammar: &mut G,
        values: &mut G::Values<N>,
        below: State,
        Token { terminal, span }: Token,
    ) -> Result<Entry, G::Error> {
        if let Some(value) = self.current.1.take() {
            F::shift(grammar, values, terminal, value)?;
        }
        Ok(match self.current.0 {
            Order::Insertion(_) => Entry::inserted(below, terminal, span.end),
            Order::Error(_, None) => Entry::empty(below, span.end),
            _ => Entry::read(below, span),
        })
    }
}
