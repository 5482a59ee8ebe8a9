//! The conflicts of a table, in a form that can be compared with those after an edit.
//!
//! States and rules do not survive an edit, so a conflict is known here by what the user would
//! know it by: its token and its two alternatives.

use crate::explain::source::OriginId;
use crate::grammar::{Grammar, RuleId};
use crate::sorted::{SortedMap, SortedSet, sort};
use crate::table::Table;

/// The alternative that is reduced, or `None` for the shift.
type Party = Option<OriginId>;

/// For each token's name, the actions of each of its cells, sorted. Listing their pairs instead
/// would take quadratic time where hundreds of alternatives overlap.
pub(super) struct Conflicts(SortedMap<String, SortedSet<Vec<Party>>>);

impl Conflicts {
    pub fn new(grammar: &Grammar, table: &Table, origin: impl Fn(RuleId) -> OriginId) -> Self {
        let mut by_token = SortedMap::<_, SortedSet<_>>::new();
        for conflict in table.conflicts() {
            let mut cell: Vec<_> = conflict.reductions.iter().map(|&it| Some(origin(it))).collect();
            cell.extend(conflict.shift.then_some(None));
            sort(&mut cell);
            by_token.entry(conflict.terminal).or_default().insert(cell);
        }
        let named = |(token, cells)| (grammar.terminals()[token].name.clone(), cells);
        Self(by_token.into_pairs().into_iter().map(named).collect())
    }

    /// Whether these two actions share a cell of `token`.
    pub fn has(&self, token: &str, [first, second]: [Party; 2]) -> bool {
        self.has_all(token, &[first.min(second), first.max(second)])
    }

    fn has_all(&self, token: &str, sorted: &[Party]) -> bool {
        let holds = |cell: &Vec<Party>| {
            let mut rest = cell.iter();
            sorted.iter().all(|party| rest.any(|it| it == party))
        };
        self.0.get(token).is_some_and(|cells| cells.contains(sorted) || cells.iter().any(holds))
    }

    /// The alternatives that are in a conflict that `before` lacks.
    pub fn newcomers(&self, before: &Self) -> Vec<OriginId> {
        let mut newcomers = Vec::new();
        for (token, cells) in self.0.iter() {
            for cell in cells.iter().filter(|cell| !before.has_all(token, cell)) {
                let is_new = |&(index, &party): &(usize, &Party)| {
                    let mut others = cell[..index].iter().chain(&cell[index + 1..]);
                    others.any(|&other| !before.has(token, [party, other]))
                };
                newcomers.extend(cell.iter().enumerate().filter(is_new).filter_map(|(_, it)| *it));
            }
        }
        newcomers
    }
}
