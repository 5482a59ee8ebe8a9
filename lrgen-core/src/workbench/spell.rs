//! Writes a sentence as a text that a lexer reads back as the same tokens.

use crate::grammar::TerminalId;
use crate::lexer::Lexer;

/// Writes sentences for one lexer.
pub struct Speller<'a> {
    lexer: &'a Lexer,
    /// A space if the lexer skips one, and else nothing.
    separator: &'static str,
}

impl<'a> Speller<'a> {
    /// A speller for `lexer`.
    pub fn new(lexer: &'a Lexer) -> Self {
        Self { lexer, separator: if lexer.tokenize(" ").next().is_none() { " " } else { "" } }
    }

    /// One line of text that lexes as `sentence`.
    ///
    /// # Errors
    ///
    /// The first terminal that needs a control character other than a tab, needs an `#[extend]`
    /// function, or runs together with its neighbour.
    pub fn spell(&self, sentence: &[TerminalId]) -> Result<String, TerminalId> {
        let sample = |&terminal: &TerminalId| {
            let sample = self.lexer.sample(terminal);
            sample
                .filter(|text| text.chars().all(|it| it == '\t' || !it.is_control()))
                .ok_or(terminal)
        };
        let text = sentence.iter().map(sample).collect::<Result<Vec<_>, _>>()?.join(self.separator);
        let end = self.lexer.first_extended(&text).map_or(text.len(), |span| span.start);
        let mut read = self.lexer.tokenize(&text[..end]).map(|lexeme| lexeme.terminal);
        let misread = sentence.iter().find(|&&terminal| read.next() != Some(Some(terminal)));
        drop(read);
        misread.map_or(Ok(text), |&terminal| Err(terminal))
    }
}
