//! Searches for one string of symbols with two derivations that part at a conflict.
//!
//! The idea is Isradisaikul and Myers's ("Finding counterexamples from parsing conflicts", 2015):
//! run two copies of the parser outward from the conflict, one for each action, on the same
//! symbols. What lies under the stacks is decided only when a reduction reaches it. If the stacks
//! ever become equal, whatever completes one completes the other, and the grammar is ambiguous.
//!
//! The paper's stacks hold items. These hold whole states, so there is no guess about which rule a
//! parser will turn out to be in, left recursion adds no configurations, and precedence is just a
//! missing action. Nor is the search confined to one path to the conflict, which is only tried
//! first: so a search that ends with nothing has shown that there is nothing.

mod cost;
mod pair;

pub(super) use self::cost::Costs;
use self::cost::PLAIN_SHIFT;
use self::pair::{FIRST, Move, Pair, SECOND, SetId};
use super::complete::Stack;
use super::graph::{Graph, Precedence};
use crate::analysis::TerminalSet;
use crate::automaton::StateId;
use crate::bitset::BitSet;
use crate::define_id;
use crate::explain::clash::Clash;
use crate::explain::tree::Step;
use crate::grammar::{RuleId, Symbol};
use crate::id::IdVec;
use crate::interner::Interner;

define_id! {
    struct PairId;
}

/// The steps that a configuration costs, beside one for each state in it and each move from it.
const STEPS_PER_PAIR: usize = 12;

/// How a search ends.
pub(super) enum Outcome {
    /// Two equal stacks, of the first reading and of the second.
    Found([Stack; 2]),
    NoAmbiguity,
    OutOfSteps,
}

/// What a move did, to build trees from.
#[derive(Clone, Copy)]
struct Record {
    parent: Option<(PairId, Move)>,
    /// The parser and the rule.
    reduced: Option<(usize, RuleId)>,
}

/// A new configuration, whose moves are to be offered.
#[derive(Clone, Copy)]
struct Origin<'a> {
    id: PairId,
    pair: &'a Pair,
    cost: usize,
    distances: [usize; 2],
}

pub(super) struct Search<'a> {
    graph: &'a Graph<'a>,
    costs: &'a Costs,
    clash: Clash,
    precedence: Precedence,
    /// The states to try first under the stacks.
    lane: &'a BitSet<StateId>,
    steps: usize,
    seen: Interner<PairId, u64>,
    pairs: IdVec<PairId, (Pair, Record)>,
    set_ids: Interner<SetId, u64>,
    sets: IdVec<SetId, TerminalSet>,
    /// The moves to make, by priority, each with its configuration and the cost so far.
    queue: Vec<Vec<(PairId, Move, usize)>>,
    priority: usize,
}

impl<'a> Search<'a> {
    pub fn new(
        graph: &'a Graph<'a>,
        costs: &'a Costs,
        clash: Clash,
        precedence: Precedence,
        lane: &'a BitSet<StateId>,
    ) -> Self {
        Self {
            graph,
            costs,
            clash,
            precedence,
            lane,
            steps: 0,
            seen: Interner::new(),
            pairs: IdVec::new(),
            set_ids: Interner::new(),
            sets: IdVec::new(),
            queue: Vec::new(),
            priority: 0,
        }
    }

    /// Searches, cheapest first, and takes the steps that it uses from `allowance`.
    pub fn run(mut self, allowance: &mut usize) -> Outcome {
        let outcome = self.explore(*allowance);
        *allowance = allowance.saturating_sub(self.steps);
        outcome
    }

    fn explore(&mut self, allowance: usize) -> Outcome {
        let Clash { state, token, rule, .. } = self.clash;
        let next = self.intern(TerminalSet::of(self.graph.grammar.terminals().len(), [token]));
        let stacks = [vec![state], vec![state]];
        let start = Pair {
            stacks,
            turn: SECOND,
            waiting: Some(rule),
            next: Some(next),
            is_at_conflict: true,
        };
        self.visit(start, None, 0);
        let mut index = 0;
        while let Some(moves) = self.queue.get(self.priority) {
            let Some(&(parent, next_move, cost)) = moves.get(index) else {
                self.queue[self.priority] = Vec::new();
                (self.priority, index) = (self.priority + 1, 0);
                continue;
            };
            index += 1;
            if self.steps >= allowance {
                return Outcome::OutOfSteps;
            }
            let pair = self.make(parent, next_move);
            if let Some(goal) = self.visit(pair, Some((parent, next_move)), cost) {
                return Outcome::Found(self.replay(goal));
            }
        }
        Outcome::NoAmbiguity
    }

    fn make(&mut self, parent: PairId, next_move: Move) -> Pair {
        let mut pair = self.pairs[parent].0.clone();
        let options = self.graph.options(pair.top(pair.turn), self.precedence);
        match next_move {
            Move::Extend(state) => {
                pair.stacks[FIRST].insert(0, state);
                pair.stacks[SECOND].insert(0, state);
            }
            Move::Choose(index) => {
                let (rule, on) = &options.reductions[index];
                pair.waiting = Some(*rule);
                pair.next = Some(self.narrow(pair.next, on));
            }
            Move::Pass => {
                pair.turn = FIRST;
                pair.waiting = self.clash.rival.filter(|_| pair.is_at_conflict);
                pair.next = Some(self.narrow(pair.next, &options.onward));
            }
            Move::Shift(states) => {
                pair.stacks[FIRST].push(states[FIRST]);
                pair.stacks[SECOND].push(states[SECOND]);
                (pair.turn, pair.next, pair.is_at_conflict) = (SECOND, None, false);
            }
        }
        pair
    }

    /// Makes the waiting reduction if it can be made, and then offers the moves from `pair`, if
    /// that is new. Returns it if it is the goal.
    fn visit(
        &mut self,
        mut pair: Pair,
        parent: Option<(PairId, Move)>,
        cost: usize,
    ) -> Option<PairId> {
        let reduced = pair.reduce(self.graph).map(|rule| (pair.turn, rule));
        let key = pair.key();
        self.steps += STEPS_PER_PAIR + key.len();
        let id = self.seen.intern(&key);
        if id != self.pairs.next_id() {
            return None;
        }
        let is_goal = self.is_goal(&pair);
        let origin = Origin { id, pair: &pair, cost, distances: self.distances(&pair) };
        if pair.waiting.is_some() {
            self.offer_extensions(origin);
        } else if !is_goal {
            self.offer_reductions(origin);
            self.offer_shifts(origin);
        }
        self.pairs.push((pair, Record { parent, reduced }));
        is_goal.then_some(id)
    }

    /// Whether the first parser has yet to shift, or to accept on, the conflict's token.
    fn must_shift(&self, pair: &Pair) -> bool {
        pair.turn == FIRST && pair.is_at_conflict && self.clash.rival.is_none()
    }

    /// Whether the stacks are equal, with the conflict's token behind them or accepted next.
    fn is_goal(&self, pair: &Pair) -> bool {
        if pair.waiting.is_some()
            || pair.turn == SECOND && pair.is_at_conflict
            || pair.stacks[0] != pair.stacks[1]
        {
            return false;
        }
        let end = self.graph.grammar.end();
        let accepts = self.graph.options(pair.top(FIRST), self.precedence).shifts.contains(end);
        !pair.is_at_conflict || self.clash.token == end && accepts
    }

    fn distances(&self, pair: &Pair) -> [usize; 2] {
        [self.costs.distance(&pair.stacks[FIRST]), self.costs.distance(&pair.stacks[SECOND])]
    }

    fn offer_extensions(&mut self, origin: Origin<'_>) {
        let predecessors = self.graph.predecessors(origin.pair.stacks[FIRST][0], self.precedence);
        for (rank, &state) in predecessors.iter().enumerate() {
            let is_obvious = predecessors.len() == 1 || self.lane.contains(state);
            let detour = if is_obvious { 0 } else { Costs::detour(rank) };
            self.offer(origin, Move::Extend(state), 1 + detour);
        }
    }

    fn offer_reductions(&mut self, origin: Origin<'_>) {
        let pair = origin.pair;
        if self.must_shift(pair) {
            return;
        }
        let options = self.graph.options(pair.top(pair.turn), self.precedence);
        for (index, (rule, on)) in options.reductions.iter().enumerate() {
            if self.allows(pair.next, on) {
                // Only empty rules can go on for ever without a shift or an extension.
                let is_empty = self.graph.grammar.rules()[*rule].rhs.is_empty();
                self.offer(origin, Move::Choose(index), usize::from(is_empty));
            }
        }
        if pair.turn == SECOND && self.allows(pair.next, &options.onward) {
            self.offer(origin, Move::Pass, 0);
        }
    }

    fn offer_shifts(&mut self, origin: Origin<'_>) {
        let (graph, pair) = (self.graph, origin.pair);
        let tops = [pair.top(FIRST), pair.top(SECOND)];
        let options = tops.map(|top| graph.options(top, self.precedence));
        if pair.turn == SECOND || !self.allows(pair.next, &options[FIRST].onward) {
            return;
        }
        let next = self.narrow(pair.next, &options[FIRST].onward);
        self.steps += graph.transitions(tops[FIRST]).len() + graph.transitions(tops[SECOND]).len();
        for (symbol, states) in graph.common_transitions(tops) {
            let fits = match symbol {
                Symbol::Terminal(it) => {
                    self.sets[next].contains(it)
                        && options[FIRST].shifts.contains(it)
                        && options[SECOND].shifts.contains(it)
                }
                Symbol::Nonterminal(it) => {
                    !pair.is_at_conflict && self.sets[next].intersects(graph.analysis.first(it))
                }
            };
            if fits {
                self.offer_shift(origin, symbol, states);
            }
        }
    }

    fn offer_shift(&mut self, origin: Origin<'_>, symbol: Symbol, states: [StateId; 2]) {
        let Origin { pair, mut distances, .. } = origin;
        for side in [FIRST, SECOND] {
            distances[side] =
                self.costs.distance_after(&pair.stacks[side], distances[side], states[side]);
        }
        let cost = if pair.is_at_conflict { PLAIN_SHIFT } else { self.costs.shift(symbol, states) };
        self.offer(Origin { distances, ..origin }, Move::Shift(states), cost);
    }

    fn offer(&mut self, origin: Origin<'_>, next_move: Move, cost: usize) {
        let cost = origin.cost + cost;
        let priority = (cost + origin.distances[0] + origin.distances[1]).max(self.priority);
        if self.queue.len() <= priority {
            self.queue.resize_with(priority + 1, Vec::new);
        }
        self.queue[priority].push((origin.id, next_move, cost));
        self.steps += 1;
    }

    fn allows(&self, next: Option<SetId>, tokens: &TerminalSet) -> bool {
        match next {
            Some(next) => self.sets[next].intersects(tokens),
            None => !tokens.is_empty(),
        }
    }

    fn narrow(&mut self, next: Option<SetId>, tokens: &TerminalSet) -> SetId {
        let mut both = tokens.clone();
        if let Some(next) = next {
            both.intersect_with(&self.sets[next]);
        }
        self.intern(both)
    }

    fn intern(&mut self, set: TerminalSet) -> SetId {
        let id = self.set_ids.intern(set.words());
        if id == self.sets.next_id() {
            self.sets.push(set);
        }
        id
    }

    /// Makes the moves that led to `goal` again, on whole stacks and with trees.
    fn replay(&self, goal: PairId) -> [Stack; 2] {
        let graph = self.graph;
        let back = |record: &Record| Some(self.pairs[record.parent?.0].1);
        let trail: Vec<Record> = std::iter::successors(Some(self.pairs[goal].1), back).collect();
        let mut path = Vec::new();
        for record in &trail {
            if let Some((_, Move::Extend(state))) = record.parent {
                path.push(state);
            }
        }
        path.push(self.clash.state);
        path.splice(..1, graph.path_to(path[0]));
        let stack = Stack::new(graph, path);
        let mut stacks = [stack.clone(), stack];
        let mut dots = [Some(Step::Dot); 2];
        for record in trail.iter().rev() {
            if let Some((_, Move::Shift([state, _]))) = record.parent {
                for side in [FIRST, SECOND] {
                    stacks[side].shift(graph, graph.last_symbol(state), dots[side].take());
                }
            }
            if let Some((side, rule)) = record.reduced {
                stacks[side].reduce(graph, rule, dots[side].take());
            }
        }
        stacks
    }
}
