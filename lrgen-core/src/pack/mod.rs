//! Packs a [`Table`] into the arrays that the runtime reads.
//!
//! The format is written down beside the driver, in `lrgen-runtime/src/tables.rs`. It is private
//! to one version of the macro and the runtime.

mod codes;
mod matrix;
mod reduction;

use self::codes::{Codes, Fate};
use self::matrix::Row;
pub use self::matrix::{Cells, Layout, Matrix};
pub use self::reduction::{Reduction, WorkId};
use crate::automaton::StateId;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol};
use crate::id::{Id, IdVec};
use crate::table::{Action, Table};

/// Packed tables. The fields are those of the runtime's `Tables`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed {
    /// ACTION, with a last column for input that is no token.
    pub action: Matrix,
    /// GOTO, with a row for each nonterminal.
    pub goto: Matrix,
    /// The distinct codes in each row of GOTO, in order.
    pub goto_codes: IdVec<NonterminalId, Vec<u32>>,
    /// The reductions, by code from `first_fused` on.
    pub reductions: Vec<Reduction>,
    /// The code of each state that has a row.
    pub states: IdVec<StateId, Option<u32>>,
    /// By code, the symbol that leads to a state. None leads to a start state.
    pub symbols: Vec<Option<Symbol>>,
    /// The first state that reduces an empty rule whatever comes next.
    pub first_forced: u32,
    /// The number of states, and the first reduction that follows a shift at once.
    pub first_fused: u32,
    /// The first reduction of an empty rule.
    pub first_empty: u32,
    /// The first plain reduction.
    pub first_reduce: u32,
    /// The code that accepts. The next is a syntax error.
    pub accept: u32,
}

/// Packs `table`, given the `work` of each rule.
pub fn pack(
    grammar: &Grammar,
    table: &Table,
    work: &IdVec<RuleId, Option<WorkId>>,
    layout: Layout,
) -> Packed {
    let codes = Codes::new(grammar, table, work);
    let packer = Packer { grammar, table, work, codes: &codes };
    let actions: Vec<_> = codes.rows.iter().map(|&state| packer.action_row(state)).collect();
    let gotos = packer.goto_rows();
    Packed {
        action: Matrix::new(&actions, grammar.terminals().len() + 1, layout),
        goto: Matrix::new(&gotos, codes.rows.len(), layout),
        goto_codes: gotos.iter().map(distinct_codes).collect(),
        symbols: packer.symbols(),
        first_forced: codes.first_forced,
        first_fused: codes.rows.len() as u32,
        first_empty: codes.first_empty,
        first_reduce: codes.first_reduce,
        accept: codes.accept(),
        reductions: codes.reductions,
        states: codes.row_of,
    }
}

struct Packer<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    work: &'a IdVec<RuleId, Option<WorkId>>,
    codes: &'a Codes,
}

impl Packer<'_> {
    fn action_row(&self, state: StateId) -> Row {
        let Codes { fates, row_of, reduce, shift_reduce, .. } = self.codes;
        let (accept, actions) = (self.codes.accept(), self.table.actions(state));
        let mut reductions = Vec::new();
        let mut cells = Vec::with_capacity(actions.len());
        for &(terminal, action) in actions {
            let code = match action {
                Action::Shift(target) => match fates[target] {
                    Fate::Fused(rule) => shift_reduce[rule],
                    _ => row_of[target].expect("a reachable state is fused or has a row"),
                },
                Action::Reduce(rule) => {
                    reductions.push(reduce[rule]);
                    reduce[rule]
                }
                Action::Accept => accept,
                Action::Error => accept + 1,
            };
            cells.push((terminal.index() as u32, code));
        }
        row(cells, most_common(reductions).unwrap_or(accept + 1))
    }

    fn goto_rows(&self) -> Vec<Row> {
        let mut rows =
            vec![Vec::new(); self.grammar.nonterminals().len() - self.grammar.entries().len()];
        for (column, &state) in (0..).zip(&self.codes.rows) {
            for &(nonterminal, target) in self.table.gotos(state) {
                rows[nonterminal.index()].push((column, self.goto_code(state, target)));
            }
        }
        let with_default = |cells: Vec<(u32, u32)>| {
            let default = most_common(cells.iter().map(|&(_, code)| code).collect());
            row(cells, default.unwrap_or(0))
        };
        rows.into_iter().map(with_default).collect()
    }

    /// Passes over the unit rules that would be reduced at once and do nothing.
    fn goto_code(&self, from: StateId, mut target: StateId) -> u32 {
        // Only in a cyclic grammar could the chain be longer.
        let mut steps = self.grammar.nonterminals().len();
        while let Fate::Fused(id) = self.codes.fates[target] {
            let rule = &self.grammar.rules()[id];
            match self.table.goto(from, rule.lhs) {
                Some(next) if rule.rhs.len() == 1 && self.work[id].is_none() && steps > 0 => {
                    target = next
                }
                _ => return self.codes.reduce[id],
            }
            steps -= 1;
        }
        self.codes.row_of[target].expect("a reachable state is fused or has a row")
    }

    fn symbols(&self) -> Vec<Option<Symbol>> {
        let mut symbols = vec![None; self.codes.rows.len()];
        let mut note = |target: StateId, symbol| {
            if let Some(row) = self.codes.row_of[target] {
                symbols[row as usize] = Some(symbol);
            }
        };
        for &state in &self.codes.rows {
            for &(terminal, action) in self.table.actions(state) {
                if let Action::Shift(target) = action {
                    note(target, Symbol::Terminal(terminal));
                }
            }
            for &(nonterminal, target) in self.table.gotos(state) {
                note(target, Symbol::Nonterminal(nonterminal));
            }
        }
        symbols
    }
}

fn row(mut cells: Vec<(u32, u32)>, default: u32) -> Row {
    cells.retain(|&(_, code)| code != default);
    Row { default, cells }
}

fn distinct_codes(row: &Row) -> Vec<u32> {
    let mut codes: Vec<_> = row.cells.iter().map(|&(_, code)| code).chain([row.default]).collect();
    codes.sort_unstable();
    codes.dedup();
    codes
}

fn most_common(mut codes: Vec<u32>) -> Option<u32> {
    codes.sort_unstable();
    codes.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map(|run| run[0])
}
