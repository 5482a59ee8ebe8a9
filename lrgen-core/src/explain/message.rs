//! An explanation in words.

use std::fmt;

use super::layout::{paragraph, printable};

/// The text of an explanation. It displays as all its parts, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// One line with the kind, the token and the cause.
    pub title: String,
    /// The two readings, drawn.
    pub body: String,
    /// What `body` ends with, for those who draw the readings themselves. It may be empty.
    pub closing: String,
    /// One entry for each of the finding's fixes. An entry may have several lines.
    pub help: Vec<String>,
    /// What else is worth knowing. Nothing here claims to be a fix.
    pub notes: Vec<String>,
}

impl Message {
    /// Adds a note, broken into lines like the others.
    pub fn add_note(&mut self, note: &str) {
        self.notes.push(paragraph(&printable(note)));
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n\n{}", self.title, self.body)?;
        let help = self.help.iter().map(|text| ("help", text));
        for (label, text) in help.chain(self.notes.iter().map(|text| ("note", text))) {
            write!(f, "\n{label}: {}", text.replace('\n', "\n      "))?;
        }
        Ok(())
    }
}
