//! The visitor that computes a value.

use std::collections::HashMap;

use lrgen::Span;

use crate::ast::{Expr, Operator, Visitor};

/// The variables that have been assigned.
#[derive(Default)]
pub struct Environment(HashMap<String, f64>);

/// Why an expression has no value, and the part of it to blame.
#[derive(Debug)]
pub struct Fault {
    message: String,
    span: Span,
}

impl Fault {
    /// The message, then the line of `text` where the fault starts, with a mark under it.
    pub fn render(&self, text: &str) -> String {
        let before = &text[..self.span.start];
        let start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let line = text[start..].lines().next().unwrap_or_default();
        let line = line.replace(char::is_whitespace, " ");
        let indent = " ".repeat(before[start..].chars().count());
        let mark = "^".repeat(text[self.span].lines().next().unwrap_or_default().chars().count());
        let number = (before.matches('\n').count() + 1).to_string();
        let margin = " ".repeat(number.len());
        format!("{}\n{number} | {line}\n{margin} | {indent}{mark}", self.message)
    }
}

impl Visitor for Environment {
    type Output = Result<f64, Fault>;

    fn number(&mut self, value: f64) -> Self::Output {
        Ok(value)
    }

    fn variable(&mut self, name: &str, span: Span) -> Self::Output {
        let unknown = || Fault { message: format!("unknown variable `{name}`"), span };
        self.0.get(name).copied().ok_or_else(unknown)
    }

    fn negate(&mut self, operand: &Expr) -> Self::Output {
        Ok(-operand.accept(self)?)
    }

    fn binary(&mut self, left: &Expr, operator: Operator, right: &Expr) -> Self::Output {
        let (a, b) = (left.accept(self)?, right.accept(self)?);
        match operator {
            Operator::Add => Ok(a + b),
            Operator::Subtract => Ok(a - b),
            Operator::Multiply => Ok(a * b),
            Operator::Divide if b == 0.0 => {
                Err(Fault { message: "division by zero".into(), span: right.span })
            }
            Operator::Divide => Ok(a / b),
            Operator::Power => Ok(a.powf(b)),
        }
    }

    fn assign(&mut self, name: &str, value: &Expr) -> Self::Output {
        let value = value.accept(self)?;
        self.0.insert(name.to_owned(), value);
        Ok(value)
    }

    fn sequence(&mut self, effects: &[Expr], last: &Expr) -> Self::Output {
        for effect in effects {
            effect.accept(self)?;
        }
        last.accept(self)
    }
}
