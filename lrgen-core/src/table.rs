//! The ACTION and GOTO tables of an automaton, with every conflict resolved.
//!
//! Precedence settles what it can. What is left is recorded as a [`Conflict`], and resolved as
//! yacc does: the shift wins, or else the earliest rule.

use crate::analysis::TerminalSet;
use crate::automaton::{Automaton, State, StateId};
use crate::bitset::BitSet;
use crate::grammar::{EntryId, Grammar, LevelId, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;
use crate::precedence::{Cell, Winner};

/// What the parser does in a state, given the next terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Action {
    /// Take the terminal and go to this state.
    Shift(StateId),
    /// Reduce by this rule, which is never a start rule.
    Reduce(RuleId),
    /// The input is a sentence.
    Accept,
    /// A syntax error that `nonassoc` asks for. Unlike an empty cell, it must not be given a
    /// default reduction.
    Error,
}

/// A cell in which precedence left several actions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// The cell's state.
    pub state: StateId,
    /// The cell's terminal.
    pub terminal: TerminalId,
    /// Whether a shift, or accepting, is among the actions.
    pub shift: bool,
    /// The rules that can be reduced, in ascending order.
    pub reductions: Vec<RuleId>,
}

/// How many conflicts a table has, counted as Bison counts them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ConflictCounts {
    /// The cells that have a shift and a reduction.
    pub shift_reduce: usize,
    /// The reductions in each cell, less one.
    pub reduce_reduce: usize,
}

/// A deterministic parse table. Its states are those of its [`Automaton`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    rows: IdVec<StateId, Row>,
    starts: IdVec<EntryId, StateId>,
    conflicts: Vec<Conflict>,
    settling_terminals: TerminalSet,
    settling_levels: BitSet<LevelId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Row {
    actions: Vec<(TerminalId, Action)>,
    gotos: Vec<(NonterminalId, StateId)>,
}

impl Table {
    /// Fills the table from the `automaton` of `grammar`.
    pub fn new(grammar: &Grammar, automaton: &Automaton) -> Self {
        let terminals = grammar.terminals().len();
        let mut table = Self {
            rows: IdVec::new(),
            starts: grammar.entries().ids().map(|entry| automaton.start(entry)).collect(),
            conflicts: Vec::new(),
            settling_terminals: TerminalSet::new(terminals),
            settling_levels: BitSet::new(grammar.levels().len()),
        };
        let mut draft = Draft {
            first: IdVec::filled(terminals, Action::Error),
            filled: TerminalSet::new(terminals),
            contested: TerminalSet::new(terminals),
        };
        for state in automaton.states().values() {
            let gotos = draft.fill(grammar, state);
            for terminal in &draft.contested {
                draft.first[terminal] =
                    table.resolve(grammar, state, terminal, draft.first[terminal]);
            }
            table.rows.push(Row { actions: draft.actions(), gotos });
        }
        table
    }

    /// The number of states, with those that resolution made unreachable.
    pub fn state_count(&self) -> usize {
        self.rows.len()
    }

    /// The state in which parsing starts for `entry`.
    pub fn start(&self, entry: EntryId) -> StateId {
        self.starts[entry]
    }

    /// The filled cells of `state`, sorted by terminal.
    #[inline(always)]
    pub fn actions(&self, state: StateId) -> &[(TerminalId, Action)] {
        &self.rows[state].actions
    }

    /// The action of `state` on `terminal`. With none, the terminal is a syntax error.
    pub fn action(&self, state: StateId, terminal: TerminalId) -> Option<Action> {
        look_up(self.actions(state), terminal)
    }

    /// The gotos of `state`, sorted by nonterminal.
    #[inline(always)]
    pub fn gotos(&self, state: StateId) -> &[(NonterminalId, StateId)] {
        &self.rows[state].gotos
    }

    /// The state to go to when a reduction to `nonterminal` has uncovered `state`.
    pub fn goto(&self, state: StateId, nonterminal: NonterminalId) -> Option<StateId> {
        look_up(self.gotos(state), nonterminal)
    }

    /// The conflicts that precedence left, sorted by state and terminal.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// Forgets the conflicts that `keep` refuses. Their cells stay as they were resolved.
    pub fn retain_conflicts(&mut self, mut keep: impl FnMut(&Self, &Conflict) -> bool) {
        let mut conflicts = std::mem::take(&mut self.conflicts);
        conflicts.retain(|conflict| keep(self, conflict));
        self.conflicts = conflicts;
    }

    /// How many conflicts precedence left.
    pub fn conflict_counts(&self) -> ConflictCounts {
        ConflictCounts {
            shift_reduce: self.conflicts.iter().filter(|conflict| conflict.shift).count(),
            reduce_reduce: self.conflicts.iter().map(|it| it.reductions.len() - 1).sum(),
        }
    }

    /// The terminals whose level settled a conflict, as the lookahead or as the level of a rule.
    pub fn settling_terminals(&self) -> &TerminalSet {
        &self.settling_terminals
    }

    /// The levels that settled a conflict, on either side.
    pub fn settling_levels(&self) -> &BitSet<LevelId> {
        &self.settling_levels
    }

    /// The states that shifts and gotos still lead to from a start state.
    pub fn reachable_states(&self) -> BitSet<StateId> {
        let mut pending = self.starts.values().to_vec();
        let mut reachable = BitSet::of(self.rows.len(), pending.iter().copied());
        while let Some(state) = pending.pop() {
            for &(_, action) in self.actions(state) {
                if let Action::Shift(target) = action
                    && reachable.insert(target)
                {
                    pending.push(target);
                }
            }
            let targets = self.gotos(state).iter().map(|&(_, target)| target);
            pending.extend(targets.filter(|&target| reachable.insert(target)));
        }
        reachable
    }

    /// The rules, start rules aside, that no reachable state reduces.
    pub fn unreduced_rules(&self, grammar: &Grammar) -> Vec<RuleId> {
        let mut reduced = BitSet::new(grammar.rules().len());
        for state in &self.reachable_states() {
            for &(_, action) in self.actions(state) {
                if let Action::Reduce(rule) = action {
                    reduced.insert(rule);
                }
            }
        }
        let rules = grammar.rules().ids();
        rules.filter(|&rule| !reduced.contains(rule) && !grammar.is_start_rule(rule)).collect()
    }

    /// Picks the action for a contested cell of the next row, given the `first` of its actions.
    fn resolve(
        &mut self,
        grammar: &Grammar,
        state: &State,
        terminal: TerminalId,
        first: Action,
    ) -> Action {
        let shift = matches!(first, Action::Shift(_) | Action::Accept);
        let rules = (state.reductions.iter())
            .filter(|(rule, set)| set.contains(terminal) && !grammar.is_start_rule(*rule))
            .map(|&(rule, _)| rule);
        let cell = Cell::resolve(grammar, terminal, shift, rules, |rule| {
            for terminal in
                [Some(terminal), grammar.precedence_terminal(rule)].into_iter().flatten()
            {
                self.settling_terminals.insert(terminal);
            }
            let levels = [grammar.terminals()[terminal].level, grammar.rule_level(rule)];
            for level in levels.into_iter().flatten() {
                self.settling_levels.insert(level);
            }
        });
        let action = match cell.winner() {
            Some(Winner::Shift) => first,
            Some(Winner::Reduce(rule)) => Action::Reduce(rule),
            Some(Winner::Error) | None => Action::Error,
        };
        if cell.is_conflict() {
            let Cell { shift, reductions, .. } = cell;
            self.conflicts.push(Conflict {
                state: self.rows.next_id(),
                terminal,
                shift,
                reductions,
            });
        }
        action
    }
}

fn look_up<K: Ord + Copy, V: Copy>(sorted: &[(K, V)], key: K) -> Option<V> {
    let index = sorted.binary_search_by_key(&key, |&(key, _)| key).ok()?;
    Some(sorted[index].1)
}

/// One row of actions at a time, spread out by terminal.
struct Draft {
    /// For a `filled` cell, its shift or accept if it has one, and else a reduction.
    first: IdVec<TerminalId, Action>,
    filled: TerminalSet,
    /// The cells that have more actions than that.
    contested: TerminalSet,
}

impl Draft {
    /// Becomes the row of `state`, and returns its gotos.
    fn fill(&mut self, grammar: &Grammar, state: &State) -> Vec<(NonterminalId, StateId)> {
        self.filled.clear();
        self.contested.clear();
        let mut gotos = Vec::new();
        for &(symbol, target) in state.transitions.as_slice() {
            match symbol {
                Symbol::Terminal(terminal) => self.add(terminal, Action::Shift(target)),
                Symbol::Nonterminal(nonterminal) => gotos.push((nonterminal, target)),
            }
        }
        // Backwards, since a start rule is the last and accepting must come first.
        for &(rule, ref lookaheads) in state.reductions.iter().rev() {
            let action =
                if grammar.is_start_rule(rule) { Action::Accept } else { Action::Reduce(rule) };
            for terminal in lookaheads {
                self.add(terminal, action);
            }
        }
        gotos
    }

    #[inline(always)]
    fn add(&mut self, terminal: TerminalId, action: Action) {
        if self.filled.insert(terminal) {
            self.first[terminal] = action;
        } else {
            self.contested.insert(terminal);
        }
    }

    fn actions(&self) -> Vec<(TerminalId, Action)> {
        let mut actions = Vec::with_capacity(self.filled.len());
        for terminal in &self.filled {
            actions.push((terminal, self.first[terminal]));
        }
        actions
    }
}
