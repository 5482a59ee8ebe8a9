//! How tightly operators bind in most languages, so that suggested precedence lines are in an
//! order that the user can probably keep.

use crate::grammar::Associativity::{self, Left, Right};

/// A customary level, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// A form such as `"let" … "in" expr`, which reaches as far right as it can.
    OpenEnded,
    Sequence,
    Assignment,
    Conditional,
    Or,
    And,
    Comparison,
    BitOr,
    BitAnd,
    Shift,
    Concatenation,
    /// An infix operator that custom says nothing about.
    Unfamiliar,
    Sum,
    Product,
    Prefix,
    Power,
    Postfix,
}

impl Rank {
    /// The rank of the infix operator with this text or name.
    pub fn of(text: &str) -> Option<Self> {
        Some(match text.to_lowercase().as_str() {
            ";" | "," => Rank::Sequence,
            "=" | ":=" | "+=" | "-=" | "*=" | "/=" | "%=" | "assign" => Rank::Assignment,
            "?" | ":" | "->" | "=>" => Rank::Conditional,
            "||" | "or" => Rank::Or,
            "&&" | "and" => Rank::And,
            "==" | "!=" | "~=" | "<>" | "<" | "<=" | ">" | ">=" => Rank::Comparison,
            "eq" | "ne" | "lt" | "le" | "gt" | "ge" => Rank::Comparison,
            "|" => Rank::BitOr,
            "&" => Rank::BitAnd,
            "<<" | ">>" => Rank::Shift,
            ".." | "++" => Rank::Concatenation,
            "+" | "-" | "plus" | "minus" | "add" | "sub" => Rank::Sum,
            "*" | "/" | "//" | "%" | "times" | "star" | "slash" => Rank::Product,
            "mul" | "div" | "divide" | "mod" => Rank::Product,
            "^" | "**" | "pow" => Rank::Power,
            _ => return None,
        })
    }

    /// The way in which operators of this rank group.
    pub fn associativity(self) -> Associativity {
        match self {
            Rank::Assignment | Rank::Conditional | Rank::Concatenation | Rank::Power => Right,
            Rank::OpenEnded | Rank::Prefix | Rank::Postfix => Associativity::Unspecified,
            _ => Left,
        }
    }
}
