//! The place of an error, as the searches for a way on see it. They change nothing.

use alloc::vec::Vec;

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

    /// Whether the parse goes on from `stack` and the token at `index`.
    pub fn goes_on(&mut self, mut stack: StackId, index: usize) -> bool {
        for index in index..index + ENOUGH_SHIFTS {
            match self.read(stack, index) {
                Outcome::Shifted(next) => stack = next,
                Outcome::Accepted => break,
                Outcome::Rejected => return false,
            }
        }
        true
    }
}
