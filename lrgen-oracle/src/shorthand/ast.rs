//! A grammar with shorthand, as it is written.

use std::fmt::{self, Display};

/// A grammar with shorthand. Its first rule is the entry point.
#[derive(Clone, Debug)]
pub struct Shorthand {
    /// The tokens are named by letters. Those of even number are declared, and the others literals.
    pub(super) tokens: usize,
    /// The precedence levels, each with one token.
    pub(super) levels: Vec<(&'static str, Token)>,
    pub(super) rules: Vec<Rule>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Token(pub usize);

#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub(super) is_inline: bool,
    pub(super) alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug)]
pub(super) struct Alternative {
    pub(super) precedence: Option<Token>,
    pub(super) parts: Vec<Part>,
    /// The positions of the parts that the action takes.
    pub(super) bound: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Token(Token),
    Rule(usize),
    Optional(Box<Part>),
    Star(Box<Part>),
    Plus(Box<Part>),
    Group(Vec<Vec<Part>>),
    /// One of `sep`, `sep1` and `sep_end`, with its item and separator.
    Separated(&'static str, Box<[Part; 2]>),
    Spanned(Box<Part>),
}

impl Token {
    pub fn letter(self) -> char {
        char::from(b'a' + self.0 as u8)
    }

    pub fn is_literal(self) -> bool {
        self.0 % 2 == 1
    }
}

impl Part {
    pub fn is_punctuation(&self) -> bool {
        match self {
            Self::Token(token) => token.is_literal(),
            Self::Optional(inner) | Self::Star(inner) | Self::Plus(inner) => inner.is_punctuation(),
            Self::Group(branches) => branches.iter().flatten().all(Self::is_punctuation),
            Self::Rule(_) | Self::Separated(..) | Self::Spanned(_) => false,
        }
    }

    /// The type of its value, unless the branches of a group in it disagree.
    pub fn ty(&self) -> Option<String> {
        Some(match self {
            Self::Token(_) => "&str".to_owned(),
            Self::Rule(_) => "Value".to_owned(),
            Self::Optional(inner) => format!("Option<{}>", inner.ty()?),
            Self::Star(item) | Self::Plus(item) => format!("Vec<{}>", item.ty()?),
            Self::Separated(_, parts) => format!("Vec<{}>", parts[0].ty()?),
            Self::Spanned(inner) => format!("({}, Span)", inner.ty()?),
            Self::Group(branches) => {
                let mut types = branches.iter().map(|parts| {
                    let types = selected(parts).into_iter().map(|at| parts[at].ty());
                    types.collect::<Option<Vec<_>>>().map(|types| tuple(&types))
                });
                let first = types.next()?;
                first.clone().filter(|_| types.all(|other| other == first))?
            }
        })
    }
}

/// The positions of the parts that make the default value of a branch.
pub(super) fn selected(parts: &[Part]) -> Vec<usize> {
    (0..parts.len()).filter(|&at| parts.len() == 1 || !parts[at].is_punctuation()).collect()
}

/// Nothing, one value or several.
pub(super) fn tuple(parts: &[String]) -> String {
    if let [only] = parts { only.clone() } else { format!("({})", parts.join(", ")) }
}

pub(super) fn label(rule: usize, alternative: usize) -> String {
    format!("r{rule}.{alternative}")
}

impl Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quote = if self.is_literal() { "\"" } else { "" };
        write!(f, "{quote}{}{quote}", self.letter())
    }
}

impl Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut repeat = |inner: &Self, sign| match inner {
            Self::Optional(_) | Self::Star(_) | Self::Plus(_) => write!(f, "({inner}){sign}"),
            _ => write!(f, "{inner}{sign}"),
        };
        match self {
            Self::Optional(inner) => repeat(inner, '?'),
            Self::Star(inner) => repeat(inner, '*'),
            Self::Plus(inner) => repeat(inner, '+'),
            Self::Token(token) => write!(f, "{token}"),
            Self::Rule(rule) => write!(f, "r{rule}"),
            Self::Separated(name, parts) => write!(f, "{name}<{}, {}>", parts[0], parts[1]),
            Self::Spanned(inner) => write!(f, "spanned<{inner}>"),
            Self::Group(branches) => {
                let branch = |it: &Vec<_>| Vec::from_iter(it.iter().map(Self::to_string)).join(" ");
                write!(f, "({})", Vec::from_iter(branches.iter().map(branch)).join(" | "))
            }
        }
    }
}

impl Alternative {
    pub fn write(&self, f: &mut fmt::Formatter<'_>, label: &str) -> fmt::Result {
        if let Some(token) = self.precedence {
            write!(f, "#[prec({token})] ")?;
        }
        for (at, part) in self.parts.iter().enumerate() {
            let binding = if self.bound.contains(&at) { format!("x{at}:") } else { String::new() };
            write!(f, "{binding}{part} ")?;
        }
        let values: String = self.bound.iter().map(|at| format!("&x{at}, ")).collect();
        writeln!(f, "at:@ => act(log, {label:?}, at, &[{values}]),")
    }
}

impl Display for Shorthand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "#[allow(unused)] grammar G(log: &mut Vec<String>); skip \" +\";")?;
        for token in (0..self.tokens).map(Token).filter(|token| !token.is_literal()) {
            write!(f, "token {token} = \"{token}\"; ")?;
        }
        for (word, token) in &self.levels {
            writeln!(f, "{word} {token};")?;
        }
        for (index, rule) in self.rules.iter().enumerate() {
            let inline = if rule.is_inline { "#[inline] " } else { "" };
            writeln!(
                f,
                "{inline}{}rule r{index} -> Value {{",
                if index == 0 { "pub " } else { "" }
            )?;
            for (position, alternative) in rule.alternatives.iter().enumerate() {
                alternative.write(f, &label(index, position))?;
            }
            writeln!(f, "}}")?;
        }
        Ok(())
    }
}
