//! Derivations, and the parse trees that they stand for.

use crate::define_id;
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::id::{Id, IdVec};

/// Which nonterminal a derivation expands next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// The first.
    Leftmost,
    /// The last.
    Rightmost,
}

/// The derivation of a sentence.
#[derive(Clone, Debug)]
pub struct Derivation {
    pub(super) order: Order,
    /// Never empty.
    pub(super) rules: Vec<RuleId>,
}

impl Derivation {
    /// Which nonterminal each step expands.
    pub fn order(&self) -> Order {
        self.order
    }

    /// The rule of each step.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    /// The sentential forms, from the start symbol to the sentence.
    pub fn forms(&self, grammar: &Grammar) -> Vec<Vec<Symbol>> {
        let mut form = vec![self.root(grammar)];
        let mut forms = vec![form.clone()];
        for &rule in &self.rules {
            let is_nonterminal = |symbol: &Symbol| matches!(symbol, Symbol::Nonterminal(_));
            let at = match self.order {
                Order::Leftmost => form.iter().position(is_nonterminal),
                Order::Rightmost => form.iter().rposition(is_nonterminal),
            };
            let at = at.expect("a derivation has a nonterminal for each rule");
            form.splice(at..=at, grammar.rules()[rule].rhs.iter().copied());
            forms.push(form.clone());
        }
        forms
    }

    /// The parse tree.
    pub fn tree(&self, grammar: &Grammar) -> ParseTree {
        let mut nodes = IdVec::new();
        let mut pending = vec![nodes.push((self.root(grammar), Vec::new()))];
        for &rule in &self.rules {
            let parent: NodeId =
                pending.pop().expect("a derivation has a nonterminal for each rule");
            let rhs = &grammar.rules()[rule].rhs;
            nodes[parent].1 = rhs.iter().map(|&symbol| nodes.push((symbol, Vec::new()))).collect();
            let open = (nodes[parent].1.iter().copied())
                .filter(|&child| matches!(nodes[child].0, Symbol::Nonterminal(_)));
            match self.order {
                Order::Leftmost => pending.extend(open.rev()),
                Order::Rightmost => pending.extend(open),
            }
        }
        ParseTree { nodes }
    }

    fn root(&self, grammar: &Grammar) -> Symbol {
        Symbol::Nonterminal(grammar.rules()[self.rules[0]].lhs)
    }
}

define_id! {
    /// A node of a [`ParseTree`].
    pub struct NodeId;
}

/// A parse tree, stored flat so that no operation on a deep one recurses.
#[derive(Clone, Debug)]
pub struct ParseTree {
    nodes: IdVec<NodeId, (Symbol, Vec<NodeId>)>,
}

impl ParseTree {
    /// The symbol at `node`.
    pub fn symbol(&self, node: NodeId) -> Symbol {
        self.nodes[node].0
    }

    /// The children of `node`, from left to right.
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        &self.nodes[node].1
    }

    /// Every node in preorder, with its depth.
    pub fn preorder(&self) -> impl Iterator<Item = (NodeId, usize)> {
        let mut pending = vec![(NodeId::new(0), 0)];
        std::iter::from_fn(move || {
            let (node, depth) = pending.pop()?;
            pending.extend(self.children(node).iter().rev().map(|&child| (child, depth + 1)));
            Some((node, depth))
        })
    }
}
