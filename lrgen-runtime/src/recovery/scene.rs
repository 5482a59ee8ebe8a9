//! The place of an error, as the searches for a way on see it. They change nothing.

use alloc::vec::Vec;

use super::edit::Edit;
use super::stacks::{Outcome, StackId, Stacks};
use crate::token::Terminal;

/// A repair works if the parser then accepts, or shifts this many tokens.
pub(super) const ENOUGH_SHIFTS: usize = 3;

/// The input from the token at fault on.
pub(super) trait Ahead {
    /// The terminal that has `index` others before it, or `None` past the end of input and from
    /// an error of the user's lexer on.
    fn terminal(&mut self, index: usize) -> Option<Terminal>;

    /// Whether `terminal` may be among them. It is sure once the last has been looked at.
    fn may_hold(&self, terminal: Terminal) -> bool;
}

/// The terminals that a repair may make up.
pub(super) struct Insertable {
    /// Those with a fixed text, which carry no information.
    pub literals: Vec<Terminal>,
    pub others: Vec<Terminal>,
}

impl Insertable {
    /// All of them, the literals first.
    pub fn iter(&self) -> impl Iterator<Item = Terminal> {
        self.literals.iter().chain(&self.others).copied()
    }
}

/// A stack, and the number of tokens passed.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub stack: StackId,
    pub index: usize,
}

impl Position {
    /// That of the error.
    pub const START: Self = Self { stack: Stacks::START, index: 0 };
}

/// Edits that let the parse go on, and where from.
pub(super) struct Repair {
    pub edits: Vec<Edit>,
    pub to: Position,
}

impl Repair {
    /// The number of insertions and deletions.
    pub fn cost(&self) -> usize {
        self.edits.iter().filter(|edit| !matches!(edit, Edit::Keep(_))).count()
    }
}

pub(super) struct Scene<'a> {
    pub stacks: Stacks<'a>,
    pub ahead: &'a mut dyn Ahead,
    pub insertable: &'a Insertable,
}

impl Scene<'_> {
    /// What `stack` makes of the token at `index`. If there is none, no syntax error can follow,
    /// which is as good as accepting.
    pub fn read(&mut self, stack: StackId, index: usize) -> Outcome {
        match self.ahead.terminal(index) {
            Some(terminal) => self.stacks.read(stack, terminal),
            None => Outcome::Accepted,
        }
    }

    /// The first error after `from`, if there is one before the token at `horizon`.
    pub fn next_fault(&mut self, from: Position, horizon: usize) -> Option<Position> {
        let mut stack = from.stack;
        for index in from.index..horizon {
            match self.read(stack, index) {
                Outcome::Shifted(next) => stack = next,
                Outcome::Accepted => break,
                Outcome::Rejected => return Some(Position { stack, index }),
            }
        }
        None
    }

    /// Whether the parse goes on from `stack` and the token at `index`.
    pub fn goes_on(&mut self, stack: StackId, index: usize) -> bool {
        self.next_fault(Position { stack, index }, index + ENOUGH_SHIFTS).is_none()
    }
}
