//! What a grammar declares to no effect.

use lrgen_core::bitset::BitSet;
use lrgen_core::id::Id;
use lrgen_core::sorted::{SortedMap, SortedSet};
use lrgen_core::table::Table;

use crate::ast::{Ast, Atom, Attributes, RuleItemId};
use crate::definition::{DefinitionKind, Definitions};
use crate::diagnostic::Place;
use crate::expand::Expansion;
use crate::scope::{Scope, uses_in_rules};

/// Something that could be removed without changing the parser.
#[derive(Clone, Debug)]
pub struct Warning {
    /// What it is.
    pub subject: Subject,
    /// Where it is.
    pub place: Place,
    /// Why it has no effect, and what to do.
    pub message: String,
    /// The rule that it is or is in, whose lint attributes apply to it.
    pub rule: Option<RuleItemId>,
    /// Its own lint attributes, if it is not a rule.
    pub lints: proc_macro2::TokenStream,
}

/// What a [`Warning`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The rule of this name, which no entry point leads to.
    Rule(String),
    /// A token that no rule mentions, with its name unless it is a literal.
    Token(Option<String>),
    /// A token's precedence that settles no conflict.
    Precedence,
    /// An alternative that loses every conflict that it is in.
    Alternative,
}

/// The warnings for a grammar, but for those that `#[allow(unused)]` silences.
pub fn warnings(
    ast: &Ast,
    scope: &Scope,
    definitions: &Definitions,
    expansion: &Expansion,
    table: &Table,
) -> Vec<Warning> {
    let mut warner = Warner { ast, warnings: Vec::new() };
    if !ast.header.attributes.allows_unused {
        warner.tokens(scope, table);
        warner.rules(definitions);
        warner.alternatives(definitions, expansion, table);
    }
    warner.warnings
}

struct Warner<'a> {
    ast: &'a Ast,
    warnings: Vec<Warning>,
}

impl Warner<'_> {
    fn warn(
        &mut self,
        subject: Subject,
        place: Place,
        rule: Option<RuleItemId>,
        own: Option<&Attributes>,
        message: String,
    ) {
        let around = rule.map(|rule| &self.ast.rules[rule].attributes);
        if !own.into_iter().chain(around).any(|attributes| attributes.allows_unused) {
            let lints = own.map(|attributes| attributes.lints.clone()).unwrap_or_default();
            self.warnings.push(Warning { subject, place, message, rule, lints });
        }
    }

    fn tokens(&mut self, scope: &Scope, table: &Table) {
        let used = BitSet::of(
            scope.tokens.len(),
            uses_in_rules(self.ast).iter().filter_map(|atom| scope.terminal(atom)),
        );
        for (terminal, token) in scope.tokens.iter() {
            let atom = &token.atom;
            if let (false, Some(span)) = (used.contains(terminal), scope.declaration(atom)) {
                let message = format!(
                    "no rule uses the token `{atom}`, so it is always a syntax error: \
                     use it or remove it"
                );
                let name = matches!(atom, Atom::Name(_)).then(|| atom.to_string());
                self.warn(
                    Subject::Token(name),
                    span.into(),
                    None,
                    token.attributes(self.ast),
                    message,
                );
            } else if let (false, Some((level, span))) =
                (table.settling_terminals().contains(terminal), token.level)
            {
                let message =
                    format!("the precedence of `{atom}` settles no conflict, so it can be removed");
                self.warn(
                    Subject::Precedence,
                    span.into(),
                    None,
                    Some(&self.ast.levels[level.index()].attributes),
                    message,
                );
            }
        }
    }

    fn rules(&mut self, definitions: &Definitions) {
        let mut used = BitSet::new(self.ast.rules.len());
        for id in &definitions.reachable() {
            if let DefinitionKind::Rule(rule, _) = definitions.all[id].kind {
                used.insert(rule);
            }
        }
        for (id, rule) in self.ast.rules.iter().filter(|(id, _)| !used.contains(*id)) {
            let message = format!(
                "no `pub rule` leads to the rule `{}`: use it, make it `pub`, or remove it",
                rule.name.text
            );
            self.warn(
                Subject::Rule(rule.name.text.clone()),
                rule.name.span.into(),
                Some(id),
                None,
                message,
            );
        }
    }

    fn alternatives(&mut self, definitions: &Definitions, expansion: &Expansion, table: &Table) {
        let unreduced: SortedSet<_> =
            table.unreduced_rules(&expansion.grammar).into_iter().collect();
        if unreduced.is_empty() {
            return;
        }
        let mut is_reduced = SortedMap::new();
        for (rule, production) in expansion.productions.iter() {
            for &(alternative, _) in &production.route.parts {
                let alternative = &definitions.alternatives[alternative];
                if definitions.all[alternative.owner].rule(self.ast).is_some() {
                    *is_reduced.entry(alternative.source).or_insert(false) |=
                        !unreduced.contains(&rule);
                }
            }
        }
        for (source, _) in is_reduced.into_pairs().into_iter().filter(|(_, is_reduced)| !is_reduced)
        {
            let (written, name) =
                (source.written(self.ast), &self.ast.rules[source.rule].name.text);
            let message = format!(
                "this alternative of `{name}` loses all its conflicts, so it never matches: \
                 remove it, or change what wins"
            );
            self.warn(
                Subject::Alternative,
                written.place,
                Some(source.rule),
                Some(&written.attributes),
                message,
            );
        }
    }
}
