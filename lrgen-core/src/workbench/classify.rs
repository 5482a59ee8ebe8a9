//! Which of the LR classes a grammar is in, precedence aside.
//!
//! Canonical LR(1) is never built. Merging its states adds no shift/reduce conflict, so LALR
//! decides LR(1) unless all its conflicts are reduce/reduce. Then IELR does, which has a conflict
//! only if canonical LR(1) has one.

use super::lr::LrTables;
use crate::analysis::Analysis;
use crate::automaton::{Algorithm, Item, TooManyStates};
use crate::grammar::Grammar;
use crate::table::{Conflict, ConflictCounts};

/// Whether a grammar is in a class.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// The class.
    pub class: Algorithm,
    /// Why the grammar is not in it, or `None` if it is.
    pub obstacle: Option<Obstacle>,
}

/// A conflict that keeps a grammar out of a class.
#[derive(Clone, Debug)]
pub struct Obstacle {
    /// The construction that showed it, to which the state and the counts belong.
    pub algorithm: Algorithm,
    /// The conflict.
    pub conflict: Conflict,
    /// The items that disagree.
    pub items: Vec<Item>,
    /// All conflicts of that construction.
    pub counts: ConflictCounts,
}

/// The verdicts for LR(0), SLR(1), LALR(1) and LR(1), in that order.
///
/// # Errors
///
/// If an automaton is too large.
pub fn classify(grammar: &Grammar, analysis: &Analysis) -> Result<[Verdict; 4], TooManyStates> {
    let grammar = without_precedence(grammar);
    // Each class holds the one before it.
    let unless_settled = |weaker: &Option<Obstacle>, algorithm| match weaker {
        Some(_) => obstacle(&grammar, analysis, algorithm),
        None => Ok(None),
    };
    let lr0 = obstacle(&grammar, analysis, Algorithm::Lr0)?;
    let slr = unless_settled(&lr0, Algorithm::Slr)?;
    let lalr = unless_settled(&slr, Algorithm::Lalr)?;
    let lr1 = match &lalr {
        Some(obstacle) if obstacle.conflict.shift => lalr.clone(),
        _ => unless_settled(&lalr, Algorithm::Ielr)?,
    };
    Ok([
        (Algorithm::Lr0, lr0),
        (Algorithm::Slr, slr),
        (Algorithm::Lalr, lalr),
        (Algorithm::Lr1, lr1),
    ]
    .map(|(class, obstacle)| Verdict { class, obstacle }))
}

/// The first shift/reduce conflict, or else the first conflict.
fn obstacle(
    grammar: &Grammar,
    analysis: &Analysis,
    algorithm: Algorithm,
) -> Result<Option<Obstacle>, TooManyStates> {
    let tables = LrTables::build(grammar, analysis, algorithm)?;
    let conflicts = tables.table.conflicts();
    Ok(conflicts.iter().find(|it| it.shift).or(conflicts.first()).map(|conflict| Obstacle {
        algorithm,
        conflict: conflict.clone(),
        items: tables.conflict_items(grammar, conflict),
        counts: tables.table.conflict_counts(),
    }))
}

fn without_precedence(grammar: &Grammar) -> Grammar {
    let mut builder = grammar.to_builder();
    builder.terminals.values_mut().iter_mut().for_each(|terminal| terminal.level = None);
    builder.build()
}
