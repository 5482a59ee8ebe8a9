//! A conflict as a pair of actions.
//!
//! A cell with a shift counts as one shift/reduce conflict, and each reduction after its first as
//! one reduce/reduce conflict. So in a cell with three or more actions, several pairs could stand
//! for the same conflict: the shift with any reduction, or a reduction with any earlier one.

use crate::automaton::StateId;
use crate::grammar::{RuleId, TerminalId};
use crate::table::{Conflict, Table};

/// Two of the actions in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Clash {
    pub state: StateId,
    pub token: TerminalId,
    /// The first action: a reduction, or else to shift the token or accept on it.
    pub rival: Option<RuleId>,
    /// The second action, a reduction.
    pub rule: RuleId,
}

impl Clash {
    /// A pair for each conflict that `cell` counts as.
    pub fn all(cell: &Conflict) -> impl Iterator<Item = Self> {
        let &Conflict { state, terminal: token, shift, ref reductions } = cell;
        let pair = move |(index, &rule)| Self {
            state,
            token,
            rival: (index > 0).then_some(reductions[0]),
            rule,
        };
        reductions.iter().enumerate().skip(usize::from(!shift)).map(pair)
    }

    /// Every pair that could stand for the same conflict, this one included.
    pub fn peers(self, table: &Table) -> impl Iterator<Item = Self> {
        let cells = table.conflicts();
        let at = cells.partition_point(|it| (it.state, it.terminal) < (self.state, self.token));
        cells[at].reductions.iter().map_while(move |&rule| match self.rival {
            None => Some(Self { rule, ..self }),
            Some(_) => (rule < self.rule).then_some(Self { rival: Some(rule), ..self }),
        })
    }
}
