//! Tokens from a grammar's own lexer.

use crate::error::Error;
use crate::grammar::{Grammar, TextGrammar};
use crate::lexer::{self, Lex, Quick};
use crate::machine::{Halt, Machine, Source};
use crate::token::Token;
use crate::trial::Configuration;

/// The token at or after `at`. `ran_out` is told where each attempt that the text cut short began.
#[inline(always)]
pub(crate) fn next_token<L: Lex>(
    text: &str,
    mut at: usize,
    mut ran_out: impl FnMut(usize),
) -> Token {
    loop {
        match L::quick(text, at) {
            Quick::Token(token) => return token,
            Quick::Unsure { at: start } => {
                let careful = lexer::careful::<L>(text, start);
                if careful.ran_out {
                    ran_out(start);
                }
                match careful.token {
                    Some(token) => return token,
                    None => at = careful.end,
                }
            }
        }
    }
}

/// Whether the rest of `text` from `at` could still become a skip or a token that `stack` accepts.
#[cold]
#[inline(never)]
pub(crate) fn could_go_on<L: Lex, const N: usize>(
    text: &str,
    at: usize,
    stack: Configuration<'_, N>,
) -> bool {
    lexer::could_become::<L>(text, at, &mut |terminal| stack.accepts(terminal))
}

/// What the end of the text means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The end of input.
    Final,
    /// Nothing: the text is a prefix.
    Open,
}

struct TextSource<'input> {
    text: &'input str,
    ending: Ending,
    /// The lexer fell back from something that more text could have completed, such as `/* …`.
    incomplete: bool,
}

impl<'input, G: Grammar<'input> + TextGrammar> Source<'input, G> for TextSource<'input> {
    const OBSERVED: bool = false;

    #[inline(always)]
    fn text(&self) -> &'input str {
        self.text
    }

    #[inline(always)]
    fn next<const N: usize>(
        &mut self,
        _: &G,
        stack: Configuration<'_, N>,
        end: usize,
    ) -> Option<Token> {
        let Self { text, ending, incomplete } = self;
        let token = next_token::<G::Lexer>(text, end, |at| {
            *incomplete = *incomplete || could_go_on::<G::Lexer, N>(text, at, stack);
        });
        (*ending == Ending::Final || token.terminal != G::TABLES.end).then_some(token)
    }
}

impl<'input, G: Grammar<'input> + TextGrammar, const ENTRIES: usize, const VALUES: usize>
    Machine<'input, G, ENTRIES, VALUES>
{
    /// Reads `text` as the whole input. All entry points share this one copy of the driver.
    #[inline(never)]
    pub fn read_text(&mut self, text: &'input str) -> Result<(), Error<G::Error>> {
        self.read(text, Ending::Final)
    }

    #[inline(always)]
    pub fn read(&mut self, text: &'input str, ending: Ending) -> Result<(), Error<G::Error>> {
        let mut source = TextSource { text, ending, incomplete: false };
        match self.run(&mut source) {
            Halt::Rejected(token) => Err(self.text_error(text, token, source.incomplete)),
            halt => self.outcome(halt),
        }
    }

    /// The error for `token` of `text`. `incomplete` says that an earlier token was cut short.
    #[cold]
    pub fn text_error(&self, text: &str, token: Token, incomplete: bool) -> Error<G::Error> {
        let mut error = self.syntax_error(token);
        if incomplete
            || token.terminal == G::TABLES.end
            || could_go_on::<G::Lexer, ENTRIES>(text, token.span.start, self.configuration())
        {
            error.mark_incomplete();
        }
        error
    }
}
