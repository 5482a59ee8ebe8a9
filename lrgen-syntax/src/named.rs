//! Where a syntax error may say a rule's `#[name]` in place of the tokens that start it.

use std::cmp::Reverse;

use lrgen_core::analysis::TerminalSet;
use lrgen_core::automaton::{Automaton, Item, StateId};
use lrgen_core::bitset::BitSet;
use lrgen_core::grammar::Symbol;
use lrgen_core::sorted::{SortedSet, sort_by_key};

use crate::ast::Ast;
use crate::definition::{DefinitionId, Definitions, Operand};
use crate::expand::{Expansion, Origin};

/// A rule instance with a `#[name]`.
#[derive(Clone, Debug)]
pub struct NamedRule {
    /// The name.
    pub name: String,
    /// The terminals that may start it.
    pub first: TerminalSet,
    /// The positions, among the named rules, of those that may start it.
    pub inner: Vec<usize>,
    /// The states in which it may start.
    pub states: Vec<StateId>,
}

/// The named rules, each before those that may start it.
pub fn named_rules(
    ast: &Ast,
    definitions: &Definitions,
    expansion: &Expansion,
    automaton: &Automaton,
) -> Vec<NamedRule> {
    let (reachable, nullable) = (definitions.reachable(), definitions.nullable());
    let mut named = Vec::new();
    for id in &reachable {
        if let Some(name) =
            definitions.all[id].rule(ast).and_then(|rule| rule.attributes.name.as_ref())
        {
            let mut first = TerminalSet::new(expansion.grammar.terminals().len());
            let corners = left_corners(id, definitions, &nullable, &mut first);
            named.push((id, name, first, corners));
        }
    }
    sort_by_key(&mut named, |(.., corners)| Reverse(corners.len()));
    let rules = named.iter().map(|(id, name, first, corners)| NamedRule {
        name: (*name).clone(),
        first: first.clone(),
        inner: (0..named.len()).filter(|&other| corners.contains(named[other].0)).collect(),
        states: states(*id, definitions, expansion, automaton),
    });
    rules.collect()
}

/// The definitions that may start `root`, itself included. Adds the terminals that may to `first`.
fn left_corners(
    root: DefinitionId,
    definitions: &Definitions,
    nullable: &BitSet<DefinitionId>,
    first: &mut TerminalSet,
) -> BitSet<DefinitionId> {
    definitions.closure([root], |alternative, pending| {
        for &operand in &alternative.operands {
            match operand {
                Operand::Terminal(terminal) => drop(first.insert(terminal)),
                Operand::Definition(id) => pending.push(id),
                Operand::Unknown => {}
            }
            if !matches!(operand, Operand::Definition(id) if nullable.contains(id)) {
                break;
            }
        }
    })
}

/// The states that have an item whose dot is before `id`, be it a nonterminal or written out.
fn states(
    id: DefinitionId,
    definitions: &Definitions,
    expansion: &Expansion,
    automaton: &Automaton,
) -> Vec<StateId> {
    let own = expansion.origins.iter().filter(|(_, origin)| **origin == Origin::Definition(id));
    let mut nonterminals: SortedSet<_> = own.map(|(nonterminal, _)| nonterminal).collect();
    let mut items = SortedSet::new();
    for (rule, production) in expansion.productions.iter() {
        for &(alternative, dot) in &production.route.parts {
            match dot {
                _ if definitions.alternatives[alternative].owner != id => false,
                0 => nonterminals.insert(expansion.grammar.rules()[rule].lhs),
                _ => items.insert(Item { rule, dot }),
            };
        }
    }
    let fitting = automaton.states().iter().filter(|(_, state)| {
        nonterminals.iter().any(|&it| state.transition(Symbol::Nonterminal(it)).is_some())
            || !items.is_empty() && state.kernel.iter().any(|item| items.contains(item))
    });
    fitting.map(|(id, _)| id).collect()
}
