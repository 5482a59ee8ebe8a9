use common::Json;
use pest::{Parser, iterators::Pair};

#[derive(pest_derive::Parser)]
#[grammar = "json.pest"]
struct Grammar;

fn build(pair: Pair<'_, Rule>) -> Json<'_> {
    match pair.as_rule() {
        Rule::string => Json::String(pair.as_str()),
        Rule::number => Json::Number(pair.as_str()),
        Rule::array => Json::Array(pair.into_inner().map(build).collect()),
        Rule::object => {
            let mut parts = pair.into_inner();
            let mut members = Vec::with_capacity(parts.len() / 2);
            while let Some(key) = parts.next() {
                members.push((key.as_str(), build(parts.next().unwrap())));
            }
            Json::Object(members)
        }
        Rule::null => Json::Null,
        rule => Json::Bool(rule == Rule::yes),
    }
}

pub fn json(text: &str) -> Option<Json<'_>> {
    Grammar::parse(Rule::doc, text).ok()?.next().map(build)
}
