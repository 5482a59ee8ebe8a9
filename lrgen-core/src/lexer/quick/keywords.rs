//! Takes keywords out of the fast path's automaton.
//!
//! A *keyword* is a literal that a looping regex, such as that for names, matches too. Following it
//! letter by letter costs a mispredicted branch on most names, and much code. So the fast path runs
//! only the regex, and looks up what that matched.

use super::hash::LONGEST_KEYWORD;
use crate::grammar::TerminalId;
use crate::id::{Id, IdVec};
use crate::lexer::alphabet::{ClassId, fold_case};
use crate::lexer::dfa::{Dfa, State, StateId};
use crate::lexer::pattern::{Case, Matcher, Pattern, PatternId};
use crate::sorted::SortedMap;

/// What a state has to do because it stands in for states inside literals.
#[derive(Clone, Copy, Default)]
pub(super) struct Duties {
    /// A token that ends here may be a keyword.
    pub(super) looks_up: bool,
    /// A literal may go on from here beyond ASCII, where the table knows nothing of it.
    pub(super) shuns_wide: bool,
}

pub(super) struct Keywords {
    /// The keywords, in lower case if case is ignored.
    pub(super) words: SortedMap<String, TerminalId>,
    /// The state that the fast path uses for each: itself, or its base.
    pub(super) stand_ins: IdVec<StateId, StateId>,
    pub(super) duties: IdVec<StateId, Duties>,
}

impl Keywords {
    pub(super) fn new(dfa: &Dfa, patterns: &IdVec<PatternId, Pattern>, case: Case) -> Self {
        let ascii = dfa.alphabet.ascii_len();
        let is_ascii = |edge: &&(ClassId, StateId)| edge.0.index() < ascii;
        let inside_literals = || dfa.states.iter().skip(dfa.start.index() + 1);

        let mut stand_ins: IdVec<StateId, StateId> = dfa.states.ids().collect();
        for (id, state) in inside_literals().rev() {
            if state.base != StateId::DEAD
                && state.edges.iter().filter(is_ascii).all(|&(_, next)| stand_ins[next] != next)
                && (state.matches.is_empty() || keyword(dfa, patterns, state).is_some())
            {
                stand_ins[id] = state.base;
            }
        }

        let mut words = SortedMap::new();
        let mut duties = IdVec::filled(dfa.states.len(), Duties::default());
        let mut is_met = IdVec::filled(dfa.states.len(), false);
        is_met[dfa.start] = true;
        for (id, state) in dfa.states.iter() {
            if !is_met[id] {
                continue;
            }
            state.edges.iter().filter(is_ascii).for_each(|&(_, next)| is_met[next] = true);
            if stand_ins[id] == id {
                continue;
            }
            duties[state.base].shuns_wide |= state.edges.last().is_some_and(|e| !is_ascii(&e));
            if let Some((text, terminal)) = keyword(dfa, patterns, state) {
                duties[state.base].looks_up = true;
                let key = if case == Case::Insensitive { fold_case(text) } else { text.to_owned() };
                words.insert(key, terminal);
            }
        }
        Self { words, stand_ins, duties }
    }
}

/// The literal that ends in `state`, if it is a keyword.
fn keyword<'a>(
    dfa: &Dfa,
    patterns: &'a IdVec<PatternId, Pattern>,
    state: &State,
) -> Option<(&'a str, TerminalId)> {
    let literal = &patterns[*state.matches.first()?];
    let Matcher::Literal(text) = &literal.matcher else { return None };
    patterns[dfa.winner(state.base)?].plain_token()?;
    let fits = text.len() <= LONGEST_KEYWORD && dfa.row(state.base).contains(&state.base);
    fits.then_some((text, literal.plain_token()?))
}
