//! What every parser of the JSON and calc workloads shares.
//!
//! Each has a `fn json(&str) -> Option<Json>`, which reads strict RFC 8259, and a
//! `fn calc(&str) -> Option<i64>`, which sums `expr ;` statements in wrapping arithmetic. Both give
//! `None` on any error.

/// A JSON value. Strings and keys keep their quotes; their escapes are checked but not decoded.
#[derive(Debug)]
pub enum Json<'a> {
    Null,
    Bool(bool),
    Number(&'a str),
    String(&'a str),
    Array(Vec<Json<'a>>),
    Object(Vec<(&'a str, Json<'a>)>),
}

/// The wrapping value of ASCII digits, so that all parsers pay the same for the conversion.
#[inline]
pub fn integer(digits: &[u8]) -> i64 {
    digits
        .iter()
        .fold(0, |sum: i64, digit| sum.wrapping_mul(10).wrapping_add((digit - b'0').into()))
}

/// Starts a list with room for four, as `Vec::push` does. `vec![first]` has room for one, and would
/// cost an LR grammar one more reallocation per list than a loop pays.
#[inline]
pub fn list<T>(first: T) -> Vec<T> {
    let mut list = Vec::with_capacity(4);
    list.push(first);
    list
}
