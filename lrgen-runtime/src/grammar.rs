//! The traits that generated code implements. They are not public API.

use crate::handle::Failure;
use crate::lexer::Lex;
use crate::tables::{Code, Reduction, State, Tables, ValueStack};
use crate::token::Terminal;
use crate::top::Top;
use crate::vocabulary::Vocabulary;

/// A grammar's tables and actions, for input that lives for `'input`. `Self` holds its parameters.
pub trait Grammar<'input> {
    /// What its actions fail with.
    type Error;
    /// A [`Stack`](crate::stack::Stack) for each type of value, each with `N` items inline.
    type Values<const N: usize>;

    /// Its tables.
    const TABLES: &'static Tables;
    /// Its names.
    const VOCABULARY: &'static Vocabulary;
    /// Whether anything can ask for the span of a nonterminal.
    const TRACKS_SPANS: bool;

    /// Empty value stacks.
    fn values<const N: usize>() -> Self::Values<N>;

    /// Makes `reduction` and perhaps some that must follow it, and returns the last one's goto.
    ///
    /// `Site` gives each caller a copy of its own, which LLVM optimises first and then inlines, as
    /// it does any function with one caller. With `#[inline(always)]` it would inline first, and
    /// carry the unset fields of enum values round the driver's loop in registers.
    fn reduce<const N: usize, Site>(
        &mut self,
        values: &mut Self::Values<N>,
        reduction: Reduction,
        top: &mut Top<'_, 'input>,
    ) -> Result<Code, Failure<Self::Error>>;

    /// Drops the top value of `stack`.
    fn discard<const N: usize>(values: &mut Self::Values<N>, stack: ValueStack);
}

/// The entry point numbered `ENTRY`.
pub trait EntryPoint<'input, const ENTRY: usize>: Grammar<'input> {
    /// The type of its rule.
    type Output;

    /// The state in which it starts.
    const START: State;

    /// Takes its value, once the parser has accepted.
    fn output<const N: usize>(values: &mut Self::Values<N>) -> Self::Output;
}

/// A grammar with a lexer of its own.
#[diagnostic::on_unimplemented(
    message = "this grammar takes its tokens from another lexer, so it cannot read text",
    label = "the grammar has an `extern` block",
    note = "call `parse_tokens`, `recover_tokens` or `start`"
)]
pub trait TextGrammar {
    /// The lexer.
    type Lexer: Lex;
}

/// A grammar with an `extern` block.
#[diagnostic::on_unimplemented(
    message = "this grammar has a lexer of its own, so it reads text and not tokens",
    label = "the grammar has no `extern` block",
    note = "call `parse` or `recover`"
)]
pub trait TokenGrammar<'input>: Grammar<'input> {
    /// The type of the tokens.
    type Token;

    /// The terminal of the first pattern that `token` matches, or else the invalid one.
    fn classify(&self, token: &Self::Token) -> Terminal;

    /// Pushes the value of `token`, which is a `terminal`.
    fn shift<const N: usize>(
        &mut self,
        values: &mut Self::Values<N>,
        terminal: Terminal,
        token: Self::Token,
    ) -> Result<(), Self::Error>;
}
