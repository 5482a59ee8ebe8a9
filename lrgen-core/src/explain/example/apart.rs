//! A quick proof that a conflict is no ambiguity.
//!
//! The search for an ambiguity never ends where one parser can unwind a right-recursive rule to
//! any depth, even if the very next token would stop it. Here each parser is known only by the set
//! of states that may be on top of its stack, as in the lookahead automata of Bermudez and Schimpf
//! ("Practical arbitrary lookahead LR parsing", 1990), and there are finitely many of those. If the
//! two sets never meet on any input, the two stacks never become equal.

use super::graph::{Graph, Precedence};
use crate::automaton::StateId;
use crate::bitset::BitSet;
use crate::explain::clash::Clash;
use crate::grammar::{RuleId, Symbol, TerminalId};
use crate::sorted::{SortedMap, SortedSet, sort};

/// The part of a search's steps that this proof may use.
const SHARE: usize = 8;

/// Whether the two readings of `clash` are shown never to end in the same stack.
pub(super) fn stay_apart(graph: &Graph<'_>, clash: Clash, allowance: &mut usize) -> bool {
    let mut proof = Proof { graph, steps: 0, limit: *allowance / SHARE };
    let holds = proof.run(clash).is_some();
    *allowance = allowance.saturating_sub(proof.steps);
    holds
}

struct Proof<'a> {
    graph: &'a Graph<'a>,
    steps: usize,
    limit: usize,
}

impl Proof<'_> {
    /// Gives `None` if the sets meet or the steps run out.
    fn run(&mut self, clash: Clash) -> Option<()> {
        let mut after = |rule: Option<RuleId>| match rule {
            Some(rule) => {
                let tops = self.gotos(clash.state, rule)?;
                self.close(tops, Some(clash.token))
            }
            None => Some(vec![clash.state]),
        };
        let tops = [after(clash.rival)?, after(Some(clash.rule))?];
        let mut pending = self.shift(&tops)?;
        pending.retain(|&(token, _)| token == clash.token);
        let mut seen = SortedSet::new();
        while let Some((_, [first, second])) = pending.pop() {
            let tops = [self.close(first, None)?, self.close(second, None)?];
            if !seen.contains(&tops) {
                pending.extend(self.shift(&tops)?);
                seen.insert(tops);
            }
        }
        Some(())
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps += steps;
        (self.steps <= self.limit).then_some(())
    }

    /// The states that can be on top after `rule` is reduced in `state`.
    fn gotos(&mut self, state: StateId, rule: RuleId) -> Option<Vec<StateId>> {
        let graph = self.graph;
        let rule = &graph.grammar.rules()[rule];
        let mut states = vec![state];
        for _ in &rule.rhs {
            states = states
                .iter()
                .flat_map(|&it| graph.predecessors(it, Precedence::Ignore))
                .copied()
                .collect();
            self.spend(4 * states.len())?;
            sort(&mut states);
            states.dedup();
        }
        Some(states.into_iter().map(|it| graph.goto(it, Symbol::Nonterminal(rule.lhs))).collect())
    }

    /// `pending` and all that reductions lead to with `next` as the next token, or with any.
    fn close(
        &mut self,
        mut pending: Vec<StateId>,
        next: Option<TerminalId>,
    ) -> Option<Vec<StateId>> {
        let states = self.graph.automaton.states();
        let mut closed = BitSet::new(states.len());
        self.spend(pending.len() + states.len() / 64)?;
        while let Some(state) = pending.pop() {
            if closed.insert(state) {
                for (rule, on) in &states[state].reductions {
                    if !self.graph.grammar.is_start_rule(*rule)
                        && next.is_none_or(|it| on.contains(it))
                    {
                        pending.extend(self.gotos(state, *rule)?);
                    }
                }
            }
        }
        Some(closed.iter().collect())
    }

    /// The tops after each token that both parsers can shift, provided that `tops` do not meet.
    fn shift(&mut self, tops: &[Vec<StateId>; 2]) -> Option<Vec<(TerminalId, [Vec<StateId>; 2])>> {
        if tops[0].iter().any(|state| tops[1].binary_search(state).is_ok()) {
            return None;
        }
        let mut shifted: SortedMap<TerminalId, [Vec<StateId>; 2]> = SortedMap::new();
        for (side, states) in tops.iter().enumerate() {
            for &state in states {
                let transitions = self.graph.transitions(state);
                self.spend(4 * transitions.len())?;
                for &(symbol, target) in transitions {
                    let Symbol::Terminal(terminal) = symbol else { break };
                    shifted.entry(terminal).or_default()[side].push(target);
                }
            }
        }
        let mut shifted = shifted.into_pairs();
        shifted.retain(|(_, [first, second])| !first.is_empty() && !second.is_empty());
        Some(shifted)
    }
}
