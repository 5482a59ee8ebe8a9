//! Follows each contested cell of LALR(1) backwards, for as long as its outcome is undecided.
//!
//! A step back over a transition restates the conditions in the slots of the predecessor. There a
//! reduction may turn out to be certain, because the terminal arises in that core, or impossible,
//! because not even LALR(1) has it there.

use std::collections::VecDeque;

use super::annotation::{Annotation, Condition, Contenders};
use crate::analysis::TerminalSet;
use crate::automaton::flow::Flows;
use crate::automaton::items::Slot;
use crate::automaton::limit::{Budget, TooManyStates};
use crate::automaton::lookaheads::Lookaheads;
use crate::automaton::lr0::{CoreId, Cores, Transition};
use crate::automaton::skeleton::first_copy;
use crate::define_id;
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::id::IdVec;
use crate::interner::{Interner, Word};
use crate::precedence::Cell;

define_id! {
    /// A core with distinct contenders.
    struct TraceId;
}

/// One step back over one reduction takes about as long as this many items of a closure.
const STEP_COST: usize = 8;

/// The annotations of each core. Their conditions name kernel slots only.
pub(super) fn annotate(
    grammar: &Grammar,
    cores: &Cores,
    flows: &Flows,
    lalr: &Lookaheads,
    budget: &mut Budget,
) -> Result<IdVec<CoreId, Vec<Annotation>>, TooManyStates> {
    let (ids, traces, queue) = (Interner::new(), IdVec::new(), VecDeque::new());
    let mut tracer = Tracer { grammar, cores, flows, lalr, ids, traces, queue };
    for core in cores.ids() {
        tracer.start_at(core);
    }
    let predecessors = if tracer.queue.is_empty() { IdVec::new() } else { predecessors(cores) };
    while let Some(id) = tracer.queue.pop_front() {
        let Trace { core, ref annotation, .. } = tracer.traces[id];
        let cost = predecessors[core].len() * annotation.contenders.reductions.len() * STEP_COST;
        budget.spend(&cores[core].kernel, cost, cores.len())?;
        tracer.step_back(id, &predecessors[core]);
    }
    let mut annotations: IdVec<CoreId, _> = cores.ids().map(|_| Vec::new()).collect();
    for trace in tracer.traces.into_values() {
        annotations[trace.core].push(trace.annotation);
    }
    Ok(annotations)
}

fn predecessors<'a>(cores: &'a Cores) -> IdVec<CoreId, Vec<(CoreId, &'a Transition)>> {
    let mut predecessors = IdVec::filled(cores.len(), Vec::new());
    for (id, core) in cores.iter() {
        for transition in &core.transitions {
            predecessors[transition.target].push((id, transition));
        }
    }
    predecessors
}

struct Trace {
    core: CoreId,
    annotation: Annotation,
    /// The terminals that have yet to be followed further, while it is in the queue.
    pending: Option<TerminalSet>,
}

struct Tracer<'a> {
    grammar: &'a Grammar,
    cores: &'a Cores<'a>,
    flows: &'a Flows<'a>,
    lalr: &'a Lookaheads,
    ids: Interner<TraceId, u64>,
    traces: IdVec<TraceId, Trace>,
    queue: VecDeque<TraceId>,
}

impl Tracer<'_> {
    /// Annotates `core` with its own contested cells.
    fn start_at(&mut self, id: CoreId) {
        let (grammar, core) = (self.grammar, &self.cores[id]);
        if core.reductions.len() + core.transitions.len().min(1) < 2 {
            return;
        }
        let shifted = self.shifted(id);
        let reductions = core.reductions.iter().filter(|(rule, _)| !grammar.is_start_rule(*rule));
        let lookaheads = |slot| self.lalr.get(first_copy(id), slot);
        let (mut filled, mut contested) = (shifted.clone(), self.no_terminals());
        for &(_, slot) in reductions.clone() {
            contested.union_with(&filled.intersection(lookaheads(slot)));
            filled.union_with(lookaheads(slot));
        }
        for terminal in &contested {
            let shift = shifted.contains(terminal);
            let present =
                reductions.clone().filter(|(_, slot)| lookaheads(*slot).contains(terminal));
            let rules = present.clone().map(|&(rule, _)| rule);
            let is_conflict =
                || Cell::resolve(grammar, terminal, shift, rules, |_| {}).is_conflict();
            let contenders = Contenders {
                shift,
                // One reduction makes the error, and it takes two more to conflict.
                error_may_conflict: shift && present.clone().count() > 2 && is_conflict(),
                reductions: present.map(|&(rule, it)| (rule, Condition::AnyOf(vec![it]))).collect(),
            };
            if contenders.is_undecided(grammar, terminal) {
                let terminals = TerminalSet::of(grammar.terminals().len(), [terminal]);
                self.restate(id, &contenders, &terminals, |slot| slot);
            }
        }
    }

    /// The terminals that `core` shifts or accepts.
    fn shifted(&self, core: CoreId) -> TerminalSet {
        let mut shifted = self.no_terminals();
        for transition in &self.cores[core].transitions {
            let Symbol::Terminal(terminal) = transition.symbol else { break };
            shifted.insert(terminal);
        }
        if self.cores[core].reductions.iter().any(|(rule, _)| self.grammar.is_start_rule(*rule)) {
            shifted.insert(self.grammar.end());
        }
        shifted
    }

    fn no_terminals(&self) -> TerminalSet {
        TerminalSet::new(self.grammar.terminals().len())
    }

    fn step_back(&mut self, id: TraceId, predecessors: &[(CoreId, &Transition)]) {
        let Some(terminals) = self.traces[id].pending.take() else { return };
        let contenders = self.traces[id].annotation.contenders.clone();
        for &(core, transition) in predecessors {
            let predecessor = &self.cores[core];
            let source = |slot| predecessor.source(transition, slot);
            self.restate(core, &contenders, &terminals, source);
        }
    }

    /// Annotates `core` with `contenders`, whose slots `source` turns into slots of `core`. The
    /// terminals part ways where a reduction is certain or impossible for only some of them.
    fn restate(
        &mut self,
        core: CoreId,
        contenders: &Contenders,
        terminals: &TerminalSet,
        source: impl Fn(Slot) -> Slot,
    ) {
        let no_reductions = Contenders { reductions: Vec::new(), ..*contenders };
        let mut parts =
            vec![Annotation { contenders: no_reductions, terminals: terminals.clone() }];
        for &(rule, ref condition) in contenders.reductions.as_slice() {
            let supply = match condition {
                Condition::Always => Supply::certain(terminals),
                Condition::AnyOf(slots) => self.supply(core, slots, &source),
            };
            for part in std::mem::take(&mut parts) {
                supply.divide(part, rule, &mut parts);
            }
        }
        let conditional = contenders.conditional().count();
        for Annotation { contenders: restated, mut terminals } in parts {
            match restated.conditional().count() {
                0 => continue,
                left if left < conditional => {
                    terminals.retain(|terminal| restated.is_undecided(self.grammar, terminal));
                }
                _ => {}
            }
            self.add(core, restated, terminals);
        }
    }

    fn supply(&self, core: CoreId, slots: &[Slot], source: impl Fn(Slot) -> Slot) -> Supply {
        let mut supply = Supply::certain(&self.no_terminals());
        for &slot in slots {
            let slot = source(slot);
            supply.possible.union_with(self.lalr.get(first_copy(core), slot));
            if self.cores[core].is_kernel(slot) {
                supply.kernel.push(slot);
            } else {
                let flow = self.flows.get(core);
                supply.certain.union_with(&flow.spontaneous[slot]);
                supply.kernel.extend_from_slice(&flow.inherited[slot]);
            }
        }
        supply.kernel.sort_unstable();
        supply.kernel.dedup();
        supply
    }

    fn add(&mut self, core: CoreId, contenders: Contenders, mut terminals: TerminalSet) {
        if terminals.is_empty() {
            return;
        }
        let mut key = vec![core.bits()];
        contenders.write_key(&mut key);
        let id = self.ids.intern(&key);
        if id == self.traces.next_id() {
            let annotation = Annotation { contenders, terminals: self.no_terminals() };
            self.traces.push(Trace { core, annotation, pending: None });
        }
        let trace = &mut self.traces[id];
        terminals.subtract(&trace.annotation.terminals);
        if !trace.annotation.terminals.union_with(&terminals) {
            return;
        }
        match &mut trace.pending {
            Some(pending) => _ = pending.union_with(&terminals),
            None => {
                trace.pending = Some(terminals);
                self.queue.push_back(id);
            }
        }
    }
}

/// The terminals that some slots of a core have between them.
struct Supply {
    /// Those that they have in every copy of the core.
    certain: TerminalSet,
    /// Those that they have in some copy.
    possible: TerminalSet,
    /// The kernel slots that hand them those that are not certain.
    kernel: Vec<Slot>,
}

impl Supply {
    fn certain(terminals: &TerminalSet) -> Self {
        Self { certain: terminals.clone(), possible: terminals.clone(), kernel: Vec::new() }
    }

    /// Adds `rule` to `part`, after dividing its terminals: certain, possible, or neither.
    fn divide(&self, mut part: Annotation, rule: RuleId, parts: &mut Vec<Annotation>) {
        for (set, is_certain) in [(&self.certain, true), (&self.possible, false)] {
            if part.contenders.is_closed() || !part.terminals.intersects(set) {
                continue;
            }
            let condition =
                if is_certain { Condition::Always } else { Condition::AnyOf(self.kernel.clone()) };
            if part.terminals.is_subset(set) {
                part.contenders.push(rule, condition);
                break;
            }
            let mut contenders = part.contenders.clone();
            contenders.push(rule, condition);
            parts.push(Annotation { contenders, terminals: part.terminals.intersection(set) });
            part.terminals.subtract(set);
        }
        parts.push(part);
    }
}
