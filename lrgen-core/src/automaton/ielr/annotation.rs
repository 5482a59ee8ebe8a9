//! How the kernel lookaheads of a core decide a contested cell, there or further on.

use crate::analysis::TerminalSet;
use crate::automaton::items::Slot;
use crate::grammar::{Grammar, RuleId, TerminalId};
use crate::interner::Word;
use crate::precedence::{Cell, Winner};

/// The cells of one state on some `terminals`, which all have the same `contenders`.
pub(super) struct Annotation {
    pub contenders: Contenders,
    pub terminals: TerminalSet,
}

/// The actions that a cell may have.
#[derive(Clone)]
pub(super) struct Contenders {
    /// A shift is in every copy of a core, or in none.
    pub shift: bool,
    /// Whether a merge could leave a conflict behind a `nonassoc` error.
    pub error_may_conflict: bool,
    /// In the order of their rules.
    pub reductions: Vec<(RuleId, Condition)>,
}

/// When a reduction is in the cell.
#[derive(Clone)]
pub(super) enum Condition {
    Always,
    /// When one of these slots has the terminal.
    AnyOf(Vec<Slot>),
}

/// What two paths must agree on to share a state. If they do, the merged cell has that outcome too.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Outcome {
    /// The cell is empty, which agrees with everything: the terminal cannot come next on this
    /// path, so no reduction lets the parser shift it.
    Open,
    Won(Winner),
    /// A `nonassoc` error among these reductions. More of them could conflict behind the error.
    ErrorAmong(Vec<RuleId>),
}

impl Outcome {
    pub fn agrees_with(&self, other: &Self) -> bool {
        matches!((self, other), (Self::Open, _) | (_, Self::Open)) || self == other
    }
}

impl Annotation {
    /// Appends the outcome on each terminal, given the terminals that are `present` in some slots.
    pub fn add_outcomes(
        &self,
        grammar: &Grammar,
        present: impl Fn(&[Slot]) -> TerminalSet,
        outcomes: &mut Vec<Outcome>,
    ) {
        let Self { contenders, terminals } = self;
        let sets: Vec<_> = contenders.conditional().map(|(rule, it)| (rule, present(it))).collect();
        let level = |terminal: TerminalId| grammar.terminals()[terminal].level;
        let are_alike = |first, second| {
            let mut rest = sets.as_slice();
            while let [(_, set), others @ ..] = rest
                && set.contains(first) == set.contains(second)
            {
                rest = others;
            }
            rest.is_empty() && (!contenders.shift || level(first) == level(second))
        };
        // Most terminals fare as the one before them did.
        let mut previous = None;
        for terminal in terminals {
            let has = |rule| sets.iter().any(|(it, set)| *it == rule && set.contains(terminal));
            outcomes.push(match previous.replace(terminal) {
                Some(it) if are_alike(it, terminal) => outcomes[outcomes.len() - 1].clone(),
                _ => contenders.outcome(grammar, terminal, has),
            });
        }
    }
}

impl Contenders {
    /// Adds a reduction of a later rule than all so far, as far as it can win.
    ///
    /// With no shift the earliest rule wins, so a slot counts only for the first rule that has it.
    /// That keeps a grammar with many reduce/reduce conflicts from having countless annotations.
    pub fn push(&mut self, rule: RuleId, mut condition: Condition) {
        if let (false, Condition::AnyOf(slots)) = (self.shift, &mut condition) {
            for (_, taken) in self.conditional() {
                slots.retain(|slot| !taken.contains(slot));
            }
            if slots.is_empty() {
                return;
            }
        }
        self.reductions.push((rule, condition));
    }

    /// Whether no later rule can win.
    pub fn is_closed(&self) -> bool {
        !self.shift && matches!(self.reductions.as_slice(), [.., (_, Condition::Always)])
    }

    /// The outcome on `terminal`, given which conditional reductions are `present`.
    fn outcome(
        &self,
        grammar: &Grammar,
        terminal: TerminalId,
        present: impl Fn(RuleId) -> bool,
    ) -> Outcome {
        let rules = self.reductions.iter().filter_map(|(rule, condition)| match condition {
            Condition::AnyOf(_) if !present(*rule) => None,
            _ => Some(*rule),
        });
        match Cell::resolve(grammar, terminal, self.shift, rules.clone(), |_| {}).winner() {
            None => Outcome::Open,
            Some(Winner::Error) if self.error_may_conflict => Outcome::ErrorAmong(rules.collect()),
            Some(winner) => Outcome::Won(winner),
        }
    }

    /// Whether lookaheads can change the outcome on `terminal`. Equal outcomes merge into the same,
    /// so it is enough to try each conditional reduction alone.
    pub fn is_undecided(&self, grammar: &Grammar, terminal: TerminalId) -> bool {
        let least = self.outcome(grammar, terminal, |_| false);
        self.conditional()
            .any(|(it, _)| self.outcome(grammar, terminal, |rule| rule == it) != least)
    }

    /// The reductions that depend on lookaheads, each with its slots.
    pub fn conditional(&self) -> impl Iterator<Item = (RuleId, &[Slot])> {
        self.reductions.iter().filter_map(|(rule, condition)| match condition {
            Condition::Always => None,
            Condition::AnyOf(slots) => Some((*rule, slots.as_slice())),
        })
    }

    /// Appends words that tell these contenders from all others.
    pub fn write_key(&self, key: &mut Vec<u64>) {
        key.push(u64::from(self.shift) << 1 | u64::from(self.error_may_conflict));
        for (rule, condition) in self.reductions.as_slice() {
            let slots = match condition {
                Condition::Always => &[],
                Condition::AnyOf(slots) => slots.as_slice(),
            };
            key.push(rule.bits() << 32 | slots.len() as u64);
            for slot in slots {
                key.push(slot.bits());
            }
        }
    }
}
