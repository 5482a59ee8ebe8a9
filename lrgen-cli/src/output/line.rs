//! A line of styled text, which a terminal, a DOT label and the HTML report all show.

use std::fmt;

use anstyle::{AnsiColor, Style};
use lrgen_core::automaton::StateId;
use lrgen_core::grammar::{NonterminalId, RuleId};
use unicode_width::UnicodeWidthStr;

/// What a piece of text is, which decides its colour and in the report its link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Heading,
    Faint,
    Good,
    Bad,
    /// The dot of an item.
    Dot,
    Terminal,
    Nonterminal(NonterminalId),
    State(StateId),
    Rule(RuleId),
}

impl Role {
    fn style(self) -> Style {
        match self {
            Role::Plain | Role::Nonterminal(_) => Style::new(),
            Role::Heading => Style::new().bold(),
            Role::Faint => Style::new().dimmed(),
            Role::Good => AnsiColor::Green.on_default().bold(),
            Role::Bad => AnsiColor::Red.on_default().bold(),
            Role::Dot => AnsiColor::Yellow.on_default().bold(),
            Role::Terminal => AnsiColor::Green.on_default(),
            Role::State(_) => AnsiColor::Cyan.on_default(),
            Role::Rule(_) => AnsiColor::Magenta.on_default(),
        }
    }
}

/// Text with no control characters, in pieces that each have a role.
///
/// It displays with ANSI colours, which the output stream drops where they are not wanted.
#[derive(Clone, Debug, Default)]
pub struct Line {
    pieces: Vec<(Role, String)>,
}

impl Line {
    pub fn new(role: Role, text: impl fmt::Display) -> Self {
        Self { pieces: vec![(role, printable(text.to_string()))] }
    }

    /// The `lines` in a row, with `separator` between them.
    pub fn join(lines: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut lines = lines.into_iter();
        let first = lines.next().unwrap_or_default();
        lines.fold(first, |joined, line| joined.then(separator).then(line))
    }

    pub fn then(mut self, next: impl Into<Self>) -> Self {
        self.pieces.append(&mut next.into().pieces);
        self
    }

    pub fn pieces(&self) -> impl Iterator<Item = (Role, &str)> {
        self.pieces.iter().map(|(role, text)| (*role, text.as_str()))
    }

    /// The columns that it takes on a terminal.
    pub fn width(&self) -> usize {
        self.pieces().map(|(_, text)| text.width()).sum()
    }

    /// The text alone.
    pub fn plain(&self) -> String {
        self.pieces().map(|(_, text)| text).collect()
    }
}

impl From<&str> for Line {
    fn from(text: &str) -> Self {
        Self::new(Role::Plain, text)
    }
}

impl From<String> for Line {
    fn from(text: String) -> Self {
        Self::new(Role::Plain, text)
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().try_for_each(|(role, text)| write!(f, "{0}{text}{0:#}", role.style()))
    }
}

/// `text` with escapes for the characters that a terminal would obey and not show.
pub fn printable(text: String) -> String {
    let is_obeyed = |it: char| {
        it.is_control() || matches!(it, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if !text.contains(is_obeyed) {
        return text;
    }
    let escape = |it| if is_obeyed(it) { it.escape_default().collect() } else { it.to_string() };
    text.chars().map(escape).collect()
}
