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

use super::complete::Stack;
use super::graph::{Graph, Precedence};
use crate::analysis::TerminalSet;
use crate::automaton::StateId;
use crate::bitset::BitSet;
use crate::define_id;
use crate::explain::Clash;
use crate::explain::tree::Step;
use crate::grammar::{RuleId, Symbol};
use crate::id::{Id, IdVec};
use crate::interner::Interner;

define_id! {
    struct PairId;
    struct SetId;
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

/// Between two shifts, the parser of the second reading makes all its reductions, and then that
/// of the first. Any other order would lead to the same place.
const FIRST: usize = 0;
const SECOND: usize = 1;

/// A configuration of the two parsers.
#[derive(Clone)]
struct Pair {
    /// The known part of each stack. Both begin with the same state.
    stacks: [Vec<StateId>; 2],
    /// The parser that may reduce.
    turn: usize,
    /// A reduction that it has chosen, and that waits for more of the stack to be known.
    waiting: Option<RuleId>,
    /// The next tokens that suit every reduction since the last shift. `None` is all of them.
    next: Option<SetId>,
    /// Whether the conflict's token is still to come.
    is_at_conflict: bool,
}

#[derive(Clone, Copy)]
enum Move {
    /// Puts a state under both stacks.
    Extend(StateId),
    /// Chooses a reduction, by its index in the top state's options.
    Choose(usize),
    /// Gives the turn to the first parser.
    Pass,
    /// Both shift a symbol, to these states.
    Shift([StateId; 2]),
}

/// What a move did, to build trees from.
#[derive(Clone, Copy)]
struct Record {
    parent: Option<(PairId, Move)>,
    /// The parser and the rule.
    reduced: Option<(usize, RuleId)>,
}

pub(super) struct Search<'a> {
    graph: &'a Graph<'a>,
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
        clash: Clash,
        precedence: Precedence,
        lane: &'a BitSet<StateId>,
    ) -> Self {
        Self {
            graph,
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
        if pair.waiting.is_some() {
            self.offer_extensions(id, &pair, cost);
        } else if !is_goal {
            self.offer_reductions(id, &pair, cost);
            self.offer_shifts(id, &pair, cost);
        }
        self.pairs.push((pair, Record { parent, reduced }));
        is_goal.then_some(id)
    }

    /// Whether the first parser has yet to shift, or to accept on, the conflict's token.
    fn must_shift(&self, pair: &Pair) -> bool {
        pair.turn == FIRST && pair.is_at_conflict && self.clash.rival.is_none()
    }

    fn is_goal(&self, pair: &Pair) -> bool {
        let has_acted = !self.must_shift(pair) || self.clash.token == self.graph.grammar.end();
        pair.turn == FIRST
            && pair.waiting.is_none()
            && has_acted
            && pair.stacks[0] == pair.stacks[1]
    }

    fn offer_extensions(&mut self, id: PairId, pair: &Pair, cost: usize) {
        let predecessors = self.graph.predecessors(pair.stacks[FIRST][0], self.precedence);
        let distance = self.distance(pair, [pair.top(FIRST), pair.top(SECOND)]);
        for (rank, &state) in predecessors.iter().enumerate() {
            let is_obvious = predecessors.len() == 1 || self.lane.contains(state);
            let detour = if is_obvious { 0 } else { 4 + 3 * (rank + 1).ilog2() as usize };
            self.offer(id, Move::Extend(state), cost + 1 + detour, distance);
        }
    }

    fn offer_reductions(&mut self, id: PairId, pair: &Pair, cost: usize) {
        if self.must_shift(pair) {
            return;
        }
        let options = self.graph.options(pair.top(pair.turn), self.precedence);
        let distance = self.distance(pair, [pair.top(FIRST), pair.top(SECOND)]);
        for (index, (rule, on)) in options.reductions.iter().enumerate() {
            if self.allows(pair.next, on) {
                let is_empty = self.graph.grammar.rules()[*rule].rhs.is_empty();
                self.offer(id, Move::Choose(index), cost + usize::from(is_empty), distance);
            }
        }
        if pair.turn == SECOND && self.allows(pair.next, &options.onward) {
            self.offer(id, Move::Pass, cost, distance);
        }
    }

    fn offer_shifts(&mut self, id: PairId, pair: &Pair, cost: usize) {
        let graph = self.graph;
        let tops = [pair.top(FIRST), pair.top(SECOND)];
        let options =
            [graph.options(tops[0], self.precedence), graph.options(tops[1], self.precedence)];
        if pair.turn == SECOND || !self.allows(pair.next, &options[FIRST].onward) {
            return;
        }
        let next = self.narrow(pair.next, &options[FIRST].onward);
        let (mut ours, mut theirs) = (graph.transitions(tops[0]), graph.transitions(tops[1]));
        while let ([(symbol, first), our_rest @ ..], [(other, second), their_rest @ ..]) =
            (ours, theirs)
        {
            self.steps += 1;
            let order = symbol.cmp(other);
            ours = if order.is_le() { our_rest } else { ours };
            theirs = if order.is_ge() { their_rest } else { theirs };
            let fits = order.is_eq()
                && match *symbol {
                    Symbol::Terminal(it) => {
                        self.sets[next].contains(it)
                            && options[0].shifts.contains(it)
                            && options[1].shifts.contains(it)
                    }
                    Symbol::Nonterminal(it) => {
                        !pair.is_at_conflict && self.allows(Some(next), graph.analysis.first(it))
                    }
                };
            if fits {
                let states = [*first, *second];
                let cost = cost + self.shift_cost(*symbol, states);
                self.offer(id, Move::Shift(states), cost, self.distance(pair, states));
            }
        }
    }

    /// A symbol is cheap if it takes a parser further in a rule, and dear if it only opens new ones.
    fn shift_cost(&self, symbol: Symbol, states: [StateId; 2]) -> usize {
        let advances = |state| self.graph.kernel(state).iter().any(|item| item.dot > 1);
        let cost = match (advances(states[0]), advances(states[1]), symbol) {
            (true, true, _) => 2,
            (true, _, _) | (_, true, _) => 4,
            (.., Symbol::Nonterminal(_)) => 8,
            (.., Symbol::Terminal(_)) => 10,
        };
        cost + if self.graph.grammar.error().map(Symbol::Terminal) == Some(symbol) { 8 } else { 0 }
    }

    /// A guess at the cost still to come: the symbols that it takes to end a rule in `tops`.
    fn distance(&self, _pair: &Pair, tops: [StateId; 2]) -> usize {
        let rules = self.graph.grammar.rules();
        let rest = |state| {
            self.graph.kernel(state).iter().map(|it| rules[it.rule].rhs.len() - it.dot).min()
        };
        2 * (rest(tops[0]).unwrap_or(0) + rest(tops[1]).unwrap_or(0))
    }

    fn offer(&mut self, pair: PairId, next_move: Move, cost: usize, distance: usize) {
        let priority = (cost + distance).max(self.priority);
        if self.queue.len() <= priority {
            self.queue.resize_with(priority + 1, Vec::new);
        }
        self.queue[priority].push((pair, next_move, cost));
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

impl Pair {
    #[inline(always)]
    fn top(&self, side: usize) -> StateId {
        let stack = self.stacks[side].as_slice();
        stack[stack.len() - 1]
    }

    /// Makes the waiting reduction and returns its rule, if enough of the stack is known.
    fn reduce(&mut self, graph: &Graph<'_>) -> Option<RuleId> {
        let rule = &graph.grammar.rules()[self.waiting?];
        let stack = &mut self.stacks[self.turn];
        let base = stack.len().checked_sub(rule.rhs.len() + 1)?;
        stack.truncate(base + 1);
        stack.push(graph.goto(stack[base], Symbol::Nonterminal(rule.lhs)));
        self.waiting.take()
    }

    fn key(&self) -> Vec<u64> {
        let flags =
            self.stacks[FIRST].len() << 2 | self.turn << 1 | usize::from(self.is_at_conflict);
        let waiting = self.waiting.map_or(u64::MAX, |rule| rule.index() as u64);
        let next = self.next.map_or(u64::MAX, |set| set.index() as u64);
        let mut key = Vec::with_capacity(3 + self.stacks[0].len() + self.stacks[1].len());
        key.extend_from_slice(&[flags as u64, waiting, next]);
        for stack in &self.stacks {
            let mut states = stack.as_slice();
            while let [state, rest @ ..] = states {
                key.push(state.index() as u64);
                states = rest;
            }
        }
        key
    }
}
