//! A derivation tree as SVG, with its leaves in a row so that they read as the input.

use lrgen_core::explain::{Label, Tree};
use maud::{Markup, html};

use super::metrics::text_width;
use super::page::printable;

const LEVEL_HEIGHT: usize = 40;
const LABEL_HEIGHT: usize = 22;
const GAP: usize = 16;

/// The classes of the nodes that are placed in a way of their own.
const DOT: &str = "dot";
const BRANCH: &str = "branch";

/// A node and its place.
struct Placed {
    text: String,
    class: &'static str,
    parent: Option<usize>,
    level: usize,
    /// The room for it and all that is below it, and how much of that its children take.
    width: usize,
    children_width: usize,
    /// Where its next child's room starts.
    cursor: usize,
    center: usize,
}

pub fn draw(tree: &Tree<Label>) -> Markup {
    let mut nodes = nodes(tree);
    place(&mut nodes);
    let levels = nodes.iter().map(|node| node.level).max().unwrap_or_default();
    let top = |node: &Placed| node.level * LEVEL_HEIGHT;
    html! {
        svg.tree width=(nodes[0].width) height=(levels * LEVEL_HEIGHT + LABEL_HEIGHT) {
            @for node in &nodes {
                @if let Some(parent) = node.parent.filter(|_| node.class != DOT) {
                    @let parent = &nodes[parent];
                    path d={
                        "M" (parent.center) " " (top(parent) + LABEL_HEIGHT)
                        "v" ((LEVEL_HEIGHT - LABEL_HEIGHT) / 2) "H" (node.center) "V" (top(node))
                    } {}
                }
                text class=(node.class) x=(node.center) y=(top(node) + LABEL_HEIGHT / 2) {
                    (node.text)
                }
            }
        }
    }
}

/// The nodes in preorder, with `ε` below each that derives nothing.
fn nodes(tree: &Tree<Label>) -> Vec<Placed> {
    let mut nodes = Vec::new();
    let mut ancestors = Vec::new();
    for (node, depth) in tree.preorder() {
        ancestors.truncate(depth);
        let class = match node.value() {
            Label::Leaf(_) => "leaf",
            Label::Branch(_) => BRANCH,
            Label::Dot => DOT,
        };
        let index = nodes.len();
        nodes.push(Placed::new(node.value().text(), class, ancestors.last().copied(), depth));
        ancestors.push(index);
        if class == BRANCH && node.children().all(|child| *child.value() == Label::Dot) {
            nodes.push(Placed::new("ε", "faint", Some(index), depth + 1));
        }
    }
    nodes
}

/// Gives each node room for its children, and centres them in it.
fn place(nodes: &mut [Placed]) {
    let bottom = nodes.iter().map(|node| node.level).max().unwrap_or_default();
    for index in (0..nodes.len()).rev() {
        let node = &mut nodes[index];
        node.width = node.width.max(node.children_width);
        if node.class != BRANCH {
            node.level = bottom;
        }
        let width = node.width;
        if let Some(parent) = node.parent {
            nodes[parent].children_width += width;
        }
    }
    for index in 0..nodes.len() {
        let Placed { parent, width, children_width, .. } = nodes[index];
        let left = parent.map_or(0, |parent| nodes[parent].cursor);
        nodes[index].center = left + width / 2;
        nodes[index].cursor = left + (width - children_width) / 2;
        if let Some(parent) = parent {
            nodes[parent].cursor += width;
        }
    }
}

impl Placed {
    fn new(text: &str, class: &'static str, parent: Option<usize>, level: usize) -> Self {
        let text = printable(text);
        let width = text_width(&text) + GAP;
        Self { text, class, parent, level, width, children_width: 0, cursor: 0, center: 0 }
    }
}
