//! The automaton as the searches walk it: backwards too, and with or without its precedence.

use std::cell::OnceCell;
use std::cmp::Ordering;

use crate::analysis::{Analysis, TerminalSet};
use crate::automaton::{Automaton, Item, StateId};
use crate::explain::request::Tables;
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};
use crate::id::IdVec;
use crate::precedence::Cell;
use crate::table::Action;

/// Whether a search keeps to the actions that the grammar's precedence has left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Precedence {
    Respect,
    Ignore,
}

/// What the rest of an item does for a token that must come next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outlook {
    /// It can begin with the token.
    Supplies,
    /// It can be empty, so the token may come after the rule.
    Defers,
    Blocks,
}

/// The next tokens on which a state can do each thing.
pub(super) struct Options {
    /// Those on which it need not pop anything: it shifts, accepts or reduces an empty rule.
    pub onward: TerminalSet,
    /// Those that it shifts or accepts.
    pub shifts: TerminalSet,
    /// Those on which it reduces each rule but a start rule.
    pub reductions: Vec<(RuleId, TerminalSet)>,
}

/// How well a transition suits an example, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Edge {
    Plain,
    /// It shifts `error`, which nobody can type.
    Error,
    /// Precedence has removed it.
    Dead,
}

#[derive(Clone, Default)]
struct Arrivals {
    /// In order of discovery from the start states, so the first is on the best path.
    predecessors: Vec<StateId>,
    /// How many of them the parser really comes from, given its precedence.
    live: usize,
}

pub(super) struct Graph<'a> {
    pub grammar: &'a Grammar,
    pub analysis: &'a Analysis,
    pub automaton: &'a Automaton,
    arrivals: IdVec<StateId, Arrivals>,
    options: IdVec<StateId, [OnceCell<Options>; 2]>,
}

impl<'a> Graph<'a> {
    pub fn new(tables: Tables<'a>) -> Self {
        let Tables { grammar, analysis, automaton, .. } = tables;
        let options = automaton.states().ids().map(|_| Default::default()).collect();
        Self { grammar, analysis, automaton, arrivals: arrivals(tables), options }
    }

    #[inline(always)]
    pub fn kernel(&self, state: StateId) -> &'a [Item] {
        &self.automaton.states()[state].kernel
    }

    #[inline(always)]
    pub fn transitions(&self, state: StateId) -> &'a [(Symbol, StateId)] {
        &self.automaton.states()[state].transitions
    }

    /// The symbols on which both `states` have a successor, with those successors.
    pub fn common_transitions(&self, states: [StateId; 2]) -> Vec<(Symbol, [StateId; 2])> {
        let (mut ours, mut theirs) = (self.transitions(states[0]), self.transitions(states[1]));
        let mut common = Vec::new();
        while let ([our, our_rest @ ..], [their, their_rest @ ..]) = (ours, theirs) {
            match our.0.cmp(&their.0) {
                Ordering::Less => ours = our_rest,
                Ordering::Greater => theirs = their_rest,
                Ordering::Equal => {
                    common.push((our.0, [our.1, their.1]));
                    (ours, theirs) = (our_rest, their_rest);
                }
            }
        }
        common
    }

    /// The successor of `state` on a symbol that one of its items has next.
    pub fn goto(&self, state: StateId, symbol: Symbol) -> StateId {
        self.automaton.states()[state].transition(symbol).expect("an item has the symbol next")
    }

    /// The symbol that leads to `state`, which is not a start state.
    pub fn last_symbol(&self, state: StateId) -> Symbol {
        let item = self.kernel(state)[0];
        self.grammar.rules()[item.rule].rhs[item.dot - 1]
    }

    pub fn predecessors(&self, state: StateId, precedence: Precedence) -> &[StateId] {
        let Arrivals { predecessors, live } = &self.arrivals[state];
        if precedence == Precedence::Respect { &predecessors[..*live] } else { predecessors }
    }

    /// The states on the best path from a start state to `state`, both included.
    pub fn path_to(&self, state: StateId) -> Vec<StateId> {
        let back = |&state: &StateId| self.arrivals[state].predecessors.first().copied();
        let mut path: Vec<StateId> = std::iter::successors(Some(state), back).collect();
        path.reverse();
        path
    }

    /// The symbols that can give `symbols` their first token: up to the first that is not nullable.
    pub fn corners<'s>(&self, symbols: &'s [Symbol]) -> &'s [Symbol] {
        let solid = symbols.iter().position(|&symbol| !self.analysis.all_nullable(&[symbol]));
        &symbols[..solid.map_or(symbols.len(), |index| index + 1)]
    }

    pub fn can_begin(&self, symbol: Symbol, token: TerminalId) -> bool {
        match symbol {
            Symbol::Terminal(terminal) => terminal == token,
            Symbol::Nonterminal(nonterminal) => self.analysis.first(nonterminal).contains(token),
        }
    }

    /// What `item`, of the kernel of `state`, does for `token`.
    pub fn outlook(
        &self,
        state: StateId,
        item: Item,
        token: TerminalId,
        precedence: Precedence,
    ) -> Outlook {
        let options = self.options(state, precedence);
        let rest = &self.grammar.rules()[item.rule].rhs[item.dot..];
        if self.grammar.is_start_rule(item.rule) {
            if token == self.grammar.end() { Outlook::Supplies } else { Outlook::Blocks }
        } else if rest.is_empty() {
            let reduces = |(rule, on): &(_, TerminalSet)| *rule == item.rule && on.contains(token);
            if options.reductions.iter().any(reduces) { Outlook::Defers } else { Outlook::Blocks }
        } else if !options.onward.contains(token) {
            Outlook::Blocks
        } else if self.corners(rest).iter().any(|&symbol| self.can_begin(symbol, token)) {
            Outlook::Supplies
        } else if self.analysis.all_nullable(rest) {
            Outlook::Defers
        } else {
            Outlook::Blocks
        }
    }

    pub fn options(&self, state: StateId, precedence: Precedence) -> &Options {
        self.options[state][precedence as usize].get_or_init(|| self.new_options(state, precedence))
    }

    fn new_options(&self, state: StateId, precedence: Precedence) -> Options {
        let grammar = self.grammar;
        let state = &self.automaton.states()[state];
        let mut shifts = TerminalSet::new(grammar.terminals().len());
        let mut reductions = state.reductions.clone();
        if reductions.pop_if(|(rule, _)| grammar.is_start_rule(*rule)).is_some() {
            shifts.insert(grammar.end());
        }
        for &(symbol, _) in &state.transitions {
            let Symbol::Terminal(terminal) = symbol else { break };
            if precedence == Precedence::Ignore || resolve(grammar, terminal, &mut reductions) {
                shifts.insert(terminal);
            }
        }
        let mut onward = shifts.clone();
        for (_, on) in reductions.iter().filter(|(rule, _)| grammar.rules()[*rule].rhs.is_empty()) {
            onward.union_with(on);
        }
        Options { onward, shifts, reductions }
    }
}

/// Takes `terminal` from the reductions that lose to its shift, and tells whether the shift stays.
fn resolve(
    grammar: &Grammar,
    terminal: TerminalId,
    reductions: &mut [(RuleId, TerminalSet)],
) -> bool {
    let rules = reductions.iter().filter(|(_, on)| on.contains(terminal)).map(|&(rule, _)| rule);
    let cell = Cell::resolve(grammar, terminal, true, rules, |_| {});
    for (_, on) in reductions.iter_mut().filter(|(rule, _)| !cell.reductions.contains(rule)) {
        on.remove(terminal);
    }
    cell.shift
}

/// Searches breadth first from the start states, and takes a worse kind of edge only when the
/// better ones have run out.
fn arrivals(Tables { grammar, automaton, table, .. }: Tables<'_>) -> IdVec<StateId, Arrivals> {
    let mut arrivals = IdVec::filled(automaton.states().len(), Arrivals::default());
    let mut order: Vec<StateId> = grammar.entries().ids().map(|it| automaton.start(it)).collect();
    let mut visited = 0;
    let mut put_off: Vec<(Edge, StateId, StateId)> = Vec::new();
    for worst in [Edge::Plain, Edge::Error, Edge::Dead] {
        let mut edges = std::mem::take(&mut put_off);
        loop {
            for (edge, from, to) in edges.drain(..) {
                if edge > worst {
                    put_off.push((edge, from, to));
                    continue;
                }
                let arrivals = &mut arrivals[to];
                if arrivals.predecessors.is_empty() {
                    order.push(to);
                }
                arrivals.predecessors.push(from);
                arrivals.live += usize::from(worst != Edge::Dead);
            }
            let Some(&from) = order.get(visited) else { break };
            visited += 1;
            for &(symbol, to) in &automaton.states()[from].transitions {
                let edge = match symbol {
                    Symbol::Terminal(it) if table.action(from, it) != Some(Action::Shift(to)) => {
                        Edge::Dead
                    }
                    Symbol::Terminal(it) if Some(it) == grammar.error() => Edge::Error,
                    _ => Edge::Plain,
                };
                edges.push((edge, from, to));
            }
        }
    }
    arrivals
}
