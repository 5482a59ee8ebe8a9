//! A cursor over the tokens of a yacc file.

use super::scanner::{Kind, Token};
use crate::workbench::Message;

pub(super) struct Parser<'a> {
    /// They end with [`Kind::End`], which is never consumed.
    tokens: Vec<Token<'a>>,
    position: usize,
}

impl<'a> Parser<'a> {
    pub fn new(tokens: Vec<Token<'a>>) -> Self {
        Self { tokens, position: 0 }
    }

    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.position]
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    /// Whether `name:` or `name[reference]:` is next. Only that ends a rule that has no `;`.
    pub fn at_rule(&self) -> bool {
        let kind = |offset| self.tokens.get(self.position + offset).map(|it: &Token| it.kind);
        let colon = if kind(1) == Some(Kind::Reference) { 2 } else { 1 };
        kind(0) == Some(Kind::Identifier) && kind(colon) == Some(Kind::Colon)
    }

    /// Takes the next token if it is of this `kind` and does not start a rule.
    pub fn eat(&mut self, kind: Kind) -> Option<Token<'a>> {
        (self.peek().kind == kind && !self.at_rule()).then(|| self.advance())
    }

    pub fn eat_symbol(&mut self) -> Option<Token<'a>> {
        match self.peek().kind {
            kind @ (Kind::Identifier | Kind::Character(_) | Kind::String) => self.eat(kind),
            _ => None,
        }
    }

    pub fn eat_number(&mut self) -> Option<usize> {
        let Kind::Number(value) = self.peek().kind else { return None };
        self.advance();
        Some(value)
    }

    /// The error for a place where the next token is not what is `wanted`.
    pub fn expected(&self, wanted: &str) -> Message {
        let token = self.peek();
        let found = match token.kind {
            Kind::End if token.text.is_empty() => "the end of the file".to_owned(),
            Kind::Code | Kind::Prologue => "a block of code".to_owned(),
            _ if self.at_rule() => format!("a rule for `{}`", token.text),
            _ => format!("`{}`", token.text),
        };
        token.message(format!("expected {wanted}, but found {found}"))
    }

    /// The `operand` of `directive`, or an error that says what is `wanted`.
    pub fn operand<T>(
        &mut self,
        directive: Token,
        wanted: &str,
        operand: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Result<T, Message> {
        operand(self).ok_or_else(|| self.expected(&format!("{wanted} after `{}`", directive.text)))
    }
}
