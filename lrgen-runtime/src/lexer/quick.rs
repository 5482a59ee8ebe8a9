//! The parts from which the macro puts together a lexer's fast path.

pub use core::option::Option::Some;

pub use super::keywords::Keywords;
pub use super::runs::{run, spaces};
pub use super::tables::LexerTables;
pub use crate::matrix::Cells;
use crate::span::Span;
pub use crate::token::Terminal;
use crate::token::Token;

/// What [`peek`] gives at the end of the text. It is in no UTF-8.
const END: u8 = 0xFF;

/// What the fast path makes of the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quick {
    /// The token.
    Token(Token),
    /// It takes the tables to tell what comes next.
    Unsure {
        /// Where that starts, which is before the end of the text.
        at: usize,
    },
}

/// The code that `firsts` has for the byte at `at`, or `None` at the end of the text.
///
/// If `SPACED`, it first passes a space: that is by far the commonest thing to skip.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn first<const SPACED: bool>(bytes: &[u8], at: &mut usize, firsts: &[u8; 256]) -> Option<u8> {
    let mut byte = *bytes.get(*at)?;
    if SPACED && byte == b' ' {
        *at += 1;
        byte = *bytes.get(*at)?;
    }
    Some(firsts[usize::from(byte)])
}

/// The byte at `at`, or `0xFF` at the end of the text.
#[inline(always)]
pub fn peek(bytes: &[u8], at: usize) -> u8 {
    if at < bytes.len() {
        bytes[at]
    } else {
        core::hint::cold_path();
        END
    }
}

/// Whether the bytes from `at` start with `tail`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_tail<const N: usize>(bytes: &[u8], at: usize, tail: &[u8; N]) -> bool {
    bytes.get(at..).and_then(<[u8]>::first_chunk) == Some(tail)
}

/// The token `terminal` at `start..end`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn token(terminal: u16, start: usize, end: usize) -> Quick {
    Quick::Token(Token { terminal: Terminal(terminal), span: Span { start, end } })
}

/// Gives up on the token that starts at `at`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unsure(at: usize) -> Quick {
    core::hint::cold_path();
    Quick::Unsure { at }
}
