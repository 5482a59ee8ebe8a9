//! The methods of every generated parser.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use crate::error::{Error, Expected};
use crate::grammar::{EntryPoint, TextGrammar, TokenGrammar};
use crate::item::IntoItem;
use crate::machine::Machine;
use crate::push::PushParser;
use crate::recognizer::Recognizer;
#[cfg(feature = "alloc")]
use crate::recovery::{Recovered, TextFeed, TokenFeed, recover};
use crate::text::Ending;
use crate::tokenize::{Lexeme, Lexemes};

const DEFAULT_MAX_DEPTH: usize = 1 << 20;
const DEFAULT_MAX_ERRORS: usize = 100;

/// Without a heap, these are the default depth.
const INLINE_ENTRIES: usize = if cfg!(feature = "alloc") { 32 } else { 64 };
const INLINE_VALUES: usize = if cfg!(feature = "alloc") { 16 } else { INLINE_ENTRIES };

/// The parser of one `pub rule`, as `Calc::expr()` returns it.
///
/// Making one costs nothing. It is `Copy` unless a parameter of its grammar is `&mut`. Its type
/// arguments and the traits in its bounds are not public API. Below, `G::Output` is the type of
/// the rule and `G::Error` is the grammar's `type Error`.
///
/// The examples on this page use these two grammars:
///
/// ```
/// lrgen::grammar! {
///     grammar Sum;
///     skip " +";
///     token NUM = "[0-9]";
///     pub rule sum -> u32 { atom, a:sum "+" b:atom => a + b }
///     rule atom -> u32 { n:NUM => n.parse().unwrap(), "(" sum ")" }
/// }
///
/// enum Tok { Num(u32), Plus }
///
/// lrgen::grammar! {
///     grammar TokenSum;
///     extern Tok { "+" = Tok::Plus, NUM: u32 = Tok::Num(n) => n }
///     pub rule sum -> u32 { NUM, a:sum "+" b:NUM => a + b }
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use = "a parser does nothing until it is given input"]
pub struct Parser<
    G,
    const ENTRY: usize,
    const ENTRIES: usize = INLINE_ENTRIES,
    const VALUES: usize = INLINE_VALUES,
> {
    grammar: G,
    max_depth: Option<usize>,
    max_errors: usize,
}

/// The parser of the entry point `ENTRY` of `grammar`.
#[inline(always)]
pub const fn parser<G, const ENTRY: usize>(grammar: G) -> Parser<G, ENTRY> {
    Parser { grammar, max_depth: None, max_errors: DEFAULT_MAX_ERRORS }
}

impl<G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize>
    Parser<G, ENTRY, ENTRIES, VALUES>
{
    /// Parses the whole of `text`.
    ///
    /// # Errors
    ///
    /// The first syntax error or action's error.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// assert_eq!(Sum::sum().parse("1 + (2 + 3)"), Ok(6));
    /// let error = Sum::sum().parse("(1 2").unwrap_err();
    /// assert_eq!(error.to_string(), "expected `+` or `)`, found NUM at byte 3");
    /// ```
    #[inline]
    pub fn parse<'input>(self, text: &'input str) -> Result<G::Output, Error<G::Error>>
    where
        G: EntryPoint<'input, ENTRY> + TextGrammar,
    {
        let mut machine = self.machine();
        machine.read_text(text)?;
        Ok(G::output(&mut machine.values))
    }

    /// Parses `text` to its end whatever syntax errors it has, and reports them all.
    ///
    /// Where an `error` alternative applies, it stands for the faulty part. Elsewhere the parser
    /// inserts and deletes as few tokens as let it go on, and the error's message says which. An
    /// action's error, [`TooDeep`](crate::ErrorKind::TooDeep), [too many errors](Self::max_errors)
    /// or no way on ends the parse with no value. It needs the feature `alloc`.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// let recovered = Sum::sum().recover("(1 + 2");
    /// assert_eq!(recovered.value, Some(3));
    /// assert_eq!(
    ///     recovered.errors[0].to_string(),
    ///     "expected `+` or `)`, found end of input at byte 6; repair: insert `)`",
    /// );
    /// ```
    #[cfg(feature = "alloc")]
    pub fn recover<'input>(self, text: &'input str) -> Recovered<G::Output, G::Error>
    where
        G: EntryPoint<'input, ENTRY> + TextGrammar,
    {
        let max_errors = self.max_errors;
        recover(self.machine(), TextFeed(text), max_errors)
    }

    /// What may come after `prefix`, for completion. It runs no action.
    ///
    /// The caller cuts off a half-typed word.
    ///
    /// # Errors
    ///
    /// The first syntax error in `prefix`.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// let next: Vec<_> = Sum::sum().expected_after("1 +")?.map(|kind| kind.name()).collect();
    /// assert_eq!(next, ["NUM", "`(`"]);
    /// # Ok::<(), lrgen::Error>(())
    /// ```
    pub fn expected_after<'input>(self, prefix: &'input str) -> Result<Expected, Error<G::Error>>
    where
        G: EntryPoint<'input, ENTRY> + TextGrammar,
    {
        let recognizer = Recognizer::<G>(PhantomData);
        let mut machine = Machine::<_, ENTRIES, VALUES>::new(recognizer, G::START, self.depth());
        machine.read(prefix, Ending::Open)?;
        Ok(Expected::at(G::VOCABULARY, machine.configuration()))
    }

    /// The tokens of `text`, without what is skipped. It goes on after an error.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// let lexemes = Sum::sum().tokenize("1 ? +");
    /// let texts: Vec<_> = lexemes.map(|it| it.ok().map(|it| it.text)).collect();
    /// assert_eq!(texts, [Some("1"), None, Some("+")]);
    /// ```
    pub fn tokenize<'input>(
        self,
        text: &'input str,
    ) -> impl FusedIterator<Item = Result<Lexeme<'input>, Error<G::Error>>>
    where
        G: EntryPoint<'input, ENTRY> + TextGrammar,
    {
        Lexemes::<G> { text, at: 0, grammar: PhantomData }
    }

    /// Parses the tokens of an `extern` grammar. It holds at most one that it has not shifted.
    ///
    /// | An item | Notes |
    /// |---|---|
    /// | `Tok` | The span of item `i` is `i..i + 1` |
    /// | `(Tok, Range<usize>)`, `(usize, Tok, usize)` | Spans pass through unchecked |
    /// | `(Result<Tok, X>, Range<usize>)` | As logos's `spanned()` yields; an `Err` is an invalid token |
    /// | `Result<(Tok, Range<usize>), E>`, `Result<(usize, Tok, usize), E>` | An `Err` is the user's error, with an empty span after the last token |
    ///
    /// # Errors
    ///
    /// The first syntax error, action's error or `Err` item.
    ///
    /// ```
    #[doc = include_str!("examples/token_sum.txt")]
    /// assert_eq!(TokenSum::sum().parse_tokens([Tok::Num(1), Tok::Plus, Tok::Num(2)]), Ok(3));
    /// ```
    #[inline]
    pub fn parse_tokens<'input, I>(self, tokens: I) -> Result<G::Output, Error<G::Error>>
    where
        G: EntryPoint<'input, ENTRY> + TokenGrammar<'input>,
        I: IntoIterator<Item: IntoItem<G::Token, G::Error>>,
    {
        let mut machine = self.machine();
        machine.read_tokens(tokens.into_iter())?;
        Ok(G::output(&mut machine.values))
    }

    /// As [`recover`](Self::recover), for the items of [`parse_tokens`](Self::parse_tokens).
    ///
    /// After an error it reads ahead. It never inserts a token that carries a value, and an item
    /// that is the user's error ends the parse.
    ///
    /// ```
    #[doc = include_str!("examples/token_sum.txt")]
    /// let recovered = TokenSum::sum().recover_tokens([Tok::Num(1), Tok::Num(2)]);
    /// assert_eq!((recovered.value, recovered.errors.len()), (Some(3), 1));
    /// ```
    #[cfg(feature = "alloc")]
    pub fn recover_tokens<'input, I>(self, tokens: I) -> Recovered<G::Output, G::Error>
    where
        G: EntryPoint<'input, ENTRY> + TokenGrammar<'input>,
        I: IntoIterator<Item: IntoItem<G::Token, G::Error>>,
    {
        let max_errors = self.max_errors;
        recover(self.machine(), TokenFeed(tokens.into_iter().enumerate()), max_errors)
    }

    /// A [`PushParser`] for an `extern` grammar.
    pub fn start<'input>(self) -> PushParser<'input, G, ENTRY, ENTRIES, VALUES>
    where
        G: EntryPoint<'input, ENTRY> + TokenGrammar<'input>,
    {
        PushParser::new(self.machine())
    }

    /// Refuses input that needs more than `entries` stack entries, with
    /// [`TooDeep`](crate::ErrorKind::TooDeep).
    ///
    /// An entry is at most one symbol of the written-out grammar. The default is 1,048,576, or 64
    /// without the feature `alloc`. Of several limits, the smallest holds.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// let error = Sum::sum().max_depth(3).parse("((((1))))").unwrap_err();
    /// assert_eq!(error.kind(), &lrgen::ErrorKind::TooDeep);
    /// ```
    #[inline]
    pub fn max_depth(mut self, entries: usize) -> Self {
        self.max_depth = Some(self.max_depth.map_or(entries, |other| other.min(entries)));
        self
    }

    /// Keeps the parser's stacks inline, and refuses input that needs more than `N` entries.
    ///
    /// Lists and actions may still allocate.
    ///
    /// ```
    #[doc = include_str!("examples/sum.txt")]
    /// assert_eq!(Sum::sum().fixed::<8>().parse("((1 + 2))"), Ok(3));
    /// ```
    #[inline]
    pub fn fixed<const N: usize>(self) -> Parser<G, ENTRY, N, N> {
        let Self { grammar, max_depth, max_errors } = self.max_depth(N);
        Parser { grammar, max_depth, max_errors }
    }

    /// Makes recovery give up at `count` errors, with no value. The default is 100.
    #[inline]
    pub fn max_errors(mut self, count: usize) -> Self {
        self.max_errors = count;
        self
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.max_depth.unwrap_or(DEFAULT_MAX_DEPTH)
    }

    #[inline(always)]
    fn machine<'input>(self) -> Machine<'input, G, ENTRIES, VALUES>
    where
        G: EntryPoint<'input, ENTRY>,
    {
        let depth = self.depth();
        Machine::new(self.grammar, G::START, depth)
    }
}

impl<G, const ENTRY: usize, const ENTRIES: usize, const VALUES: usize> fmt::Debug
    for Parser<G, ENTRY, ENTRIES, VALUES>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").finish_non_exhaustive()
    }
}
