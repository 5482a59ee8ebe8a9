//! Parsing that goes on after errors.
//!
//! Every token is tried on states alone before the driver gets it (`source`), so an error finds the
//! stacks as the last shift left them. The way on is searched for on states alone too (`stacks`):
//! an `error` alternative (`skip`), else the cheapest repair (`cheapest`) or one that saves
//! later ones (`detour`), else any (`closing`). Only then does `run` change anything.

mod cheapest;
mod closing;
mod detour;
mod edit;
mod feed;
mod notes;
mod queue;
mod run;
mod scene;
mod skip;
mod source;
mod stacks;

use alloc::vec::Vec;
use core::convert::Infallible;

use self::feed::Feed;
pub(crate) use self::feed::{TextFeed, TokenFeed};
use self::run::{End, Run};
use crate::error::Error;
use crate::grammar::EntryPoint;
use crate::machine::Machine;

/// What [`Parser::recover`](crate::Parser::recover) made of its input.
///
/// ```
#[doc = include_str!("../examples/sum.txt")]
/// let lrgen::Recovered { value, errors, .. } = Sum::sum().recover("(1 + 2");
/// assert_eq!((value, errors.len()), (Some(3), 1));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use = "it holds the errors"]
pub struct Recovered<T, E = Infallible> {
    /// The value, unless the parser gave up. Where there are errors, it is that of mended input.
    pub value: Option<T>,
    /// The errors, in the order in which they were met. There is one at least if there is no value.
    pub errors: Vec<Error<E>>,
}

pub(crate) fn recover<'input, G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>(
    machine: Machine<'input, G, ENTRIES, VALUES>,
    feed: impl Feed<'input, G>,
    max_errors: usize,
) -> Recovered<G::Output, G::Error>
where
    G: EntryPoint<'input, ENTRY>,
{
    let mut run = Run::new(machine, feed, max_errors);
    let value = (run.finish() == End::Accepted).then(|| G::output(&mut run.machine.values));
    Recovered { value, errors: run.errors }
}
