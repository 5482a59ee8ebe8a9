//! Terminals as a text, for a grammar in which each token's text is its name.

use std::ops::Range;

use lrgen_core::grammar::{Grammar, TerminalId};

/// A text with spaces around each token, so that a span that is off by a gap shows.
#[derive(Clone, Debug)]
pub struct Spelled {
    /// The text.
    pub text: String,
    /// The place of each token.
    pub spans: Vec<Range<usize>>,
}

impl Spelled {
    /// Spells `terminals`.
    pub fn new(grammar: &Grammar, terminals: &[TerminalId]) -> Self {
        let (mut text, mut spans) = (String::from(" "), Vec::new());
        for &terminal in terminals {
            let name = &grammar.terminals()[terminal].name;
            spans.push(text.len()..text.len() + name.len());
            text += &format!("{name} ");
        }
        Self { text, spans }
    }

    /// The span of these `tokens`. For none, it is empty, at the end of the token before or at 0.
    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        let end = self.spans[..tokens.end].last().map_or(0, |span| span.end);
        self.spans[tokens].first().map_or(end, |span| span.start)..end
    }
}
