//! A parser that is handed one token at a time.

use core::fmt;

use crate::entries::Entry;
use crate::error::{Error, ErrorKind, Expected};
use crate::grammar::{EntryPoint, TokenGrammar};
use crate::item::{IntoItem, Item};
use crate::machine::{Machine, Source};
use crate::span::Span;
use crate::tables::State;
use crate::token::{Terminal, Token};
use crate::tokens::{Lookahead, shift_value};
use crate::trial::Configuration;

/// Hands out at most one token.
struct OneToken<Tok> {
    token: Option<Token>,
    value: Option<Tok>,
}

impl<'input, G: TokenGrammar<'input>> Source<'input, G> for OneToken<G::Token> {
    const OBSERVED: bool = true;

    fn text(&self) -> &'input str {
        ""
    }

    fn next<const N: usize>(&mut self, _: &G, _: Configuration<'_, N>, _: usize) -> Option<Token> {
        self.token.take()
    }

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
    /// Shifts the token of `source`, if any, and makes the reductions that must follow.
    #[inline(never)]
    fn feed(&mut self, mut source: OneToken<G::Token>) -> Result<(), Error<G::Error>> {
        let halt = self.run(&mut source);
        self.outcome(halt)
    }
}

enum Status<E> {
    Running,
    /// An action failed before the first token, and no call has reported it yet.
    FailedAtStart(Error<E>),
    Aborted,
}

/// A parser that is handed one token at a time, from [`Parser::start`](crate::Parser::start).
///
/// It is `Send` if its values and parameters are. Its type arguments are not public API: to keep
/// one in a struct, call `boxed`.
///
/// ```
#[doc = include_str!("examples/token_sum.txt")]
/// let mut parser = TokenSum::sum().start();
/// parser.push(Tok::Num(1))?;
/// assert!(parser.push(Tok::Num(2)).is_err());
/// parser.push(Tok::Plus)?;
/// assert!(!parser.can_finish());
/// parser.push(Tok::Num(2))?;
/// assert_eq!(parser.finish()?, 3);
/// # Ok::<(), lrgen::Error>(())
/// ```
pub struct PushParser<
    'input,
    G: TokenGrammar<'input>,
    const ENTRY: usize,
    const ENTRIES: usize,
    const VALUES: usize,
> {
    machine: Machine<'input, G, ENTRIES, VALUES>,
    /// The number of items so far.
    index: usize,
    status: Status<G::Error>,
}

impl<'input, G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>
    PushParser<'input, G, ENTRY, ENTRIES, VALUES>
where
    G: TokenGrammar<'input> + EntryPoint<'input, ENTRY>,
{
    pub(crate) fn new(mut machine: Machine<'input, G, ENTRIES, VALUES>) -> Self {
        let status = match machine.feed(OneToken { token: None, value: None }) {
            Ok(()) => Status::Running,
            Err(error) => Status::FailedAtStart(error),
        };
        Self { machine, index: 0, status }
    }

    /// Shifts a token, which may have any form that [`parse_tokens`](crate::Parser::parse_tokens)
    /// takes.
    ///
    /// # Errors
    ///
    /// After a syntax error or an `Err` item, the item is dropped, no action has run, and the
    /// parser is as it was. After an action's error or [`TooDeep`](ErrorKind::TooDeep), every call
    /// fails with [`Aborted`](ErrorKind::Aborted).
    pub fn push(&mut self, item: impl IntoItem<G::Token, G::Error>) -> Result<(), Error<G::Error>> {
        self.push_item(item.into_item(self.index))
    }

    pub(crate) fn push_item(
        &mut self,
        item: Item<G::Token, G::Error>,
    ) -> Result<(), Error<G::Error>> {
        self.check_status()?;
        self.index = self.index.wrapping_add(1);
        match Lookahead::classify(&self.machine.grammar, item) {
            Ok(lookahead) => self.advance(lookahead),
            Err(error) => Err(self.machine.lexer_error(error)),
        }
    }

    /// Whether [`push`](Self::push) would shift `token`.
    pub fn accepts(&self, token: &G::Token) -> bool {
        self.accepts_terminal(self.machine.grammar.classify(token))
    }

    /// Whether the input may end here.
    pub fn can_finish(&self) -> bool {
        self.accepts_terminal(G::TABLES.end)
    }

    /// What may come next. It is empty once the parser has aborted.
    pub fn expected(&self) -> Expected {
        match self.status {
            Status::Running => Expected::at(G::VOCABULARY, self.machine.configuration()),
            Status::FailedAtStart(_) | Status::Aborted => Expected::none(),
        }
    }

    /// Ends the input and returns its value.
    ///
    /// # Errors
    ///
    /// As for [`push`](Self::push).
    pub fn finish(mut self) -> Result<G::Output, Error<G::Error>> {
        self.check_status()?;
        self.advance(Lookahead::end::<G>(self.machine.cursor.end))?;
        Ok(G::output(&mut self.machine.values))
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn index(&self) -> usize {
        self.index
    }

    fn accepts_terminal(&self, terminal: Terminal) -> bool {
        matches!(self.status, Status::Running) && self.machine.configuration().accepts(terminal)
    }

    fn check_status(&mut self) -> Result<(), Error<G::Error>> {
        if matches!(self.status, Status::Running) {
            return Ok(());
        }
        match core::mem::replace(&mut self.status, Status::Aborted) {
            Status::FailedAtStart(error) => Err(error),
            _ => Err(Error::new(ErrorKind::Aborted, Span::empty_at(self.machine.cursor.end))),
        }
    }

    fn advance(
        &mut self,
        Lookahead { token, value }: Lookahead<G::Token>,
    ) -> Result<(), Error<G::Error>> {
        if !self.accepts_terminal(token.terminal) {
            return Err(self.machine.syntax_error(token));
        }
        // Set first, so that an action that panics leaves the parser aborted too.
        self.status = Status::Aborted;
        self.machine.feed(OneToken { token: Some(token), value })?;
        self.status = Status::Running;
        Ok(())
    }
}

impl<'input, G: TokenGrammar<'input>, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>
    fmt::Debug for PushParser<'input, G, ENTRY, ENTRIES, VALUES>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PushParser").finish_non_exhaustive()
    }
}
