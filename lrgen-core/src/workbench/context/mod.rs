//! LR(0) contexts: for each rule, the stacks on which a shift-reduce parser reduces it.
//!
//! Let L(A) be the stacks above which the parser may start on an `A`. The start symbol's holds the
//! empty stack, and each rule `A → α B β` puts L(A) α into L(B). The context of `A → γ` is then
//! L(A) γ. These equations are left-linear, so the contexts are regular (Knuth, *On the translation
//! of languages from left to right*, 1965). They are solved by Gaussian elimination with Arden's
//! rule: `X = X a | b` has the solution `b a*`.

mod pattern;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

pub use self::pattern::{Pattern, Shape};
use crate::grammar::{Grammar, NonterminalId, Rule, RuleId, Symbol};
use crate::id::IdVec;

/// The most symbols in one expression. Elimination can take exponentially many.
const MAX_SIZE: usize = 10_000;
/// The deepest nesting in one expression, which bounds all recursion over it.
const MAX_DEPTH: usize = 100;
/// The most symbols in all the expressions made on the way.
const MAX_WORK: usize = 20_000_000;

/// The contexts are too long to write out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooLong {
    nonterminal: String,
}

impl fmt::Display for TooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the contexts of `{}` are too long to write out: the limits are {MAX_SIZE} symbols and \
             {MAX_DEPTH} levels in one expression, and {MAX_WORK} symbols in all",
            self.nonterminal
        )
    }
}

impl std::error::Error for TooLong {}

/// The context of each rule, or `None` for a rule that no entry point reaches.
pub fn contexts(grammar: &Grammar) -> Result<IdVec<RuleId, Option<Pattern>>, TooLong> {
    let mut system = System::new(grammar)?;
    // Last to first, so that the answers are built outwards from the start symbol, as by hand.
    for nonterminal in grammar.nonterminals().ids().rev() {
        system.eliminate(nonterminal)?;
    }
    for nonterminal in grammar.nonterminals().ids() {
        for (source, _) in system.equations[nonterminal].clone() {
            if let Source::Context(solved) = source {
                system.substitute(solved, nonterminal)?;
            }
        }
    }
    let context = |rule: &Rule| {
        Some(system.equations[rule.lhs].get(&Source::Empty)?.then(&Pattern::word(&rule.rhs)))
    };
    Ok(grammar.rules().values().iter().map(context).collect())
}

/// What a term of an equation starts with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Empty,
    Context(NonterminalId),
}

struct System<'a> {
    grammar: &'a Grammar,
    /// L(A) is the union of its terms, each a source followed by a pattern.
    equations: IdVec<NonterminalId, BTreeMap<Source, Pattern>>,
    /// The equations in which each unknown has stood.
    users: IdVec<NonterminalId, BTreeSet<NonterminalId>>,
    work: usize,
}

impl<'a> System<'a> {
    fn new(grammar: &'a Grammar) -> Result<Self, TooLong> {
        let count = grammar.nonterminals().len();
        let mut system = Self {
            grammar,
            equations: IdVec::filled(count, BTreeMap::new()),
            users: IdVec::filled(count, BTreeSet::new()),
            work: 0,
        };
        for entry in grammar.entries().values() {
            system.add(grammar.rules()[entry.start_rule].lhs, Source::Empty, Pattern::word(&[]))?;
        }
        for rule in grammar.rules().values() {
            for (dot, symbol) in rule.rhs.iter().enumerate() {
                if let Symbol::Nonterminal(inner) = *symbol {
                    system.add(
                        inner,
                        Source::Context(rule.lhs),
                        Pattern::word(&rule.rhs[..dot]),
                    )?;
                }
            }
        }
        Ok(system)
    }

    /// Takes `unknown` out of its own equation and out of those before it.
    fn eliminate(&mut self, unknown: NonterminalId) -> Result<(), TooLong> {
        if let Some(cycle) = self.equations[unknown].remove(&Source::Context(unknown)) {
            for (source, pattern) in std::mem::take(&mut self.equations[unknown]) {
                self.add(unknown, source, pattern.then(&cycle.star()))?;
            }
        }
        let users: Vec<_> = self.users[unknown].range(..unknown).copied().collect();
        users.into_iter().try_for_each(|user| self.substitute(unknown, user))
    }

    /// Writes the equation of `unknown` in its place in the equation of `user`.
    fn substitute(&mut self, unknown: NonterminalId, user: NonterminalId) -> Result<(), TooLong> {
        if let Some(tail) = self.equations[user].remove(&Source::Context(unknown)) {
            for (source, head) in self.equations[unknown].clone() {
                self.add(user, source, head.then(&tail))?;
            }
        }
        Ok(())
    }

    fn add(&mut self, to: NonterminalId, source: Source, pattern: Pattern) -> Result<(), TooLong> {
        let pattern = match self.equations[to].get(&source) {
            Some(earlier) => earlier.or(&pattern),
            None => pattern,
        };
        self.work += pattern.size() + 1;
        if pattern.size() > MAX_SIZE || pattern.depth() > MAX_DEPTH || self.work > MAX_WORK {
            return Err(TooLong { nonterminal: self.grammar.nonterminals()[to].name.clone() });
        }
        if let Source::Context(unknown) = source {
            self.users[unknown].insert(to);
        }
        self.equations[to].insert(source, pattern);
        Ok(())
    }
}
