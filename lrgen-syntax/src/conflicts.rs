//! Conflicts as compile errors.

use lrgen_core::grammar::{Grammar, RuleId, Symbol};
use lrgen_core::table::Conflict;

use crate::ast::Ast;
use crate::definition::Definitions;
use crate::diagnostic::Diagnostic;
use crate::expand::Expansion;
use crate::tables::Tables;

/// The errors for the conflicts of a grammar, unless they are just those that it expects.
pub fn conflict_errors(
    ast: &Ast,
    definitions: &Definitions,
    expansion: &Expansion,
    tables: &Tables,
) -> Vec<Diagnostic> {
    let found = tables.table.conflict_counts();
    match ast.header.attributes.conflicts {
        Some((expected, _)) if expected == found => Vec::new(),
        Some((_, place)) => vec![Diagnostic::new(
            place,
            format!(
                "the grammar has {} shift/reduce and {} reduce/reduce conflicts",
                found.shift_reduce, found.reduce_reduce
            ),
        )],
        None => tables
            .table
            .conflicts()
            .iter()
            .take(10)
            .map(|it| describe(it, ast, definitions, expansion, tables))
            .collect(),
    }
}

fn describe(
    conflict: &Conflict,
    ast: &Ast,
    definitions: &Definitions,
    expansion: &Expansion,
    tables: &Tables,
) -> Diagnostic {
    let grammar = &expansion.grammar;
    let token = Symbol::Terminal(conflict.terminal);
    let complete = |rule: RuleId| (rule, grammar.rules()[rule].rhs.len());
    let first = complete(conflict.reductions[0]);
    let mut items = tables.automaton.states()[conflict.state].items(grammar);
    let shifting =
        items.find(|(item, _)| conflict.shift && item.next_symbol(grammar) == Some(token));
    let (kind, second) = match shifting {
        Some((item, _)) => ("shift/reduce", (item.rule, item.dot)),
        None => ("reduce/reduce", complete(conflict.reductions[conflict.reductions.len() - 1])),
    };
    let place = |rule| {
        expansion
            .alternative(rule)
            .map_or(ast.header.name.span.into(), |id| definitions.alternatives[id].place)
    };
    let message = format!(
        "{kind} conflict on {}\n{}\n{}",
        grammar.name(token),
        item(grammar, first),
        item(grammar, second)
    );
    Diagnostic::new(place(first.0), message)
        .related(place(second.0), "the other alternative is here")
}

fn item(grammar: &Grammar, (rule, dot): (RuleId, usize)) -> String {
    let rule = &grammar.rules()[rule];
    let mut symbols: Vec<_> = rule.rhs.iter().map(|&symbol| grammar.name(symbol)).collect();
    symbols.insert(dot, "•");
    format!("{} → {}", grammar.nonterminals()[rule.lhs].name, symbols.join(" "))
}
