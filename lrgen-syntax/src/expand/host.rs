//! An alternative with everything inline written into it.

use std::ops::Range;

use lrgen_core::define_id;
use lrgen_core::id::{Id, IdVec};

use crate::ast::Ast;
use crate::definition::{AlternativeId, Definitions, Operand};
use crate::limits;

define_id! {
    /// A symbol of a [`Host`] that is not inline. Leaves are numbered from left to right.
    pub struct LeafId;
    /// A use of an inline definition in a [`Host`].
    pub struct ChoiceId;
}

/// An alternative of a nonterminal, as the tree of all that it can be written out to.
#[derive(Clone, Debug)]
pub struct Host {
    /// The alternative itself.
    pub root: Part,
    /// The symbols at the leaves of the tree.
    pub leaves: IdVec<LeafId, Operand>,
    /// The number of choices in the tree.
    pub choices: usize,
}

/// An alternative in a [`Host`].
#[derive(Clone, Debug)]
pub struct Part {
    /// Which alternative it is.
    pub alternative: AlternativeId,
    /// A node for each of its operands.
    pub children: Vec<Node>,
    /// The leaves under it.
    pub leaves: Range<LeafId>,
}

/// An operand in a [`Host`].
#[derive(Clone, Debug)]
pub enum Node {
    /// A terminal or a nonterminal.
    Leaf(LeafId),
    /// An inline definition, with a branch for each of its alternatives.
    Choice(ChoiceId, Vec<Part>),
}

/// The limit that a host passed, in words.
pub(super) struct TooLarge(pub String);

impl Host {
    pub(super) fn new(
        alternative: AlternativeId,
        ast: &Ast,
        definitions: &Definitions,
    ) -> Result<Self, TooLarge> {
        let mut builder = Builder { ast, definitions, leaves: IdVec::new(), choices: 0, parts: 0 };
        let root = builder.part(alternative, 0)?;
        Ok(Self { root, leaves: builder.leaves, choices: builder.choices })
    }
}

impl Part {
    /// The number of ways to write it out, and the number of branches in it.
    pub(super) fn measure(&self) -> (usize, usize) {
        let (mut ways, mut size) = (1usize, 1);
        for child in &self.children {
            if let Node::Choice(_, branches) = child {
                let measures = branches.iter().map(Self::measure);
                let (sum, inside) = measures
                    .fold((0usize, 0), |sum, it| (sum.0.saturating_add(it.0), sum.1 + it.1));
                ways = ways.saturating_mul(sum);
                size += inside;
            }
        }
        (ways, size)
    }
}

struct Builder<'a> {
    ast: &'a Ast,
    definitions: &'a Definitions,
    leaves: IdVec<LeafId, Operand>,
    choices: usize,
    parts: usize,
}

impl Builder<'_> {
    fn part(&mut self, alternative: AlternativeId, depth: usize) -> Result<Part, TooLarge> {
        let operands = &self.definitions.alternatives[alternative].operands;
        self.parts += 1;
        if depth > limits::INLINE_DEPTH {
            return Err(TooLarge(format!("{} levels of inline rules", limits::INLINE_DEPTH)));
        }
        if self.parts + self.leaves.len() + operands.len() > limits::ALTERNATIVE_SIZE {
            return Err(TooLarge(format!(
                "{} symbols and branches in one alternative",
                limits::ALTERNATIVE_SIZE
            )));
        }
        let first = self.leaves.next_id();
        let mut children = Vec::new();
        for &operand in operands {
            children.push(match operand {
                Operand::Definition(id) if self.definitions.all[id].is_inline(self.ast) => {
                    let choice = ChoiceId::new(self.choices);
                    self.choices += 1;
                    let mut branches = Vec::new();
                    for &branch in &self.definitions.all[id].alternatives {
                        branches.push(self.part(branch, depth + 1)?);
                    }
                    Node::Choice(choice, branches)
                }
                _ => Node::Leaf(self.leaves.push(operand)),
            });
        }
        Ok(Part { alternative, children, leaves: first..self.leaves.next_id() })
    }
}
