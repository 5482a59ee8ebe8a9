//! Helpers that several topics share.

use std::ops::Range;

use lrgen::{Error, ErrorKind, Expected};

/// The names of `expected`, without backticks, between spaces.
pub fn names(expected: Expected) -> String {
    expected.map(|kind| kind.name().trim_matches('`')).collect::<Vec<_>>().join(" ")
}

/// The kind and the span of the error in `result`.
#[track_caller]
pub fn failure<T, E>(result: Result<T, Error<E>>) -> (ErrorKind<E>, Range<usize>) {
    let Err(error) = result else { panic!("the input was accepted") };
    let span = error.span().into();
    (error.into_kind(), span)
}
