//! grmtools' CPCT+ recovery on Lua, with its default budget of half a second a file.
//!
//! It is handed tokens and builds no tree, so nearly all of its time is parsing and repair. Among
//! repairs that rank equally it picks at random, so its figures vary a little from run to run.

use std::ops::Range;

use cfgrammar::NewlineCache;
use cfgrammar::yacc::{YaccGrammar, YaccKind, YaccOriginalActionKind};
use lrlex::{DefaultLexeme, DefaultLexerTypes, LRNonStreamingLexer};
use lrpar::{Lexeme, RTParserBuilder};
use lrtable::{Minimiser, StateTable};

pub struct Parser {
    grammar: YaccGrammar,
    table: StateTable<u32>,
}

/// A text that is ready to parse.
pub struct Tokens<'a>(LRNonStreamingLexer<'a, 'a, DefaultLexerTypes>);

impl Default for Parser {
    fn default() -> Self {
        let kind = YaccKind::Original(YaccOriginalActionKind::NoAction);
        let grammar = YaccGrammar::new(kind, include_str!("lua.y")).expect("lua.y is well formed");
        let (_, table) = lrtable::from_yacc(&grammar, Minimiser::Pager).expect("lua.y has a table");
        assert!(table.conflicts().is_none(), "lua.y has conflicts");
        Self { grammar, table }
    }
}

impl Parser {
    /// Takes each token's name in `lua.y` and its place in `text`. `None` if a name is unknown.
    pub fn tokens<'a>(
        &self,
        text: &'a str,
        tokens: impl IntoIterator<Item = (&'static str, Range<usize>)>,
    ) -> Option<Tokens<'a>> {
        let lexeme = |(name, at): (_, Range<_>)| {
            Some(Ok(DefaultLexeme::new(self.grammar.token_idx(name)?.0, at.start, at.len())))
        };
        let lexemes = tokens.into_iter().map(lexeme).collect::<Option<_>>()?;
        Some(Tokens(LRNonStreamingLexer::new(text, lexemes, NewlineCache::new())))
    }

    /// Whether the parse reached the end, and how many errors it reported.
    pub fn recover(&self, tokens: &Tokens<'_>) -> (bool, usize) {
        let parser = RTParserBuilder::new(&self.grammar, &self.table);
        let (value, errors) = parser.parse_map(&tokens.0, &|_| (), &|_, _| ());
        (value.is_some(), errors.len())
    }
}
