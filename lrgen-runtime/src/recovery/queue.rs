//! The tokens that have been read but not shifted.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::feed::Feed;
use super::scene::Ahead;
use crate::grammar::Grammar;
use crate::span::Span;
use crate::token::Terminal;
use crate::tokens::Lookahead;

/// How far the feed has got.
enum Supply<E> {
    Open,
    /// The end of input has been read, or the failure taken.
    Ended,
    /// The user's lexer failed after the last token.
    Failed(E),
}

pub(super) struct Queue<'input, G: Grammar<'input>, F: Feed<'input, G>> {
    pub feed: F,
    waiting: VecDeque<Lookahead<F::Value>>,
    /// By terminal: how many are waiting. It is empty until some token has waited.
    counts: Vec<usize>,
    supply: Supply<G::Error>,
    /// Where the last token from the feed ends.
    pub end: usize,
}

impl<'input, G: Grammar<'input>, F: Feed<'input, G>> Queue<'input, G, F> {
    pub fn new(feed: F) -> Self {
        Self { feed, waiting: VecDeque::new(), counts: Vec::new(), supply: Supply::Open, end: 0 }
    }

    /// Takes the next token, or gives `None` if the user's lexer failed there.
    #[inline]
    pub fn take(&mut self, grammar: &G) -> Option<Lookahead<F::Value>> {
        let Some(mut next) = self.waiting.pop_front() else { return self.pull(grammar) };
        self.counts[next.token.terminal.index()] -= 1;
        next.token.terminal = F::classify_again(grammar, &next);
        Some(next)
    }

    pub fn put_back(&mut self, next: Lookahead<F::Value>) {
        self.count(next.token.terminal);
        self.waiting.push_front(next);
    }

    pub fn front(&self) -> Option<&Lookahead<F::Value>> {
        self.waiting.front()
    }

    /// The error of the user's lexer, if that comes next.
    pub fn take_failure(&mut self) -> Option<G::Error> {
        match core::mem::replace(&mut self.supply, Supply::Ended) {
            Supply::Failed(error) => Some(error),
            Supply::Open | Supply::Ended => None,
        }
    }

    #[inline]
    fn pull(&mut self, grammar: &G) -> Option<Lookahead<F::Value>> {
        let Supply::Open = self.supply else { return None };
        let pulled = self.feed.pull(grammar, self.end);
        let mut next = pulled.map_err(|error| self.supply = Supply::Failed(error)).ok()?;
        if next.token.terminal == G::TABLES.end {
            next.token.span = Span::empty_at(self.end);
            self.supply = Supply::Ended;
        }
        self.end = next.token.span.end;
        Some(next)
    }

    fn count(&mut self, terminal: Terminal) {
        self.counts.resize(G::TABLES.invalid().index() + 1, 0);
        self.counts[terminal.index()] += 1;
    }
}

impl<'input, G: Grammar<'input>, F: Feed<'input, G>> Ahead for (&mut Queue<'input, G, F>, &G) {
    fn terminal(&mut self, index: usize) -> Option<Terminal> {
        let (queue, grammar) = self;
        while queue.waiting.len() <= index {
            let next = queue.pull(grammar)?;
            queue.count(next.token.terminal);
            queue.waiting.push_back(next);
        }
        Some(queue.waiting[index].token.terminal)
    }

    fn may_hold(&self, terminal: Terminal) -> bool {
        !matches!(self.0.supply, Supply::Ended) || self.0.counts[terminal.index()] > 0
    }
}
