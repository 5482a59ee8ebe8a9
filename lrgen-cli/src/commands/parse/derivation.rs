//! The derivation of an accepted input, and its tree.

use std::io::{self, Write};

use lrgen_core::grammar::Symbol;
use lrgen_core::workbench::trace::{Derivation, Order, ParseTree};

use super::tokens::Tokens;
use crate::output::{self, Align, Grid, Line, Names, Role};

/// A longer derivation is given by its rules alone, as the size of its forms is quadratic.
const MAX_FORMS: usize = 300;

/// A deeper node gets no further indent, and its depth as a number.
const MAX_INDENT: usize = 50;

pub fn write(
    out: &mut dyn Write,
    names: Names<'_>,
    tokens: &Tokens,
    derivation: &Derivation,
) -> io::Result<()> {
    writeln!(out)?;
    match derivation.order() {
        Order::Leftmost => output::heading(out, "Leftmost derivation")?,
        Order::Rightmost => output::heading(out, "Rightmost derivation")?,
    }
    let numbers = derivation.rules().iter().map(|&rule| names.rule_number(rule));
    if numbers.len() > MAX_FORMS {
        writeln!(out, "  by rules {}", Line::join(numbers, " "))?;
    } else {
        let arrows = numbers.map(|number| [number, Line::new(Role::Faint, "=>")]);
        let leads = [Default::default()].into_iter().chain(arrows);
        let forms = derivation.forms(names.0);
        let rows = leads
            .zip(&forms)
            .map(|([number, arrow], form)| vec![number, arrow, names.string(form)]);
        Grid::new(&[Align::Right, Align::Left], rows).write(out)?;
    }
    writeln!(out)?;
    output::heading(out, "Parse tree")?;
    write_tree(out, names, tokens, &derivation.tree(names.0))
}

fn write_tree(
    out: &mut dyn Write,
    names: Names<'_>,
    tokens: &Tokens,
    tree: &ParseTree,
) -> io::Result<()> {
    // For each node above the one at hand, how many of its children are still to come.
    let mut awaited: Vec<usize> = Vec::new();
    let mut next_token = 0;
    for (node, depth) in tree.preorder() {
        awaited.truncate(depth);
        if let Some(siblings) = awaited.last_mut() {
            *siblings -= 1;
        }
        let (symbol, children) = (tree.symbol(node), tree.children(node).len());
        let mut label = names.symbol(symbol);
        if let Symbol::Terminal(terminal) = symbol {
            let (name, text) = (names.terminal_name(terminal), tokens.excerpt(next_token));
            if name != text && name.trim_matches(['"', '\'']) != text {
                label = label.then("  ").then(Line::new(Role::Faint, text));
            }
            next_token += 1;
        }
        writeln!(out, "  {}{label}", branches(&awaited))?;
        awaited.push(children);
        if children == 0 && matches!(symbol, Symbol::Nonterminal(_)) {
            writeln!(out, "  {}{}", branches(&awaited), names.string(&[]))?;
        }
    }
    Ok(())
}

/// The lines that lead to a node, given how many more children each node above it has.
fn branches(awaited: &[usize]) -> Line {
    let Some((&siblings, above)) = awaited.split_last() else { return Line::default() };
    let rail = |&awaited: &usize| if awaited > 0 { "│  " } else { "   " };
    let rails: String = above.iter().take(MAX_INDENT).map(rail).collect();
    let twig = if siblings > 0 { "├─" } else { "╰─" };
    let depth =
        if above.len() > MAX_INDENT { format!("({})", awaited.len()) } else { String::new() };
    Line::new(Role::Faint, format!("{rails}{twig}{depth} "))
}
