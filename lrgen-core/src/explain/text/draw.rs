//! Draws a tree as text.
//!
//! A tree that fits the page is drawn with each node's children in a row below it:
//!
//! ```text
//! expr
//! ╰─ expr               "+" expr
//!    ╰─ expr "+" expr •
//! ```
//!
//! A wider one becomes an outline, with a line for each expansion. Brackets mark the symbols that
//! later lines expand:
//!
//! ```text
//! expr → [expr] "+" expr
//!   expr → expr "+" expr •
//! ```

use crate::explain::layout::{printable, width, wrap};
use crate::explain::tree::{Label, Node, Tree};

const CONNECTOR: &str = "╰─ ";
const CONNECTOR_WIDTH: usize = 3;

/// The longest run of only children that is drawn in full, such as `expr`, `term`, `factor`.
const MAX_CHAIN: usize = 3;

/// The most expansions in an outline. Those in the middle of a longer one are left out.
const MAX_EXPANSIONS: usize = 40;

/// The deepest indentation of an outline, in levels.
const MAX_INDENT: usize = 12;

/// The lines that show `tree` in `columns`.
pub(super) fn draw(tree: &Tree<Label>, columns: usize) -> Vec<String> {
    let tree = prepare(tree);
    let rows = rows(&tree, columns);
    rows.unwrap_or_else(|| outline(&tree, columns))
}

/// `tree` with printable names, `ε` in empty rules, and `…` for the middle of long chains.
fn prepare(tree: &Tree<Label>) -> Tree<Label> {
    let mut nodes = Vec::new();
    let mut pending = vec![(tree.root(), 0)];
    while let Some((node, depth)) = pending.pop() {
        let name = printable(node.value().text());
        let Label::Branch(_) = node.value() else {
            nodes.push((Label::Leaf(name), depth));
            continue;
        };
        nodes.push((Label::Branch(name), depth));
        let chain = std::iter::successors(Some(node), |&node| only_branch(node));
        if let Some(last) = chain.skip(MAX_CHAIN).last() {
            nodes.push((Label::Branch("…".to_owned()), depth + 1));
            pending.push((last, depth + 2));
            continue;
        }
        if node.children().all(|child| *child.value() == Label::Dot) {
            nodes.push((Label::Leaf("ε".to_owned()), depth + 1));
        }
        let first = pending.len();
        pending.extend(node.children().map(|child| (child, depth + 1)));
        pending[first..].reverse();
    }
    Tree::from_depths(nodes)
}

/// The child of `node`, if it has just one and that is expanded.
fn only_branch(node: Node<'_, Label>) -> Option<Node<'_, Label>> {
    let mut children = node.children();
    let child = children.next()?;
    (matches!(child.value(), Label::Branch(_)) && children.next().is_none()).then_some(child)
}

/// The drawing in rows, unless it is wider than `columns`.
fn rows(tree: &Tree<Label>, columns: usize) -> Option<Vec<String>> {
    let mut rows: Vec<String> = Vec::new();
    // Where the last node at each depth starts, down to the one just drawn.
    let mut starts: Vec<usize> = Vec::new();
    for (node, depth) in tree.preorder() {
        if rows.len() == depth {
            rows.push(String::new());
        }
        let is_first_child = depth > 0 && starts.len() == depth;
        let start = if is_first_child {
            pad(&mut rows[depth], starts[depth - 1]);
            rows[depth].push_str(CONNECTOR);
            starts[depth - 1] + CONNECTOR_WIDTH
        } else if depth > 0 {
            // Clear of all that hangs from the siblings before it.
            rows[depth..].iter().map(|row| width(row) + 1).max()?
        } else {
            0
        };
        pad(&mut rows[depth], start);
        rows[depth].push_str(node.value().text());
        if width(&rows[depth]) > columns {
            return None;
        }
        starts.truncate(depth);
        starts.push(start);
    }
    Some(rows)
}

fn pad(row: &mut String, column: usize) {
    let missing = column.saturating_sub(width(row));
    row.extend(std::iter::repeat_n(' ', missing));
}

fn outline(tree: &Tree<Label>, columns: usize) -> Vec<String> {
    let is_branch = |node: &Node<'_, Label>| matches!(node.value(), Label::Branch(_));
    let branches: Vec<_> = tree.preorder().filter(|(node, _)| is_branch(node)).collect();
    let skipped = MAX_EXPANSIONS / 2..branches.len().saturating_sub(MAX_EXPANSIONS / 2);
    let mut lines = Vec::new();
    for (index, &(node, depth)) in branches.iter().enumerate() {
        let indent = "  ".repeat(depth.min(MAX_INDENT));
        if skipped.contains(&index) && !node.children().any(|it| it.value().text() == "•") {
            if index == skipped.start {
                lines.push(format!("{indent}⋮"));
            }
            continue;
        }
        let word = |child: Node<'_, Label>| match child.value() {
            Label::Branch(name) => format!("[{name}]"),
            other => other.text().to_owned(),
        };
        let words: Vec<String> = node.children().map(word).collect();
        lines.extend(wrap(&format!("{indent}{} → ", node.value().text()), &words, columns));
    }
    lines
}
