//! The tree of an expression, and the visitor that walks it.

use std::fmt;

use lrgen::Span;

/// Visitors and `Drop` recurse once a level. The parser's `max_depth` is no bound on that, since
/// `1 + 1 + 1 + …` makes a tall tree with a shallow stack, so each node counts its own height.
const MAX_HEIGHT: usize = 1_000;

#[derive(Debug)]
pub struct Expr<'a> {
    kind: Kind<'a>,
    pub span: Span,
    height: usize,
}

#[derive(Debug)]
pub enum Kind<'a> {
    Number(f64),
    Variable(&'a str),
    Negate(Box<Expr<'a>>),
    Binary(Box<Expr<'a>>, Operator, Box<Expr<'a>>),
    Assign(&'a str, Box<Expr<'a>>),
    /// What is evaluated for its effect, then what gives the value.
    Sequence(Vec<Expr<'a>>, Box<Expr<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// A pass over the tree. A method visits the children that it wants with [`Expr::accept`].
pub trait Visitor {
    type Output;

    fn number(&mut self, value: f64) -> Self::Output;
    fn variable(&mut self, name: &str, span: Span) -> Self::Output;
    fn negate(&mut self, operand: &Expr) -> Self::Output;
    fn binary(&mut self, left: &Expr, operator: Operator, right: &Expr) -> Self::Output;
    fn assign(&mut self, name: &str, value: &Expr) -> Self::Output;
    fn sequence(&mut self, effects: &[Expr], last: &Expr) -> Self::Output;
}

impl<'a> Expr<'a> {
    pub fn new(kind: Kind<'a>, span: Span) -> Result<Self, TooTall> {
        let below = match &kind {
            Kind::Number(_) | Kind::Variable(_) => 0,
            Kind::Negate(only) | Kind::Assign(_, only) => only.height,
            Kind::Binary(left, _, right) => left.height.max(right.height),
            Kind::Sequence(effects, last) => {
                effects.iter().map(|effect| effect.height).fold(last.height, usize::max)
            }
        };
        if below < MAX_HEIGHT { Ok(Self { kind, span, height: below + 1 }) } else { Err(TooTall) }
    }

    pub fn accept<V: Visitor>(&self, visitor: &mut V) -> V::Output {
        match &self.kind {
            Kind::Number(value) => visitor.number(*value),
            Kind::Variable(name) => visitor.variable(name, self.span),
            Kind::Negate(operand) => visitor.negate(operand),
            Kind::Binary(left, operator, right) => visitor.binary(left, *operator, right),
            Kind::Assign(name, value) => visitor.assign(name, value),
            Kind::Sequence(effects, last) => visitor.sequence(effects, last),
        }
    }
}

#[derive(Debug)]
pub struct TooTall;

impl fmt::Display for TooTall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "this expression has more than {MAX_HEIGHT} levels")
    }
}
