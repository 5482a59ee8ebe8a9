//! A push parser with a type that users can name.

use alloc::boxed::Box;
use core::convert::Infallible;
use core::fmt;

use crate::error::{Error, Expected};
use crate::grammar::{EntryPoint, TokenGrammar};
use crate::item::{IntoItem, Item};
use crate::push::PushParser;

/// [`PushParser`] without its type arguments.
trait Erased<Tok, T, E> {
    fn index(&self) -> usize;
    fn push_item(&mut self, item: Item<Tok, E>) -> Result<(), Error<E>>;
    fn accepts(&self, token: &Tok) -> bool;
    fn can_finish(&self) -> bool;
    fn expected(&self) -> Expected;
    fn finish(self: Box<Self>) -> Result<T, Error<E>>;
}

impl<'input, G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>
    Erased<G::Token, G::Output, G::Error> for PushParser<'input, G, ENTRY, ENTRIES, VALUES>
where
    G: TokenGrammar<'input> + EntryPoint<'input, ENTRY>,
{
    fn index(&self) -> usize {
        self.index()
    }

    fn push_item(&mut self, item: Item<G::Token, G::Error>) -> Result<(), Error<G::Error>> {
        self.push_item(item)
    }

    fn accepts(&self, token: &G::Token) -> bool {
        self.accepts(token)
    }

    fn can_finish(&self) -> bool {
        self.can_finish()
    }

    fn expected(&self) -> Expected {
        self.expected()
    }

    fn finish(self: Box<Self>) -> Result<G::Output, Error<G::Error>> {
        (*self).finish()
    }
}

impl<'input, G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>
    PushParser<'input, G, ENTRY, ENTRIES, VALUES>
where
    G: TokenGrammar<'input> + EntryPoint<'input, ENTRY>,
{
    /// Moves the parser to the heap, to give it a type that can be named.
    pub fn boxed<'a>(self) -> BoxedPush<'a, G::Token, G::Output, G::Error>
    where
        Self: 'a,
    {
        BoxedPush(Box::new(self))
    }
}

/// A [`PushParser`] of `Tok`s into a `T`, with actions that fail with `E`, that borrows for `'a`.
///
/// Its type hides the values inside it, so it is not `Send`.
///
/// ```
#[doc = include_str!("examples/token_sum.txt")]
/// struct Connection {
///     parser: lrgen::BoxedPush<'static, Tok, u32>,
/// }
///
/// let mut connection = Connection { parser: TokenSum::sum().start().boxed() };
/// connection.parser.push(Tok::Num(7))?;
/// assert_eq!(connection.parser.finish()?, 7);
/// # Ok::<(), lrgen::Error>(())
/// ```
pub struct BoxedPush<'a, Tok, T, E = Infallible>(Box<dyn Erased<Tok, T, E> + 'a>);

impl<Tok, T, E> BoxedPush<'_, Tok, T, E> {
    /// Shifts a token.
    ///
    /// # Errors
    ///
    /// As for [`PushParser::push`].
    pub fn push(&mut self, item: impl IntoItem<Tok, E>) -> Result<(), Error<E>> {
        let index = self.0.index();
        self.0.push_item(item.into_item(index))
    }

    /// Whether [`push`](Self::push) would shift `token`.
    pub fn accepts(&self, token: &Tok) -> bool {
        self.0.accepts(token)
    }

    /// Whether the input may end here.
    pub fn can_finish(&self) -> bool {
        self.0.can_finish()
    }

    /// What may come next.
    pub fn expected(&self) -> Expected {
        self.0.expected()
    }

    /// Ends the input and returns its value.
    ///
    /// # Errors
    ///
    /// As for [`PushParser::push`].
    pub fn finish(self) -> Result<T, Error<E>> {
        self.0.finish()
    }
}

impl<Tok, T, E> fmt::Debug for BoxedPush<'_, Tok, T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BoxedPush").finish_non_exhaustive()
    }
}
