//! Runs a pushdown automaton and keeps each of its configurations.
//!
//! Stacks are linked lists that share their tails, so a whole trace takes memory linear in its
//! moves, and trying another token at an earlier point costs no copy.
//!
//! With conflicts resolved or left recursion, a parser may move for ever without taking a token.
//! While the entry under the top stays on the stack, the moves depend on those two entries alone.
//! So if the same two are on top again in that time, the parser loops; and as there are finitely
//! many pairs, every loop shows in this way.

use std::collections::HashSet;
use std::fmt;
use std::hash::Hash;

use super::tree::{Derivation, Order};
use crate::define_id;
use crate::grammar::{Grammar, RuleId, TerminalId};
use crate::id::Id;

/// The most moves in one parse, beside [`MOVES_PER_TOKEN`]. Nested empty rules can take
/// exponentially many.
const BASE_MOVES: usize = 2_000_000;
const MOVES_PER_TOKEN: usize = 100;

/// A deterministic pushdown automaton.
pub trait Machine {
    /// What the stack holds.
    type Entry: Copy + Eq + Hash;
    /// The derivation that the rules make up. A rightmost one is found backwards.
    const ORDER: Order;

    /// The grammar that it parses.
    fn grammar(&self) -> &Grammar;

    /// The first stack, from the bottom.
    fn start(&self) -> Vec<Self::Entry>;

    /// What to do on `lookahead` with `stack`, which comes top first. It may read no deeper than
    /// the entry under those that it pops.
    fn transition(
        &self,
        stack: impl Iterator<Item = Self::Entry>,
        lookahead: TerminalId,
    ) -> Transition<Self::Entry>;
}

/// A move, and what it does to the stack.
pub struct Transition<E> {
    pub(super) action: Move,
    pub(super) pop: usize,
    pub(super) push: Vec<E>,
}

impl<E> Transition<E> {
    pub(super) fn stop(action: Move) -> Self {
        Self { action, pop: 0, push: Vec::new() }
    }
}

/// What a parser does in one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Shift or match the next token.
    Consume,
    /// Reduce or expand by a rule.
    Apply(RuleId),
    /// Stop, as the input is a sentence.
    Accept,
    /// Stop, as the next token does not fit.
    Reject,
    /// Stop, as the moves since the last token would repeat for ever.
    Loop,
}

define_id! {
    struct LinkId;
}

/// A configuration, and the move made from it.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    top: LinkId,
    /// The index of the next token.
    pub position: usize,
    /// The move.
    pub action: Move,
}

/// How a parse ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The input is a sentence.
    Accepted,
    /// The parser could not take a token.
    Rejected {
        /// The token's index, which for the end of input is the number of tokens.
        at: usize,
        /// Exactly the terminals that the parser would have gone on to take there.
        expected: Vec<TerminalId>,
    },
}

/// A parse takes too many moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManySteps;

impl fmt::Display for TooManySteps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the parse passes the limit of {BASE_MOVES} steps and {MOVES_PER_TOKEN} a token")
    }
}

impl std::error::Error for TooManySteps {}

/// The record of a parse.
pub struct Trace<M: Machine> {
    links: Vec<Link<M::Entry>>,
    /// Every step. The last one stops the parser.
    pub steps: Vec<Step>,
    /// How it ended.
    pub outcome: Outcome,
}

struct Link<E> {
    entry: E,
    below: Option<LinkId>,
}

/// Parses `tokens`, in which `None` is a token that the grammar does not know.
pub fn run<M: Machine>(
    machine: &M,
    tokens: &[Option<TerminalId>],
) -> Result<Trace<M>, TooManySteps> {
    let grammar = machine.grammar();
    let limit = BASE_MOVES + MOVES_PER_TOKEN * tokens.len();
    let mut trace = Trace { links: Vec::new(), steps: Vec::new(), outcome: Outcome::Accepted };
    let mut top = trace.push(None, machine.start());
    for (position, &token) in tokens.iter().chain(&[Some(grammar.end())]).enumerate() {
        let mut here = Step { top, position, action: Move::Reject };
        match token {
            Some(token) => (here.action, top) = trace.advance(machine, here, token, limit)?,
            None => trace.steps.push(here),
        }
        if matches!(here.action, Move::Reject | Move::Loop) {
            let expected = trace.expected(machine, here, limit)?;
            trace.outcome = Outcome::Rejected { at: position, expected };
            break;
        }
    }
    Ok(trace)
}

impl<M: Machine> Trace<M> {
    /// The stack before `step`, top first.
    pub fn stack(&self, step: &Step) -> impl Iterator<Item = M::Entry> + use<'_, M> {
        self.chain(step.top).map(|link| self.links[link.index()].entry)
    }

    /// The rules in the order applied.
    pub fn rules(&self) -> impl DoubleEndedIterator<Item = RuleId> {
        self.steps.iter().filter_map(|step| match step.action {
            Move::Apply(rule) => Some(rule),
            _ => None,
        })
    }

    /// The derivation of the input, if it was accepted.
    pub fn derivation(&self) -> Option<Derivation> {
        let rules = match M::ORDER {
            Order::Leftmost => self.rules().collect(),
            Order::Rightmost => self.rules().rev().collect(),
        };
        (self.outcome == Outcome::Accepted).then_some(Derivation { order: M::ORDER, rules })
    }

    fn chain(&self, top: LinkId) -> impl Iterator<Item = LinkId> {
        std::iter::successors(Some(top), |link| self.links[link.index()].below)
    }

    fn push(&mut self, mut top: Option<LinkId>, entries: Vec<M::Entry>) -> LinkId {
        for entry in entries {
            self.links.push(Link { entry, below: top });
            top = Some(LinkId::new(self.links.len() - 1));
        }
        top.expect("no machine pops its bottom entry")
    }

    /// Moves until `lookahead` is taken or refused. Returns the last move and the stack after it.
    fn advance(
        &mut self,
        machine: &M,
        mut step: Step,
        lookahead: TerminalId,
        limit: usize,
    ) -> Result<(Move, LinkId), TooManySteps> {
        let mut watch = LoopWatch { pairs: HashSet::new(), marks: Vec::new(), height: 0 };
        while self.steps.len() < limit {
            let mut stack = self.stack(&step);
            let transition = if watch.has_seen([stack.next(), stack.next()]) {
                Transition::stop(Move::Loop)
            } else {
                machine.transition(self.stack(&step), lookahead)
            };
            drop(stack);
            step.action = transition.action;
            self.steps.push(step);
            watch.follow(&transition);
            let kept = self.chain(step.top).nth(transition.pop);
            step.top = self.push(kept, transition.push);
            if !matches!(step.action, Move::Apply(_)) {
                return Ok((step.action, step.top));
            }
        }
        Err(TooManySteps)
    }

    /// Tries each terminal on the stack as it was before the parser saw the offending token.
    fn expected(
        &mut self,
        machine: &M,
        at: Step,
        limit: usize,
    ) -> Result<Vec<TerminalId>, TooManySteps> {
        let grammar = machine.grammar();
        let (links, steps) = (self.links.len(), self.steps.len());
        let mut expected = Vec::new();
        for terminal in grammar.terminals().ids().filter(|&it| Some(it) != grammar.error()) {
            if let (Move::Consume | Move::Accept, _) = self.advance(machine, at, terminal, limit)? {
                expected.push(terminal);
            }
            self.links.truncate(links);
            self.steps.truncate(steps);
        }
        Ok(expected)
    }
}

/// The pairs that have been on top of the stack, for as long as their lower entries stay on it.
struct LoopWatch<E> {
    pairs: HashSet<[Option<E>; 2]>,
    /// Each pair with the height of its lower entry, which never falls along the list.
    marks: Vec<(isize, [Option<E>; 2])>,
    /// Counted from the height at the start.
    height: isize,
}

impl<E: Copy + Eq + Hash> LoopWatch<E> {
    fn has_seen(&mut self, pair: [Option<E>; 2]) -> bool {
        self.marks.push((self.height - 1, pair));
        !self.pairs.insert(pair)
    }

    fn follow(&mut self, transition: &Transition<E>) {
        self.height -= transition.pop.cast_signed();
        // A move that pushes nothing bares the lower entry, which the next one must pop.
        let floor = self.height - isize::from(transition.push.is_empty());
        while let Some((_, pair)) = self.marks.pop_if(|(height, _)| *height > floor) {
            self.pairs.remove(&pair);
        }
        self.height += transition.push.len().cast_signed();
    }
}
