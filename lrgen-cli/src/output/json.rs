//! The shapes that the JSON of several commands has.

use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::names::Names;

/// An object whose keys keep their order.
pub struct Object<'a, T>(Vec<(&'a str, T)>);

impl<'a, T> FromIterator<(&'a str, T)> for Object<'a, T> {
    fn from_iter<I: IntoIterator<Item = (&'a str, T)>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

impl<T: Serialize> Serialize for Object<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

/// An array whose elements are made one at a time as it is written.
pub struct Stream<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Stream<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// A rule.
#[derive(Serialize)]
pub struct Rule<'a> {
    lhs: &'a str,
    rhs: Vec<&'a str>,
}

/// The rules of a grammar, in the order of their numbers.
pub fn rules(names: Names<'_>) -> Vec<Rule<'_>> {
    let rules = names.rules().map(|rule| &names.0.rules()[rule]);
    rules
        .map(|rule| Rule {
            lhs: names.nonterminal_name(rule.lhs),
            rhs: rule.rhs.iter().map(|&symbol| names.0.name(symbol)).collect(),
        })
        .collect()
}

/// A node of a tree.
pub enum Node<'a> {
    /// A terminal, or a nonterminal that is not expanded.
    Leaf(&'a str),
    /// An expanded nonterminal, whose rule may be empty.
    Branch(&'a str),
}

/// The tree of `nodes`, which come in preorder with their depths, as `{symbol, children}`.
///
/// It is written out here because a serialiser would recurse as deep as the tree is.
pub fn tree<'a>(nodes: impl Iterator<Item = (Node<'a>, usize)>) -> Box<RawValue> {
    let mut text = String::new();
    let mut open = 0;
    for (node, depth) in nodes {
        text += &"]}".repeat(open - depth);
        if text.ends_with('}') {
            text.push(',');
        }
        let (name, rest, opened) = match node {
            Node::Leaf(name) => (name, "}", 0),
            Node::Branch(name) => (name, r#","children":["#, 1),
        };
        text += &format!(r#"{{"symbol":{}{rest}"#, serde_json::Value::from(name));
        open = depth + opened;
    }
    RawValue::from_string(text + &"]}".repeat(open)).expect("every bracket is closed")
}
