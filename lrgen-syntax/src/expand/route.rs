//! The ways through a [`Host`](super::Host).
//!
//! The tree is laid out as a list of steps, in which "the rest of the alternative" is just an
//! index. That is what lets a wide alternative share its tails.

use lrgen_core::grammar::{RulePrecedence, TerminalId};

use super::host::{ChoiceId, Host, LeafId, Node, Part};
use crate::definition::{AlternativeId, Definitions, Operand};

enum Step {
    Enter(AlternativeId),
    Leaf(LeafId, Option<TerminalId>),
    /// Go on at one of these steps.
    Choose(ChoiceId, Vec<usize>),
    Jump(usize),
    /// A part with a `#[prec]` ends.
    Prec(RulePrecedence),
}

/// The steps of one host.
pub(super) struct Steps(Vec<Step>);

/// A place among the steps, with what the precedence of the alternative would be if it ended there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Progress {
    step: usize,
    marked: Option<RulePrecedence>,
    last_terminal: Option<TerminalId>,
}

impl Progress {
    pub fn precedence(self) -> RulePrecedence {
        self.marked
            .or(self.last_terminal.map(RulePrecedence::Terminal))
            .unwrap_or(RulePrecedence::None)
    }

    /// Forgets what cannot matter to the rest, so that more routes share a tail.
    pub fn essentials(self, has_level: impl Fn(TerminalId) -> bool) -> Self {
        Self {
            last_terminal: self.last_terminal.filter(|&it| self.marked.is_none() && has_level(it)),
            ..self
        }
    }
}

/// What a rule matches of its host.
#[derive(Clone, Debug, Default)]
pub struct Route {
    /// The leaves, which are its first symbols.
    pub leaves: Vec<LeafId>,
    /// The branch that it takes at each choice, in order.
    pub branches: Vec<(ChoiceId, usize)>,
    /// The alternatives that start in it, each with the number of symbols before it.
    pub parts: Vec<(AlternativeId, usize)>,
}

/// Which choices a route may pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    All,
    /// Only one that it starts at, and those that have a single branch.
    First,
}

/// Where a route stops.
pub(super) enum Stop {
    End(Progress),
    BeforeChoice(Progress),
}

impl Steps {
    pub fn new(host: &Host, definitions: &Definitions) -> Self {
        let mut steps = Self(Vec::new());
        steps.lay_out(&host.root, host, definitions);
        steps
    }

    fn lay_out(&mut self, part: &Part, host: &Host, definitions: &Definitions) {
        self.0.push(Step::Enter(part.alternative));
        for child in &part.children {
            match child {
                Node::Leaf(leaf) => self.0.push(match host.leaves[*leaf] {
                    Operand::Terminal(terminal) => Step::Leaf(*leaf, Some(terminal)),
                    _ => Step::Leaf(*leaf, None),
                }),
                Node::Choice(choice, branches) => {
                    let fork = self.placeholder();
                    let (mut starts, mut exits) = (Vec::new(), Vec::new());
                    for branch in branches {
                        starts.push(self.0.len());
                        self.lay_out(branch, host, definitions);
                        exits.push(self.placeholder());
                    }
                    self.0[fork] = Step::Choose(*choice, starts);
                    let join = self.0.len();
                    exits.into_iter().for_each(|exit| self.0[exit] = Step::Jump(join));
                }
            }
        }
        self.0.extend(definitions.alternatives[part.alternative].precedence.map(Step::Prec));
    }

    fn placeholder(&mut self) -> usize {
        self.0.push(Step::Jump(0));
        self.0.len() - 1
    }

    /// Every route from `start`, earlier branches first.
    pub fn routes(&self, start: Progress, reach: Reach) -> impl Iterator<Item = (Route, Stop)> {
        // Each is a route so far, and the branch with which it goes on.
        let mut pending = vec![(Route::default(), start, 0)];
        std::iter::from_fn(move || {
            let (mut route, mut at, mut branch) = pending.pop()?;
            while let Some(step) = self.0.get(at.step) {
                let mut next = at.step + 1;
                match step {
                    Step::Enter(alternative) => {
                        route.parts.push((*alternative, route.leaves.len()))
                    }
                    Step::Leaf(leaf, terminal) => {
                        route.leaves.push(*leaf);
                        at.last_terminal = terminal.or(at.last_terminal);
                    }
                    Step::Choose(_, starts)
                        if starts.len() > 1 && reach == Reach::First && at.step != start.step =>
                    {
                        return Some((route, Stop::BeforeChoice(at)));
                    }
                    Step::Choose(choice, starts) => {
                        if branch + 1 < starts.len() {
                            pending.push((route.clone(), at, branch + 1));
                        }
                        route.branches.push((*choice, branch));
                        next = starts[std::mem::take(&mut branch)];
                    }
                    Step::Jump(target) => next = *target,
                    Step::Prec(precedence) => at.marked = Some(*precedence),
                }
                at.step = next;
            }
            Some((route, Stop::End(at)))
        })
    }
}
