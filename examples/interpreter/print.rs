//! The visitor that writes an expression with all its parentheses.

use lrgen::Span;

use crate::ast::{Expr, Operator, Visitor};

pub struct Printer;

impl Visitor for Printer {
    type Output = String;

    fn number(&mut self, value: f64) -> String {
        value.to_string()
    }

    fn variable(&mut self, name: &str, _: Span) -> String {
        name.to_owned()
    }

    fn negate(&mut self, operand: &Expr) -> String {
        format!("(-{})", operand.accept(self))
    }

    fn binary(&mut self, left: &Expr, operator: Operator, right: &Expr) -> String {
        let sign = match operator {
            Operator::Add => '+',
            Operator::Subtract => '-',
            Operator::Multiply => '*',
            Operator::Divide => '/',
            Operator::Power => '^',
        };
        format!("({} {sign} {})", left.accept(self), right.accept(self))
    }

    fn assign(&mut self, name: &str, value: &Expr) -> String {
        format!("({name} = {})", value.accept(self))
    }

    fn sequence(&mut self, effects: &[Expr], last: &Expr) -> String {
        let parts: Vec<_> = effects.iter().chain([last]).map(|part| part.accept(self)).collect();
        format!("({})", parts.join(", "))
    }
}
