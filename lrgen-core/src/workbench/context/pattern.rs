//! Regular expressions over a grammar's symbols, simplified as they are built.

use std::rc::Rc;

use crate::grammar::{Grammar, Symbol};

/// A regular expression over symbols. Clones share their parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern(Rc<Node>);

#[derive(Debug, PartialEq, Eq)]
struct Node {
    /// The number of symbols when written out. It comes first so that `==` fails early.
    size: usize,
    depth: usize,
    shape: Shape,
}

/// The outermost operator of a [`Pattern`].
#[derive(Debug, PartialEq, Eq)]
pub enum Shape {
    /// One symbol.
    Symbol(Symbol),
    /// Each part in turn. With no parts, the empty string.
    Sequence(Vec<Pattern>),
    /// Any one of two or more branches.
    Choice(Vec<Pattern>),
    /// The pattern, or the empty string.
    Optional(Pattern),
    /// The pattern any number of times.
    Star(Pattern),
}

impl Pattern {
    /// The outermost operator.
    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// The expression as text, such as `a* (a S | B)`. A name that holds an operator is quoted.
    pub fn to_text(&self, grammar: &Grammar) -> String {
        let operand = |pattern: &Pattern| match pattern.shape() {
            Shape::Symbol(_) => pattern.to_text(grammar),
            _ => format!("({})", pattern.to_text(grammar)),
        };
        let part = |pattern: &Pattern| match pattern.shape() {
            Shape::Choice(_) => operand(pattern),
            _ => pattern.to_text(grammar),
        };
        match self.shape() {
            Shape::Symbol(symbol) => quoted_if_needed(grammar.name(*symbol)),
            Shape::Sequence(parts) if parts.is_empty() => "ε".to_owned(),
            Shape::Sequence(parts) => parts.iter().map(part).collect::<Vec<_>>().join(" "),
            Shape::Choice(branches) => branches.iter().map(part).collect::<Vec<_>>().join(" | "),
            Shape::Optional(inner) => operand(inner) + "?",
            Shape::Star(inner) => operand(inner) + "*",
        }
    }

    pub(super) fn size(&self) -> usize {
        self.0.size
    }

    pub(super) fn depth(&self) -> usize {
        self.0.depth
    }

    pub(super) fn word(symbols: &[Symbol]) -> Self {
        Self::sequence(symbols.iter().map(|&symbol| Self::new(Shape::Symbol(symbol))).collect())
    }

    pub(super) fn then(&self, next: &Self) -> Self {
        Self::sequence([self.parts(), next.parts()].concat())
    }

    pub(super) fn star(&self) -> Self {
        match self.shape() {
            Shape::Optional(inner) => inner.star(),
            Shape::Star(_) => self.clone(),
            _ if self.size() == 0 => self.clone(),
            _ => Self::new(Shape::Star(self.clone())),
        }
    }

    /// Either pattern, with what they share at their ends written once.
    pub(super) fn or(&self, other: &Self) -> Self {
        let (left, right) = (self.parts(), other.parts());
        let prefix = left.iter().zip(right).take_while(|(a, b)| a == b).count();
        let (left_rest, right_rest) = (&left[prefix..], &right[prefix..]);
        let suffix = (left_rest.iter().rev().zip(right_rest.iter().rev()))
            .take_while(|(a, b)| a == b)
            .count();
        let middle = |rest: &[Self]| Self::sequence(rest[..rest.len() - suffix].to_vec());
        let choice = Self::choice([middle(left_rest), middle(right_rest)]);
        Self::sequence([&left[..prefix], choice.parts(), &left[left.len() - suffix..]].concat())
    }

    fn choice(sides: [Self; 2]) -> Self {
        let mut branches: Vec<Self> = Vec::new();
        let mut is_optional = false;
        for mut side in &sides {
            if let Shape::Optional(inner) = side.shape() {
                (side, is_optional) = (inner, true);
            }
            is_optional |= side.size() == 0;
            let new = match side.shape() {
                Shape::Choice(branches) => branches,
                _ => std::slice::from_ref(side),
            };
            for branch in new {
                if branch.size() > 0 && !branches.contains(branch) {
                    branches.push(branch.clone());
                }
            }
        }
        let has_star = branches.iter().any(|it| matches!(it.shape(), Shape::Star(_)));
        let choice = match branches.len() {
            0 | 1 => Self::sequence(branches),
            _ => Self::new(Shape::Choice(branches)),
        };
        if is_optional && !has_star && choice.size() > 0 { choice.optional() } else { choice }
    }

    /// `(x* x)?` is `x*`.
    fn optional(self) -> Self {
        if let [first, rest @ ..] = self.parts()
            && matches!(first.shape(), Shape::Star(inner) if inner.parts() == rest)
        {
            return first.clone();
        }
        Self::new(Shape::Optional(self))
    }

    fn sequence(mut parts: Vec<Self>) -> Self {
        parts.dedup_by(|a, b| matches!(a.shape(), Shape::Star(_)) && a == b);
        if parts.len() == 1 { parts.remove(0) } else { Self::new(Shape::Sequence(parts)) }
    }

    fn parts(&self) -> &[Self] {
        match self.shape() {
            Shape::Sequence(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    fn new(shape: Shape) -> Self {
        let children = match &shape {
            Shape::Symbol(_) => return Self(Rc::new(Node { size: 1, depth: 0, shape })),
            Shape::Sequence(children) | Shape::Choice(children) => children,
            Shape::Optional(child) | Shape::Star(child) => std::slice::from_ref(child),
        };
        let size = children.iter().map(Self::size).sum();
        let depth = 1 + children.iter().map(Self::depth).max().unwrap_or(0);
        Self(Rc::new(Node { size, depth, shape }))
    }
}

fn quoted_if_needed(name: &str) -> String {
    let is_quoted =
        name.len() > 1 && ['"', '\''].iter().any(|&q| name.starts_with(q) && name.ends_with(q));
    if name.contains(['(', ')', '|', '*', '?']) && !is_quoted {
        format!("{name:?}")
    } else {
        name.to_owned()
    }
}
