//! What generated code sees of the stack while it reduces.

use core::convert::Infallible;

use crate::entries::{Entry, Origin};
use crate::span::Span;
use crate::vocabulary::TokenInfo;

/// An action's error, and the span of its alternative.
#[derive(Debug)]
pub struct Failure<E>(pub(crate) E, pub(crate) Span);

/// Where the text of a token comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Texts<'input> {
    pub input: &'input str,
    /// By terminal, or empty if the source inserts none.
    pub insertable: &'static [TokenInfo],
}

/// The top of the stack. Its symbols are named by how many others are above them.
#[derive(Clone, Copy, Debug)]
pub struct Handle<'stack, 'input> {
    pub(crate) entries: &'stack [Entry],
    pub(crate) depth: usize,
    pub(crate) texts: Texts<'input>,
}

impl<'input> Handle<'_, 'input> {
    #[inline(always)]
    pub(crate) fn entry(&self, above: usize) -> &Entry {
        &self.entries[self.depth - 1 - above]
    }

    /// The text of the token that has `above` symbols above it.
    ///
    /// It has no way to panic, which would make the caller keep its other values in memory.
    #[inline(always)]
    pub fn text(self, above: usize) -> &'input str {
        let Some(&Entry { span: Span { start, end }, origin, .. }) =
            self.entries.get(self.depth.wrapping_sub(above + 1))
        else {
            return "";
        };
        if start < end
            && let Some(text) = self.texts.input.get(start..end)
        {
            return text;
        }
        core::hint::cold_path();
        let Origin::Inserted(terminal) = origin else { return "" };
        self.texts.insertable.get(terminal.index()).and_then(|it| it.insertion).unwrap_or("")
    }

    /// The span of `count` symbols that have `above` others above them.
    #[inline]
    pub fn span(self, above: usize, count: usize) -> Span {
        let entries = &self.entries[..self.depth - above];
        if count == 0 {
            return Span::empty_at(entries.last().map_or(0, |entry| entry.span.end));
        }
        Entry::merged(&entries[entries.len() - count..]).span
    }

    /// Gives an action's error the span of its symbols.
    #[inline(always)]
    pub fn check<T, E>(
        self,
        above: usize,
        count: usize,
        result: Result<T, E>,
    ) -> Result<T, Failure<E>> {
        match result {
            Ok(value) => Ok(value),
            Err(error) => Err(Failure(error, self.span(above, count))),
        }
    }
}

/// The value of an action in a grammar with no error type.
#[inline(always)]
pub fn infallible<T>(result: Result<T, Infallible>) -> T {
    let Ok(value) = result;
    value
}
