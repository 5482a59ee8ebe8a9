//! What the explainer finds out about a conflict.

use std::fmt;

use super::message::Message;
use super::source::Edit;
use super::tree::{Derivation, Label, Tree};
use crate::automaton::{Algorithm, StateId};
use crate::grammar::{RuleId, TerminalId};

/// The explanations for a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// One for each root cause that was explained.
    pub groups: Vec<Group>,
    /// The number of conflicts in the groups that the [`Scope`](super::Scope) left out.
    pub omitted: usize,
}

/// Conflicts that have one root, and so make one error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// The conflict that stands for them all.
    pub leader: Explanation,
    /// The others, under [`Scope::EveryConflict`](super::Scope::EveryConflict).
    pub others: Vec<Explanation>,
    /// The cell of each conflict, the leader's first. One with three actions can come twice.
    pub cells: Vec<(StateId, TerminalId)>,
}

/// A conflict, as data and in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// The data.
    pub finding: Finding,
    /// The words.
    pub message: Message,
}

/// Two actions of one cell, why both are there, and what would remove one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// Which actions they are.
    pub kind: Kind,
    /// The next token.
    pub token: TerminalId,
    /// Why both are there.
    pub cause: Cause,
    /// The shift or the earlier rule, and then the other reduction.
    ///
    /// Both derivations have the same root, and the same leaves before the dot. For
    /// [`Cause::Ambiguous`] all their leaves are the same. For [`Cause::Lookahead`] and
    /// [`Cause::Unknown`] the token follows the dot in both, or nothing does if it is `$`.
    pub readings: [Reading; 2],
    /// A rule of a third alternative, which lets the token follow the reduction in a shift/reduce
    /// conflict. It is often the one at fault, such as a list that has no separator.
    pub follower: Option<RuleId>,
    /// Changes that were each tried, and that removed this conflict and added none.
    pub fixes: Vec<Fix>,
}

/// The two kinds of conflict. To accept counts as a shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Displays as `shift/reduce`.
    ShiftReduce,
    /// Displays as `reduce/reduce`.
    ReduceReduce,
}

/// Why there is a conflict. It displays as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// A stronger algorithm has no such conflict.
    Algorithm,
    /// One string of symbols has two derivations.
    Ambiguous,
    /// The search for such a string ended with none.
    Lookahead,
    /// The search for such a string ran out of steps.
    Unknown,
}

/// One side of a conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The rule that is reduced, or that holds the shifted token. A parser that accepts is in none.
    pub rule: Option<RuleId>,
    /// A derivation in which the parser takes this side.
    pub derivation: Derivation,
    /// The same in the user's symbols.
    pub tree: Tree<Label>,
}

/// A change that removes a conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fix {
    /// Use this algorithm.
    Algorithm(Algorithm),
    /// Change the grammar.
    Edits {
        /// What to change, all together.
        edits: Vec<Edit>,
        /// The reading that wins, if the edits choose one.
        choice: Option<Choice>,
    },
}

/// One of a finding's readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// The shift.
    First,
    /// The reduction.
    Second,
}

impl Report {
    /// Every explained conflict, group by group.
    pub fn explanations(&self) -> impl Iterator<Item = &Explanation> {
        self.groups.iter().flat_map(|group| std::iter::once(&group.leader).chain(&group.others))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Kind::ShiftReduce => "shift/reduce",
            Kind::ReduceReduce => "reduce/reduce",
        })
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Cause::Algorithm => "algorithm",
            Cause::Ambiguous => "ambiguous",
            Cause::Lookahead => "lookahead",
            Cause::Unknown => "unknown",
        })
    }
}
