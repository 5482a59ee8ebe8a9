//! Why a set of patterns makes no lexer.

use std::fmt;

use super::pattern::PatternId;

/// A fault in one pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LexerError {
    /// The pattern to blame.
    pub pattern: PatternId,
    /// What is wrong with it.
    pub kind: LexerErrorKind,
}

/// What is wrong with a pattern. `Display` says so, and says what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LexerErrorKind {
    /// The regex does not parse.
    BadRegex {
        /// What the regex parser objects to.
        reason: String,
        /// The part of the regex that it objects to, which may be empty.
        excerpt: String,
    },
    /// The regex has an anchor or a word boundary.
    Anchor,
    /// The regex has a look-ahead, a look-behind or a backreference.
    NotRegular,
    /// The regex can match bytes that are not UTF-8.
    InvalidUtf8,
    /// The regex matches the empty string.
    EmptyMatch,
    /// The regex matches no text at all.
    NoMatch,
    /// The literal is `""`.
    EmptyLiteral,
    /// Every text that the pattern matches goes to another.
    Hidden {
        /// The patterns that win instead, in order of declaration. There is at least one.
        by: Vec<PatternId>,
    },
    /// The pattern takes the lexer past a limit.
    TooLarge(Limit),
}

/// A bound on the lexer's size, which keeps the time to build it within seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// The depth of groups, classes and repetitions in one regex.
    Nesting,
    /// The size of all regexes together, with counted repetitions written out.
    Parts,
    /// The states of the automaton.
    States,
    /// The regexes' states times the classes of characters that the patterns tell apart.
    Transitions,
    /// The work of building the automaton.
    Steps,
}

impl Limit {
    /// The largest amount that is allowed.
    pub const fn value(self) -> usize {
        match self {
            Self::Nesting => 250,
            Self::Parts => 200_000,
            Self::States => 50_000,
            Self::Transitions => 2_000_000,
            Self::Steps => 20_000_000,
        }
    }

    fn unit(self) -> &'static str {
        match self {
            Self::Nesting => "levels of nesting",
            Self::Parts => "regex parts, with counted repetitions written out",
            Self::States => "lexer states",
            Self::Transitions => "lexer transitions",
            Self::Steps => "steps to build the lexer",
        }
    }
}

impl fmt::Display for LexerErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BadRegex { reason, excerpt } => return write_bad_regex(f, reason, excerpt),
            Self::TooLarge(limit) => return write_limit(f, *limit),
            Self::Anchor => {
                "a token's regex cannot have an anchor or a word boundary, such as `^`, `$` or \
                 `\\b`\nhelp: remove it, as a match starts where the last one ended and is as \
                 long as it can be; for the character itself, write `\\^` or `\\$`"
            }
            Self::NotRegular => {
                "a token's regex cannot have look-around or a backreference\nhelp: match the \
                 start of the token, and find its end in an `#[extend(…)]` function"
            }
            Self::InvalidUtf8 => {
                "this regex can match invalid UTF-8, but tokens are text\nhelp: remove `(?-u)`, \
                 or keep what it covers within ASCII"
            }
            Self::EmptyMatch => {
                "this regex matches the empty string, so the lexer would never move on\nhelp: \
                 make it take at least one character, for example with `+` in place of `*`"
            }
            Self::NoMatch => {
                "this regex matches no text\nhelp: look for a class that excludes every character"
            }
            Self::EmptyLiteral => {
                "a literal cannot be empty\nhelp: to match nothing, write an alternative with no \
                 symbols"
            }
            Self::Hidden { .. } => {
                "this pattern can never win, as another takes every text that it matches\nhelp: \
                 at equal length a literal wins, and then the pattern declared first; move this \
                 one up, or remove it"
            }
        })
    }
}

fn write_bad_regex(f: &mut fmt::Formatter<'_>, reason: &str, excerpt: &str) -> fmt::Result {
    const SHOWN: usize = 40;
    write!(f, "invalid regex: {reason}")?;
    if !excerpt.is_empty() {
        f.write_str(", at `")?;
        for c in excerpt.chars().take(SHOWN) {
            if c.is_control() { write!(f, "{}", c.escape_default()) } else { write!(f, "{c}") }?;
        }
        f.write_str(if excerpt.chars().count() > SHOWN { "…`" } else { "`" })?;
    }
    f.write_str(
        "\nhelp: the syntax is that of the `regex` crate; to match punctuation as itself, put \
         `\\` before it",
    )
}

fn write_limit(f: &mut fmt::Formatter<'_>, limit: Limit) -> fmt::Result {
    let help = match limit {
        Limit::Nesting => "remove some of its groups",
        _ => {
            "match more loosely, for example with `+` in place of a large count, and check the \
             text in an action or an `#[extend(…)]` function"
        }
    };
    write!(f, "this pattern passes the limit of {} {}\nhelp: {help}", limit.value(), limit.unit())
}

impl fmt::Display for LexerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}

impl std::error::Error for LexerError {}
