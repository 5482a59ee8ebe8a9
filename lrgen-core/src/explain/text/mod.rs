//! Puts a finding into words, in the user's own symbols.

mod advice;
mod draw;
mod label;
mod notes;

use super::clash::Clash;
use super::finding::{Cause, Finding, Kind, Reading};
use super::layout::{PAGE_WIDTH, paragraph, printable, wrap};
use super::message::Message;
use super::shortest::Shortest;
use super::source::Source;
use super::tree::{Derivation, Label, Step};
use crate::grammar::{Grammar, Symbol, TerminalId};

/// A longer string of symbols is cut to this many on each side of the conflict.
const MAX_CONTEXT: usize = 30;

/// A longer sample input would explain nothing.
const MAX_SAMPLE_TOKENS: usize = 60;

const INDENT: &str = "    ";

/// The other conflicts that share a finding's root.
pub(super) struct Company<'a> {
    /// All of the group, the finding's own conflict included.
    pub clashes: &'a [Clash],
    /// Whether the finding's first fix removes them all.
    pub is_settled: bool,
}

pub(super) struct Writer<'a> {
    pub grammar: &'a Grammar,
    pub source: &'a dyn Source,
    pub shortest: &'a Shortest<'a>,
}

/// A name in running text.
fn code(name: &str) -> String {
    format!("`{}`", printable(name))
}

impl Writer<'_> {
    pub fn message(&self, finding: &Finding, company: &Company<'_>) -> Message {
        let help = finding.fixes.iter().map(|fix| self.advice(fix, finding.cause)).collect();
        let notes = self.notes(finding, company);
        let closing = self.closing(finding).join("\n");
        let body = self.body(finding, &closing).join("\n");
        Message { title: self.title(finding), body, closing, help, notes }
    }

    fn title(&self, finding: &Finding) -> String {
        let cause = match finding.cause {
            Cause::Algorithm => "the algorithm is too weak for this grammar",
            Cause::Ambiguous => "the grammar is ambiguous",
            Cause::Lookahead => "one token of lookahead is not enough",
            Cause::Unknown => "the next token does not settle the choice",
        };
        let token = match finding.token {
            end if end == self.grammar.end() => self.token(end),
            token => self.name(Symbol::Terminal(token)),
        };
        format!("{} conflict on {token}: {cause}", finding.kind)
    }

    fn body(&self, finding: &Finding, closing: &str) -> Vec<String> {
        let [first, second] = &finding.readings;
        let is_ambiguous = finding.cause == Cause::Ambiguous;
        let mut lines = wrap("", &self.string(finding), PAGE_WIDTH);
        lines.push(String::new());
        let opening = match finding.cause {
            Cause::Ambiguous => "reads in two ways. If",
            _ => "can go on in two ways. If",
        };
        let deeds = self.deeds(finding);
        lines.push(format!("{opening} the parser {}:", deeds[0]));
        self.push_reading(first, !is_ambiguous, &mut lines);
        lines.push(format!("If it {}:", deeds[1]));
        self.push_reading(second, !is_ambiguous, &mut lines);
        if !closing.is_empty() {
            lines.extend([String::new(), closing.to_owned()]);
        }
        lines
    }

    fn closing(&self, finding: &Finding) -> Vec<String> {
        match finding.cause {
            Cause::Ambiguous => self.sample("for example: ", &finding.readings[1].derivation),
            _ => self.verdict(finding),
        }
    }

    fn push_reading(&self, reading: &Reading, with_sample: bool, lines: &mut Vec<String>) {
        let mut drawing = draw::draw(&reading.tree, PAGE_WIDTH - INDENT.len());
        if with_sample {
            drawing.extend(self.sample("for example: ", &reading.derivation));
        }
        lines.extend(drawing.iter().map(|line| format!("{INDENT}{line}")));
    }

    /// The symbols that both readings share: all of them, or those up to the next token.
    fn string(&self, finding: &Finding) -> Vec<String> {
        let leaves = finding.readings[1].tree.root().values();
        let leaves: Vec<&Label> = leaves.filter(|it| !matches!(it, Label::Branch(_))).collect();
        let dot = leaves.iter().position(|&it| *it == Label::Dot).unwrap_or_default();
        let end = if finding.cause == Cause::Ambiguous { leaves.len() } else { dot + 1 };
        let shown = dot.saturating_sub(MAX_CONTEXT)..end.min(dot + 1 + MAX_CONTEXT);
        let mut words: Vec<String> = (shown.start > 0).then(|| "…".into()).into_iter().collect();
        words.extend(leaves[shown.clone()].iter().map(|it| printable(it.text())));
        words.extend((shown.end < end).then(|| "…".into()));
        if finding.cause != Cause::Ambiguous {
            words.push(self.name(Symbol::Terminal(finding.token)));
        }
        words
    }

    /// What the parser does in each reading.
    fn deeds(&self, finding: &Finding) -> [String; 2] {
        let lhs = |reading: &Reading| Some(self.grammar.rules()[reading.rule?].lhs);
        match (finding.kind, finding.readings.each_ref().map(lhs)) {
            (_, [None, _]) => ["stops here".into(), "reduces".into()],
            (Kind::ShiftReduce, _) => {
                [format!("shifts {}", self.token(finding.token)), "reduces".into()]
            }
            (_, [Some(first), Some(second)])
                if first != second
                    && !self.source.is_hidden(first)
                    && !self.source.is_hidden(second) =>
            {
                [first, second]
                    .map(|it| format!("reduces to {}", code(&self.grammar.nonterminals()[it].name)))
            }
            _ => ["reduces in one way".into(), "reduces in the other".into()],
        }
    }

    /// What is known about a conflict that has no example of ambiguity.
    fn verdict(&self, finding: &Finding) -> Vec<String> {
        let token = self.token(finding.token);
        let text = match finding.cause {
            Cause::Algorithm => format!(
                "Here {token} cannot come next in both readings, but this algorithm loses track \
                 of that. A stronger one has no such conflict."
            ),
            Cause::Lookahead => format!(
                "No input reads both ways, but the parser must choose when it sees {token}, and \
                 only later tokens tell which is right."
            ),
            _ => format!(
                "The parser must choose when it sees {token}. The search for an input that reads \
                 both ways reached its limit without finding one."
            ),
        };
        vec![paragraph(&text)]
    }

    /// A short input with this derivation, after `lead`.
    fn sample(&self, lead: &str, derivation: &Derivation) -> Vec<String> {
        let mut words = Vec::new();
        for step in derivation.root().values() {
            let Step::Leaf(symbol) = *step else { continue };
            match self.shortest.tokens(symbol) {
                Some(tokens) if words.len() + tokens.len() <= MAX_SAMPLE_TOKENS => {
                    words.extend(tokens.into_iter().map(|it| printable(&self.source.text(it))));
                }
                _ => return Vec::new(),
            }
        }
        if words.is_empty() {
            words.push("(no tokens at all)".to_owned());
        } else if !self.source.is_spaced() {
            words = vec![words.concat()];
        }
        wrap(lead, &words, PAGE_WIDTH - INDENT.len())
    }

    fn name(&self, symbol: Symbol) -> String {
        printable(self.grammar.name(symbol))
    }

    /// `token` in running text.
    fn token(&self, token: TerminalId) -> String {
        match self.grammar.name(Symbol::Terminal(token)) {
            _ if token == self.grammar.end() => "the end of input".to_owned(),
            name if name.starts_with(['"', '\'']) => printable(name),
            name => code(name),
        }
    }
}
