//! Writes out everything inline, which leaves a plain context-free grammar.
//!
//! An alternative becomes one rule for each combination of its choices. Where that would explode,
//! the alternative is *wide*, and each choice starts a *tail*: a nonterminal for all the rest of
//! the alternative. Tails are reduced only at the alternative's end, and carry its precedence, so
//! they conflict just where the written-out rules would.

mod host;
mod route;

use lrgen_core::define_id;
use lrgen_core::grammar::{
    Grammar, GrammarBuilder, NonterminalId, Rule, RuleId, RulePrecedence, Symbol, Terminal,
};
use lrgen_core::id::IdVec;
use lrgen_core::sorted::{SortedMap, sort_by_key};

use self::host::TooLarge;
pub use self::host::{ChoiceId, Host, LeafId, Node, Part};
pub use self::route::Route;
use self::route::{Progress, Reach, Steps, Stop};
use crate::ast::Ast;
use crate::definition::{AlternativeId, DefinitionId, Definitions, Operand};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::scope::{Scope, TokenOrigin};

/// An alternative with no more combinations than this is never wide.
const MOST_COMBINATIONS: usize = 64;

define_id! {
    /// A [`Host`].
    pub struct HostId;
}

/// The written-out grammar, and where each part of it came from. Unreachable rules are left out.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// The grammar. Its terminals are those of the [`Scope`], and its entry points those of the
    /// [`Definitions`].
    pub grammar: Grammar,
    /// The alternatives that became rules.
    pub hosts: IdVec<HostId, Host>,
    /// For each rule but the start rules, where it came from.
    pub productions: IdVec<RuleId, Production>,
    /// For each nonterminal but those of the start rules, where it came from.
    pub origins: IdVec<NonterminalId, Origin>,
}

/// Where a nonterminal came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A rule instance or a list.
    Definition(DefinitionId),
    /// The rest of a wide alternative. It is always its parent's last symbol, and users never see
    /// it.
    Tail(HostId),
}

/// Where a rule came from.
#[derive(Clone, Debug)]
pub struct Production {
    /// The alternative.
    pub host: HostId,
    /// How much of it the rule is.
    pub role: Role,
    /// What it matches of it.
    pub route: Route,
}

/// How much of its alternative a rule is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// All of one combination.
    Whole,
    /// The start of a wide alternative, followed by a tail.
    Head,
    /// A rule of a tail.
    Tail,
}

impl Expansion {
    /// The alternative that `rule` came from, unless it is a start rule.
    pub fn alternative(&self, rule: RuleId) -> Option<AlternativeId> {
        (!self.grammar.is_start_rule(rule))
            .then(|| self.hosts[self.productions[rule].host].root.alternative)
    }
}

/// Expands definitions that have no faults.
pub(crate) fn expand(
    ast: &Ast,
    scope: &Scope,
    definitions: &Definitions,
) -> Result<Expansion, Diagnostic> {
    let mut expander = Expander {
        ast,
        definitions,
        grammar: terminals_and_levels(ast, scope),
        hosts: IdVec::new(),
        productions: IdVec::new(),
        origins: IdVec::new(),
        nonterminals: IdVec::filled(definitions.all.len(), None),
        size: 0,
    };
    let mut alternatives = Vec::new();
    for id in &definitions.reachable() {
        let definition = &definitions.all[id];
        if !definition.is_inline(ast) || definitions.entries.contains(&id) {
            let nonterminal = expander.nonterminal(definition.name.clone(), Origin::Definition(id));
            expander.nonterminals[id] = Some(nonterminal);
            alternatives.extend(definition.alternatives.iter().map(|&it| (it, nonterminal)));
        }
    }
    // In a reduce/reduce conflict the earlier rule wins, so rules keep the order of the source.
    sort_by_key(&mut alternatives, |&(id, _)| definitions.alternatives[id].source);
    for (id, lhs) in alternatives {
        expander.alternative(id, lhs).map_err(|TooLarge(limit)| {
            let alternative = &definitions.alternatives[id];
            let name = &definitions.all[alternative.owner].name;
            let message =
                format!("writing out this alternative of `{name}` passes the limit of {limit}");
            Diagnostic::new(alternative.place, message).help(
                "remove `#[inline]` from a rule that it uses, or move some of its parts into a rule"
            )
        })?;
    }
    let Expander { mut grammar, hosts, productions, origins, nonterminals, .. } = expander;
    grammar.entries = definitions.entries.iter().filter_map(|&id| nonterminals[id]).collect();
    Ok(Expansion { grammar: grammar.build(), hosts, productions, origins })
}

fn terminals_and_levels(ast: &Ast, scope: &Scope) -> GrammarBuilder {
    let terminals = scope.tokens.values().iter();
    GrammarBuilder {
        terminals: terminals
            .map(|it| Terminal { name: it.atom.to_string(), level: it.level.map(|it| it.0) })
            .collect(),
        levels: ast.levels.iter().map(|level| level.associativity).collect(),
        error: scope
            .tokens
            .iter()
            .find(|(_, token)| token.origin == TokenOrigin::Error)
            .map(|(id, _)| id),
        ..GrammarBuilder::default()
    }
}

struct Expander<'a> {
    ast: &'a Ast,
    definitions: &'a Definitions,
    grammar: GrammarBuilder,
    hosts: IdVec<HostId, Host>,
    productions: IdVec<RuleId, Production>,
    origins: IdVec<NonterminalId, Origin>,
    nonterminals: IdVec<DefinitionId, Option<NonterminalId>>,
    size: usize,
}

impl Expander<'_> {
    fn nonterminal(&mut self, name: String, origin: Origin) -> NonterminalId {
        self.origins.push(origin);
        self.grammar.nonterminal(name)
    }

    fn alternative(
        &mut self,
        alternative: AlternativeId,
        lhs: NonterminalId,
    ) -> Result<(), TooLarge> {
        let tree = Host::new(alternative, self.ast, self.definitions)?;
        let steps = Steps::new(&tree, self.definitions);
        // One long choice is no smaller with tails.
        let (combinations, branches) = tree.root.measure();
        let is_wide = combinations > MOST_COMBINATIONS.max(2 * branches);
        let (reach, role) =
            if is_wide { (Reach::First, Role::Head) } else { (Reach::All, Role::Whole) };
        let host = self.hosts.push(tree);

        let mut tails = SortedMap::new();
        let mut pending = vec![(lhs, Progress::default(), role)];
        while let Some((lhs, start, role)) = pending.pop() {
            for (route, stop) in steps.routes(start, reach) {
                let mut rhs: Vec<_> = route
                    .leaves
                    .iter()
                    .map(|&leaf| self.symbol(self.hosts[host].leaves[leaf]))
                    .collect();
                let precedence = match stop {
                    Stop::End(progress) => progress.precedence(),
                    Stop::BeforeChoice(progress) => {
                        let progress =
                            progress.essentials(|it| self.grammar.terminals[it].level.is_some());
                        let tail = *tails.entry(progress).or_insert_with(|| {
                            let tail = self.nonterminal(
                                self.grammar.nonterminals[lhs].clone(),
                                Origin::Tail(host),
                            );
                            pending.push((tail, progress, Role::Tail));
                            tail
                        });
                        rhs.push(Symbol::Nonterminal(tail));
                        RulePrecedence::None
                    }
                };
                self.add(Rule { lhs, rhs, precedence }, Production { host, role, route })?;
            }
        }
        Ok(())
    }

    fn symbol(&self, operand: Operand) -> Symbol {
        match operand {
            Operand::Terminal(terminal) => Symbol::Terminal(terminal),
            Operand::Definition(id) => Symbol::Nonterminal(
                self.nonterminals[id].expect("a leaf is reachable and not inline"),
            ),
            Operand::Unknown => unreachable!("a faulty grammar is not expanded"),
        }
    }

    fn add(&mut self, rule: Rule, production: Production) -> Result<(), TooLarge> {
        self.size += production.route.parts.len() + rule.rhs.len();
        if self.size > limits::GRAMMAR_SIZE {
            return Err(TooLarge(format!(
                "{} rules and symbols in the grammar",
                limits::GRAMMAR_SIZE
            )));
        }
        self.grammar.rules.push(rule);
        self.productions.push(production);
        Ok(())
    }
}
