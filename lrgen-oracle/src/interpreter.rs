//! The plainest LR driver: runs a [`Table`] and builds the tree.

use lrgen_core::automaton::StateId;
use lrgen_core::grammar::{EntryId, Grammar, RuleId, Symbol, TerminalId};
use lrgen_core::table::{Action, Table};

/// A parse tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree {
    /// A terminal of the input.
    Leaf(TerminalId),
    /// A reduction, with a child for each symbol of the rule.
    Node(RuleId, Vec<Tree>),
}

impl Tree {
    /// The rules in the order in which they were reduced.
    pub fn rules(&self) -> Vec<RuleId> {
        match self {
            Self::Leaf(_) => Vec::new(),
            Self::Node(rule, children) => {
                children.iter().flat_map(Self::rules).chain([*rule]).collect()
            }
        }
    }

    /// The terminals, with parentheses around each node that has several children.
    pub fn bracketed(&self, grammar: &Grammar) -> String {
        match self {
            Self::Leaf(terminal) => grammar.name(Symbol::Terminal(*terminal)).to_owned(),
            Self::Node(_, children) => {
                let parts: Vec<_> = children.iter().map(|child| child.bracketed(grammar)).collect();
                if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(" ")) }
            }
        }
    }
}

/// A syntax error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    /// The index of the terminal that cannot come next. The end of input has the input's length.
    pub at: usize,
    /// The terminals that could have, in ascending order, with `$` for the end of input.
    pub expected: Vec<TerminalId>,
}

/// Parses `input`, which has no `$`.
///
/// Resolved conflicts can make a table reduce for ever on some terminal. It is never shifted, so
/// that counts as a syntax error there.
pub fn parse(
    grammar: &Grammar,
    table: &Table,
    entry: EntryId,
    input: &[TerminalId],
) -> Result<Tree, Rejection> {
    let mut stack = vec![table.start(entry)];
    let mut trees = Vec::new();
    for (at, &terminal) in input.iter().chain([&grammar.end()]).enumerate() {
        let Some((next_stack, reductions)) = take(grammar, table, &stack, terminal) else {
            return Err(Rejection { at, expected: expected(grammar, table, &stack) });
        };
        for rule in reductions {
            let children = trees.split_off(trees.len() - grammar.rules()[rule].rhs.len());
            trees.push(Tree::Node(rule, children));
        }
        trees.push(Tree::Leaf(terminal));
        stack = next_stack;
    }
    Ok(trees.swap_remove(0))
}

/// The terminals that can follow `prefix`, in ascending order. Panics if it has a syntax error.
pub fn expected_after(
    grammar: &Grammar,
    table: &Table,
    entry: EntryId,
    prefix: &[TerminalId],
) -> Vec<TerminalId> {
    let stack = prefix.iter().fold(vec![table.start(entry)], |stack, &terminal| {
        take(grammar, table, &stack, terminal).expect("the prefix has no error").0
    });
    expected(grammar, table, &stack)
}

fn expected(grammar: &Grammar, table: &Table, stack: &[StateId]) -> Vec<TerminalId> {
    grammar.terminals().ids().filter(|&it| take(grammar, table, stack, it).is_some()).collect()
}

/// The stack once `terminal` is shifted or accepted, and the reductions on the way.
fn take(
    grammar: &Grammar,
    table: &Table,
    stack: &[StateId],
    terminal: TerminalId,
) -> Option<(Vec<StateId>, Vec<RuleId>)> {
    // Far more reductions than a test grammar needs between two shifts.
    let patience = 4 * (stack.len() + 4) * grammar.nonterminals().len();
    let (mut stack, mut reductions) = (stack.to_vec(), Vec::new());
    while reductions.len() < patience {
        match table.action(*stack.last()?, terminal)? {
            Action::Shift(target) => {
                stack.push(target);
                return Some((stack, reductions));
            }
            Action::Accept => return Some((stack, reductions)),
            Action::Error => return None,
            Action::Reduce(id) => {
                let rule = &grammar.rules()[id];
                stack.truncate(stack.len() - rule.rhs.len());
                let target = table.goto(stack[stack.len() - 1], rule.lhs);
                stack.push(target.expect("a reduction uncovers a state with its goto"));
                reductions.push(id);
            }
        }
    }
    None
}
