//! Puts a finding into words, in the user's own symbols.

mod advice;
mod draw;
mod layout;

use std::fmt;

use self::layout::{PAGE_WIDTH, printable, series, wrap};
use super::shortest::Shortest;
use super::source::{Edit, Notation, Source};
use super::tree::{Derivation, Label, Step, Tree};
use super::{Cause, Clash, Finding, Fix, Kind, Reading};
use crate::grammar::{Associativity, Grammar, Symbol, TerminalId};

/// A longer string of symbols is cut to this many on each side of the conflict.
const MAX_CONTEXT: usize = 30;

/// A longer sample input would explain nothing.
const MAX_SAMPLE_TOKENS: usize = 60;

/// The most tokens that the note about a group names.
const MAX_NAMED_TOKENS: usize = 8;

const INDENT: &str = "    ";

/// The text of an explanation. It displays as all its parts, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// One line with the kind, the token and the cause.
    pub title: String,
    /// The two readings, drawn.
    pub body: String,
    /// One entry for each of the finding's fixes. An entry may have several lines.
    pub help: Vec<String>,
    /// What else is worth knowing. Nothing here claims to be a fix.
    pub notes: Vec<String>,
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n\n{}", self.title, self.body)?;
        let help = self.help.iter().map(|text| ("help", text));
        for (label, text) in help.chain(self.notes.iter().map(|text| ("note", text))) {
            write!(f, "\n{label}: {}", text.replace('\n', "\n      "))?;
        }
        Ok(())
    }
}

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
    /// `derivation` by name, with each hidden nonterminal replaced by its children.
    pub fn tree(&self, derivation: &Derivation) -> Tree<Label> {
        let mut nodes = Vec::new();
        self.label(derivation, 0, &mut nodes);
        Tree::from_depths(nodes)
    }

    fn label(&self, derivation: &Derivation, top: usize, nodes: &mut Vec<(Label, usize)>) {
        // For each depth of the derivation, the depth at which a node there is shown.
        let mut shown = vec![top];
        for (node, depth) in derivation.preorder() {
            shown.truncate(depth + 1);
            let depth = shown[depth];
            let Some(symbol) = node.value().symbol(self.grammar) else {
                nodes.push((Label::Dot, depth));
                continue;
            };
            let name = self.grammar.name(symbol).to_owned();
            let is_hidden = |nonterminal| self.source.is_hidden(nonterminal);
            match (node.value(), symbol) {
                (step, Symbol::Nonterminal(it)) if depth > 0 && is_hidden(it) => {
                    shown.push(depth);
                    if let Step::Leaf(_) = step
                        && let Some(expansion) = self.shortest.derive(symbol, is_hidden)
                    {
                        // No leaf of the expansion is hidden, so this goes one call deep.
                        self.label(&expansion, depth, nodes);
                    }
                }
                (Step::Leaf(_), _) => nodes.push((Label::Leaf(name), depth)),
                _ => {
                    nodes.push((Label::Branch(name), depth));
                    shown.push(depth + 1);
                }
            }
        }
    }

    pub fn message(&self, finding: &Finding, company: &Company<'_>) -> Message {
        let help = finding.fixes.iter().map(|fix| self.advice(fix)).collect();
        let notes = [
            self.order_note(finding),
            self.company_note(company),
            self.twin_note(finding),
            self.no_fix_note(finding),
        ];
        let notes = notes.into_iter().flatten().collect();
        Message { title: self.title(finding), body: self.body(finding).join("\n"), help, notes }
    }

    fn title(&self, finding: &Finding) -> String {
        let cause = match finding.cause {
            Cause::Algorithm => "the algorithm is too weak for this grammar",
            Cause::Ambiguous => "the grammar is ambiguous",
            Cause::Lookahead => "one token of lookahead is not enough",
            Cause::Unknown => "the next token does not settle the choice",
        };
        format!("{} conflict on {}: {cause}", finding.kind, self.token(finding.token))
    }

    fn body(&self, finding: &Finding) -> Vec<String> {
        let [first, second] = &finding.readings;
        let is_ambiguous = finding.cause == Cause::Ambiguous;
        let mut lines = wrap("", &self.string(finding), PAGE_WIDTH);
        lines.push(String::new());
        let opening = match finding.cause {
            Cause::Ambiguous => "reads in two ways. If",
            _ => "leaves the parser a choice. If",
        };
        let deeds = self.deeds(finding);
        lines.push(format!("{opening} the parser {}:", deeds[0]));
        self.push_reading(first, !is_ambiguous, &mut lines);
        lines.push(format!("If it {}:", deeds[1]));
        self.push_reading(second, !is_ambiguous, &mut lines);
        let closing = match finding.cause {
            Cause::Ambiguous => self.sample("for example: ", &second.derivation),
            _ => self.verdict(finding),
        };
        if !closing.is_empty() {
            lines.push(String::new());
            lines.extend(closing);
        }
        lines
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
                    .map(|it| format!("reduces to {}", self.name(Symbol::Nonterminal(it))))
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
                "The parser must choose when it sees {token}, which can come next in both. The \
                 search for an input that reads both ways reached its limit without finding one."
            ),
        };
        wrap("", &text.split(' ').collect::<Vec<_>>(), PAGE_WIDTH)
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
        }
        wrap(lead, &words, PAGE_WIDTH - INDENT.len())
    }

    fn order_note(&self, finding: &Finding) -> Option<String> {
        let Fix::Edits { edits, choice: Some(_) } = finding.fixes.first()? else { return None };
        let is_operator = |edit: &Edit| matches!(edit, Edit::AddLevel(line) if line.associativity != Associativity::Unspecified);
        let [left, right] = [Associativity::Left, Associativity::Right].map(|it| self.keyword(it));
        if self.source.notation() == Notation::Textbook {
            Some("textbook notation has no precedence: this help is for a yacc file".to_owned())
        } else {
            (finding.fixes.len() == 1 && edits.iter().any(is_operator)).then(|| {
                format!(
                    "a later line binds tighter, `{left}` groups as (a b) c and `{right}` as a (b c):\n\
                     arrange the lines to suit your language"
                )
            })
        }
    }

    fn company_note(&self, company: &Company<'_>) -> Option<String> {
        let mut tokens: Vec<TerminalId> = company.clashes.iter().map(|it| it.token).collect();
        tokens.sort_unstable();
        tokens.dedup();
        let mut names: Vec<String> =
            tokens.iter().take(MAX_NAMED_TOKENS).map(|&it| self.token(it)).collect();
        if tokens.len() > MAX_NAMED_TOKENS {
            names.push(format!("{} more", tokens.len() - MAX_NAMED_TOKENS));
        }
        let count = company.clashes.len();
        let settled = if company.is_settled { "; the help settles them all" } else { "" };
        let text = format!("{count} conflicts have this root, on {}{settled}", series(&names));
        (count > 1).then(|| paragraph(&text))
    }

    /// Two readings look the same if they differ only in which optional part or branch matched.
    fn twin_note(&self, finding: &Finding) -> Option<String> {
        let [first, second] = &finding.readings;
        let labels = |reading: &'_ Reading| -> Vec<(Label, usize)> {
            let nodes = reading.tree.preorder().map(|(node, depth)| (node.value().clone(), depth));
            nodes.filter(|(label, _)| *label != Label::Dot).collect()
        };
        if finding.cause != Cause::Ambiguous || labels(first) != labels(second) {
            return None;
        }
        let origins = [first, second].map(|it| it.rule.map(|rule| self.source.origin(rule)));
        Some(paragraph(if origins[0] == origins[1] {
            "the trees look alike because one alternative matches these symbols in two ways, \
             through its optional parts, groups or inline rules"
        } else {
            "the trees look alike because two alternatives match the same symbols"
        }))
    }

    fn no_fix_note(&self, finding: &Finding) -> Option<String> {
        let advice = match finding.cause {
            _ if !finding.fixes.is_empty() => return None,
            Cause::Algorithm => "the stronger algorithm has other conflicts: settle those first",
            Cause::Ambiguous => "change the rules so that only the reading that you mean is left",
            Cause::Lookahead | Cause::Unknown => {
                "change the rules so that both readings are the same up to the token that tells \
                 them apart, or put such a token earlier"
            }
        };
        Some(paragraph(advice))
    }

    fn name(&self, symbol: Symbol) -> String {
        printable(self.grammar.name(symbol))
    }

    fn token(&self, token: TerminalId) -> String {
        match token == self.grammar.end() {
            true => "the end of input".to_owned(),
            false => self.name(Symbol::Terminal(token)),
        }
    }
}

/// `text` broken into lines that fit after `note: `.
fn paragraph(text: &str) -> String {
    wrap("", &text.split(' ').collect::<Vec<_>>(), PAGE_WIDTH - "note: ".len()).join("\n")
}
