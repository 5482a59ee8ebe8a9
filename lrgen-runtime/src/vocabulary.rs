//! The names by which errors know a grammar's tokens and rules.

use core::fmt;

use crate::tables::State;
use crate::token::Terminal;

/// How the grammar writes a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Spelling {
    /// As a literal with this text.
    Literal(&'static str),
    /// As this name.
    Ident(&'static str),
    /// As `error`.
    Error,
    /// Not at all: it is the end of input.
    End,
}

/// All that is known of a terminal at run time.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TokenInfo {
    /// How the grammar writes it.
    pub spelling: Spelling,
    /// What messages call it.
    pub name: &'static str,
    /// The text that it has when recovery inserts it, or `None` if it may not be inserted.
    pub insertion: Option<&'static str>,
}

/// A rule with a `#[name]`. Its sets are bits, least significant first.
#[derive(Debug)]
pub struct NamedRule {
    /// What messages call it.
    pub name: &'static str,
    /// The states in which it may start.
    pub states: &'static [u8],
    /// What its name replaces: the terminals that may start it, then the named rules that may.
    pub covers: &'static [u8],
}

impl NamedRule {
    pub(crate) fn may_start_in(&self, state: State) -> bool {
        has_bit(self.states, state.0 as usize)
    }
}

pub(crate) fn has_bit(bits: &[u8], index: usize) -> bool {
    bits.get(index / 8).is_some_and(|byte| byte >> (index % 8) & 1 == 1)
}

/// The tokens and named rules of one grammar.
#[derive(Debug)]
pub struct Vocabulary {
    /// By [`Terminal`], up to the end of input.
    pub tokens: &'static [TokenInfo],
    /// A rule comes before those that may start it.
    pub rules: &'static [NamedRule],
}

impl Vocabulary {
    /// The kind of `terminal`, or `None` for input that is no token.
    pub(crate) fn kind(&self, terminal: Terminal) -> Option<TokenKind> {
        Some(TokenKind { terminal, info: self.tokens.get(terminal.index())? })
    }

    /// The terminal `error`, if the grammar uses it.
    #[cfg(feature = "alloc")]
    pub(crate) fn error(&self) -> Option<Terminal> {
        let mut all = (0..=u16::MAX).map(Terminal).zip(self.tokens);
        all.find(|(_, info)| info.spelling == Spelling::Error).map(|(terminal, _)| terminal)
    }

    /// The terminals that input can hold, the end of input included.
    pub(crate) fn terminals(&self) -> impl Iterator<Item = Terminal> {
        let all = (0..=u16::MAX).zip(self.tokens);
        all.filter(|(_, info)| info.spelling != Spelling::Error).map(|(index, _)| Terminal(index))
    }
}

/// A kind of token: a literal, a named token, or the end of input.
///
/// Kinds are ordered by their first appearance in the grammar, and the end of input is last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TokenKind {
    terminal: Terminal,
    info: &'static TokenInfo,
}

impl TokenKind {
    /// The text of a literal, such as `+`.
    pub fn literal(self) -> Option<&'static str> {
        match self.info.spelling {
            Spelling::Literal(text) => Some(text),
            _ => None,
        }
    }

    /// The name under which the grammar declares the token, such as `NUM`.
    pub fn ident(self) -> Option<&'static str> {
        match self.info.spelling {
            Spelling::Ident(ident) => Some(ident),
            _ => None,
        }
    }

    /// What messages call the token: its `#[name]`, else `NUM`, `` `+` `` or `end of input`.
    pub fn name(self) -> &'static str {
        self.info.name
    }
}

impl fmt::Display for TokenKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for TokenKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
