//! The nondeterministic automaton whose states are a grammar's LR(0) items.
//!
//! An item moves on the symbol after its dot to the item with the dot one further. Where that
//! symbol is a nonterminal, it also moves on ε to the first item of each of its rules. The subset
//! construction turns this into the LR(0) automaton.

use crate::automaton::Item;
use crate::grammar::{Grammar, Symbol};

/// The items, those of the start rules first.
pub fn items(grammar: &Grammar) -> impl Iterator<Item = Item> {
    let (start, others): (Vec<_>, Vec<_>) =
        grammar.rules().ids().partition(|&rule| grammar.is_start_rule(rule));
    (start.into_iter().chain(others))
        .flat_map(|rule| (0..=grammar.rules()[rule].rhs.len()).map(move |dot| Item { rule, dot }))
}

/// The moves from `item`, each with its symbol, or with `None` for ε.
pub fn moves(grammar: &Grammar, item: Item) -> Vec<(Option<Symbol>, Item)> {
    let Some(next) = item.next_symbol(grammar) else { return Vec::new() };
    let mut moves = vec![(Some(next), Item { dot: item.dot + 1, ..item })];
    if let Symbol::Nonterminal(next) = next {
        let rules = &grammar.nonterminals()[next].rules;
        moves.extend(rules.iter().map(|&rule| (None, Item { rule, dot: 0 })));
    }
    moves
}
