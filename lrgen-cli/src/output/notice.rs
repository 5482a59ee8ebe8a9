//! Errors and warnings, with the piece of the file that they are about.

use std::fmt::Display;
use std::io::Write;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lrgen_core::workbench::Message;

use super::line::printable;

/// Of a longer run of messages, the rest are only counted.
const MAX_NOTICES: usize = 50;

/// A text that messages can point into.
pub struct SourceFile {
    /// Its path, as the user gave it.
    pub name: String,
    text: String,
    line_starts: Vec<usize>,
}

impl SourceFile {
    pub fn new(name: impl Into<String>, text: String) -> Self {
        let line_starts = text.match_indices('\n').map(|(at, _)| at + 1);
        Self { name: name.into(), line_starts: [0].into_iter().chain(line_starts).collect(), text }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and the column of a byte, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        (line, self.text[self.line_starts[line - 1]..offset].chars().count() + 1)
    }

    /// Prints `notices` about this file to standard error.
    pub fn report(&self, notices: &[Notice]) {
        print_message(&self.render_all(notices));
    }

    /// Prints a remark about the whole file to standard error.
    pub fn remark(&self, severity: Severity, remark: impl Display) {
        self.report(&[Notice::new(severity, format!("{}: {remark}", self.name))]);
    }

    /// The failure for a fault of the whole file, which takes one line to tell.
    pub fn refusal(&self, reason: impl Display) -> Failure {
        Failure::new(format!("{}: {reason}", self.name))
    }

    /// The failure for `errors` in this file.
    pub fn failure(&self, errors: &[Notice]) -> Failure {
        Failure(self.render_all(errors))
    }

    /// `notice` with colours, and with the lines that it points at.
    pub fn render(&self, notice: &Notice) -> String {
        notice.render(Some(self))
    }

    fn render_all(&self, notices: &[Notice]) -> String {
        let (shown, rest) = notices.split_at(notices.len().min(MAX_NOTICES));
        let mut text: String = shown.iter().map(|notice| self.render(notice)).collect();
        if let Some(first) = rest.first() {
            text += &self.render(&Notice::new(first.severity, format!("and {} more", rest.len())));
        }
        text
    }
}

#[derive(Clone, Copy)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// A message for the user.
pub struct Notice {
    severity: Severity,
    title: String,
    /// Byte ranges with their labels. The first is what the message is about.
    places: Vec<(Range<usize>, String)>,
    details: Vec<(Level<'static>, String)>,
}

impl Notice {
    pub fn new(severity: Severity, title: impl Into<String>) -> Self {
        Self { severity, title: title.into(), places: Vec::new(), details: Vec::new() }
    }

    /// What a reader or the importer has to say.
    pub fn of(severity: Severity, message: &Message) -> Self {
        Self::new(severity, &message.text).at(message.range.clone())
    }

    /// Points at `range`.
    pub fn at(self, range: Range<usize>) -> Self {
        self.label(range, "")
    }

    /// Points at `range`, and says `label` there.
    pub fn label(mut self, range: Range<usize>, label: impl Into<String>) -> Self {
        self.places.push((range, label.into()));
        self
    }

    /// Adds lines to stand under the snippet as they are.
    pub fn body(self, text: &str) -> Self {
        self.detail(Level::NOTE.no_name(), text)
    }

    pub fn help(self, text: &str) -> Self {
        self.detail(Level::HELP, text)
    }

    pub fn note(self, text: &str) -> Self {
        self.detail(Level::NOTE, text)
    }

    fn detail(mut self, level: Level<'static>, text: &str) -> Self {
        let lines: Vec<_> = text.lines().map(|line| printable(line.to_owned())).collect();
        self.details.push((level, lines.join("\n")));
        self
    }

    fn render(&self, file: Option<&SourceFile>) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let snippet = file.filter(|_| !self.places.is_empty()).map(|file| {
            let annotations = self.places.iter().enumerate().map(|(index, (range, label))| {
                let kind =
                    if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                kind.span(range.clone()).label((!label.is_empty()).then_some(label.as_str()))
            });
            Snippet::source(&file.text).path(printable(file.name.clone())).annotations(annotations)
        });
        let ending = if snippet.is_some() { "\n\n" } else { "\n" };
        let details = self.details.iter().map(|(level, text)| level.clone().message(text));
        let title = level.primary_title(printable(self.title.clone()));
        let group = Group::with_title(title).elements(snippet).elements(details);
        let text = Renderer::styled().render(&[group]);
        text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n") + ending
    }
}

/// Why a command could not do its work, ready to print.
pub struct Failure(String);

impl Failure {
    /// A failure that takes one line to tell.
    pub fn new(message: impl ToString) -> Self {
        Self(Notice::new(Severity::Error, message.to_string()).render(None))
    }

    pub fn report(&self) {
        print_message(&self.0);
    }
}

fn print_message(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = anstream::stderr().write_all(text.as_bytes());
}
