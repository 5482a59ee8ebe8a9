//! The faults in the shape of a grammar: rules that match nothing, and rules that go in circles.

use lrgen_core::digraph::Digraph;
use lrgen_core::id::IdVec;
use lrgen_core::sorted::{SortedSet, sort};

use crate::ast::{Ast, RuleItemId};
use crate::definition::{
    Alternative, AlternativeId, DefinitionId, DefinitionKind, Definitions, Operand,
};
use crate::diagnostic::Diagnostic;

/// A message lists at most this many rules of a circle.
const MOST_NAMES: usize = 6;

pub(crate) fn verify(ast: &Ast, definitions: &Definitions, errors: &mut Vec<Diagnostic>) {
    let mut verifier = Verifier { ast, definitions, errors, reported: SortedSet::new() };
    verifier.recursive_inline_rules();
    verifier.unproductive_rules();
    verifier.rules_that_derive_themselves();
}

/// Definitions that lead to each other, and the alternatives through which they do.
struct Circle {
    members: Vec<DefinitionId>,
    alternatives: Vec<AlternativeId>,
    /// Whether no edge leads out of it.
    is_closed: bool,
}

struct Verifier<'a> {
    ast: &'a Ast,
    definitions: &'a Definitions,
    errors: &'a mut Vec<Diagnostic>,
    /// A rule is blamed once, whatever its instances and its faults.
    reported: SortedSet<RuleItemId>,
}

impl Verifier<'_> {
    /// The circles of the graph in which each alternative leads from its owner to its `targets`.
    fn circles(&self, targets: impl Fn(&Alternative) -> Vec<DefinitionId>) -> Vec<Circle> {
        let Definitions { all, alternatives, .. } = self.definitions;
        let targets: IdVec<AlternativeId, _> = alternatives.values().iter().map(targets).collect();
        let mut graph = Digraph::new(all.len());
        for (id, alternative) in alternatives.iter() {
            targets[id].iter().for_each(|&target| graph.add_edge(alternative.owner, target));
        }
        let mut circles = Vec::new();
        graph.for_each_component(|members| {
            let mut members = members.to_vec();
            sort(&mut members);
            let is_member = |id: &DefinitionId| members.binary_search(id).is_ok();
            let own = members.iter().flat_map(|&id| &all[id].alternatives).copied();
            let is_closed = own.clone().all(|id| targets[id].iter().all(is_member));
            let alternatives: Vec<_> =
                own.filter(|&id| targets[id].iter().any(is_member)).collect();
            if !alternatives.is_empty() {
                circles.push(Circle { members, alternatives, is_closed });
            }
        });
        circles
    }

    fn report(&mut self, culprit: DefinitionId, error: Diagnostic) {
        let is_new = match self.definitions.all[culprit].kind {
            DefinitionKind::Rule(rule, _) => self.reported.insert(rule),
            DefinitionKind::List | DefinitionKind::Shorthand => true,
        };
        self.errors.extend(is_new.then_some(error));
    }

    /// ", through `b` and `c`", for the user's rules in `circle` besides `culprit`.
    fn through(&self, circle: &Circle, culprit: DefinitionId) -> String {
        let others =
            circle.members.iter().filter(|&&id| id != culprit).map(|&id| &self.definitions.all[id]);
        let names: Vec<_> = others
            .filter(|it| it.rule(self.ast).is_some())
            .map(|it| format!("`{}`", it.name))
            .collect();
        match &names[..] {
            [] => String::new(),
            [only] => format!(", through {only}"),
            _ if names.len() > MOST_NAMES => {
                format!(", through {} and others", names[..MOST_NAMES].join(", "))
            }
            [most @ .., last] => format!(", through {} and {last}", most.join(", ")),
        }
    }

    /// The first of the user's rules in `circle`, and its alternative that leads on.
    fn culprit(&self, circle: &Circle) -> &Alternative {
        let mut alternatives =
            circle.alternatives.iter().map(|&id| &self.definitions.alternatives[id]);
        let first = &self.definitions.alternatives[circle.alternatives[0]];
        alternatives
            .find(|it| self.definitions.all[it.owner].rule(self.ast).is_some())
            .unwrap_or(first)
    }

    fn recursive_inline_rules(&mut self) {
        let Self { ast, definitions, .. } = *self;
        let is_inline = |id: &DefinitionId| definitions.all[*id].is_inline(ast);
        for circle in
            self.circles(|alternative| alternative.definitions().filter(is_inline).collect())
        {
            let Alternative { owner, place, .. } = *self.culprit(&circle);
            let message = format!(
                "the inline rule `{}` uses itself{}",
                definitions.all[owner].name,
                self.through(&circle, owner)
            );
            self.report(
                owner,
                Diagnostic::new(place, message)
                    .help("it could never be written out, so remove `#[inline]`"),
            );
        }
    }

    /// Blames the rules that have no way out, and not those that merely use them.
    fn unproductive_rules(&mut self) {
        let definitions = self.definitions;
        for (id, definition) in definitions.all.iter().filter(|(_, it)| it.alternatives.is_empty())
        {
            let message =
                format!("`{}` has no alternatives, so it matches no text", definition.name);
            self.report(
                id,
                Diagnostic::new(definition.place, message)
                    .help("to match the empty text, write `=> ()`"),
            );
        }
        let productive = definitions.productive();
        let needs = |alternative: &Alternative| {
            let unproductive = alternative.definitions().filter(|&id| !productive.contains(id));
            unproductive.filter(|_| !productive.contains(alternative.owner)).collect()
        };
        for circle in self.circles(needs).iter().filter(|circle| circle.is_closed) {
            let owner = self.culprit(circle).owner;
            let (definition, through) = (&definitions.all[owner], self.through(circle, owner));
            let message = format!(
                "`{0}` matches no text: each of its alternatives needs another `{0}`{through}",
                definition.name
            );
            self.report(
                owner,
                Diagnostic::new(definition.place, message)
                    .help("add an alternative that ends the recursion"),
            );
        }
    }

    fn rules_that_derive_themselves(&mut self) {
        let definitions = self.definitions;
        let (nullable, productive) = (definitions.nullable(), definitions.productive());
        let may_stand_alone = |alternative: &Alternative| {
            let is_solid =
                |it: &&Operand| !matches!(it, Operand::Definition(id) if nullable.contains(*id));
            match alternative.operands.iter().filter(is_solid).collect::<Vec<_>>()[..] {
                [] => alternative.definitions().collect(),
                [&Operand::Definition(id)] if productive.contains(id) => vec![id],
                _ => Vec::new(),
            }
        };
        for circle in self.circles(may_stand_alone) {
            let culprit = self.culprit(&circle);
            let Alternative { owner, place, .. } = *culprit;
            let definition = &definitions.all[owner];
            let error = if definition.kind == DefinitionKind::List {
                let item =
                    culprit.definitions().last().map_or("its item", |id| &definitions.all[id].name);
                let message =
                    format!("`{item}` can be empty, so this list could repeat it for ever");
                Diagnostic::new(place, message)
                    .help("make each item match at least one token: write `x*` for `(x?)*`")
            } else {
                let through = self.through(&circle, owner);
                let message = format!(
                    "`{}` derives itself with no text around it{through}, \
                     so a parse could go on for ever",
                    definition.name
                );
                let empty = culprit.definitions().find(|id| !circle.members.contains(id));
                Diagnostic::new(place, message).help(match empty {
                    Some(id) => format!(
                        "`{}` can be empty: make it match at least one token",
                        definitions.all[id].name
                    ),
                    None => {
                        "remove this alternative, or make it match at least one token of its own"
                            .to_owned()
                    }
                })
            };
            self.report(owner, error);
        }
    }
}
