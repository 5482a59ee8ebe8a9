//! Equal uses of a rule or of shorthand share one definition.

use crate::ast::RuleItemId;
use crate::definition::Operand;

/// What makes two definitions one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Rule(RuleItemId, Vec<Operand>),
    Optional(Operand),
    /// Items, and the separator if there is one.
    List(Operand, Option<Operand>),
    /// A list or nothing, and the separator that may end it.
    ListOrNothing(Operand, Option<Operand>),
    Spanned(Operand),
    Group(Vec<Branch>),
}

/// A branch of a group.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Branch {
    pub operands: Vec<Operand>,
    /// The positions of the operands that make its value.
    pub selected: Vec<usize>,
}
