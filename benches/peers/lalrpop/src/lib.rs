//! LALRPOP with its own lexer. Making a parser compiles the lexer's regexes, so it is done once.

use std::sync::LazyLock;

use common::Json;

lalrpop_util::lalrpop_mod!(json);
lalrpop_util::lalrpop_mod!(calc);

static JSON: LazyLock<json::ValueParser> = LazyLock::new(json::ValueParser::new);
static CALC: LazyLock<calc::ProgParser> = LazyLock::new(calc::ProgParser::new);

pub fn json(text: &str) -> Option<Json<'_>> {
    JSON.parse(text).ok()
}

pub fn calc(text: &str) -> Option<i64> {
    CALC.parse(text).ok()
}

/// As [`calc()`], with a parser made for this call.
pub fn calc_afresh(text: &str) -> Option<i64> {
    calc::ProgParser::new().parse(text).ok()
}
