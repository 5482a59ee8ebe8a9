//! IELR(1), from Denny and Malloy's "The IELR(1) algorithm for generating minimal LR(1) parser
//! tables for non-LR(1) grammars with conflict resolution" (2010).
//!
//! LALR(1) can part from canonical LR(1) only in a cell that has several actions before
//! precedence. [`trace`] follows each such cell back to the kernel lookaheads that feed it, and
//! leaves an [`annotation`] on the cores along the way. [`split`] then rebuilds the states, and
//! lets two paths share one only if every annotated cell has the same outcome on both.
//!
//! It departs from the paper in three ways. An annotation stands for a set of terminals, so a row
//! of operators is traced once and not once for each. A `nonassoc` error is an outcome of its own.
//! And two such errors stay apart where merging them could make a conflict.

mod annotation;
mod split;
mod trace;

use super::flow::Flows;
use super::items::Items;
use super::limit::{Budget, StateLimit, TooManyStates};
use super::lookaheads::Lookaheads;
use super::lr0::Cores;
use super::skeleton::{self, Skeleton};

/// Splits the cores where LALR(1) would change a parse, and gives the nodes their lookaheads.
pub(super) fn build(
    items: &Items,
    cores: &Cores,
    limit: StateLimit,
) -> Result<(Lookaheads, Skeleton), TooManyStates> {
    let grammar = items.grammar;
    let unsplit = skeleton::unsplit(cores);
    let lalr = Lookaheads::exact(grammar, cores, &unsplit);
    let flows = Flows::new(grammar, cores);
    let mut budget = Budget::new(items, limit);
    let annotations = trace::annotate(grammar, cores, &flows, &lalr, &mut budget)?;
    let skeleton = split::split(grammar, cores, &flows, &annotations, unsplit, &mut budget)?;
    if skeleton.len() == cores.len() {
        return Ok((lalr, skeleton));
    }
    drop(lalr);
    let skeleton = skeleton::without_orphans(skeleton, grammar.entries().len());
    Ok((Lookaheads::exact(grammar, cores, &skeleton), skeleton))
}
