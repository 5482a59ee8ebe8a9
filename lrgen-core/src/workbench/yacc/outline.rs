//! What a yacc file says about its language, with names not yet resolved.

use std::ops::Range;

use super::scanner::Token;
use crate::automaton::Algorithm;
use crate::grammar::Associativity;
use crate::table::ConflictCounts;

#[derive(Default)]
pub(super) struct Outline<'a> {
    /// From `%token` and the precedence lines.
    pub tokens: Vec<TokenDeclaration<'a>>,
    pub levels: Vec<(Associativity, Vec<Token<'a>>)>,
    /// From `%nterm`.
    pub nonterminals: Vec<Token<'a>>,
    pub starts: Vec<Token<'a>>,
    /// At least one.
    pub alternatives: Vec<Alternative<'a>>,
    /// Whether `%no-default-prec` is in force: only `%prec` gives a rule a level.
    pub explicit_precedence: bool,
    pub algorithm: Option<Algorithm>,
    pub expected_conflicts: Option<ConflictCounts>,
}

pub(super) struct TokenDeclaration<'a> {
    pub name: Token<'a>,
    pub number: Option<usize>,
    pub alias: Option<Token<'a>>,
}

pub(super) struct Alternative<'a> {
    pub lhs: Token<'a>,
    /// Symbols and mid-rule actions.
    pub rhs: Vec<Token<'a>>,
    /// The action at the end.
    pub action: Option<Token<'a>>,
    /// The operand of `%prec`.
    pub precedence: Option<Token<'a>>,
    /// From the first symbol to the last; with none, the `%empty`, `:` or `|`.
    pub range: Range<usize>,
}
