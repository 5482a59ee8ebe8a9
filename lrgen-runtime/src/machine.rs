//! The shift-reduce driver. Every entry method runs this one loop, with its own [`Source`].

use crate::entries::{Cursor, Entries, Entry};
use crate::error::{Error, ErrorKind};
use crate::grammar::Grammar;
use crate::handle::{Failure, Texts};
use crate::span::Span;
use crate::tables::{Reduction, State, Target};
use crate::token::Token;
use crate::top::Top;
use crate::trial::Configuration;

/// Where the driver gets its tokens.
pub(crate) trait Source<'input, G: Grammar<'input>> {
    /// Whether anyone could tell if a token were taken before a forced reduction has run.
    const OBSERVED: bool;

    /// Whether it makes up tokens that are not in the input.
    const INSERTS: bool = false;

    /// The text that the tokens' spans index, if there is one.
    fn text(&self) -> &'input str;

    /// The token after `end`, or `None` to make the driver return.
    fn next<const N: usize>(
        &mut self,
        grammar: &G,
        stack: Configuration<'_, N>,
        end: usize,
    ) -> Option<Token>;

    /// Pushes the value of `token`, if it has one, and makes its entry.
    #[inline(always)]
    fn shift<const N: usize>(
        &mut self,
        _grammar: &mut G,
        _values: &mut G::Values<N>,
        below: State,
        token: Token,
    ) -> Result<Entry, G::Error> {
        Ok(Entry::read(below, token.span))
    }
}

/// Why the driver returned.
#[derive(Debug)]
pub(crate) enum Halt<E> {
    Accepted,
    /// The source has no token for now. The machine can go on.
    Starved,
    /// A syntax error. The states are as they were after the last shift, but the values are not,
    /// so a source that means to go on hands out only tokens that it has tried.
    Rejected(Token),
    TooDeep(Span),
    Failed(Failure<E>),
}

// The two places where the driver reduces, for `Grammar::reduce`.
enum BeforeShift {}
enum AfterShift {}

/// A parse in progress, with `ENTRIES` entries and `VALUES` values of each type inline.
pub(crate) struct Machine<'input, G: Grammar<'input>, const ENTRIES: usize, const VALUES: usize> {
    pub grammar: G,
    pub values: G::Values<VALUES>,
    pub entries: Entries<ENTRIES>,
    pub cursor: Cursor,
}

impl<'input, G: Grammar<'input>, const ENTRIES: usize, const VALUES: usize>
    Machine<'input, G, ENTRIES, VALUES>
{
    #[inline(always)]
    pub fn new(grammar: G, start: State, max_depth: usize) -> Self {
        let cursor = Cursor { depth: 0, state: start, end: 0 };
        Self { grammar, values: G::values(), entries: Entries::new(max_depth), cursor }
    }

    pub fn configuration(&self) -> Configuration<'_, ENTRIES> {
        Self::configure(self.entries.under(self.cursor), self.cursor)
    }

    #[inline(always)]
    fn configure(entries: &[Entry], cursor: Cursor) -> Configuration<'_, ENTRIES> {
        Configuration { tables: G::TABLES, entries, depth: cursor.depth, state: cursor.state }
    }

    /// Shifts and reduces until something stops it.
    ///
    /// It is inlined with its source and its parts, so that the cursor and the token stay in
    /// registers.
    #[inline(always)]
    pub fn run<S: Source<'input, G>>(&mut self, source: &mut S) -> Halt<G::Error> {
        let Self { grammar, values, .. } = self;
        let tables = G::TABLES;
        let insertable = if S::INSERTS { G::VOCABULARY.tokens } else { &[] };
        let texts = Texts { input: source.text(), insertable };
        let mut entries = self.entries.room();
        let mut cursor = self.cursor;

        // These borrow too much to be closures.
        macro_rules! push {
            ($entry:expr, $span:expr) => {
                if let Some(slot) = entries.get_mut(cursor.depth) {
                    *slot = $entry;
                } else {
                    let Some(grown) = self.entries.grow() else { return Halt::TooDeep($span) };
                    entries = grown;
                    entries[cursor.depth] = $entry;
                }
                cursor.depth += 1;
            };
        }
        macro_rules! reduce {
            ($site:ty, $reduction:expr) => {{
                let (depth, tracks_spans) = (cursor.depth, G::TRACKS_SPANS);
                let mut top = Top { tables, tracks_spans, entries, depth, texts };
                match Self::reduce::<(S, $site)>(grammar, values, &mut top, $reduction) {
                    Ok(state) => (cursor.state, cursor.depth) = (state, top.depth),
                    Err(failure) => return Halt::Failed(failure),
                }
            }};
        }

        loop {
            let forced = S::OBSERVED && tables.is_forced(cursor.state);
            let token = if forced {
                Token { terminal: tables.invalid(), span: Span::empty_at(cursor.end) }
            } else if let Some(token) =
                source.next(grammar, Self::configure(entries, cursor), cursor.end)
            {
                token
            } else {
                self.cursor = cursor;
                return Halt::Starved;
            };

            let mut code = tables.code(cursor.state, token.terminal);
            if !tables.shifts(code) {
                self.cursor = cursor;
                loop {
                    if code.0 >= tables.accept {
                        return if code.0 == tables.accept {
                            Halt::Accepted
                        } else {
                            Halt::Rejected(token)
                        };
                    }
                    if code.0 < tables.first_reduce {
                        // An error must find the entries of the last shift intact, and must not
                        // pass for deep input, so try the token before overwriting or growing.
                        if cursor.depth < self.cursor.depth
                            || cursor.depth >= entries.len() && !forced
                        {
                            if !Self::configure(entries, cursor).accepts(token.terminal) {
                                return Halt::Rejected(token);
                            }
                            self.cursor.depth = 0;
                        }
                        push!(Entry::empty(cursor.state, self.cursor.end), token.span);
                    }
                    reduce!(BeforeShift, Reduction(code.0));
                    code = tables.code(cursor.state, token.terminal);
                    if forced || tables.shifts(code) {
                        break;
                    }
                }
                if forced {
                    continue;
                }
            }

            let entry = match source.shift(grammar, values, cursor.state, token) {
                Ok(entry) => entry,
                Err(error) => return Halt::Failed(Failure(error, token.span)),
            };
            push!(entry, token.span);
            cursor.end = token.span.end;
            match tables.target(code) {
                Target::State(state) => cursor.state = state,
                Target::Reduce(reduction) => reduce!(AfterShift, reduction),
            }
        }
    }

    /// Makes `reduction`, and those that are fused with the gotos after it.
    #[inline(always)]
    fn reduce<Site>(
        grammar: &mut G,
        values: &mut G::Values<VALUES>,
        top: &mut Top<'_, 'input>,
        mut reduction: Reduction,
    ) -> Result<State, Failure<G::Error>> {
        loop {
            match G::TABLES.target(grammar.reduce::<VALUES, Site>(values, reduction, top)?) {
                Target::State(state) => return Ok(state),
                Target::Reduce(next) => reduction = next,
            }
        }
    }

    /// Takes the top entry off the stack, and drops its value.
    #[cfg(feature = "alloc")]
    pub fn pop(&mut self) -> Entry {
        if let Some(stack) = G::TABLES.value_stack(self.cursor.state) {
            G::discard(&mut self.values, stack);
        }
        let (&top, rest) = self.entries.under(self.cursor).split_last().expect("an entry to pop");
        let end = rest.last().map_or(0, |entry| entry.span.end);
        self.cursor = Cursor { depth: rest.len(), state: top.below, end };
        top
    }

    /// The error that `halt` stands for, if any.
    #[inline]
    pub fn outcome(&self, halt: Halt<G::Error>) -> Result<(), Error<G::Error>> {
        match halt {
            Halt::Accepted | Halt::Starved => Ok(()),
            Halt::Rejected(token) => Err(self.syntax_error(token)),
            Halt::TooDeep(span) => Err(Error::new(ErrorKind::TooDeep, span)),
            Halt::Failed(Failure(error, span)) => Err(Error::new(ErrorKind::User(error), span)),
        }
    }

    /// The error for `token`, which cannot come next.
    #[cold]
    pub fn syntax_error(&self, mut token: Token) -> Error<G::Error> {
        if token.terminal == G::TABLES.end {
            token.span = Span::empty_at(self.cursor.end);
        }
        Error::syntax(G::VOCABULARY, self.configuration(), token)
    }
}
