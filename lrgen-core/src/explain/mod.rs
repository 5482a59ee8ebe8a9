//! Explains conflicts: an example, the cause, and fixes that were tried first.
//!
//! [`explain`] sorts a table's conflicts into groups with one root. For each conflict that it is
//! asked about, it finds two derivations, has the front end's [`Source`] apply the likely fixes to
//! a copy of the grammar, and words the result in the user's own symbols. All limits count steps,
//! so the report is the same on every machine.

mod example;
mod finding;
mod group;
mod help;
mod plain;
mod shortest;
mod source;
mod text;
mod tree;

use self::example::Examples;
pub use self::finding::{Cause, Choice, Explanation, Finding, Fix, Group, Kind, Reading, Report};
use self::group::{Root, Sorter};
use self::help::{Help, Helper, Stronger};
pub use self::plain::PlainSource;
use self::shortest::Shortest;
pub use self::source::{Edit, Edited, Line, Member, Notation, OriginId, Place, Source};
pub use self::text::Message;
use self::text::{Company, Writer};
pub use self::tree::{Derivation, Label, Node, Step, Tree};
use crate::analysis::Analysis;
use crate::automaton::{Algorithm, Automaton, StateId, StateLimit};
use crate::grammar::{Grammar, RuleId, TerminalId};
use crate::table::Table;

/// A grammar and what was built from it.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'a> {
    /// The grammar.
    pub grammar: &'a Grammar,
    /// Its analysis.
    pub analysis: &'a Analysis,
    /// Its automaton.
    pub automaton: &'a Automaton,
    /// That automaton's table.
    pub table: &'a Table,
}

/// Which conflicts to explain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// One from each of the first so many groups.
    FirstGroups(usize),
    /// One from each group.
    EveryGroup,
    /// All, so that there are as many explanations as the table counts conflicts.
    EveryConflict,
}

/// How hard to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    /// The most steps of one search for an ambiguity.
    pub per_conflict: usize,
    /// The steps of all those searches. As they run low each search gets fewer, but never none.
    pub searching: usize,
    /// The size of all the automata that are built to try fixes, roughly in transitions.
    pub rebuilding: usize,
    /// The limit on each of those automata.
    pub limit: StateLimit,
}

impl Budget {
    /// For the macro, which runs unoptimised.
    pub const MACRO: Self = Self {
        per_conflict: 1_000_000,
        searching: 4_000_000,
        rebuilding: 400_000,
        limit: StateLimit::MACRO,
    };

    /// For optimised code.
    pub const DEFAULT: Self = Self {
        per_conflict: 20_000_000,
        searching: 150_000_000,
        rebuilding: 8_000_000,
        limit: StateLimit::DEFAULT,
    };
}

/// What a search gets however little is left. It is enough for the usual ambiguities.
const MIN_STEPS: usize = 5_000;

/// Two of the actions in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Clash {
    state: StateId,
    token: TerminalId,
    /// The first action: a reduction, or else to shift the token or accept on it.
    rival: Option<RuleId>,
    /// The second action, a reduction.
    rule: RuleId,
}

/// Explains the conflicts of `tables` that are in `scope`.
pub fn explain(tables: Tables<'_>, source: &dyn Source, scope: Scope, budget: Budget) -> Report {
    if tables.table.conflicts().is_empty() {
        return Report { groups: Vec::new(), omitted: 0 };
    }
    let shortest = &Shortest::new(tables.grammar);
    let examples = &Examples::new(tables, source, shortest);
    let stronger = &Stronger::new(tables, budget.limit);
    let mut roots = Sorter { tables, source, examples, stronger }.roots();
    let omitted = match scope {
        Scope::FirstGroups(most) => roots.split_off(most.min(roots.len())),
        Scope::EveryGroup | Scope::EveryConflict => Vec::new(),
    };
    let writer = Writer { grammar: tables.grammar, source, shortest };
    let helper = Helper::new(tables, source, budget);
    let mut explainer = Explainer { examples, stronger, helper, writer, budget };
    // The leaders come first, so that they get the same budget in every scope.
    let lead = |root: &Root| Group { leader: explainer.explain(root, 0), others: Vec::new() };
    let mut groups: Vec<Group> = roots.iter().map(lead).collect();
    if scope == Scope::EveryConflict {
        for (group, root) in groups.iter_mut().zip(&roots) {
            group.others = (1..root.clashes.len()).map(|it| explainer.explain(root, it)).collect();
        }
    }
    Report { groups, omitted: omitted.iter().map(|root| root.clashes.len()).sum() }
}

struct Explainer<'a> {
    examples: &'a Examples<'a>,
    stronger: &'a Stronger<'a>,
    helper: Helper<'a>,
    writer: Writer<'a>,
    /// With what is left for searching.
    budget: Budget,
}

impl Explainer<'_> {
    /// Explains the conflict of `root` at `index`. Only the leader speaks for the group.
    fn explain(&mut self, root: &Root, index: usize) -> Explanation {
        let clash = root.clashes[index];
        let spoken_for = if index == 0 { &root.clashes[..] } else { &root.clashes[index..=index] };
        let lane = if root.is_spurious { None } else { self.examples.lane(clash) };
        let (cause, derivations, help) = match lane {
            Some(lane) => {
                let granted =
                    (self.budget.searching / 4).min(self.budget.per_conflict).max(MIN_STEPS);
                let mut allowance = granted;
                let (cause, derivations) = self.examples.search(clash, &lane, &mut allowance);
                self.budget.searching = self.budget.searching.saturating_sub(granted - allowance);
                (cause, derivations, self.helper.help(clash, cause, &root.clashes, spoken_for))
            }
            None => {
                let (cause, help) = self.blame_algorithm(clash, spoken_for);
                (cause, self.examples.spurious(clash), help)
            }
        };
        let kind = if clash.rival.is_some() { Kind::ReduceReduce } else { Kind::ShiftReduce };
        let readings = derivations.map(|derivation| self.reading(derivation));
        let finding = Finding { kind, token: clash.token, cause, readings, fixes: help.fixes };
        let company = Company { clashes: spoken_for, is_settled: help.settles_group };
        Explanation { message: self.writer.message(&finding, &company), finding }
    }

    fn blame_algorithm(&self, clash: Clash, group: &[Clash]) -> (Cause, Help) {
        let clashes = [clash];
        let mut cures = self.stronger.without(&clashes, Algorithm::Lr1).peekable();
        let cause = if cures.peek().is_some() { Cause::Algorithm } else { Cause::Unknown };
        let help = cures.find(|&cure| self.stronger.adds_none(cure)).map(|cure| Help {
            fixes: vec![Fix::Algorithm(cure)],
            settles_group: self.stronger.without(group, cure).any(|it| it == cure),
        });
        (cause, help.unwrap_or_default())
    }

    fn reading(&self, derivation: Derivation) -> Reading {
        let (mut rule, mut follower) = (None, None);
        // The rules above the current node, and how many of them are above the dot too.
        let (mut above, mut shared) = (Vec::new(), None);
        for (node, depth) in derivation.preorder() {
            above.truncate(depth);
            shared = shared.map(|shared: usize| shared.min(depth));
            match (*node.value(), shared) {
                (Step::Rule(rule), _) => above.push(rule),
                (Step::Dot, _) => (rule, shared) = (above.last().copied(), Some(depth)),
                (Step::Leaf(_), Some(shared)) => {
                    follower = Some(above[shared - 1]);
                    break;
                }
                (Step::Leaf(_), None) => {}
            }
        }
        Reading { rule, follower, tree: self.writer.tree(&derivation), derivation }
    }
}
