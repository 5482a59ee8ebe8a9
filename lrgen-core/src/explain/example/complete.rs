//! Completes a parser's stack to a derivation from the start symbol.
//!
//! Any kernel item of the top state is a rule that the stack is in the middle of. Finishing that
//! rule gives a new stack, and so on up to a start rule. The items used are the derivation's spine,
//! and Dijkstra's algorithm finds the one that adds the fewest symbols.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{Graph, Outlook, Precedence};
use crate::automaton::{Item, StateId};
use crate::explain::shortest::Shortest;
use crate::explain::tree::{Derivation, Step};
use crate::grammar::{NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;
use crate::sorted::{SortedMap, SortedSet};

/// A rule of the spine costs 1, and each symbol that it adds to the example this much.
const LEAF_COST: usize = 16;

/// A parser's stack, with what each symbol on it was reduced from.
#[derive(Clone)]
pub(super) struct Stack {
    states: Vec<StateId>,
    /// One for each state but the first: a tree, and the dot if it is just before that tree.
    slots: Vec<Vec<Derivation>>,
}

impl Stack {
    /// The stack of unexpanded symbols that passes through `states`.
    pub fn new(graph: &Graph<'_>, states: Vec<StateId>) -> Self {
        let leaf = |&state| vec![Derivation::leaf(Step::Leaf(graph.last_symbol(state)))];
        Self { slots: states[1..].iter().map(leaf).collect(), states }
    }

    fn push(&mut self, graph: &Graph<'_>, symbol: Symbol, slot: Vec<Derivation>) {
        self.states.push(graph.goto(self.states[self.slots.len()], symbol));
        self.slots.push(slot);
    }

    fn pop(&mut self, count: usize) -> impl Iterator<Item = Derivation> + use<> {
        self.states.truncate(self.states.len() - count);
        self.slots.split_off(self.slots.len() - count).into_iter().flatten()
    }

    /// Shifts `symbol`, after the dot if this is the action in conflict.
    pub fn shift(&mut self, graph: &Graph<'_>, symbol: Symbol, dot: Option<Step>) {
        let slot = dot.into_iter().chain([Step::Leaf(symbol)]).map(Derivation::leaf);
        self.push(graph, symbol, slot.collect());
    }

    /// Reduces by `rule`, before the dot if this is the action in conflict.
    pub fn reduce(&mut self, graph: &Graph<'_>, rule: RuleId, dot: Option<Step>) {
        let definition = &graph.grammar.rules()[rule];
        let children = self.pop(definition.rhs.len()).chain(dot.map(Derivation::leaf));
        let tree = Derivation::branch(Step::Rule(rule), children);
        self.push(graph, Symbol::Nonterminal(definition.lhs), vec![tree]);
    }

    fn place(&self, owed: Option<TerminalId>) -> Place {
        Place { below: self.slots.len() - 1, top: self.states[self.slots.len()], owed }
    }
}

/// A stack on the way up: the first states of the original, and one more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    /// The position of the state under the top.
    below: usize,
    top: StateId,
    /// The token that must come next, until a rule of the spine supplies it.
    owed: Option<TerminalId>,
}

/// The rules to finish, innermost first, each with the stack that it starts from.
#[derive(Default)]
pub(super) struct Spine(Vec<(Place, Item)>);

pub(super) struct Completer<'a> {
    pub graph: &'a Graph<'a>,
    pub shortest: &'a Shortest<'a>,
}

impl Completer<'_> {
    /// The shortest spine for `stack` that has `owed` next. It joins `guide`, the spine of a stack
    /// with the same bottom, as soon as it can, so that the two share what context they can.
    pub fn spine(
        &self,
        stack: &Stack,
        owed: Option<TerminalId>,
        precedence: Precedence,
        guide: &Spine,
    ) -> Option<Spine> {
        let grammar = self.graph.grammar;
        let joins: SortedMap<Place, usize> =
            guide.0.iter().enumerate().map(|(index, (place, _))| (*place, index)).collect();
        let mut seen = SortedSet::new();
        let mut queue = vec![(stack.place(owed), None)];
        let mut cheapest = BinaryHeap::from([Reverse((0, 0))]);
        while let Some(Reverse((cost, index))) = cheapest.pop() {
            let (place, _) = queue[index];
            if !seen.insert(place) {
                continue;
            }
            if let Some(&at) = joins.get(&place) {
                return Some(trace(&queue, index, &guide.0[at..]));
            }
            for &item in self.graph.kernel(place.top) {
                let owed = match place
                    .owed
                    .map(|it| self.graph.outlook(place.top, item, it, precedence))
                {
                    None | Some(Outlook::Supplies) => None,
                    Some(Outlook::Defers) => place.owed,
                    Some(Outlook::Blocks) => continue,
                };
                if grammar.is_start_rule(item.rule) {
                    return Some(trace(&queue, index, &[(place, item)]));
                }
                let below = place.below + 1 - item.dot;
                let lhs = Symbol::Nonterminal(grammar.rules()[item.rule].lhs);
                let next = Place { below, top: self.graph.goto(stack.states[below], lhs), owed };
                let leaves = grammar.rules()[item.rule].rhs.len() - item.dot;
                cheapest.push(Reverse((cost + 1 + LEAF_COST * leaves, queue.len())));
                queue.push((next, Some((index, item))));
            }
        }
        None
    }

    /// The derivation from a start rule that finishes `stack` along `spine`.
    pub fn finish(&self, mut stack: Stack, spine: &Spine) -> Derivation {
        let (&(_, start), inner) = spine.0.split_last().expect("a spine ends in a start rule");
        for &(place, item) in inner {
            let rule = &self.graph.grammar.rules()[item.rule];
            let children = stack.pop(item.dot).chain(self.rest(&rule.rhs[item.dot..], place.owed));
            let tree = Derivation::branch(Step::Rule(item.rule), children);
            stack.push(self.graph, Symbol::Nonterminal(rule.lhs), vec![tree]);
        }
        Derivation::branch(Step::Rule(start.rule), stack.pop(1))
    }

    /// Trees for `symbols`, expanded as far as is needed for no leaf to come before `owed`.
    fn rest(&self, symbols: &[Symbol], mut owed: Option<TerminalId>) -> Vec<Derivation> {
        let tree = |&symbol: &Symbol| match owed {
            None => Derivation::leaf(Step::Leaf(symbol)),
            Some(token) if self.graph.can_begin(symbol, token) => {
                owed = None;
                self.beginning_with(symbol, token)
            }
            Some(_) => self.empty(symbol),
        };
        symbols.iter().map(tree).collect()
    }

    fn empty(&self, symbol: Symbol) -> Derivation {
        self.shortest.derive(symbol, |_| true).unwrap_or(Derivation::leaf(Step::Leaf(symbol)))
    }

    /// The shallowest derivation from `root` whose first leaf is `token`.
    fn beginning_with(&self, root: Symbol, token: TerminalId) -> Derivation {
        let grammar = self.graph.grammar;
        let mut seen = IdVec::<NonterminalId, _>::filled(grammar.nonterminals().len(), false);
        // Each symbol, with its parent's place in the queue, the parent's rule, and its position.
        let mut queue = vec![(root, None::<(usize, RuleId, usize)>)];
        let mut index = 0;
        while let Symbol::Nonterminal(nonterminal) = queue[index].0 {
            if !std::mem::replace(&mut seen[nonterminal], true) {
                for &rule in &grammar.nonterminals()[nonterminal].rules {
                    let rhs = &grammar.rules()[rule].rhs;
                    let corners = self.graph.corners(rhs).iter().enumerate();
                    let corners = corners.filter(|&(_, &it)| self.graph.can_begin(it, token));
                    queue.extend(corners.map(|(at, &it)| (it, Some((index, rule, at)))));
                }
            }
            index += 1;
        }
        let mut tree = Derivation::leaf(Step::Leaf(Symbol::Terminal(token)));
        while let Some((parent, rule, at)) = queue[index].1 {
            let rhs = &grammar.rules()[rule].rhs;
            let before = rhs[..at].iter().map(|&symbol| self.empty(symbol));
            let children = before.chain([tree]).chain(self.rest(&rhs[at + 1..], None));
            tree = Derivation::branch(Step::Rule(rule), children);
            index = parent;
        }
        tree
    }
}

/// The spine that leads to the entry of `queue` at `index`, and goes on with `outer`.
fn trace(
    queue: &[(Place, Option<(usize, Item)>)],
    mut index: usize,
    outer: &[(Place, Item)],
) -> Spine {
    let mut spine = Vec::new();
    while let Some((parent, item)) = queue[index].1 {
        spine.push((queue[parent].0, item));
        index = parent;
    }
    spine.reverse();
    spine.extend(outer);
    Spine(spine)
}
