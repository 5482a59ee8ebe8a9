//! Runs a lexer, and shows its automaton, for the `lrgen` command.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::{Range, RangeInclusive};

use super::build::Lexer;
use super::dfa::StateId;
use super::pattern::{Extension, Outcome, PatternId};
use crate::define_id;
use crate::grammar::TerminalId;
use crate::id::{Id, IdVec};

define_id! {
    /// A state of [`Lexer::automaton`]. The first is the start.
    pub struct LexerStateId;
}

/// A state of the lexer's automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LexerState {
    /// The pattern that wins if the token ends here.
    pub winner: Option<PatternId>,
    /// One edge for each successor, in order of their first characters.
    pub edges: Vec<LexerEdge>,
}

/// The characters that lead from one state to another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LexerEdge {
    /// The characters, in order.
    pub characters: Vec<RangeInclusive<char>>,
    /// Where they lead.
    pub target: LexerStateId,
}

/// A token, or a run of characters at which nothing matches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// The token's terminal, or `None` if the text is invalid.
    pub terminal: Option<TerminalId>,
    /// Its bytes in the text.
    pub span: Range<usize>,
}

impl Lexer {
    /// The tokens of `text`, without what is skipped.
    ///
    /// `#[extend]` functions are the user's code and cannot run here, so their tokens end with the
    /// match of their regex.
    pub fn tokenize<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Lexeme> + 'a {
        let has_mark = text.starts_with('\u{FEFF}') && self.longest_match(text).is_none();
        let mut at = if has_mark { '\u{FEFF}'.len_utf8() } else { 0 };
        std::iter::from_fn(move || {
            while at < text.len() {
                let (start, rest) = (at, &text[at..]);
                let Some((pattern, len)) = self.longest_match(rest) else {
                    let mut starts = rest.char_indices().skip(1).map(|(offset, _)| offset);
                    let next = starts.find(|&offset| self.longest_match(&rest[offset..]).is_some());
                    at += next.unwrap_or(rest.len());
                    return Some(Lexeme { terminal: None, span: start..at });
                };
                at += len;
                if let Outcome::Token(terminal) = self.patterns[pattern].outcome {
                    return Some(Lexeme { terminal: Some(terminal), span: start..at });
                }
            }
            None
        })
    }

    /// The first match in `text` whose pattern has an `#[extend]` function, unless invalid text
    /// comes before it. From there on, [`Self::tokenize`] cannot know the tokens.
    pub fn first_extended(&self, text: &str) -> Option<Range<usize>> {
        let mut at = 0;
        loop {
            let (pattern, len) = self.longest_match(&text[at..])?;
            if self.patterns[pattern].extension == Extension::Hook {
                return Some(at..at + len);
            }
            at += len;
        }
    }

    /// What a match of `pattern` gives.
    pub fn outcome(&self, pattern: PatternId) -> Outcome {
        self.patterns[pattern].outcome
    }

    /// The pattern that wins at the start of `text`, and the bytes that it takes.
    pub fn longest_match(&self, text: &str) -> Option<(PatternId, usize)> {
        let mut state = self.dfa.start;
        let mut longest = None;
        for (offset, c) in text.char_indices() {
            let class = self.dfa.alphabet.class_of(c);
            let edge = self.dfa.states[state].edges.iter().find(|edge| edge.0 == class);
            state = edge.map_or_else(|| self.dfa.row(state)[class.index()], |edge| edge.1);
            if state == StateId::DEAD {
                break;
            }
            if let Some(winner) = self.dfa.winner(state) {
                longest = Some((winner, offset + c.len_utf8()));
            }
        }
        longest
    }

    /// The whole automaton, numbered breadth first, without the dead state.
    pub fn automaton(&self) -> IdVec<LexerStateId, LexerState> {
        let mut order = IdVec::<LexerStateId, _>::from(vec![self.dfa.start]);
        let mut numbers = BTreeMap::new();
        let mut states = IdVec::new();
        while states.len() < order.len() {
            let state = order[states.next_id()];
            let edges = self.edges_from(state).into_iter().map(|(next, characters)| {
                let target = *numbers.entry(next).or_insert_with(|| order.push(next));
                LexerEdge { characters, target }
            });
            states.push(LexerState { winner: self.dfa.winner(state), edges: edges.collect() });
        }
        states
    }

    fn edges_from(&self, state: StateId) -> Vec<(StateId, Vec<RangeInclusive<char>>)> {
        let successors = self.dfa.successors(state);
        let mut edges: BTreeMap<StateId, Vec<RangeInclusive<char>>> = BTreeMap::new();
        let mut previous = StateId::DEAD;
        for (range, class) in self.dfa.alphabet.ranges() {
            let target = successors[class];
            if target != StateId::DEAD {
                let ranges = edges.entry(target).or_default();
                let adjacent = ranges.pop_if(|_| target == previous);
                ranges.push(*adjacent.as_ref().unwrap_or(&range).start()..=*range.end());
            }
            previous = target;
        }
        let mut edges = Vec::from_iter(edges);
        edges.sort_by_key(|(_, ranges)| *ranges[0].start());
        edges
    }
}

impl LexerEdge {
    /// The characters as a regex would write them, such as `a`, `[0-9]` or `[^"\\]`. A long list
    /// is cut short with `…`.
    pub fn label(&self) -> String {
        const SHOWN: usize = 8;
        let excluded = self.excluded();
        let mut label = String::new();
        let ranges = match (self.characters.as_slice(), excluded.as_slice()) {
            (_, []) => return "any".to_owned(),
            ([only], _) if only.start() == only.end() => {
                write_char(&mut label, *only.start(), "");
                return label;
            }
            (included, excluded) if included.last().is_some_and(|r| *r.end() == char::MAX) => {
                label.push_str("[^");
                excluded
            }
            (included, _) => {
                label.push('[');
                included
            }
        };
        for range in ranges.iter().take(SHOWN) {
            let ends = [*range.start(), *range.end()];
            let len = range.clone().take(3).count();
            for (index, &c) in ends.iter().take(len).enumerate() {
                label.push_str(if index == 1 && len > 2 { "-" } else { "" });
                write_char(&mut label, c, r"[]\^-");
            }
        }
        label + if ranges.len() > SHOWN { "…]" } else { "]" }
    }

    fn excluded(&self) -> Vec<RangeInclusive<char>> {
        let mut gaps = Vec::new();
        let mut from = Some('\0');
        for range in &self.characters {
            gaps.extend(from.and_then(|from| Some(from..=(from..*range.start()).next_back()?)));
            from = (*range.end()..=char::MAX).nth(1);
        }
        gaps.extend(from.map(|from| from..=char::MAX));
        gaps
    }
}

fn write_char(label: &mut String, c: char, special: &str) {
    // Writing to a `String` cannot fail.
    let _ = match c {
        ' ' => write!(label, "␣"),
        _ if special.contains(c) => write!(label, "\\{c}"),
        _ if c.is_ascii_graphic() => write!(label, "{c}"),
        _ => write!(label, "{}", c.escape_debug()),
    };
}
