//! The complete lexer, driven by tables. It is not generic, so all grammars share one copy.

use super::invalid::invalid_len;
use super::tables::{Attempt, Hook, LexerTables, Pattern};
use crate::span::Span;
use crate::token::{Terminal, Token};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// One token, or one piece of skipped text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Careful {
    /// The token, which may be invalid, or `None` for skipped text.
    pub(crate) token: Option<Token>,
    /// Where the next one starts.
    pub(crate) end: usize,
    /// Whether the text ended inside a longer attempt, or a hook found no end.
    pub(crate) ran_out: bool,
}

pub(super) struct Walker {
    pub(super) tables: &'static LexerTables,
    pub(super) extend: fn(Hook, &str, &str) -> Option<usize>,
}

/// A match after its hook, if any, has had its say.
enum Extended {
    /// It has this length.
    To(usize),
    Unterminated,
    /// The hook's count is past the end of the text, or inside a character.
    Miscounted,
}

impl Walker {
    #[cold]
    #[inline(never)]
    pub(super) fn read(&self, text: &str, at: usize) -> Careful {
        let rest = &text[at..];
        let invalid = Some(self.tables.invalid());
        let Attempt { longest, last } = self.tables.attempt(rest);
        let mut ran_out = last.is_some_and(|state| self.tables.winner(state).is_none());
        let (terminal, len) = match longest {
            Some((pattern, len)) => match self.extended(pattern, rest, len) {
                Extended::To(len) => (self.tables.terminal(pattern), len),
                Extended::Miscounted => (invalid, len),
                Extended::Unterminated => {
                    ran_out = true;
                    (invalid, rest.len())
                }
            },
            None if at == 0 && rest.starts_with(BYTE_ORDER_MARK) => {
                (None, BYTE_ORDER_MARK.len_utf8())
            }
            None => (invalid, invalid_len(self.tables, rest)),
        };
        let span = Span { start: at, end: at + len };
        Careful { token: terminal.map(|terminal| Token { terminal, span }), end: span.end, ran_out }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn could_become(
        &self,
        text: &str,
        wanted: &mut dyn FnMut(Terminal) -> bool,
    ) -> bool {
        let mut is_wanted = |pattern| self.tables.terminal(pattern).is_none_or(&mut *wanted);
        let Attempt { longest, last } = self.tables.attempt(text);
        last.is_some_and(|state| self.tables.futures(state).any(&mut is_wanted))
            || longest.is_some_and(|(pattern, len)| {
                matches!(self.extended(pattern, text, len), Extended::Unterminated)
                    && is_wanted(pattern)
            })
    }

    fn extended(&self, pattern: Pattern, text: &str, len: usize) -> Extended {
        let Some(hook) = self.tables.hook(pattern) else { return Extended::To(len) };
        let (matched, rest) = text.split_at(len);
        match (self.extend)(hook, matched, rest) {
            Some(more) if rest.is_char_boundary(more) => Extended::To(len + more),
            Some(_) => Extended::Miscounted,
            None => Extended::Unterminated,
        }
    }
}
