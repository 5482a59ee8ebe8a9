//! Reads a regex, and refuses what a lexer cannot match.

use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::{Error, ParserBuilder, ast};

use super::alphabet::{SetId, Sets};
use super::error::{LexerErrorKind, Limit};
use super::pattern::Case;

/// A regex over sets of characters. [`Limit::Nesting`] bounds its depth.
pub(super) enum Regex {
    Set(SetId),
    Sequence(Vec<Regex>),
    /// At least two branches, the preferred one first.
    Choice(Vec<Regex>),
    Repeat(Box<Repeat>),
}

pub(super) struct Repeat {
    pub(super) body: Regex,
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    pub(super) appetite: Appetite,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Appetite {
    Greedy,
    Lazy,
}

impl Regex {
    pub(super) fn parse(source: &str, sets: &mut Sets) -> Result<Self, LexerErrorKind> {
        let mut parser = ParserBuilder::new().nest_limit(Limit::Nesting.value() as u32).build();
        let hir = parser.parse(source).map_err(|error| explain(&error, source))?;
        let regex = Self::lower(&hir, sets)?;
        if regex.is_nullable() { Err(LexerErrorKind::EmptyMatch) } else { Ok(regex) }
    }

    fn lower(hir: &Hir, sets: &mut Sets) -> Result<Self, LexerErrorKind> {
        let mut all = |parts: &[Hir]| -> Result<Vec<_>, _> {
            parts.iter().map(|part| Self::lower(part, sets)).collect()
        };
        Ok(match hir.kind() {
            HirKind::Look(_) => return Err(LexerErrorKind::Anchor),
            HirKind::Empty => Self::Sequence(Vec::new()),
            HirKind::Concat(parts) => Self::Sequence(all(parts)?),
            HirKind::Alternation(branches) => Self::Choice(all(branches)?),
            HirKind::Capture(group) => Self::lower(&group.sub, sets)?,
            HirKind::Literal(hir::Literal(bytes)) => {
                let text = str::from_utf8(bytes).map_err(|_| LexerErrorKind::InvalidUtf8)?;
                let set = |c| Self::Set(sets.of_char(c, Case::Sensitive));
                Self::Sequence(text.chars().map(set).collect())
            }
            HirKind::Class(Class::Unicode(class)) => Self::Set(sets.of_class(class)),
            HirKind::Class(Class::Bytes(class)) => {
                let class = class.to_unicode_class().ok_or(LexerErrorKind::InvalidUtf8)?;
                Self::Set(sets.of_class(&class))
            }
            HirKind::Repetition(repetition) => Self::Repeat(Box::new(Repeat {
                body: Self::lower(&repetition.sub, sets)?,
                min: repetition.min,
                max: repetition.max,
                appetite: if repetition.greedy { Appetite::Greedy } else { Appetite::Lazy },
            })),
        })
    }

    pub(super) fn is_nullable(&self) -> bool {
        match self {
            Self::Set(_) => false,
            Self::Sequence(parts) => parts.iter().all(Self::is_nullable),
            Self::Choice(branches) => branches.iter().any(Self::is_nullable),
            Self::Repeat(repeat) => repeat.min == 0 || repeat.body.is_nullable(),
        }
    }

    /// Whether any repetition in it is lazy.
    pub(super) fn is_lazy(&self) -> bool {
        match self {
            Self::Set(_) => false,
            Self::Sequence(parts) | Self::Choice(parts) => parts.iter().any(Self::is_lazy),
            Self::Repeat(repeat) => repeat.appetite == Appetite::Lazy || repeat.body.is_lazy(),
        }
    }
}

fn explain(error: &Error, source: &str) -> LexerErrorKind {
    let bad = |reason: String, span: &ast::Span| LexerErrorKind::BadRegex {
        reason,
        excerpt: source.get(span.start.offset..span.end.offset).unwrap_or_default().to_owned(),
    };
    match error {
        Error::Parse(error) => match error.kind() {
            ast::ErrorKind::NestLimitExceeded(_) => LexerErrorKind::TooLarge(Limit::Nesting),
            ast::ErrorKind::UnsupportedLookAround | ast::ErrorKind::UnsupportedBackreference => {
                LexerErrorKind::NotRegular
            }
            kind => bad(kind.to_string(), error.span()),
        },
        Error::Translate(error) => match error.kind() {
            hir::ErrorKind::InvalidUtf8 => LexerErrorKind::InvalidUtf8,
            kind => bad(kind.to_string(), error.span()),
        },
        _ => LexerErrorKind::BadRegex { reason: error.to_string(), excerpt: String::new() },
    }
}
