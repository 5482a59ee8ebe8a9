//! The format of a lexer's tables.
//!
//! They hold a deterministic automaton over classes of characters. State 0 is dead. The first
//! `height` states each own a row of transitions. The others, the *borrowers*, lie inside literals:
//! each has a few edges of its own, and for other classes uses the row of its base.

use crate::matrix::Cells;
use crate::token::Terminal;

/// A lexer's automaton.
#[derive(Debug)]
pub struct LexerTables {
    /// The terminal for the end of the text. The one after it is for invalid text.
    pub end: Terminal,
    /// The start state.
    pub start: usize,
    /// The number of classes.
    pub width: usize,
    /// The number of rows.
    pub height: usize,
    /// The number of ranges of characters beyond ASCII.
    pub ranges: usize,
    /// By ASCII character: its class.
    pub ascii_classes: Cells,
    /// By range: its first character. They ascend from U+0080.
    pub range_starts: Cells,
    /// By range: its class.
    pub range_classes: Cells,
    /// By row and class: the next state.
    pub rows: Cells,
    /// By borrower: its row.
    pub bases: Cells,
    /// By borrower: where its edges start, and so where those of the one before end.
    pub edge_bounds: Cells,
    /// By edge: its class. A borrower's classes ascend.
    pub edge_classes: Cells,
    /// By edge: the next state.
    pub edge_targets: Cells,
    /// By state: one more than the pattern that wins there, or 0.
    pub winners: Cells,
    /// By pattern: one more than its terminal, or 0 for a skip.
    pub outcomes: Cells,
    /// By pattern: 1 if it has an `#[extend]` function.
    pub hooked: Cells,
    /// By state: where its list starts in `futures`.
    pub future_starts: Cells,
    /// Lists of the patterns that more text could make win, written as in `winners`. Each ends at
    /// 0.
    pub futures: Cells,
}

/// An `#[extend]` function, by the number of its pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hook(pub usize);

/// A live state of the automaton.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct State(usize);

#[derive(Clone, Copy)]
pub(super) struct Class(usize);

/// A literal, `token` or `skip`.
#[derive(Clone, Copy)]
pub(super) struct Pattern(usize);

/// How far the automaton gets from the start of a text.
pub(super) struct Attempt {
    /// The longest match, and its length.
    pub(super) longest: Option<(Pattern, usize)>,
    /// The state at the end of the text, if the automaton gets there.
    pub(super) last: Option<State>,
}

impl LexerTables {
    pub(super) fn attempt(&self, text: &str) -> Attempt {
        let mut state = self.start();
        let mut longest = None;
        for (offset, c) in text.char_indices() {
            let Some(next) = self.next(state, self.class(c)) else {
                return Attempt { longest, last: None };
            };
            state = next;
            if let Some(pattern) = self.winner(state) {
                longest = Some((pattern, offset + c.len_utf8()));
            }
        }
        Attempt { longest, last: Some(state) }
    }

    pub(super) fn start(&self) -> State {
        State(self.start)
    }

    #[inline]
    pub(super) fn class(&self, c: char) -> Class {
        Class(if c.is_ascii() {
            at(self.ascii_classes, c as usize)
        } else {
            at(self.range_classes, last_at_most(self.range_starts, 0, self.ranges, c.into()))
        })
    }

    #[inline]
    pub(super) fn next(&self, State(state): State, Class(class): Class) -> Option<State> {
        let mut row = state;
        if let Some(borrower) = state.checked_sub(self.height) {
            let (first, end) = (at(self.edge_bounds, borrower), at(self.edge_bounds, borrower + 1));
            let edge = last_at_most(self.edge_classes, first, end, class as u32);
            if edge < end && at(self.edge_classes, edge) == class {
                return Some(State(at(self.edge_targets, edge)));
            }
            row = at(self.bases, borrower);
        }
        let next = at(self.rows, row * self.width + class);
        (next != 0).then_some(State(next))
    }

    #[inline]
    pub(super) fn winner(&self, State(state): State) -> Option<Pattern> {
        at(self.winners, state).checked_sub(1).map(Pattern)
    }

    /// The patterns that can win after at least one more character.
    pub(super) fn futures(&self, State(state): State) -> impl Iterator<Item = Pattern> {
        let list = at(self.future_starts, state)..;
        list.map_while(|index| at(self.futures, index).checked_sub(1).map(Pattern))
    }

    /// The pattern's terminal, or `None` for a skip.
    pub(super) fn terminal(&self, Pattern(pattern): Pattern) -> Option<Terminal> {
        self.outcomes.get(pattern).checked_sub(1).map(|terminal| Terminal(terminal as u16))
    }

    pub(super) fn hook(&self, Pattern(pattern): Pattern) -> Option<Hook> {
        (self.hooked.get(pattern) != 0).then_some(Hook(pattern))
    }

    pub(super) fn invalid(&self) -> Terminal {
        Terminal(self.end.0 + 1)
    }
}

#[inline]
fn at(cells: Cells, index: usize) -> usize {
    cells.get(index) as usize
}

/// The last index in `first..end` whose cell is at most `value`, or else `first`. The cells ascend.
fn last_at_most(cells: Cells, mut first: usize, end: usize, value: u32) -> usize {
    let mut len = end - first;
    while len > 1 {
        let middle = first + len / 2;
        first = core::hint::select_unpredictable(cells.get(middle) <= value, middle, first);
        len -= len / 2;
    }
    first
}
