//! Finds some repair where the cheapest is out of reach: in a text that stops ten brackets deep,
//! or in a long stretch of nonsense.
//!
//! The idea is Röhrich's ("Methods for the Automatic Construction of Error Correcting Parsers",
//! 1980). Take a *closing*, a sequence of terminals that would end the parse. Delete tokens until
//! the input fits after some prefix of the closing, and insert that prefix. The paper reads the
//! closing from a table. Here it is found piece by piece, each a search for a lower stack, so that
//! no parser has to carry such a table.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::edit::Edit;
use super::notes::Notes;
use super::scene::Scene;
use super::stacks::{StackId, Stacks};
use crate::tables::Action;
use crate::token::Terminal;

/// The stacks that the search for one piece may expand.
const MOST_EXPANDED: usize = 4096;
/// What it adds to the rank of a stack that another with the same top two states came before it.
const FAMILIARITY: usize = 4;
/// The longest prefix that is tried before the end of input.
const LONGEST_PREFIX: usize = 32;

/// Each terminal of a closing, with the stack after it.
type Closing = Vec<(Terminal, StackId)>;

/// A stack that the search for a piece has come to.
struct Visit {
    stack: StackId,
    /// The terminals on the way, and more for each that opened one of many constructs.
    cost: usize,
    /// The visit before, and the terminal from there.
    way_in: Option<(usize, Terminal)>,
}

pub(super) fn repair(scene: &mut Scene<'_>) -> Option<Vec<Edit>> {
    let mut closing = Closing::new();
    let is_stuck = !close(scene, &mut closing, LONGEST_PREFIX) && closing.len() < LONGEST_PREFIX;
    let mut deletions = Vec::new();
    let prefix = loop {
        let index = deletions.len();
        let stacks = [Stacks::START].into_iter().chain(closing.iter().map(|&(_, stack)| stack));
        if let Some(prefix) =
            stacks.take(LONGEST_PREFIX + 1).position(|it| scene.goes_on(it, index))
        {
            break prefix;
        }
        let next = scene.ahead.terminal(index)?;
        if next == scene.stacks.tables.end {
            let is_closed = !is_stuck && close(scene, &mut closing, usize::MAX);
            break is_closed.then_some(closing.len())?;
        }
        deletions.push(Edit::Delete(next));
    };
    let insertions = closing[..prefix].iter().map(|&(terminal, _)| Edit::Insert(terminal));
    Some(insertions.chain(deletions).collect())
}

/// Extends `closing` to at least `length`, if it can. Tells whether it then ends the parse.
fn close(scene: &mut Scene<'_>, closing: &mut Closing, length: usize) -> bool {
    loop {
        let stack = closing.last().map_or(Stacks::START, |&(_, stack)| stack);
        if scene.stacks.accepts(stack, scene.stacks.tables.end) {
            return true;
        }
        match (closing.len() < length).then(|| piece(scene, stack)).flatten() {
            Some(piece) => closing.extend(piece),
            None => return false,
        }
    }
}

/// A few terminals that take `start` to a lower stack, or to one where the input may end.
///
/// Short paths with low stacks are tried first, since opening a bracket only adds to the work. So
/// are unfamiliar ones, or the search would be lost in the ways to write an expression.
fn piece(scene: &mut Scene<'_>, start: StackId) -> Option<Closing> {
    let Scene { stacks, insertable, .. } = scene;
    // The notes are by state, since a deep stack has very many pieces and ever higher numbers.
    let (mut seen, mut alike) = (Notes::new(), Notes::new());
    seen.add(stacks.state(start).index(), start, ());
    let mut visits = Vec::from([Visit { stack: start, cost: 0, way_in: None }]);
    let mut queue = BinaryHeap::from([Reverse((0, 0))]);
    for _ in 0..MOST_EXPANDED {
        let Reverse((_, from)) = queue.pop()?;
        let Visit { stack, cost, .. } = visits[from];
        let first_new = visits.len();
        for terminal in insertable.iter() {
            let Some(stack) = stacks.shift(stack, terminal) else { continue };
            let top = stacks.state(stack).index();
            if seen.get(top, stack).is_some() {
                continue;
            }
            seen.add(top, stack, ());
            visits.push(Visit { stack, cost, way_in: Some((from, terminal)) });
            if stacks.depth(stack) < stacks.depth(start) || stacks.accepts(stack, stacks.tables.end)
            {
                return Some(path(&visits));
            }
        }
        let choices = visits.len() - first_new;
        for (index, visit) in visits.iter_mut().enumerate().skip(first_new) {
            let Visit { stack, way_in: Some((_, terminal)), .. } = *visit else { continue };
            let (top, below) = (stacks.state(stack).index(), stacks.pop(stack));
            let earlier = alike.get(top, stacks.state(below)).unwrap_or(0);
            alike.add(top, stacks.state(below), earlier + 1);
            // A terminal that is reduced at once, such as a number, leaves nothing open.
            let action = stacks.tables.action(stacks.state(below), terminal);
            let opens = action == Action::Shift(stacks.state(stack));
            visit.cost += 1 + if opens { choices.ilog2() as usize } else { 0 };
            let rank = stacks.depth(stack) + visit.cost + FAMILIARITY * earlier;
            queue.push(Reverse((rank, index)));
        }
    }
    None
}

/// The path to the last of `visits`.
fn path(visits: &[Visit]) -> Closing {
    let (mut path, mut to) = (Closing::new(), visits.len() - 1);
    while let Some((from, terminal)) = visits[to].way_in {
        path.push((terminal, visits[to].stack));
        to = from;
    }
    path.reverse();
    path
}
