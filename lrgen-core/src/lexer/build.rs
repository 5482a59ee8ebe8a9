//! The trip from patterns to a [`Lexer`].

use super::alphabet::Sets;
use super::dfa::Dfa;
use super::error::LexerError;
use super::literals::Trie;
use super::nfa::Nfa;
use super::pattern::{Case, Matcher, Outcome, Pattern, PatternId};
use super::quick::QuickPath;
use super::regex::Regex;
use super::tables::LexerTables;
use super::{samples, subsets};
use crate::grammar::TerminalId;
use crate::id::IdVec;
use crate::sorted::{SortedMap, sort_by_key};

/// A deterministic automaton for a list of patterns, each of which wins on some text.
#[derive(Clone, Debug)]
pub struct Lexer {
    pub(super) patterns: IdVec<PatternId, Pattern>,
    case: Case,
    pub(super) dfa: Dfa,
    samples: SortedMap<TerminalId, String>,
}

impl Lexer {
    /// Builds the lexer for `patterns`, which are in order of declaration.
    ///
    /// # Errors
    ///
    /// Every faulty pattern, in order. Past a limit on the automaton's size, the patterns that can
    /// never win are not looked for.
    pub fn build(
        patterns: &IdVec<PatternId, Pattern>,
        case: Case,
    ) -> Result<Self, Vec<LexerError>> {
        let mut errors = Vec::new();
        let mut sets = Sets::default();
        let mut literals = Trie::new(case);
        let mut regexes = Vec::new();
        let mut texts = Vec::new();
        for (id, pattern) in patterns.iter() {
            let read = match &pattern.matcher {
                Matcher::Literal(text) => {
                    texts.push((id, text.clone()));
                    literals.insert(id, text, &mut sets)
                }
                Matcher::Regex(source) => {
                    Regex::parse(source, &mut sets).map(|r| regexes.push((id, r)))
                }
            };
            errors.extend(read.err().map(|kind| LexerError { pattern: id, kind }));
        }

        let dfa = Nfa::new(&regexes)
            .and_then(|nfa| subsets::determinize(&nfa, &sets))
            .and_then(|dfa| literals.overlay(dfa));
        match dfa {
            Ok(dfa) => {
                let regexes: Vec<_> = regexes.iter().map(|&(id, _)| id).collect();
                for sample in samples::samples(&dfa, &regexes) {
                    sample.map_or_else(|error| errors.push(error), |text| texts.push(text));
                }
                if errors.is_empty() {
                    let samples = shortest_samples(patterns, texts);
                    return Ok(Self { patterns: patterns.clone(), case, dfa, samples });
                }
            }
            Err(error) => errors.push(error),
        }
        sort_by_key(&mut errors, |error| error.pattern);
        Err(errors)
    }

    /// A shortest text that lexes as `terminal`, made of readable characters where there is a
    /// choice. For a pattern with a hook, it is only the part that the regex matches.
    pub fn sample(&self, terminal: TerminalId) -> Option<&str> {
        self.samples.get(&terminal).map(String::as_str)
    }

    /// The tables from which the runtime can lex any text.
    pub fn tables(&self) -> LexerTables {
        LexerTables::new(&self.dfa, &self.patterns)
    }

    /// The code that lexes the common tokens faster than the tables can.
    pub fn quick_path(&self) -> QuickPath {
        QuickPath::new(&self.dfa, &self.patterns, self.case)
    }
}

fn shortest_samples(
    patterns: &IdVec<PatternId, Pattern>,
    texts: Vec<(PatternId, String)>,
) -> SortedMap<TerminalId, String> {
    let mut samples: SortedMap<TerminalId, String> = SortedMap::new();
    for (pattern, text) in texts {
        if let Outcome::Token(terminal) = patterns[pattern].outcome
            && samples.get(&terminal).is_none_or(|old| old.chars().count() > text.chars().count())
        {
            samples.insert(terminal, text);
        }
    }
    samples
}
