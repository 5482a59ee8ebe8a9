//! The parsers that recover, behind one signature.

use anyhow::Result;
use harness::timing::timed;
use lua_grammar::grammar::Lua;

/// How a parser did on one text.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub has_tree: bool,
    pub errors: usize,
    pub seconds: f64,
}

type Recover = dyn Fn(&str) -> Result<Attempt>;

pub struct Parser {
    pub name: &'static str,
    pub recover: Box<Recover>,
}

pub fn parsers() -> Vec<Parser> {
    vec![
        Parser { name: "lrgen", recover: Box::new(|text| Ok(lrgen(text, DEFAULT_MAX_ERRORS))) },
        #[cfg(feature = "grmtools")]
        Parser { name: "grmtools", recover: grmtools() },
    ]
}

pub const DEFAULT_MAX_ERRORS: usize = 100;

pub fn lrgen(text: &str, max_errors: usize) -> Attempt {
    let (recovered, seconds) = timed(|| Lua::chunk().max_errors(max_errors).recover(text));
    Attempt { has_tree: recovered.value.is_some(), errors: recovered.errors.len(), seconds }
}

/// It gets the tokens of lrgen's lexer, off the clock, so that both repair the same input.
#[cfg(feature = "grmtools")]
fn grmtools() -> Box<Recover> {
    use anyhow::Context;

    let parser = peer_grmtools_lua::Parser::default();
    Box::new(move |text| {
        let lexemes = Lua::chunk().tokenize(text).collect::<Result<Vec<_>, _>>()?;
        let name = |kind: lrgen::TokenKind| kind.literal().or(kind.ident()).unwrap_or_default();
        let tokens = parser.tokens(text, lexemes.iter().map(|it| (name(it.kind), it.span.into())));
        let tokens =
            tokens.context("the grammar for grmtools lacks one of the example's tokens")?;
        let ((has_tree, errors), seconds) = timed(|| parser.recover(&tokens));
        Ok(Attempt { has_tree, errors, seconds })
    })
}
