//! `lrgen table`: the LR table with its item sets, or the LL(1) table.

mod bottom_up;
mod layout;
mod top_down;

use clap::Args;
use lrgen_core::automaton::{Algorithm, StateId};
use lrgen_core::id::{Id, ids};
use lrgen_core::workbench::ll1::Ll1Table;

use self::bottom_up::LrView;
use crate::input::{FileOptions, Input};
use crate::options::{Format, FormatOption, ItemsOption, Method, MethodOption};
use crate::output::{self, Detail, Failure, ItemSets};

/// Show the item sets with ACTION and GOTO, or the predictive table
///
/// States are numbered as in textbooks, and a cell with a conflict shows all its actions.
#[derive(Args)]
#[command(after_help = "\
Examples:
  lrgen table expr.txt --algorithm slr
  lrgen table expr.txt --algorithm ll1
  lrgen table gram.y --state 0 --state 172")]
pub struct Table {
    #[command(flatten)]
    method: MethodOption,
    /// With --algorithm lalr, list the LR(1) states that each state merges
    #[arg(long)]
    unmerged: bool,
    /// Show only this state; may be repeated
    #[arg(long = "state", value_name = "N")]
    states: Vec<usize>,
    #[command(flatten)]
    items: ItemsOption,
    #[command(flatten)]
    output: FormatOption,
    #[command(flatten)]
    file: FileOptions,
}

impl Table {
    pub fn run(&self) -> Result<(), Failure> {
        let input = self.file.load()?;
        match self.method.method() {
            Method::Predictive => self.top_down(&input),
            Method::ShiftReduce(algorithm) => self.bottom_up(&input, algorithm),
        }
    }

    fn top_down(&self, input: &Input) -> Result<(), Failure> {
        if self.unmerged || !self.states.is_empty() || self.items.items.is_some() {
            let reason = "an LL(1) table has no states for `--unmerged`, `--state` or `--items`";
            return Err(Failure::new(reason));
        }
        let table = Ll1Table::new(input.grammar(), &input.analysis);
        match self.output.format {
            Format::Text => output::styled(|out| top_down::write(out, input.names(), &table)),
            Format::Json => output::json(&top_down::json(input.names(), &table)),
        }
    }

    fn bottom_up(&self, input: &Input, algorithm: Option<Algorithm>) -> Result<(), Failure> {
        let tables = &input.tables(algorithm)?;
        if self.unmerged && tables.automaton.algorithm() != Algorithm::Lalr {
            return Err(Failure::new("`--unmerged` needs `--algorithm lalr`"));
        }
        let canonical = self.unmerged.then(|| input.tables(Some(Algorithm::Lr1))).transpose()?;
        let detail = self.items.items.or((!self.states.is_empty()).then_some(Detail::All));
        let view = LrView {
            tables,
            states: self.states(tables.table.state_count())?,
            sets: ItemSets::new(input.grammar(), &tables.automaton, detail, &input.source),
            merged: canonical.map(|canonical| tables.merged_states(&canonical.automaton)),
        };
        match self.output.format {
            Format::Text => output::styled(|out| view.write(out)),
            Format::Json => output::json(&view.json()),
        }
    }

    /// The states to show, of the `count` that there are.
    fn states(&self, count: usize) -> Result<Vec<StateId>, Failure> {
        match self.states.iter().find(|&&state| state >= count) {
            Some(state) => {
                Err(Failure::new(format!("there is no state {state}: the last is {}", count - 1)))
            }
            None if self.states.is_empty() => Ok(ids(count).collect()),
            None => Ok(self.states.iter().copied().map(StateId::new).collect()),
        }
    }
}
