//! What a lexer is built from.

use crate::define_id;
use crate::grammar::TerminalId;

define_id! {
    /// A literal, `token` or `skip`, numbered in order of declaration.
    pub struct PatternId;
}

/// Some text to match, and what to do with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// The text that it matches.
    pub matcher: Matcher,
    /// What a match gives.
    pub outcome: Outcome,
    /// Whether a match may go on past what `matcher` describes.
    pub extension: Extension,
}

impl Pattern {
    /// The terminal, if the pattern's match is a whole token.
    pub(super) fn plain_token(&self) -> Option<TerminalId> {
        match (self.outcome, self.extension) {
            (Outcome::Token(terminal), Extension::None) => Some(terminal),
            _ => None,
        }
    }
}

/// A description of text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Matcher {
    /// Exactly this text. At equal length it beats every regex.
    Literal(String),
    /// A regex in the syntax of the `regex` crate. At equal length the first declared wins.
    Regex(String),
}

/// What a match gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// A token for the parser.
    Token(TerminalId),
    /// Nothing: the text is dropped.
    Skip,
}

/// Whether a pattern has an `#[extend]` function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    /// The match is the whole token.
    None,
    /// A function of the user's says how much more belongs to the token.
    Hook,
}

/// Whether letter case matters in literals. Regexes say `(?i)` themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// A literal matches only as written.
    Sensitive,
    /// A literal matches whatever equals it under Unicode simple case folding.
    Insensitive,
}
