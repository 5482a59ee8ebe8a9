//! What the explainer asks of the front end that read the grammar.

use crate::define_id;
use crate::grammar::{Associativity, Grammar, LevelId, NonterminalId, RuleId, TerminalId};
use crate::id::{Id, IdVec};

define_id! {
    /// An alternative as the user wrote it. Shorthand and inlining make many rules of one.
    pub struct OriginId;
}

/// The language of the user's file, in which help is worded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// The `grammar!` macro.
    Macro,
    /// Yacc or Bison.
    Yacc,
    /// Textbook notation.
    Textbook,
}

/// The user's grammar as it was written.
pub trait Source {
    /// The language of the file.
    fn notation(&self) -> Notation;

    /// A text that is lexed as `terminal`, for sample inputs.
    fn text(&self, terminal: TerminalId) -> String;

    /// Whether a sample input has spaces between its tokens.
    fn is_spaced(&self) -> bool;

    /// Whether the front end made up `nonterminal`, so that its children are drawn in its place.
    fn is_hidden(&self, nonterminal: NonterminalId) -> bool;

    /// The alternative that `rule` came from. Start rules are never asked for.
    fn origin(&self, rule: RuleId) -> OriginId;

    /// The name of the user's rule that holds `origin`. A list such as `x+` is in none.
    fn rule_name(&self, origin: OriginId) -> Option<&str>;

    /// The symbols of `origin` as they were written, with no bindings or action.
    fn alternative(&self, origin: OriginId) -> String;

    /// An optional separator that `rule`, of a list, leaves out, as it was written: `","?`.
    fn omitted_separator(&self, _rule: RuleId) -> Option<String> {
        None
    }

    /// A token or marker by which the user can find the line that declares `level`.
    fn level_name(&self, level: LevelId) -> Option<String>;

    /// Whether `name` already means something, and so cannot be a new marker.
    fn is_taken(&self, name: &str) -> bool;

    /// The grammar that the file would give after `edits`, or `None` if it would be faulty or
    /// they cannot be written. Terminals keep their names, and alternatives their origins.
    fn apply(&self, edits: &[Edit]) -> Option<Edited>;
}

/// A copy of a grammar with a fix applied.
#[derive(Clone, Debug)]
pub struct Edited {
    /// The new grammar.
    pub grammar: Grammar,
    /// The origin of each of its rules, start rules aside.
    pub origins: IdVec<RuleId, OriginId>,
}

/// One change to the user's rules or precedence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Add a precedence line. Lines for one place go there in the order of their edits.
    AddLevel(Line),
    /// Give an existing level an associativity.
    SetAssociativity(LevelId, Associativity),
    /// Give an alternative the level of this marker, which an [`Edit::AddLevel`] declares.
    Mark(OriginId, String),
    /// Inline the rule of this name.
    Inline(String),
    /// Remove an alternative that repeats another.
    Remove(OriginId),
    /// Require this [`Source::omitted_separator`] of an alternative or list.
    Require(OriginId, String),
}

/// A new precedence line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// The word that starts it.
    pub associativity: Associativity,
    /// What it lists.
    pub members: Vec<Member>,
    /// Where it goes among the existing lines.
    pub place: Place,
}

/// What a precedence line can list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Member {
    /// A token that has no level yet.
    Token(TerminalId),
    /// A new name.
    Marker(String),
}

/// Where a new precedence line goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Before all existing lines.
    First,
    /// Straight after the line of this level.
    After(LevelId),
    /// After all existing lines.
    Last,
}

impl Edit {
    /// The line that this edit adds, if it adds one.
    pub fn line(&self) -> Option<&Line> {
        match self {
            Edit::AddLevel(line) => Some(line),
            _ => None,
        }
    }
}

impl Place {
    /// How many of the `existing` lines come before this place.
    pub fn position(self, existing: usize) -> usize {
        match self {
            Place::First => 0,
            Place::After(level) => level.index() + 1,
            Place::Last => existing,
        }
    }
}
