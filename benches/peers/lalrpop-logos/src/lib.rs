//! LALRPOP over logos, with each of its two back ends.

#[path = "../../lexers.rs"]
pub mod lexers;

macro_rules! back_end {
    ($name:ident, $feature:literal) => {
        #[cfg(feature = $feature)]
        pub mod $name {
            use logos::Logos;

            use crate::lexers::{CalcToken, JsonToken};

            lalrpop_util::lalrpop_mod!(json, concat!("/json_", $feature, ".rs"));
            lalrpop_util::lalrpop_mod!(calc, concat!("/calc_", $feature, ".rs"));

            pub fn json(text: &str) -> Option<common::Json<'_>> {
                let tokens = JsonToken::lexer(text).spanned();
                let tokens = tokens.map(|(token, at)| token.map(|token| (at.start, token, at.end)));
                json::ValueParser::new().parse(tokens).ok()
            }

            pub fn calc(text: &str) -> Option<i64> {
                let tokens = CalcToken::lexer(text).spanned();
                let tokens = tokens.map(|(token, at)| token.map(|token| (at.start, token, at.end)));
                calc::ProgParser::new().parse(tokens).ok()
            }
        }
    };
}

back_end!(ascent, "ascent");
back_end!(tables, "tables");
