//! Random sentences that a parser accepts.
//!
//! Precedence and resolved conflicts make a parser refuse some of its grammar's sentences, and
//! read others in a way that they were not derived. So each sentence is drawn from the grammar and
//! then parsed, and only the rules that the parser reduces count as covered.

mod sampler;
mod sizes;

use std::collections::HashSet;
use std::fmt;

use self::sampler::Sampler;
use self::sizes::MAX_NODES;
use super::trace::{self, Outcome, ShiftReduce};
use crate::bitset::BitSet;
use crate::grammar::{RuleId, TerminalId};

/// How many sentences the parser may refuse in a row.
const MAX_ATTEMPTS: usize = 2_000;
/// How many sentences are drawn in the hope of a new one.
const MAX_REPEATS: usize = 12;
/// The most steps that the parser takes in the search for a cover, after one try for each rule.
const MAX_COVER_STEPS: usize = 5_000_000;
/// The most slack, in units of [`Sampler::scale`].
const MAX_SLACK: usize = 8;
/// The most steps away from the start symbol on the way from a rule to a sentence.
const MAX_DETOURS: usize = 6;

/// No sentence was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoSentence {
    /// Every sentence needs the `error` token, or is huge.
    Underivable,
    /// The parser refused all that were tried.
    Refused,
}

impl fmt::Display for NoSentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Underivable => write!(
                f,
                "every sentence needs `error` or passes the limit of {MAX_NODES} nodes in its tree"
            ),
            Self::Refused => write!(
                f,
                "precedence or resolved conflicts made the parser refuse {MAX_ATTEMPTS} sentences \
                 in a row"
            ),
        }
    }
}

impl std::error::Error for NoSentence {}

/// Sentences that between them use as many rules as could be managed.
#[derive(Clone, Debug)]
pub struct Cover {
    /// The sentences. Each uses a rule that those before it do not.
    pub sentences: Vec<Vec<TerminalId>>,
    /// The rules that some sentence of the grammar uses, but the parser reduced in none of these.
    pub missed: Vec<RuleId>,
}

/// A source of sentences, which for one seed are always the same.
pub struct Generator<'a> {
    parser: ShiftReduce<'a>,
    start: RuleId,
    sampler: Sampler<'a>,
    scale: usize,
    steps: usize,
    seen: HashSet<Vec<TerminalId>>,
}

impl<'a> Generator<'a> {
    /// A generator for the sentences of `parser`.
    ///
    /// # Errors
    ///
    /// If the grammar has no sentence that can be written out.
    pub fn new(parser: ShiftReduce<'a>, seed: u64) -> Result<Self, NoSentence> {
        let start = parser.grammar.entries()[parser.entry].start_rule;
        let sampler = Sampler::new(parser.grammar, start, seed);
        if !sampler.can_use(start) {
            return Err(NoSentence::Underivable);
        }
        Ok(Self { parser, start, scale: sampler.scale(), sampler, steps: 0, seen: HashSet::new() })
    }

    /// The next sentence. It is empty, or repeats an earlier one, only if others are hard to find.
    ///
    /// # Errors
    ///
    /// If the parser refuses a long run of them.
    pub fn sentence(&mut self) -> Result<Vec<TerminalId>, NoSentence> {
        let mut sentence = Vec::new();
        for _ in 0..MAX_REPEATS {
            let found = (0..MAX_ATTEMPTS).find_map(|_| self.attempt(self.start, 0, MAX_SLACK));
            (sentence, _) = found.ok_or(NoSentence::Refused)?;
            if !sentence.is_empty() && self.seen.insert(sentence.clone()) {
                break;
            }
        }
        Ok(sentence)
    }

    /// Sentences that use every rule that the parser can reduce. A rule is tried in a shortest
    /// setting first, and then in ever odder ones, within a budget of steps.
    pub fn cover(&mut self) -> Cover {
        let ShiftReduce { grammar, table, .. } = self.parser;
        let count = grammar.rules().len();
        let wanted = |&rule: &RuleId| self.sampler.can_use(rule) && !grammar.is_start_rule(rule);
        let mut missed: Vec<_> = grammar.rules().ids().filter(wanted).collect();
        let hopeless = BitSet::of(count, table.unreduced_rules(grammar));
        let (mut covered, mut sentences) = (BitSet::new(count), Vec::new());
        let budget = self.steps + MAX_COVER_STEPS;
        for round in 0..MAX_ATTEMPTS {
            for &rule in missed.iter().filter(|&&rule| !hopeless.contains(rule)) {
                if covered.contains(rule) || (round > 0 && self.steps > budget) {
                    continue;
                }
                let attempt = self.attempt(rule, round.min(MAX_DETOURS), round.min(MAX_SLACK));
                if let Some((sentence, rules)) = attempt
                    && covered.union_with(&BitSet::of(count, rules))
                {
                    sentences.push(sentence);
                }
            }
            missed.retain(|&rule| !covered.contains(rule));
        }
        Cover { sentences, missed }
    }

    /// A sentence derived through `rule` and the rules of its parse, unless the parser refuses it.
    fn attempt(
        &mut self,
        rule: RuleId,
        most_detours: usize,
        most_slack: usize,
    ) -> Option<(Vec<TerminalId>, Vec<RuleId>)> {
        let detours = self.sampler.up_to(most_detours);
        let slack = self.sampler.up_to(most_slack * self.scale);
        let sentence = self.sampler.sentence_with(rule, detours, slack);
        let tokens: Vec<_> = sentence.iter().copied().map(Some).collect();
        let trace = trace::run(&self.parser, &tokens).ok()?;
        self.steps += tokens.len() + trace.steps.len();
        (trace.outcome == Outcome::Accepted).then(|| (sentence, trace.rules().collect()))
    }
}
