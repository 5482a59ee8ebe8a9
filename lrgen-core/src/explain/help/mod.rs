//! Finds fixes, and offers only those that were tried and worked.

mod algorithm;
mod conflicts;
mod custom;
mod precedence;
mod trial;

pub(super) use self::algorithm::Stronger;
use self::trial::Trials;
use super::clash::Clash;
use super::finding::{Cause, Fix};
use super::request::{Budget, Tables};
use super::source::{Edit, OriginId, Source};
use super::tree::{Derivation, Step};
use crate::grammar::{Grammar, RuleId, Symbol};

/// How often the rules of the conflicts that inlining brings are inlined in turn.
const MAX_INLINE_ROUNDS: usize = 5;

/// Longer advice would not be followed.
const MAX_INLINED: usize = 12;

/// Fixes for one conflict.
#[derive(Default)]
pub(super) struct Help {
    pub fixes: Vec<Fix>,
    /// Whether the first removes every conflict that the message speaks for.
    pub settles_group: bool,
}

pub(super) struct Helper<'a> {
    grammar: &'a Grammar,
    source: &'a dyn Source,
    trials: Trials<'a>,
}

impl<'a> Helper<'a> {
    pub fn new(tables: Tables<'a>, source: &'a dyn Source, budget: Budget) -> Self {
        let trials = Trials::new(tables, source, budget.rebuilding, budget.limit);
        Self { grammar: tables.grammar, source, trials }
    }

    /// Edits that remove `clash`, and if they can the rest of its `group`, or else those of the
    /// group that reduce the same alternative.
    pub fn help(
        &mut self,
        clash: Clash,
        cause: Cause,
        derivations: &[Derivation; 2],
        group: &[Clash],
        spoken_for: &[Clash],
    ) -> Help {
        let separation =
            (cause == Cause::Ambiguous).then(|| self.separation(derivations, group)).flatten();
        let origin = self.source.origin(clash.rule);
        let kin: Vec<Clash> =
            group.iter().filter(|it| self.source.origin(it.rule) == origin).copied().collect();
        let mut targets = vec![group, &kin, std::slice::from_ref(&clash)];
        targets.dedup_by_key(|clashes| clashes.len());
        let mut attempts = targets.into_iter().map(|targets| self.fixes(clash, cause, targets));
        let others = attempts.find(|fixes| !fixes.is_empty()).unwrap_or_default();
        let fixes: Vec<Fix> = separation.into_iter().chain(others).collect();
        let settles_group = match fixes.first() {
            Some(Fix::Edits { edits, .. }) => self.removes(edits, spoken_for),
            _ => false,
        };
        Help { fixes, settles_group }
    }

    fn fixes(&mut self, clash: Clash, cause: Cause, targets: &[Clash]) -> Vec<Fix> {
        let edits = match cause {
            Cause::Ambiguous if clash.rival.is_none() => match self.exposure(clash) {
                None => return self.precedence(clash, targets),
                edits => edits,
            },
            Cause::Ambiguous => self.removal(clash).or_else(|| {
                // Inlining can turn this into a shift/reduce conflict that a level settles.
                let has_levels = !self.grammar.levels().is_empty();
                has_levels.then(|| self.inlining(clash, targets))?
            }),
            _ => self.inlining(clash, targets),
        };
        edits.map(|edits| Fix::Edits { edits, choice: None }).into_iter().collect()
    }

    fn removes(&mut self, edits: &[Edit], clashes: &[Clash]) -> bool {
        let Some(trial) = self.trials.run(edits) else { return false };
        clashes.iter().all(|&clash| self.trials.removes(&trial, clash))
    }

    /// At most one fix for each reading. One that makes a rule useless is a last resort.
    fn precedence(&mut self, clash: Clash, targets: &[Clash]) -> Vec<Fix> {
        let (mut fixes, mut lossy) = (Vec::new(), Vec::new());
        let mut chosen = None;
        for edits in precedence::proposals(self.grammar, self.source, targets) {
            let choice = precedence::winner(self.grammar, self.source, &edits, clash);
            if choice.is_some()
                && choice != chosen
                && let Some(trial) = self.trials.run(&edits)
                && self.trials.removes(&trial, clash)
            {
                chosen = choice;
                let list = if trial.loses_rule { &mut lossy } else { &mut fixes };
                list.push(Fix::Edits { edits, choice });
            }
        }
        if fixes.is_empty() { lossy } else { fixes }
    }

    /// Requires a separator that one of the readings leaves out, if that settles all of `group`.
    fn separation(&mut self, derivations: &[Derivation; 2], group: &[Clash]) -> Option<Fix> {
        let source = self.source;
        let steps = derivations.iter().flat_map(|it| it.root().values());
        let mut candidates = steps.filter_map(|step| {
            let Step::Rule(rule) = *step else { return None };
            Some(vec![Edit::Require(source.origin(rule), source.omitted_separator(rule)?)])
        });
        let edits = candidates.find(|edits| self.removes(edits, group))?;
        Some(Fix::Edits { edits, choice: None })
    }

    /// Inlines a rule of operators, as in `expr operator expr`, whose levels it hides.
    fn exposure(&mut self, clash: Clash) -> Option<Vec<Edit>> {
        let grammar = self.grammar;
        let has_level = |&rule: &RuleId| grammar.rule_level(rule).is_some();
        let is_operator = |&rule: &RuleId| {
            grammar.rules()[rule].rhs.iter().all(|it| matches!(it, Symbol::Terminal(_)))
        };
        let operators = grammar.rules()[clash.rule].rhs.iter().rev().find_map(|symbol| {
            let Symbol::Nonterminal(nonterminal) = *symbol else { return None };
            let rules = &grammar.nonterminals()[nonterminal].rules;
            (rules.iter().all(is_operator) && rules.iter().any(has_level)).then(|| rules[0])
        });
        let name = self.source.rule_name(self.source.origin(operators?))?;
        let edits = vec![Edit::Inline(name.to_owned())];
        (!has_level(&clash.rule) && self.removes(&edits, &[clash])).then_some(edits)
    }

    /// Removes an alternative that says the same as an earlier one.
    fn removal(&mut self, clash: Clash) -> Option<Vec<Edit>> {
        let rules = [clash.rival?, clash.rule];
        let [first, second] = rules.map(|rule| self.source.origin(rule));
        let is_copy = first != second
            && self.grammar.rules()[rules[0]].lhs == self.grammar.rules()[rules[1]].lhs
            && self.source.alternative(first) == self.source.alternative(second);
        let edits = vec![Edit::Remove(first.max(second))];
        (is_copy && self.removes(&edits, &[clash])).then_some(edits)
    }

    /// `edits` without those that `targets` can do without.
    fn fewest(&mut self, mut edits: Vec<Edit>, targets: &[Clash]) -> Vec<Edit> {
        for index in (0..edits.len()).rev() {
            let others = [&edits[..index], &edits[index + 1..]].concat();
            if !others.is_empty() && self.removes(&others, targets) {
                edits = others;
            }
        }
        edits
    }

    /// Inlines the rules that are reduced, and then those to which that moves the conflict.
    fn inlining(&mut self, clash: Clash, targets: &[Clash]) -> Option<Vec<Edit>> {
        let reduced = targets.iter().flat_map(|it| it.rival.into_iter().chain([it.rule]));
        let mut culprits: Vec<OriginId> = reduced.map(|rule| self.source.origin(rule)).collect();
        let mut edits = Vec::new();
        for _ in 0..MAX_INLINE_ROUNDS {
            let before = edits.len();
            for name in culprits.iter().filter_map(|&origin| self.source.rule_name(origin)) {
                let edit = Edit::Inline(name.to_owned());
                if !edits.contains(&edit) && edits.len() < MAX_INLINED {
                    edits.push(edit);
                    // A rule that cannot be inlined may not need to be.
                    if !self.trials.can_apply(&edits) {
                        edits.pop();
                    }
                }
            }
            if edits.len() == before {
                break;
            }
            let trial = self.trials.run(&edits)?;
            if self.trials.removes(&trial, clash) {
                return Some(self.fewest(edits, targets));
            }
            culprits.clone_from(&trial.newly_in_conflict);
        }
        None
    }
}
