//! What precedence makes of a table cell that has several actions.
//!
//! The rules are Bison's. Each reduction in turn, earliest rule first, is held against the shift
//! for as long as the shift is there; reductions are never held against each other. Both the table
//! and IELR's splitting ask this module, so they cannot disagree.

use std::cmp::Ordering;

use crate::grammar::{Associativity, Grammar, RuleId, TerminalId};

/// The action that a cell ends up with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Winner {
    Shift,
    Reduce(RuleId),
    /// `nonassoc` made the terminal a syntax error.
    Error,
}

/// The actions of one state on one terminal. Accepting counts as a shift of the end of input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cell {
    pub shift: bool,
    /// In ascending order.
    pub reductions: Vec<RuleId>,
    error: bool,
}

impl Cell {
    /// What precedence leaves of a `shift` and some `reductions`, in ascending order, on
    /// `terminal`. Calls `settled` with each rule that it could hold against the shift.
    pub fn resolve(
        grammar: &Grammar,
        terminal: TerminalId,
        shift: bool,
        reductions: impl IntoIterator<Item = RuleId>,
        mut settled: impl FnMut(RuleId),
    ) -> Self {
        let mut cell = Self { shift, reductions: Vec::new(), error: false };
        for rule in reductions {
            let winner = if cell.shift { contest(grammar, terminal, rule) } else { None };
            if let Some(winner) = winner {
                settled(rule);
                cell.shift = winner == Winner::Shift;
                cell.error = winner == Winner::Error;
            }
            if let None | Some(Winner::Reduce(_)) = winner {
                cell.reductions.push(rule);
            }
        }
        cell
    }

    /// The action that yacc takes: the shift, or else the earliest rule. An empty cell has none.
    pub fn winner(&self) -> Option<Winner> {
        if self.error {
            Some(Winner::Error)
        } else if self.shift {
            Some(Winner::Shift)
        } else {
            self.reductions.first().copied().map(Winner::Reduce)
        }
    }

    /// Whether several actions are left.
    pub fn is_conflict(&self) -> bool {
        usize::from(self.shift) + self.reductions.len() > 1
    }
}

/// Holds a shift of `terminal` against a reduction of `rule`, if precedence can settle that.
fn contest(grammar: &Grammar, terminal: TerminalId, rule: RuleId) -> Option<Winner> {
    let level = grammar.terminals()[terminal].level?;
    match (level.cmp(&grammar.rule_level(rule)?), grammar.levels()[level]) {
        (Ordering::Greater, _) | (Ordering::Equal, Associativity::Right) => Some(Winner::Shift),
        (Ordering::Less, _) | (Ordering::Equal, Associativity::Left) => Some(Winner::Reduce(rule)),
        (Ordering::Equal, Associativity::Nonassoc) => Some(Winner::Error),
        (Ordering::Equal, Associativity::Unspecified) => None,
    }
}
