//! Finds a prefix after which the conflict's token really can follow the reductions in conflict.
//!
//! This is the shortest lookahead-sensitive path of Isradisaikul and Myers, found backwards from
//! the conflict. It follows both reductions of a reduce/reduce conflict at once, as a path that
//! suits one need not suit the other.

use super::graph::{Graph, Outlook, Precedence};
use crate::automaton::StateId;
use crate::grammar::{NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::Id;
use crate::interner::Interner;

crate::define_id! {
    struct PlaceId;
}

/// The most places that one search visits. Real grammars need a few thousand.
const MAX_PLACES: usize = 200_000;

/// The token must follow `nonterminal`, which begins `distance` states further back.
#[derive(Clone, Copy)]
struct Debt {
    nonterminal: NonterminalId,
    distance: usize,
}

#[derive(Clone, Copy)]
struct Place {
    state: StateId,
    debts: [Option<Debt>; 2],
    /// The index of the place that led here.
    parent: usize,
}

/// A path from a start state to the conflict.
pub(in crate::explain) struct Lane {
    pub states: Vec<StateId>,
    /// The last rule on the way back that supplied the token.
    pub supplier: Option<RuleId>,
}

/// Why no lane was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::explain) enum NoLane {
    /// There is none, and so canonical LR(1) does not have the conflict.
    Impossible,
    TooManyPlaces,
}

/// A path to `state` after which `token` can follow each of `rules`.
pub(super) fn find(
    graph: &Graph<'_>,
    state: StateId,
    token: TerminalId,
    rules: [Option<RuleId>; 2],
    precedence: Precedence,
) -> Result<Lane, NoLane> {
    let debt = |rule: RuleId| {
        let rule = &graph.grammar.rules()[rule];
        Debt { nonterminal: rule.lhs, distance: rule.rhs.len() }
    };
    let mut search = Search { graph, token, precedence, seen: Interner::new(), queue: Vec::new() };
    search.visit(Place { state, debts: rules.map(|rule| rule.map(debt)), parent: 0 });
    if rules == [None, None] {
        return Ok(search.lane(0, None));
    }
    for index in 0..MAX_PLACES {
        let place = Place { parent: index, ..*search.queue.get(index).ok_or(NoLane::Impossible)? };
        match place.debts.iter().position(|debt| debt.is_some_and(|it| it.distance == 0)) {
            None => search.step_back(place),
            Some(side) => {
                if let Some(supplier) = search.step_out(place, side) {
                    return Ok(search.lane(index, Some(supplier)));
                }
            }
        }
    }
    Err(NoLane::TooManyPlaces)
}

struct Search<'a> {
    graph: &'a Graph<'a>,
    token: TerminalId,
    precedence: Precedence,
    seen: Interner<PlaceId, u64>,
    queue: Vec<Place>,
}

impl Search<'_> {
    fn visit(&mut self, place: Place) {
        let mut key = [place.state.index() as u64, u64::MAX, 0, u64::MAX, 0];
        for side in 0..2 {
            if let Some(debt) = place.debts[side] {
                key[1 + 2 * side] = debt.nonterminal.index() as u64;
                key[2 + 2 * side] = debt.distance as u64;
            }
        }
        if self.seen.intern(&key).index() == self.queue.len() {
            self.queue.push(place);
        }
    }

    fn step_back(&mut self, mut place: Place) {
        for debt in place.debts.iter_mut().flatten() {
            debt.distance -= 1;
        }
        for &state in self.graph.predecessors(place.state, self.precedence) {
            self.visit(Place { state, ..place });
        }
    }

    /// Passes the debt of `side` to the rules that use its nonterminal here. Returns the rule that
    /// pays the last debt, if there is one.
    fn step_out(&mut self, mut place: Place, side: usize) -> Option<RuleId> {
        let graph = self.graph;
        let after = graph.goto(place.state, Symbol::Nonterminal(place.debts[side]?.nonterminal));
        for &item in graph.kernel(after) {
            place.debts[side] = match graph.outlook(after, item, self.token, self.precedence) {
                Outlook::Blocks => continue,
                Outlook::Supplies if place.debts[1 - side].is_none() => return Some(item.rule),
                Outlook::Supplies => None,
                Outlook::Defers => {
                    let nonterminal = graph.grammar.rules()[item.rule].lhs;
                    Some(Debt { nonterminal, distance: item.dot - 1 })
                }
            };
            self.visit(place);
        }
        None
    }

    fn lane(&self, mut index: usize, supplier: Option<RuleId>) -> Lane {
        let mut states = self.graph.path_to(self.queue[index].state);
        while index > 0 {
            let place = self.queue[index];
            index = place.parent;
            let parent = self.queue[index];
            if parent.debts.iter().flatten().all(|debt| debt.distance > 0) {
                states.push(parent.state);
            }
        }
        Lane { states, supplier }
    }
}
