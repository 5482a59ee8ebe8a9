//! An LR parser generator. Write a grammar in your crate, and [`grammar!`] builds its lexer and its
//! tables at compile time. There is no build script, and a conflict is a compile error that
//! explains itself.
//!
//! ```
//! lrgen::grammar! {
//!     pub grammar Calc;
//!     type Error = std::num::ParseFloatError;
//!
//!     skip r"\s+";
//!     token NUM = r"[0-9]+(\.[0-9]+)?";
//!
//!     left "+" "-";
//!     left "*" "/";
//!
//!     pub rule expr -> f64 {
//!         a:expr "+" b:expr => a + b,
//!         a:expr "-" b:expr => a - b,
//!         a:expr "*" b:expr => a * b,
//!         a:expr "/" b:expr => a / b,
//!         "(" expr ")",
//!         n:NUM => n.parse()?,
//!     }
//! }
//!
//! // Each `pub rule` is a function that returns a parser.
//! assert_eq!(Calc::expr().parse("1 + 2 * 3"), Ok(7.0));
//!
//! // An error knows its place, and exactly what could have come there.
//! let error = Calc::expr().parse("1 + * 3").unwrap_err();
//! assert_eq!(error.to_string(), "expected NUM or `(`, found `*` at byte 4");
//!
//! // `recover` reports every error, and still builds a value.
//! let recovered = Calc::expr().recover("2 * (3 + 4");
//! assert_eq!((recovered.value, recovered.errors.len()), (Some(14.0), 1));
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | Writing a grammar | [`grammar!`] |
//! | Parsing text or your own tokens, recovery, completion, limits | [`Parser`] |
//! | Handing over one token at a time | [`PushParser`] |
//! | Showing errors | [`Error`] |
//!
//! The package's `docs` folder has a tutorial, the full reference and guides, and `examples` has
//! parsers for JSON, Lua and SQL. The command `lrgen`, from the package `lrgen-cli`, shows a
//! grammar's sets, tables, automaton and conflicts.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `alloc` | Recovery, boxed push parsers, the values of lists, and stacks that grow on the heap |
//! | `std` (default) | `alloc` |
//!
//! With neither, the parser is `no_std` and needs no allocator. No part of lrgen uses `unsafe`, and
//! neither does the code that it generates.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(doctest)]
mod manual;

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use lrgen_runtime::{BoxedPush, Recovered};
#[doc(inline)]
pub use lrgen_runtime::{Error, ErrorKind, Expected, Lexeme, Parser, PushParser, Span, TokenKind};

/// Declares a grammar, and builds its parser at compile time.
///
/// It adds one name to its scope: a struct with a function for each `pub rule`, which returns a
/// [`Parser`]. The header comes first, and the other items in any order.
///
/// ```
/// use std::collections::HashMap;
///
/// lrgen::grammar! {
///     /// Settings such as `sizes = [1, 2];`.
///     grammar Settings(defaults: &HashMap<&str, u32>);
///     type Error = String;
///
///     skip r"\s+|#.*";
///     #[name = "a name"]
///     token NAME = r"[a-z_]+";
///     token NUMBER = r"[0-9]+";
///
///     pub rule file -> Vec<(&'input str, Vec<u32>)> { (NAME "=" values ";")* }
///
///     rule values -> Vec<u32> {
///         one:value => vec![one],
///         "[" sep_end<value, ","> "]",
///     }
///
///     rule value -> u32 {
///         text:NUMBER => text.parse().map_err(|_| format!("{text} is too large"))?,
///         name:NAME => *defaults.get(name).ok_or("no such default")?,
///     }
/// }
///
/// let defaults = HashMap::from([("wide", 80)]);
/// let settings = Settings::file(&defaults).parse("sizes = [1, wide,]; # two of them");
/// assert_eq!(settings, Ok(vec![("sizes", vec![1, 80])]));
/// ```
///
/// # Items
///
/// | Item | Meaning |
/// |---|---|
/// | `grammar Name<generics>(parameters);` | The header. Every action sees the parameters. |
/// | `type Error = T;` | What actions may fail with, by `?` or `return Err(…)` |
/// | `token NAME = r"regex";` | A token, whose value is its text. A literal needs no declaration. |
/// | `skip r"regex";` | Text that is dropped between tokens |
/// | `extern Tok { "+" = Tok::Plus, N: u8 = Tok::N(n) => n }` | Tokens from your own lexer instead |
/// | `left`, `right`, `nonassoc`, `precedence` | One level of precedence. A later line binds tighter. |
/// | `pub rule name<Params> -> Type { symbols => action, … }` | A rule. `pub`, `<Params>`, the type and actions are optional. |
///
/// The longest match wins. At equal length a literal beats a regex, and then the first declared
/// wins.
///
/// # Symbols
///
/// | Symbol | Value |
/// |---|---|
/// | `x?` | `Option<X>` |
/// | `x*`, `x+`, `sep<x, s>`, `sep1<x, s>`, `sep_end<x, s>` | `Vec<X>` |
/// | `(a b)`, `(a \| b)` | That of the branch that matched |
/// | `spanned<x>` | `(X, Span)` |
/// | `at:@` | The [`Span`] of the whole alternative |
/// | `error` | The [`Span`] that recovery skipped |
///
/// `name:symbol` binds a value for the action. With no action, an alternative's value is that of
/// its symbols other than punctuation, as a tuple if there are several.
///
/// # Attributes
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `#[algorithm(lalr)]` | the header | `lr0`, `slr`, `lalr`, `lr1`, or the default `ielr`, which parses as `lr1` does at the size of `lalr` |
/// | `#[conflicts(shift_reduce = 1)]` | the header | Accepts exactly so many conflicts, resolved as yacc does |
/// | `#[ignore_case]` | the header | Literals match in either case |
/// | `#[name = "a number"]` | a token or rule | What syntax errors call it |
/// | `#[extend(path)]` | a token or skip | A function that lengthens the match, as for nested comments |
/// | `#[inline]` | a rule | Writes it out where it is used, which often removes a conflict |
/// | `#[prec(NAME)]` | an alternative | Gives it the level of `NAME` |
///
/// The full reference is `docs/language.md` in this package.
#[macro_export]
macro_rules! grammar {
    ($($grammar:tt)*) => { $crate::__private::grammar! { $crate $($grammar)* } };
}

/// What generated code uses. It is not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use lrgen_macros::grammar_with_alloc as grammar;
    #[cfg(not(feature = "alloc"))]
    pub use lrgen_macros::grammar_without_alloc as grammar;
    pub use lrgen_runtime::private::*;
}
