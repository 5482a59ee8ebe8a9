//! Numbers the states and reductions of a table, and fuses the states that only reduce.

use super::reduction::{Reduction, WorkId};
use crate::automaton::StateId;
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::id::IdVec;
use crate::sorted::{SortedMap, sort_by_key};
use crate::table::{Action, Table};

/// How the parser comes to a reduction. Each way has its own range of codes, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    AfterShift,
    Empty,
    Plain,
}

/// What becomes of a state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    Unreachable,
    Kept,
    /// It is kept, and reduces an empty rule whatever comes next.
    Forced,
    /// Its one reduction takes its place.
    Fused(RuleId),
}

pub(super) struct Codes {
    pub fates: IdVec<StateId, Fate>,
    /// The states that have a row, in the order of their codes.
    pub rows: Vec<StateId>,
    pub row_of: IdVec<StateId, Option<u32>>,
    /// The reductions, in the order of their codes.
    pub reductions: Vec<Reduction>,
    /// By rule: its code when it is reduced on a lookahead or after a goto.
    pub reduce: IdVec<RuleId, u32>,
    /// By rule: its code when it is reduced straight after a shift.
    pub shift_reduce: IdVec<RuleId, u32>,
    pub first_forced: u32,
    pub first_empty: u32,
    pub first_reduce: u32,
}

impl Codes {
    pub fn new(grammar: &Grammar, table: &Table, work: &IdVec<RuleId, Option<WorkId>>) -> Self {
        let mut fates = IdVec::filled(table.state_count(), Fate::Unreachable);
        let mut uses = Vec::new();
        for state in &table.reachable_states() {
            fates[state] = fate(grammar, table, state, &mut uses);
        }
        let having =
            |fate| fates.iter().filter(move |(_, it)| **it == fate).map(|(state, _)| state);
        let mut rows: Vec<_> = having(Fate::Kept).chain(having(Fate::Forced)).collect();
        // States with as many gotos mostly have the same ones, so this makes GOTO's rows compact.
        sort_by_key(&mut rows, |&state| (fates[state] == Fate::Forced, table.gotos(state).len()));
        let mut row_of = IdVec::filled(fates.len(), None);
        (0..).zip(&rows).for_each(|(row, &state)| row_of[state] = Some(row));

        let mut sharing: SortedMap<_, Vec<_>> = SortedMap::new();
        for (way, rule) in uses {
            let length = grammar.rules()[rule].rhs.len().max(1);
            let reduction = Reduction { work: work[rule], length, lhs: grammar.rules()[rule].lhs };
            sharing.entry((way, reduction)).or_default().push(rule);
        }
        let first_of =
            |way| (rows.len() + sharing.keys().filter(|(it, _)| *it < way).count()) as u32;
        let mut codes = Self {
            first_forced: having(Fate::Kept).count() as u32,
            first_empty: first_of(Way::Empty),
            first_reduce: first_of(Way::Plain),
            reduce: IdVec::filled(grammar.rules().len(), 0),
            shift_reduce: IdVec::filled(grammar.rules().len(), 0),
            reductions: Vec::new(),
            fates,
            rows,
            row_of,
        };
        for ((way, reduction), rules) in sharing.into_pairs() {
            let code = codes.accept();
            let by_rule =
                if way == Way::AfterShift { &mut codes.shift_reduce } else { &mut codes.reduce };
            rules.into_iter().for_each(|rule| by_rule[rule] = code);
            codes.reductions.push(reduction);
        }
        codes
    }

    pub fn accept(&self) -> u32 {
        (self.rows.len() + self.reductions.len()) as u32
    }
}

/// Decides the fate of a reachable state, and adds the reductions that it makes to `uses`.
fn fate(grammar: &Grammar, table: &Table, state: StateId, uses: &mut Vec<(Way, RuleId)>) -> Fate {
    let mut rules = Vec::new();
    let mut only_reduces = true;
    for (_, action) in table.actions(state) {
        match *action {
            Action::Reduce(rule) if rules.last() == Some(&rule) || rules.contains(&rule) => {}
            Action::Reduce(rule) => rules.push(rule),
            // Fusing over a `nonassoc` error would lose it.
            Action::Shift(_) | Action::Accept | Action::Error => only_reduces = false,
        }
    }
    let is_alone = only_reduces && rules.len() == 1;
    let mut fate = Fate::Kept;
    for rule in rules {
        let (way, if_alone) = match grammar.rules()[rule].rhs.last() {
            None => (Way::Empty, Fate::Forced),
            Some(Symbol::Terminal(_)) if is_alone => (Way::AfterShift, Fate::Fused(rule)),
            Some(_) => (Way::Plain, Fate::Fused(rule)),
        };
        uses.push((way, rule));
        if is_alone {
            fate = if_alone;
        }
    }
    fate
}
