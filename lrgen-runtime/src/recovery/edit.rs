//! Changes to the input, and the words for them.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::token::Terminal;
use crate::vocabulary::Vocabulary;

/// A message lists this many edits, and counts the rest.
const MOST_LISTED: usize = 8;

/// One step of a repair, at the token that is next by then.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Edit {
    Insert(Terminal),
    Delete(Terminal),
    Keep(Terminal),
}

/// Such as ``insert `(`, keep NUM, delete `]` ``.
pub(super) fn describe(mut edits: &[Edit], vocabulary: &Vocabulary) -> String {
    while let [before @ .., Edit::Keep(_)] = edits {
        edits = before;
    }
    let describe = |edit: &Edit| {
        let (verb, terminal) = match *edit {
            Edit::Insert(terminal) => ("insert", terminal),
            Edit::Delete(terminal) => ("delete", terminal),
            Edit::Keep(terminal) => ("keep", terminal),
        };
        format!("{verb} {}", vocabulary.kind(terminal).map_or("the invalid token", |it| it.name()))
    };
    let mut listed: Vec<_> = edits.iter().take(MOST_LISTED).map(describe).collect();
    if edits.len() > MOST_LISTED {
        listed.push(format!("and {} more", edits.len() - MOST_LISTED));
    }
    listed.join(", ")
}
