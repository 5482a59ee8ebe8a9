//! Conflicts as compile errors.
//!
//! The core's explainer does the work. [`Written`] tells it what the user wrote, tries its fixes on
//! the syntax tree, and places its messages.

mod counts;
mod edit;
mod notes;
mod written;

use lrgen_core::explain::{self, Budget, Explanation, Finding, Reading, Report, Scope, Step};

pub use self::written::Written;
use crate::ast::Ast;
use crate::diagnostic::{Diagnostic, Place};
use crate::lexicon::Lexicon;
use crate::lower::Lowered;
use crate::tables::Tables;

/// The most conflicts that the macro explains in full.
const MOST_ERRORS: usize = 10;

/// The errors for the conflicts of `tables`, unless they are just those that are expected.
pub(crate) fn errors(
    ast: &Ast,
    lowered: &Lowered,
    lexicon: Option<&Lexicon>,
    tables: &Tables,
) -> Vec<Diagnostic> {
    let Tables { analysis, automaton, table } = tables;
    let found = table.conflict_counts();
    let (expected, attribute) = ast.header.attributes.conflicts.unzip();
    let expected = expected.unwrap_or_default();
    let mut errors = Vec::new();
    if let Some(place) = attribute.filter(|_| expected != found) {
        errors.push(counts::mismatch(place, expected, found));
    }
    if counts::has_more(found, expected)
        && let Some(written) = Written::new(ast, lowered, lexicon)
    {
        let tables =
            explain::Tables { grammar: &written.expansion.grammar, analysis, automaton, table };
        let report = written.explain(tables, Scope::FirstGroups(MOST_ERRORS), Budget::MACRO);
        errors.extend(report.explanations().map(|it| written.error(it)));
        errors.extend(counts::omitted(ast.header.name.span.into(), report.omitted));
    }
    errors
}

impl Written<'_> {
    /// Explains the conflicts of `tables`, which are those of this grammar under any algorithm.
    pub fn explain(&self, tables: explain::Tables<'_>, scope: Scope, budget: Budget) -> Report {
        let mut report = explain::explain(tables, self, scope, budget);
        let counts = tables.table.conflict_counts();
        for group in &mut report.groups {
            for Explanation { finding, message } in
                group.others.iter_mut().chain([&mut group.leader])
            {
                self.notes(finding, counts).iter().for_each(|note| message.add_note(note));
            }
        }
        report
    }

    /// The error at the alternative that is reduced, with the other one if that is elsewhere.
    pub fn error(&self, Explanation { finding, message }: &Explanation) -> Diagnostic {
        let Finding { readings: [first, second], .. } = finding;
        let (first, second) = (self.site(first), self.site(second));
        let header = self.ast.header.name.span.into();
        let error = Diagnostic::new(second.map_or(header, |it| it.1), message.to_string());
        match first {
            Some((origin, place)) if Some(origin) != second.map(|it| it.0) => {
                let token = &self.expansion.grammar.terminals()[finding.token].name;
                let token = if finding.token == self.expansion.grammar.end() {
                    "the end of input"
                } else {
                    token
                };
                error.related(
                    place,
                    format!("this is the other alternative in the conflict on {token}"),
                )
            }
            _ => error,
        }
    }

    /// The user's alternative that a reading is in. A list is one rule for all its uses, so the
    /// use that matters is the one in the nearest alternative around it.
    fn site(&self, reading: &Reading) -> Option<(explain::OriginId, Place)> {
        let mut around = Vec::new();
        for (node, depth) in reading.derivation.preorder() {
            around.truncate(depth);
            match *node.value() {
                Step::Rule(rule) => around.push(rule),
                Step::Dot => break,
                Step::Leaf(_) => {}
            }
        }
        let own = around.iter().copied().rfind(|&rule| self.source(self.origins[rule]).is_some());
        let rule = own.or(reading.rule)?;
        let place = self.definitions.alternatives[self.expansion.alternative(rule)?].place;
        Some((self.origins[rule], place))
    }
}
