//! The JSON and calc workloads in lrgen.

use common::Json;
use lrgen::grammar;

grammar! {
    grammar JsonText;

    skip r"[ \t\r\n]+";
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    token STRING = r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#;

    pub rule value -> Json<'input> {
        "null" => Json::Null,
        "true" => Json::Bool(true),
        "false" => Json::Bool(false),
        text:NUMBER => Json::Number(text),
        text:STRING => Json::String(text),
        "[" items:sep<value, ","> "]" => Json::Array(items),
        "{" members:sep<member, ","> "}" => Json::Object(members),
    }

    rule member -> (&'input str, Json<'input>) { STRING ":" value }
}

grammar! {
    grammar Calc;

    skip r"[ \t\r\n]+";
    token INTEGER = r"[0-9]+";

    left "+" "-";
    left "*";
    precedence NEG;

    pub rule program -> i64 {
        => 0,
        sum:program value:expr ";" => sum.wrapping_add(value),
    }

    rule expr -> i64 {
        a:expr "+" b:expr => a.wrapping_add(b),
        a:expr "-" b:expr => a.wrapping_sub(b),
        a:expr "*" b:expr => a.wrapping_mul(b),
        #[prec(NEG)] "-" a:expr => a.wrapping_neg(),
        "(" expr ")",
        digits:INTEGER => common::integer(digits.as_bytes()),
    }
}

pub fn json(text: &str) -> Option<Json<'_>> {
    JsonText::value().parse(text).ok()
}

pub fn calc(text: &str) -> Option<i64> {
    Calc::program().parse(text).ok()
}
