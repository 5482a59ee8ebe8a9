//! The notes on a conflict that only the grammar language needs.

use lrgen_core::explain::{Edit, Finding, Fix, Step};
use lrgen_core::table::ConflictCounts;

use super::counts;
use super::written::Written;
use crate::definition::{Definition, Operand, Value};

impl Written<'_> {
    /// `counts` are those of the whole table.
    pub(super) fn notes(&self, finding: &Finding, counts: ConflictCounts) -> Vec<String> {
        let acceptance = finding.fixes.is_empty().then(|| {
            format!(
                "`{}` on the header accepts all the grammar's conflicts, and the parser then \
                 always takes the first reading",
                counts::attribute(counts)
            )
        });
        let notes = [self.timing_note(finding), self.spelling_note(finding), acceptance];
        notes.into_iter().flatten().collect()
    }

    /// Only through parameters can an action see that another has not run yet.
    fn timing_note(&self, finding: &Finding) -> Option<String> {
        let Fix::Edits { edits, .. } = finding.fixes.first()? else { return None };
        let inlines = edits.iter().any(|edit| matches!(edit, Edit::Inline(_)));
        let parameter = &self.ast.header.parameters.first().filter(|_| inlines)?.name.text;
        Some(format!(
            "an inline rule's action runs later, just before that of the alternative that uses \
             it, which matters if it reads or changes `{parameter}`"
        ))
    }

    /// Explains a list in the trees that the user wrote as one that may be empty.
    fn spelling_note(&self, finding: &Finding) -> Option<String> {
        let steps = finding.readings.iter().flat_map(|it| it.derivation.root().values());
        let rules = steps.filter_map(|step| match step {
            Step::Rule(rule) => Some(&self.expansion.productions[*rule]),
            Step::Leaf(_) | Step::Dot => None,
        });
        let mut parts = rules.flat_map(|production| &production.route.parts);
        let (written, list) = parts.find_map(|&(part, _)| {
            let part = &self.definitions.alternatives[part];
            let owner = &self.definitions.all[part.owner];
            let &Operand::Definition(list) = part.operands.first()? else { return None };
            self.may_be_empty(owner).then_some((owner, &self.definitions.all[list]))
        })?;
        Some(format!("where `{}` is not empty, the trees show it as `{}`", written.name, list.name))
    }

    /// Whether `definition` is `x*`, `sep` or `sep_end`.
    fn may_be_empty(&self, definition: &Definition) -> bool {
        let mut values =
            definition.alternatives.iter().map(|&it| &self.definitions.alternatives[it].value);
        values.any(|value| *value == Value::NoItems)
    }
}
