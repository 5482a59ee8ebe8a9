//! Explains conflicts: an example, the cause, and fixes that were tried first.
//!
//! [`explain`] sorts a table's conflicts into groups with one root. For each conflict that it is
//! asked about, it finds two derivations, has the front end's [`Source`] apply the likely fixes to
//! a copy of the grammar, and words the result in the user's own symbols. All limits count steps,
//! so the report is the same on every machine.

mod clash;
mod example;
mod finding;
mod group;
mod help;
mod layout;
mod message;
mod plain;
mod request;
mod shortest;
mod source;
mod text;
mod tree;

use self::clash::Clash;
use self::example::{Examples, NoLane};
pub use self::finding::{Cause, Choice, Explanation, Finding, Fix, Group, Kind, Reading, Report};
use self::group::{Root, Sorter};
use self::help::{Help, Helper, Stronger};
pub use self::message::Message;
pub use self::plain::PlainSource;
pub use self::request::{Budget, Scope, Tables};
use self::shortest::Shortest;
pub use self::source::{Edit, Edited, Line, Member, Notation, OriginId, Place, Source};
use self::text::{Company, Writer};
pub use self::tree::{Derivation, Label, Node, Step, Tree};
use crate::automaton::Algorithm;
use crate::grammar::RuleId;
use crate::table::Table;

/// What a search gets however little is left. It is enough for the usual ambiguities.
const MIN_STEPS: usize = 5_000;

/// In a cell with many actions, the most further pairs that are searched for one conflict.
const MAX_PEERS: usize = 2;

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
    let mut explainer =
        Explainer { table: tables.table, examples, stronger, helper, writer, budget };
    // The leaders come first, so that they get the same budget in every scope.
    let lead = |root: &Root| Group {
        leader: explainer.explain(root, 0),
        others: Vec::new(),
        cells: root.clashes.iter().map(|clash| (clash.state, clash.token)).collect(),
    };
    let mut groups: Vec<Group> = roots.iter().map(lead).collect();
    if scope == Scope::EveryConflict {
        for (group, root) in groups.iter_mut().zip(&roots) {
            group.others = (1..root.clashes.len()).map(|it| explainer.explain(root, it)).collect();
        }
    }
    Report { groups, omitted: omitted.iter().map(|root| root.clashes.len()).sum() }
}

struct Explainer<'a> {
    table: &'a Table,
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
        let mut group = root.clashes.clone();
        let evidence =
            if root.is_spurious { Err(NoLane::Impossible) } else { self.search(&mut group[index]) };
        let clash = group[index];
        let spoken_for = if index == 0 { &group[..] } else { &group[index..=index] };
        let (cause, derivations, help) = match evidence {
            Ok((cause, derivations)) => {
                let help = self.helper.help(clash, cause, &derivations, &group, spoken_for);
                (cause, derivations, help)
            }
            Err(reason) => {
                let help = self.stronger_algorithm(clash, spoken_for);
                let is_shown = reason == NoLane::Impossible || help.is_some();
                let cause = if is_shown { Cause::Algorithm } else { Cause::Unknown };
                (cause, self.examples.spurious(clash), help.unwrap_or_default())
            }
        };
        let finding = self.finding(clash, cause, derivations, help.fixes);
        let company = Company { clashes: spoken_for, is_settled: help.settles_group };
        Explanation { message: self.writer.message(&finding, &company), finding }
    }

    /// The best evidence for a conflict. Where other pairs of actions could stand for it, `clash`
    /// becomes one that is an ambiguity.
    fn search(&mut self, clash: &mut Clash) -> Result<(Cause, [Derivation; 2]), NoLane> {
        let own = self.search_pair(*clash);
        if !matches!(own, Ok((Cause::Ambiguous, _))) {
            let first = *clash;
            for peer in first.peers(self.table).filter(|&it| it != first).take(MAX_PEERS) {
                if let found @ Ok((Cause::Ambiguous, _)) = self.search_pair(peer) {
                    *clash = peer;
                    return found;
                }
            }
        }
        own
    }

    fn search_pair(&mut self, clash: Clash) -> Result<(Cause, [Derivation; 2]), NoLane> {
        let lane = self.examples.lane(clash)?;
        let granted = (self.budget.searching / 4).min(self.budget.per_conflict).max(MIN_STEPS);
        let mut allowance = granted;
        let evidence = self.examples.search(clash, &lane, &mut allowance);
        self.budget.searching = self.budget.searching.saturating_sub(granted - allowance);
        Ok(evidence)
    }

    /// The weakest algorithm that lacks `clash` and brings no conflict of its own.
    fn stronger_algorithm(&self, clash: Clash, group: &[Clash]) -> Option<Help> {
        let cure = self
            .stronger
            .without(&[clash], Algorithm::Lr1)
            .find(|&it| self.stronger.adds_none(it))?;
        let settles_group = self.stronger.without(group, cure).any(|it| it == cure);
        Some(Help { fixes: vec![Fix::Algorithm(cure)], settles_group })
    }

    fn finding(
        &self,
        clash: Clash,
        cause: Cause,
        derivations: [Derivation; 2],
        fixes: Vec<Fix>,
    ) -> Finding {
        let kind = if clash.rival.is_some() { Kind::ReduceReduce } else { Kind::ShiftReduce };
        let readings = derivations.map(|derivation| Reading {
            rule: derivation.around_dot().0,
            tree: self.writer.tree(&derivation),
            derivation,
        });
        let origin = |rule| self.writer.source.origin(rule);
        let is_third =
            |&rule: &RuleId| readings.iter().all(|it| it.rule.map(origin) != Some(origin(rule)));
        let follower = match (kind, cause) {
            (Kind::ReduceReduce, _) | (_, Cause::Algorithm) => None,
            _ => readings[1].derivation.around_dot().1.filter(is_third),
        };
        Finding { kind, token: clash.token, cause, readings, follower, fixes }
    }
}
