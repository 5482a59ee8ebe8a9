//! Why a parse failed.

mod expected;
mod message;
mod render;

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, string::String};
use core::convert::Infallible;
use core::fmt;

pub use expected::Expected;
use expected::{Bits, INLINE_BYTES, NO_VOCABULARY};

use crate::span::Span;
use crate::token::{Terminal, Token};
use crate::trial::Configuration;
use crate::vocabulary::{TokenKind, Vocabulary};

/// What went wrong. `E` is the grammar's `type Error`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind<E = Infallible> {
    /// A token that cannot come here.
    UnexpectedToken,
    /// The input ended too soon.
    UnexpectedEnd,
    /// Input that is no token.
    InvalidToken,
    /// The input needs more stack entries than the limit allows.
    TooDeep,
    /// A push parser was used after an error that it cannot go on from.
    Aborted,
    /// An action failed, or the user's lexer did.
    User(E),
}

/// Why a parse failed, and where. `E` is the grammar's `type Error`.
///
/// It borrows the input only if `E` does, so `?` takes it into `Box<dyn Error>`.
///
/// ```
#[doc = include_str!("../examples/sum.txt")]
/// let error = Sum::sum().parse("1 + )").unwrap_err();
/// assert_eq!(error.kind(), &lrgen::ErrorKind::UnexpectedToken);
/// assert_eq!(error.span(), (4..5).into());
/// assert_eq!(error.found().and_then(|kind| kind.literal()), Some(")"));
/// assert_eq!(error.to_string(), "expected NUM or `(`, found `)` at byte 4");
/// ```
#[derive(Clone)]
pub struct Error<E = Infallible> {
    kind: ErrorKind<E>,
    span: Span,
    vocabulary: &'static Vocabulary,
    detail: Detail,
}

/// What an error knows besides its expected set.
#[derive(Clone, Copy)]
struct Facts {
    /// Not in the vocabulary if no token was found.
    found: Terminal,
    incomplete: bool,
}

/// The facts are in each variant, where they share a word with the tag. That keeps an error under
/// the size that Clippy's `result_large_err` warns of.
#[derive(Clone)]
enum Detail {
    Inline(Facts, [u8; INLINE_BYTES]),
    #[cfg(feature = "alloc")]
    Heap(Facts, Box<[u8]>, Option<Mending>),
}

/// What recovery adds to an error.
#[cfg(feature = "alloc")]
#[derive(Clone)]
struct Mending {
    /// Where the token at fault starts, which the span may not.
    place: usize,
    /// What was assumed, in words, if anything.
    repair: Box<str>,
}

impl<E> Error<E> {
    /// An error that expects nothing.
    #[cold]
    pub(crate) fn new(kind: ErrorKind<E>, span: Span) -> Self {
        let facts = Facts { found: Terminal(0), incomplete: false };
        Self {
            kind,
            span,
            vocabulary: &NO_VOCABULARY,
            detail: Detail::Inline(facts, [0; INLINE_BYTES]),
        }
    }

    /// The error for `token`, which `stack` does not accept.
    pub(crate) fn syntax<const N: usize>(
        vocabulary: &'static Vocabulary,
        stack: Configuration<'_, N>,
        token: Token,
    ) -> Self {
        let incomplete = token.terminal == stack.tables.end;
        let kind = if incomplete {
            ErrorKind::UnexpectedEnd
        } else if token.terminal == stack.tables.invalid() {
            ErrorKind::InvalidToken
        } else {
            ErrorKind::UnexpectedToken
        };
        let facts = Facts { found: token.terminal, incomplete };
        let detail = match Bits::at(vocabulary, stack) {
            Bits::Inline(bytes) => Detail::Inline(facts, bytes),
            #[cfg(feature = "alloc")]
            Bits::Heap(bytes) => Detail::Heap(facts, bytes, None),
        };
        Self { kind, span: token.span, vocabulary, detail }
    }

    pub(crate) fn mark_incomplete(&mut self) {
        match &mut self.detail {
            Detail::Inline(facts, _) => facts.incomplete = true,
            #[cfg(feature = "alloc")]
            Detail::Heap(facts, ..) => facts.incomplete = true,
        }
    }

    /// Notes the repair that recovery assumed.
    #[cfg(feature = "alloc")]
    pub(crate) fn assume(&mut self, repair: String) {
        let ((facts, bytes), place) = (self.detail(), self.place());
        self.detail =
            Detail::Heap(facts, bytes.into(), Some(Mending { place, repair: repair.into() }));
    }

    /// Widens the span over what an `error` alternative `skipped`.
    #[cfg(feature = "alloc")]
    pub(crate) fn cover(&mut self, skipped: Span) {
        self.assume(String::new());
        self.span =
            Span { start: self.span.start.min(skipped.start), end: self.span.end.max(skipped.end) };
    }

    /// The offset that messages name.
    fn place(&self) -> usize {
        match &self.detail {
            #[cfg(feature = "alloc")]
            Detail::Heap(.., Some(mending)) => mending.place,
            _ => self.span.start,
        }
    }

    fn repair(&self) -> &str {
        match &self.detail {
            #[cfg(feature = "alloc")]
            Detail::Heap(.., Some(mending)) => &mending.repair,
            _ => "",
        }
    }

    fn detail(&self) -> (Facts, &[u8]) {
        match &self.detail {
            Detail::Inline(facts, bytes) => (*facts, bytes),
            #[cfg(feature = "alloc")]
            Detail::Heap(facts, bytes, _) => (*facts, bytes),
        }
    }

    /// What went wrong.
    pub fn kind(&self) -> &ErrorKind<E> {
        &self.kind
    }

    /// What went wrong, by value.
    pub fn into_kind(self) -> ErrorKind<E> {
        self.kind
    }

    /// Converts the user's error, if this is one.
    pub fn map_user<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        let kind = match self.kind {
            ErrorKind::UnexpectedToken => ErrorKind::UnexpectedToken,
            ErrorKind::UnexpectedEnd => ErrorKind::UnexpectedEnd,
            ErrorKind::InvalidToken => ErrorKind::InvalidToken,
            ErrorKind::TooDeep => ErrorKind::TooDeep,
            ErrorKind::Aborted => ErrorKind::Aborted,
            ErrorKind::User(error) => ErrorKind::User(convert(error)),
        };
        Error { kind, span: self.span, vocabulary: self.vocabulary, detail: self.detail }
    }

    /// Where it went wrong.
    ///
    /// For an action's error this is the span of its alternative, and for
    /// [`UnexpectedEnd`](ErrorKind::UnexpectedEnd) it is empty, at the end of the last token. From
    /// a grammar's own lexer, it is always on character boundaries. Where recovery took an `error`
    /// alternative, it covers what that skipped as well as the token at fault.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The tokens that could have come here. It is empty unless this is a syntax error.
    pub fn expected(&self) -> Expected {
        let bits = match &self.detail {
            Detail::Inline(_, bytes) => Bits::Inline(*bytes),
            #[cfg(feature = "alloc")]
            Detail::Heap(_, bytes, _) => Bits::Heap(bytes.clone()),
        };
        Expected::new(self.vocabulary, bits)
    }

    /// What came instead: an unexpected token, or the end of input. Other errors have `None`.
    pub fn found(&self) -> Option<TokenKind> {
        self.vocabulary.kind(self.detail().0.found)
    }

    /// Whether more input might mend the error, so that a REPL should ask for another line.
    ///
    /// That is so for [`UnexpectedEnd`](ErrorKind::UnexpectedEnd), and where the text ended inside
    /// what could still become a `skip` or an expected token, such as an open string or comment.
    ///
    /// ```
    #[doc = include_str!("../examples/sum.txt")]
    /// assert!(Sum::sum().parse("(1 +").unwrap_err().is_incomplete());
    /// assert!(!Sum::sum().parse("(1 +)").unwrap_err().is_incomplete());
    /// ```
    pub fn is_incomplete(&self) -> bool {
        self.detail().0.incomplete
    }
}

impl<E: PartialEq> PartialEq for Error<E> {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
            && self.span == other.span
            && self.found() == other.found()
            && self.is_incomplete() == other.is_incomplete()
            && self.expected() == other.expected()
    }
}

impl<E: Eq> Eq for Error<E> {}

impl<E: fmt::Debug> fmt::Debug for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind)
            .field("span", &(self.span.start..self.span.end))
            .field("expected", &self.expected())
            .field("found", &self.found())
            .finish()
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for Error<E> {}
