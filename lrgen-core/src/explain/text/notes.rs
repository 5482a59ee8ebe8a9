//! The notes under a message. Unlike help, none of them claims to be a fix.

use super::{Company, Writer};
use crate::explain::finding::{Cause, Finding, Fix, Reading};
use crate::explain::layout::{paragraph, series};
use crate::explain::source::{Edit, Notation};
use crate::explain::tree::Label;
use crate::grammar::{Associativity, TerminalId};
use crate::sorted::sort;

/// The most tokens that the note about a group names.
const MAX_NAMED_TOKENS: usize = 8;

impl Writer<'_> {
    pub(super) fn notes(&self, finding: &Finding, company: &Company<'_>) -> Vec<String> {
        let notes = [
            self.precedence_note(finding),
            self.twin_note(finding),
            self.follower_note(finding),
            self.no_fix_note(finding),
            self.company_note(company),
        ];
        notes.iter().flatten().map(|note| paragraph(note)).collect()
    }

    fn precedence_note(&self, finding: &Finding) -> Option<String> {
        let Fix::Edits { edits, choice: Some(_) } = finding.fixes.first()? else { return None };
        if self.source.notation() == Notation::Textbook {
            return Some("textbook notation has no precedence: this help is for yacc".to_owned());
        }
        let mut lines = edits.iter().filter_map(Edit::line);
        let has_operators = lines.any(|line| line.associativity != Associativity::Unspecified);
        let [left, right] = [Associativity::Left, Associativity::Right].map(|it| self.keyword(it));
        (has_operators && finding.fixes.len() == 1).then(|| {
            format!(
                "arrange the lines to suit your language: a later one binds tighter, `{left}` \
                 groups as `(a - b) - c` and `{right}` as `a - (b - c)`"
            )
        })
    }

    /// Says why two readings look the same, if they do.
    fn twin_note(&self, finding: &Finding) -> Option<String> {
        fn labels(reading: &Reading) -> impl Iterator<Item = (&Label, usize)> {
            let nodes = reading.tree.preorder().map(|(node, depth)| (node.value(), depth));
            nodes.filter(|(label, _)| **label != Label::Dot)
        }
        let [first, second] = &finding.readings;
        if finding.cause != Cause::Ambiguous || !labels(first).eq(labels(second)) {
            return None;
        }
        let reason = if self.source.origin(first.rule?) == self.source.origin(second.rule?) {
            "one alternative matches these symbols in two ways, through its optional parts, \
             groups or inline rules"
        } else {
            "two alternatives match the same symbols"
        };
        Some(format!("the trees look alike because {reason}"))
    }

    /// Names the alternative that puts the token next, which is often the one that is wrong.
    fn follower_note(&self, finding: &Finding) -> Option<String> {
        let alternative = self.alternative(self.source.origin(finding.follower?));
        Some(format!("it is {alternative} that lets {} come next", self.token(finding.token)))
    }

    fn company_note(&self, company: &Company<'_>) -> Option<String> {
        let count = company.clashes.len();
        let mut tokens: Vec<TerminalId> = company.clashes.iter().map(|it| it.token).collect();
        sort(&mut tokens);
        tokens.dedup();
        let mut names: Vec<String> =
            tokens.iter().take(MAX_NAMED_TOKENS).map(|&it| self.token(it)).collect();
        if tokens.len() > MAX_NAMED_TOKENS {
            names.push(format!("{} more", tokens.len() - MAX_NAMED_TOKENS));
        }
        let settled = if company.is_settled { "; the help settles them all" } else { "" };
        (count > 1)
            .then(|| format!("{count} conflicts have this root, on {}{settled}", series(&names)))
    }

    fn no_fix_note(&self, finding: &Finding) -> Option<String> {
        let mut origins =
            finding.readings.iter().filter_map(|it| Some(self.source.origin(it.rule?)));
        let list = origins.find(|&origin| self.source.rule_name(origin).is_none());
        Some(match (finding.cause, list) {
            _ if !finding.fixes.is_empty() => return None,
            (Cause::Algorithm, _) => {
                "the stronger algorithms pass a size limit or bring other conflicts, so give each \
                 of the two contexts rules of its own"
                    .to_owned()
            }
            (Cause::Ambiguous, _) => {
                "change the rules so that only the reading that you mean is left".to_owned()
            }
            (_, Some(list)) => format!(
                "an item joins {} as soon as it ends, and a list cannot be inlined: use the same \
                 list in both readings, or write out the items that they share",
                self.alternative(list)
            ),
            (_, None) => {
                "change the rules so that both readings use the same ones up to the token that \
                 tells them apart, or put such a token earlier"
                    .to_owned()
            }
        })
    }
}
