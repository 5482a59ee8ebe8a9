//! Finds a repair that costs more now and less in all.
//!
//! The cheapest repair can leave the parser in a corner. In Lua, a lost `function` makes its
//! `return` the last statement of the file, and every line after that is an error. The way out is
//! to open a construct in which the rest of the input fits, which may take more insertions than
//! `cheapest` can try. So this search keeps just one stack for each top state, and its size is that
//! of the automaton.
//!
//! A detour deletes at most the token at fault, and is taken only if the cheapest repairs would
//! cost more over the stretch that it parses. So it does not hide errors that stand on their own.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use super::cheapest;
use super::edit::Edit;
use super::scene::{ENOUGH_SHIFTS, Position, Repair, Scene};
use super::stacks::{StackId, Stacks};
use crate::token::Terminal;

/// The tokens over which repairs are compared.
const HORIZON: usize = 2_000;
/// The steps for the search.
const SEARCH_STEPS: usize = 20_000;
const MOST_INSERTED: usize = 6;
/// The most errors that pass between two searches.
const LONGEST_PAUSE: usize = 16;

/// Some insertions, and the stack after them.
struct Opening {
    inserted: Vec<Terminal>,
    stack: StackId,
}

/// A repair, and the index of the first token after it that does not fit.
struct Detour {
    repair: Repair,
    reach: usize,
}

/// Decides when to search. Where errors stand on their own it is in vain, so it gets ever rarer.
pub(super) struct Detours {
    /// The errors to pass before the next search.
    pause: usize,
    /// The searches in a row that have found nothing.
    in_vain: usize,
}

impl Detours {
    /// Most texts have one error, and need not pay for a search.
    pub fn new() -> Self {
        Self { pause: 1, in_vain: 0 }
    }

    /// `cheapest`, or a repair that is better in the long run.
    pub fn improve(&mut self, scene: &mut Scene<'_>, cheapest: Repair) -> Repair {
        if self.pause > 0 {
            self.pause -= 1;
            return cheapest;
        }
        let detour = better_than(scene, &cheapest);
        self.in_vain = if detour.is_some() { 0 } else { self.in_vain + 1 };
        self.pause = (self.in_vain / 2).min(LONGEST_PAUSE);
        detour.unwrap_or(cheapest)
    }
}

fn better_than(scene: &mut Scene<'_>, cheapest: &Repair) -> Option<Repair> {
    let mut fault = scene.next_fault(cheapest.to, HORIZON)?;
    let Detour { repair, reach } = furthest(scene, fault.index + ENOUGH_SHIFTS)?;
    let mut cost = cheapest.cost();
    while let Some(next) = cheapest::repair(scene, fault) {
        cost += next.cost();
        if cost > repair.cost() {
            break;
        }
        fault = scene.next_fault(next.to, reach)?;
    }
    Some(repair)
}

/// The detour that parses furthest, if any gets past the token at `least_reach`.
fn furthest(scene: &mut Scene<'_>, least_reach: usize) -> Option<Detour> {
    let last_step = scene.stacks.steps + SEARCH_STEPS;
    let at_fault = scene.ahead.terminal(0).filter(|&it| it != scene.stacks.tables.end)?;
    let mut openings = VecDeque::from([Opening { inserted: Vec::new(), stack: Stacks::START }]);
    let mut seen = vec![false; scene.stacks.tables.state_count()];
    let mut best: Option<Detour> = None;
    while let Some(Opening { inserted, stack }) = openings.pop_front()
        && scene.stacks.steps <= last_step
    {
        for deletion in [None, Some(Edit::Delete(at_fault))] {
            let to = Position { stack, index: deletion.iter().len() };
            let reach = scene.next_fault(to, HORIZON).map_or(HORIZON, |fault| fault.index);
            if reach > best.as_ref().map_or(least_reach, |it| it.reach) {
                let edits = inserted.iter().copied().map(Edit::Insert).chain(deletion).collect();
                best = Some(Detour { repair: Repair { edits, to }, reach });
            }
        }
        for terminal in scene.insertable.iter().filter(|_| inserted.len() < MOST_INSERTED) {
            if let Some(stack) = scene.stacks.shift(stack, terminal)
                && !core::mem::replace(&mut seen[scene.stacks.state(stack).index()], true)
            {
                openings
                    .push_back(Opening { inserted: [&inserted[..], &[terminal]].concat(), stack });
            }
        }
    }
    best
}
