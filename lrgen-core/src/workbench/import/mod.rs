//! Writes a grammar file as a `grammar!` that compiles as printed and has the same tables.

mod layout;
mod names;
mod print;

use super::{GrammarFile, Message};
use crate::analysis::{Analysis, cycles};
use crate::automaton::{Algorithm, Automaton, StateLimit};
use crate::table::{ConflictCounts, Table};

/// A grammar file in Rust.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Import {
    /// The enum `Tok` of its tokens, and the `grammar!` called `Imported`.
    pub text: String,
    /// What was left out or had to change, in the order of the file.
    pub notices: Vec<Message>,
}

/// Imports `file`, whose tables are built by `algorithm`.
///
/// ```
/// use lrgen_core::automaton::Algorithm;
/// use lrgen_core::workbench::{import::import, yacc};
///
/// let file = yacc::read("%token NUM %% sum: sum '+' NUM | NUM;")?;
/// assert!(import(&file, Algorithm::Ielr)?.text.contains(r#"sum "+" NUM,"#));
/// # Ok::<(), lrgen_core::workbench::Message>(())
/// ```
///
/// # Errors
///
/// If the macro would refuse the grammar: a nonterminal derives itself, or the automaton passes
/// the macro's limit.
pub fn import(file: &GrammarFile, algorithm: Algorithm) -> Result<Import, Message> {
    if let Some(cycle) = cycles(&file.grammar).first() {
        let name = &file.grammar.nonterminals()[file.grammar.rules()[cycle[0]].lhs].name;
        let text = format!(
            "`{name}` derives itself through this rule, which a `grammar!` does not allow; \
             remove the rule, or make it match a token of its own"
        );
        return Err(Message::new(file.ranges.rules[cycle[0]].clone(), text));
    }
    let (laid_out, mut notices) = layout::lay_out(file, &automaton(file, algorithm)?);
    // IELR's merges depend on the order of symbols, so conflicts are counted in the new order.
    let table = Table::new(&laid_out.grammar, &automaton(&laid_out, algorithm)?);
    notices.extend(dropped_actions(file));
    notices.extend(unexpected_conflicts(&laid_out, &table));
    notices.sort_by_key(|notice| notice.range.start);
    Ok(Import { text: print::print(&laid_out, algorithm, &table), notices })
}

fn automaton(file: &GrammarFile, algorithm: Algorithm) -> Result<Automaton, Message> {
    let grammar = &file.grammar;
    Automaton::build(grammar, &Analysis::new(grammar), algorithm, StateLimit::MACRO).map_err(|it| {
        let name = &grammar.nonterminals()[it.nonterminal].name;
        let text = format!("in a `grammar!`, {it}, most of all through `{name}`");
        Message::new(file.ranges.nonterminals[it.nonterminal].clone(), text)
    })
}

fn dropped_actions(file: &GrammarFile) -> Option<Message> {
    let first = file.actions.first()?.start;
    let text = match file.actions.len() {
        1 => "this action is dropped".to_owned(),
        count => format!("all {count} actions are dropped"),
    };
    Some(Message::new(first..first + 1, format!("{text}; write the Rust for each after `=>`")))
}

/// A notice if `#[conflicts]` accepts what the file does not say that it has.
fn unexpected_conflicts(file: &GrammarFile, table: &Table) -> Option<Message> {
    let counts = table.conflict_counts();
    if counts == file.expected_conflicts.unwrap_or_default() {
        return None;
    }
    let words = |ConflictCounts { shift_reduce, reduce_reduce }| {
        format!("{shift_reduce} shift/reduce and {reduce_reduce} reduce/reduce")
    };
    let mut text = format!("the `grammar!` accepts the conflicts that it has, {}", words(counts));
    if let Some(expected) = file.expected_conflicts {
        text += &format!(", where the file expects {}", words(expected));
    }
    let range = match table.conflicts().first() {
        Some(conflict) => &file.ranges.rules[conflict.reductions[0]],
        None => &file.ranges.nonterminals[file.grammar.entries().values()[0].nonterminal],
    };
    Some(Message::new(range.clone(), text))
}
