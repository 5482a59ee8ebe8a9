//! grmtools, with recovery off. Making a lexer compiles its regexes, so it is done once.

use std::sync::LazyLock;

use common::Json;

lrlex::lrlex_mod!("json.l");
lrpar::lrpar_mod!("json.y");
lrlex::lrlex_mod!("calc.l");
lrpar::lrpar_mod!("calc.y");

type Lexer = lrlex::LRNonStreamingLexerDef<lrlex::DefaultLexerTypes>;

static JSON: LazyLock<Lexer> = LazyLock::new(json_l::lexerdef);
static CALC: LazyLock<Lexer> = LazyLock::new(calc_l::lexerdef);

pub fn json(text: &str) -> Option<Json<'_>> {
    let (value, errors) = json_y::parse(&JSON.lexer(text));
    value.filter(|_| errors.is_empty())
}

pub fn calc(text: &str) -> Option<i64> {
    calc_with(&CALC, text)
}

/// As [`calc`], with a lexer made for this call.
pub fn calc_afresh(text: &str) -> Option<i64> {
    calc_with(&calc_l::lexerdef(), text)
}

fn calc_with(lexer: &Lexer, text: &str) -> Option<i64> {
    let (value, errors) = calc_y::parse(&lexer.lexer(text));
    value.filter(|_| errors.is_empty())
}
