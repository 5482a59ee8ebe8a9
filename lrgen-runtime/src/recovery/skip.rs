//! Finds the `error` alternative that applies, and what it takes the place of.

use super::scene::Scene;
use super::stacks::{Outcome, StackId, Stacks};
use crate::token::Terminal;

/// What `error` stands for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Skip {
    /// The entries to pop before it.
    pub entries: usize,
    /// The tokens to drop after it.
    pub tokens: usize,
}

/// The topmost place on the stack where `error` can be shifted and some later token then fits.
pub(super) fn find(scene: &mut Scene<'_>, error: Terminal) -> Option<Skip> {
    let (mut stack, mut entries) = (Stacks::START, 0);
    loop {
        if let Some(after) = scene.stacks.shift(stack, error)
            && let Some(tokens) = first_that_fits(scene, after)
        {
            return Some(Skip { entries, tokens });
        }
        if scene.stacks.depth(stack) == 0 {
            return None;
        }
        stack = scene.stacks.pop(stack);
        entries += 1;
    }
}

fn first_that_fits(scene: &mut Scene<'_>, stack: StackId) -> Option<usize> {
    let end = scene.stacks.tables.end;
    // So the rest of the input is searched in vain at most once in a parse.
    if !(0..=end.0)
        .map(Terminal)
        .any(|it| scene.ahead.may_hold(it) && scene.stacks.accepts(stack, it))
    {
        return None;
    }
    let mut index = 0;
    while scene.read(stack, index) == Outcome::Rejected {
        if scene.ahead.terminal(index) == Some(end) {
            return None;
        }
        index += 1;
    }
    Some(index)
}
