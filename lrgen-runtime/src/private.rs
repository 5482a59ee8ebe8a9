//! Every name that generated code says, since the user's scope may have redefined it.

#[cfg(feature = "alloc")]
pub use alloc::vec::Vec;
pub use core::clone::Clone;
pub use core::convert::Infallible;
pub use core::marker::{Copy, PhantomData};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, usize};
pub use core::result::Result::{self, Ok};

pub use crate::__expression as expression;
pub use crate::grammar::{EntryPoint, Grammar, TextGrammar, TokenGrammar};
pub use crate::handle::{Failure, Handle, infallible};
pub use crate::lexer::{Hook, Lex, quick};
#[cfg(feature = "alloc")]
pub use crate::list::{append, list_of};
pub use crate::parser::{Parser, parser};
pub use crate::span::Span;
pub use crate::stack::Stack;
pub use crate::tables::{Code, Reduction, State, ValueStack};
pub use crate::token::Terminal;
pub use crate::top::Top;
pub use crate::trail::Trail;

/// What the module of a grammar's tables imports.
pub mod tables {
    pub use core::option::Option::{None, Some};

    pub use crate::matrix::{Cells, Matrix};
    pub use crate::tables::Tables;
    pub use crate::token::Terminal;
    pub use crate::vocabulary::{NamedRule, Spelling, TokenInfo, Vocabulary};
}

/// Names the type of whatever a faulty grammar leaves unknown. Nothing implements it.
pub trait Faulty {
    /// The type.
    type Unknown;
}

/// Stands for a `T` where the tables never lead.
#[inline(always)]
pub const fn unreachable<T>() -> T {
    crate::tables::inconsistent()
}

/// The user's expression, parsed only after the item around it has been.
#[doc(hidden)]
#[macro_export]
macro_rules! __expression {
    ($($token:tt)*) => { $($token)* };
}
