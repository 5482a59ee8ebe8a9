//! Finds the end of a run of characters at which nothing matches.
//!
//! Trying each character afresh takes quadratic time when attempts are long, as for `<[^>]*>` on
//! `<<<<…`. But an attempt that reaches a place in the same state as a failed one must fail too
//! (Reps, "Maximal-munch tokenization in linear time", 1998). With no room for that paper's table,
//! the failed attempts are run again beside the new one. Two that meet become one, so there are
//! few.

use arrayvec::ArrayVec;

use super::tables::{Class, LexerTables, State};

/// Forgetting failed attempts past this many costs only time.
const REMEMBERED: usize = 32;

/// The distinct states that failed attempts are in at one place in the text.
#[derive(Clone, Default)]
struct Failures(ArrayVec<State, REMEMBERED>);

impl Failures {
    fn add(&mut self, state: State) {
        if !self.0.is_full() && !self.0.contains(&state) {
            self.0.push(state);
        }
    }

    fn advance(&mut self, tables: &LexerTables, class: Class) {
        for state in self.0.take() {
            if let Some(next) = tables.next(state, class) {
                self.add(next);
            }
        }
    }
}

/// The length of the run that starts `text`, where nothing matches at the first character.
pub(super) fn invalid_len(tables: &LexerTables, text: &str) -> usize {
    let mut failures = Failures::default();
    for (offset, c) in text.char_indices() {
        if offset > 0 && starts_match(tables, &text[offset..], failures.clone()) {
            return offset;
        }
        failures.add(tables.start());
        failures.advance(tables, tables.class(c));
    }
    text.len()
}

fn starts_match(tables: &LexerTables, text: &str, mut failures: Failures) -> bool {
    let mut state = tables.start();
    for c in text.chars() {
        let class = tables.class(c);
        let Some(next) = tables.next(state, class) else { break };
        if tables.winner(next).is_some() {
            return true;
        }
        failures.advance(tables, class);
        if failures.0.contains(&next) {
            break;
        }
        state = next;
    }
    false
}
