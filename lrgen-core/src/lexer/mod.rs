//! Builds a lexer from literals and regexes.
//!
//! The longest match wins. At equal length a literal beats a regex, and then the first declared
//! wins. A regex matches as much as it can, unless it has a lazy repetition: then it matches what
//! the `regex` crate would.
//!
//! ```
//! use lrgen_core::grammar::TerminalId;
//! use lrgen_core::id::Id;
//! use lrgen_core::lexer::{Case, Extension, Lexer, Matcher, Outcome, Pattern};
//!
//! let number = TerminalId::new(0);
//! let pattern = Pattern {
//!     matcher: Matcher::Regex(r"[0-9]+\.[0-9]+".to_owned()),
//!     outcome: Outcome::Token(number),
//!     extension: Extension::None,
//! };
//! let lexer = Lexer::build(&vec![pattern].into(), Case::Sensitive).unwrap();
//! assert_eq!(lexer.sample(number), Some("1.1"));
//! ```

mod alphabet;
mod build;
mod dfa;
mod error;
#[cfg(feature = "workbench")]
mod inspect;
mod literals;
mod nfa;
mod pattern;
pub mod quick;
mod regex;
mod samples;
mod subsets;
mod tables;

pub use self::alphabet::fold_case;
pub use self::build::Lexer;
pub use self::error::{LexerError, LexerErrorKind, Limit};
#[cfg(feature = "workbench")]
pub use self::inspect::{Lexeme, LexerEdge, LexerState, LexerStateId};
pub use self::pattern::{Case, Extension, Matcher, Outcome, Pattern, PatternId};
pub use self::tables::LexerTables;
