//! Turns a derivation into the tree that the user sees.

use super::Writer;
use crate::explain::tree::{Derivation, Label, Step, Tree};
use crate::grammar::Symbol;

impl Writer<'_> {
    /// `derivation` by name, with each hidden nonterminal replaced by its children.
    pub fn tree(&self, derivation: &Derivation) -> Tree<Label> {
        let mut nodes = Vec::new();
        self.label(derivation, 0, &mut nodes);
        Tree::from_depths(nodes)
    }

    fn label(&self, derivation: &Derivation, top: usize, nodes: &mut Vec<(Label, usize)>) {
        let is_hidden = |nonterminal| self.source.is_hidden(nonterminal);
        // For each depth of the derivation, the depth at which a node there is shown.
        let mut shown = vec![top];
        for (node, depth) in derivation.preorder() {
            shown.truncate(depth + 1);
            let depth = shown[depth];
            let Some(symbol) = node.value().symbol(self.grammar) else {
                nodes.push((Label::Dot, depth));
                continue;
            };
            let name = || self.grammar.name(symbol).to_owned();
            let hides = depth > 0 && matches!(symbol, Symbol::Nonterminal(it) if is_hidden(it));
            match (node.value(), hides) {
                (Step::Leaf(_), false) => nodes.push((Label::Leaf(name()), depth)),
                (Step::Leaf(_), true) => {
                    // No leaf of the expansion is hidden, so this goes one call deep.
                    if let Some(expansion) = self.shortest.derive(symbol, is_hidden) {
                        self.label(&expansion, depth, nodes);
                    }
                }
                (_, false) => {
                    nodes.push((Label::Branch(name()), depth));
                    shown.push(depth + 1);
                }
                (_, true) => shown.push(depth),
            }
        }
    }
}
