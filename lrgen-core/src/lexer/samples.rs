//! Finds a shortest text on which each regex wins, or the patterns that keep it from winning.
//!
//! The search is breadth first, and tries the most readable characters first.

use std::ops::RangeInclusive;

use super::alphabet::ClassId;
use super::dfa::{Dfa, StateId};
use super::error::{LexerError, LexerErrorKind};
use super::pattern::PatternId;
use crate::id::IdVec;
use crate::sorted::{SortedMap, SortedSet};

/// Printable ASCII in order of preference: a name should read `x`, and a number `1`.
const READABLE: &str = "x123456789abcdefghijklmnopqrstuvwyzXABCDEFGHIJKLMNOPQRSTUVWYZ0_\
                        \"'+-*/=<>.,:;!?#$%&@^|~()[]{}`\\ \n\t";

/// A sample for each of `regexes`, or the reason why it has none.
pub(super) fn samples(
    dfa: &Dfa,
    regexes: &[PatternId],
) -> Vec<Result<(PatternId, String), LexerError>> {
    let search = Search::run(dfa, regexes);
    let rivals =
        if search.wins.len() < regexes.len() { search.rivals(dfa) } else { SortedMap::new() };
    let sample = |&pattern: &PatternId| {
        let kind = match (search.wins.get(&pattern), rivals.get(&pattern)) {
            (Some(&state), _) => return Ok((pattern, search.text_to(state))),
            (None, Some(by)) => LexerErrorKind::Hidden { by: by.iter().copied().collect() },
            (None, None) => LexerErrorKind::NoMatch,
        };
        Err(LexerError { pattern, kind })
    };
    regexes.iter().map(sample).collect()
}

struct Search {
    reached: Vec<StateId>,
    /// The state and the character from which each state was first reached.
    origins: IdVec<StateId, Option<(StateId, char)>>,
    /// The first state in which each regex wins.
    wins: SortedMap<PatternId, StateId>,
}

impl Search {
    /// Searches until all of `regexes`, which are in order, have won, or no state is left.
    fn run(dfa: &Dfa, regexes: &[PatternId]) -> Self {
        let letters = letters(dfa);
        let origins = IdVec::filled(dfa.states.len(), None);
        let mut search = Self { reached: vec![dfa.start], origins, wins: SortedMap::new() };
        let mut done = 0;
        while done < search.reached.len() && search.wins.len() < regexes.len() {
            let state = search.reached[done];
            let successors = dfa.successors(state);
            for &(letter, class) in &letters {
                let next = successors[class];
                if next == StateId::DEAD || search.origins[next].is_some() {
                    continue;
                }
                search.origins[next] = Some((state, letter));
                search.reached.push(next);
                if let Some(winner) = dfa.winner(next).filter(|w| regexes.binary_search(w).is_ok())
                {
                    search.wins.entry(winner).or_insert(next);
                }
            }
            done += 1;
        }
        search
    }

    fn text_to(&self, state: StateId) -> String {
        let steps = std::iter::successors(self.origins[state], |&(from, _)| self.origins[from]);
        let backwards: Vec<char> = steps.map(|(_, letter)| letter).collect();
        backwards.into_iter().rev().collect()
    }

    /// For each regex, the patterns that win where it matches.
    fn rivals(&self, dfa: &Dfa) -> SortedMap<PatternId, SortedSet<PatternId>> {
        let mut rivals: SortedMap<_, SortedSet<_>> = SortedMap::new();
        for &state in &self.reached {
            let Some(winner) = dfa.winner(state) else { continue };
            for &regex in &dfa.states[dfa.states[state].base].matches {
                rivals.entry(regex).or_default().insert(winner);
            }
        }
        rivals
    }
}

/// The most readable character of each class, the best of them first.
fn letters(dfa: &Dfa) -> Vec<(char, ClassId)> {
    let ascii = READABLE.chars().map(|c| (c, dfa.alphabet.class_of(c)));
    let others = |pick: fn(RangeInclusive<char>) -> Option<char>| {
        dfa.alphabet.ranges().filter_map(move |(range, class)| Some((pick(range)?, class)))
    };
    let mut is_taken = IdVec::filled(dfa.alphabet.len(), false);
    ascii
        .chain(others(|range| range.take(0x80).find(|c| !c.is_control() && !c.is_whitespace())))
        .chain(others(|range| Some(*range.start())))
        .filter(|&(_, class)| !std::mem::replace(&mut is_taken[class], true))
        .collect()
}
