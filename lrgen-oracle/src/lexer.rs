//! A lexer that tries every pattern at every place, each with the `regex` crate's own engine.

use std::cmp::Reverse;
use std::ops::Range;

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::IdVec;
use lrgen_core::lexer::{Case, Extension, Matcher, Outcome, Pattern, PatternId};
use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::{Anchored, Input, MatchKind};

/// An `#[extend]` function.
pub type Hook = fn(&str, &str) -> Option<usize>;

/// A terminal, or `None` for invalid text, and its place.
pub type Token = (Option<TerminalId>, Range<usize>);

/// What a lexer is built from.
#[derive(Clone, Debug)]
pub struct TokenSet {
    /// The patterns. A `?` after `*`, `+`, `?` or `}` must be one that makes a repetition lazy.
    pub patterns: IdVec<PatternId, Pattern>,
    /// Whether letter case matters in literals.
    pub case: Case,
}

/// One pattern on its own.
pub struct Engine {
    dfa: DFA,
    cache: Cache,
}

impl Engine {
    fn new(matcher: &Matcher, case: Case) -> Self {
        let source = match matcher {
            Matcher::Regex(source) => source.clone(),
            Matcher::Literal(text) if case == Case::Sensitive => text.escape_unicode().to_string(),
            Matcher::Literal(text) => format!("(?i){}", text.escape_unicode()),
        };
        let is_lazy = matches!(matcher, Matcher::Regex(_))
            && ["*?", "+?", "??", "}?"].iter().any(|it| source.contains(it));
        let kind = if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
        let dfa = DFA::builder().configure(DFA::config().match_kind(kind)).build(&source);
        let dfa = dfa.expect("the regex is valid");
        Self { cache: dfa.create_cache(), dfa }
    }

    /// The length of the match that starts `text`.
    pub fn find(&mut self, text: &str) -> Option<usize> {
        let input = Input::new(text).anchored(Anchored::Yes);
        let found = self.dfa.try_search_fwd(&mut self.cache, &input);
        found.expect("the engine never gives up").map(|it| it.offset())
    }

    /// Whether some match starts with `text`.
    pub fn may_start_with(&mut self, text: &str) -> bool {
        let input = Input::new(text).anchored(Anchored::Yes);
        let start = self.dfa.start_state_forward(&mut self.cache, &input);
        let start = start.expect("the engine never gives up");
        let state = text.bytes().fold(start, |state, byte| self.next(state, byte));
        // The engine reports a match one byte late, so only a further byte shows what is left.
        !state.is_dead() && (0..=u8::MAX).any(|byte| !self.next(state, byte).is_dead())
    }

    fn next(&mut self, state: LazyStateID, byte: u8) -> LazyStateID {
        self.dfa.next_state(&mut self.cache, state, byte).expect("the engine never gives up")
    }
}

/// The lexer that the language reference describes.
pub struct Reference<'a> {
    /// What it was built from.
    pub set: &'a TokenSet,
    /// Each pattern on its own.
    pub engines: IdVec<PatternId, Engine>,
}

impl<'a> Reference<'a> {
    /// Panics if a regex of `set` is invalid.
    pub fn new(set: &'a TokenSet) -> Self {
        let engines = set.patterns.values().iter().map(|it| Engine::new(&it.matcher, set.case));
        Self { set, engines: engines.collect() }
    }

    /// The pattern that wins at the start of `text`, and the bytes that it takes.
    pub fn longest_match(&mut self, text: &str) -> Option<(PatternId, usize)> {
        let patterns = &self.set.patterns;
        let matches = patterns.ids().filter_map(|id| Some((id, self.engines[id].find(text)?)));
        let is_literal = |id: PatternId| matches!(patterns[id].matcher, Matcher::Literal(_));
        matches.max_by_key(|&(id, len)| (len, is_literal(id), Reverse(id)))
    }

    /// The tokens of `text`, where `hook` is the function of every pattern that has one.
    pub fn tokenize(&mut self, text: &str, hook: Hook) -> Vec<Token> {
        let (mut tokens, mut at) = (Vec::new(), 0);
        while at < text.len() {
            let rest = &text[at..];
            let (outcome, len) = match self.longest_match(rest) {
                Some((pattern, len)) => extended(&self.set.patterns[pattern], rest, len, hook),
                None if at == 0 && rest.starts_with('\u{FEFF}') => (Some(Outcome::Skip), 3),
                None => (None, self.invalid_len(rest)),
            };
            match outcome {
                Some(Outcome::Token(terminal)) => tokens.push((Some(terminal), at..at + len)),
                Some(Outcome::Skip) => {}
                None => tokens.push((None, at..at + len)),
            }
            at += len;
        }
        tokens
    }

    fn invalid_len(&mut self, text: &str) -> usize {
        let mut starts = text.char_indices().map(|(at, _)| at);
        starts.find(|&at| self.longest_match(&text[at..]).is_some()).unwrap_or(text.len())
    }
}

fn extended(pattern: &Pattern, text: &str, len: usize, hook: Hook) -> (Option<Outcome>, usize) {
    let more = match pattern.extension {
        Extension::None => Some(0),
        Extension::Hook => hook(&text[..len], &text[len..]),
    };
    match more {
        Some(more) if text.is_char_boundary(len + more) => (Some(pattern.outcome), len + more),
        Some(_) => (None, len),
        None => (None, text.len()),
    }
}
