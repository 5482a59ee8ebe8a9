//! Derivation trees, stored flat so that no operation on a deep one recurses.

use crate::grammar::{Grammar, RuleId, Symbol};

/// An ordered tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree<T> {
    /// In preorder, each with the size of its subtree.
    nodes: Vec<(T, usize)>,
}

/// A node of a [`Tree`], with everything below it.
#[derive(Debug, PartialEq, Eq)]
pub struct Node<'a, T> {
    nodes: &'a [(T, usize)],
}

/// A node of a [`Derivation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// A terminal, or a nonterminal that is left unexpanded.
    Leaf(Symbol),
    /// A nonterminal expanded by this rule.
    Rule(RuleId),
    /// The place of the conflict. It is an extra child of the rule that the parser is in.
    Dot,
}

/// A derivation by the rules of a [`Grammar`].
pub type Derivation = Tree<Step>;

/// A node of a tree as the user sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Label {
    /// A terminal, or a nonterminal that is left unexpanded.
    Leaf(String),
    /// An expanded nonterminal. It may have no children.
    Branch(String),
    /// The place of the conflict.
    Dot,
}

impl<T: Clone> Tree<T> {
    pub(super) fn leaf(value: T) -> Self {
        Self { nodes: vec![(value, 1)] }
    }

    pub(super) fn branch(value: T, children: impl IntoIterator<Item = Self>) -> Self {
        let mut nodes = vec![(value, 0)];
        for mut child in children {
            nodes.append(&mut child.nodes);
        }
        nodes[0].1 = nodes.len();
        Self { nodes }
    }

    /// The tree whose preorder is `nodes`, each with its depth. Only the first has depth 0.
    pub(super) fn from_depths(nodes: Vec<(T, usize)>) -> Self {
        let mut tree = Self { nodes: Vec::with_capacity(nodes.len()) };
        let mut open: Vec<usize> = Vec::new();
        for (value, depth) in nodes {
            tree.close(&mut open, depth);
            open.push(tree.nodes.len());
            tree.nodes.push((value, 0));
        }
        tree.close(&mut open, 0);
        tree
    }

    fn close(&mut self, open: &mut Vec<usize>, depth: usize) {
        for index in open.drain(depth..) {
            self.nodes[index].1 = self.nodes.len() - index;
        }
    }
}

impl<T> Tree<T> {
    /// The root.
    pub fn root(&self) -> Node<'_, T> {
        Node { nodes: &self.nodes }
    }

    /// Every node in preorder, with its depth.
    pub fn preorder(&self) -> impl Iterator<Item = (Node<'_, T>, usize)> {
        let mut ends: Vec<usize> = Vec::new();
        self.nodes.iter().enumerate().map(move |(index, &(_, size))| {
            while ends.last() == Some(&index) {
                ends.pop();
            }
            ends.push(index + size);
            (Node { nodes: &self.nodes[index..index + size] }, ends.len() - 1)
        })
    }
}

impl<'a, T> Node<'a, T> {
    /// What the node stands for.
    pub fn value(self) -> &'a T {
        &self.nodes[0].0
    }

    /// The children, from left to right.
    pub fn children(self) -> impl Iterator<Item = Self> {
        let mut rest = &self.nodes[1..];
        std::iter::from_fn(move || {
            let nodes;
            (nodes, rest) = rest.split_at(rest.first()?.1);
            Some(Node { nodes })
        })
    }

    /// What this node and those below it stand for, in preorder.
    pub fn values(self) -> impl DoubleEndedIterator<Item = &'a T> + ExactSizeIterator {
        self.nodes.iter().map(|(value, _)| value)
    }

    pub(super) fn to_tree(self) -> Tree<T>
    where
        T: Clone,
    {
        Tree { nodes: self.nodes.to_vec() }
    }
}

impl<T> Clone for Node<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Node<'_, T> {}

impl Derivation {
    /// The rule that holds the dot, and the innermost one that holds the next leaf too.
    pub(super) fn around_dot(&self) -> (Option<RuleId>, Option<RuleId>) {
        let mut holder = None;
        // The rules above the current node, and how many of them are above the dot too.
        let (mut above, mut shared) = (Vec::new(), None);
        for (node, depth) in self.preorder() {
            above.truncate(depth);
            shared = shared.map(|shared: usize| shared.min(depth));
            match (*node.value(), shared) {
                (Step::Rule(rule), _) => above.push(rule),
                (Step::Dot, _) => (holder, shared) = (above.last().copied(), Some(depth)),
                (Step::Leaf(_), Some(shared)) => return (holder, Some(above[shared - 1])),
                (Step::Leaf(_), None) => {}
            }
        }
        (holder, None)
    }
}

impl Step {
    /// The symbol that this node derives from. The dot has none.
    pub fn symbol(self, grammar: &Grammar) -> Option<Symbol> {
        match self {
            Step::Leaf(symbol) => Some(symbol),
            Step::Rule(rule) => Some(Symbol::Nonterminal(grammar.rules()[rule].lhs)),
            Step::Dot => None,
        }
    }
}

impl Label {
    /// The symbol's name, or `•`.
    pub fn text(&self) -> &str {
        match self {
            Label::Leaf(name) | Label::Branch(name) => name,
            Label::Dot => "•",
        }
    }
}
