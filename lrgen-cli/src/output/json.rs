//! The shapes that the JSON of several commands has.

use serde_json::value::RawValue;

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
