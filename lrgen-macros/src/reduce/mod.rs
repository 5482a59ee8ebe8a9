//! The `match` that takes a reduction to its work.

mod grouped;
mod inlined;
mod parts;

use lrgen_core::grammar::RuleId;
use lrgen_core::id::IdVec;
use lrgen_core::pack::{Packed, WorkId};
use lrgen_core::sorted::SortedMap;
use lrgen_syntax::expand::Expansion;
use proc_macro2::TokenStream;

pub(crate) use self::parts::parameters;
use crate::context::Context;
use crate::work::{Work, work};

/// With more reductions than this, the driver calls them instead of having them inlined. The call
/// is then a small part of a parser's work, and the optimiser's time grows faster than a function.
const MOST_INLINED: usize = 48;

/// The distinct things that reductions do.
pub(crate) struct Works {
    all: IdVec<WorkId, Work>,
    pub of_rule: IdVec<RuleId, Option<WorkId>>,
}

impl Works {
    pub fn new(
        context: &Context<'_>,
        Expansion { grammar, productions, hosts, .. }: &Expansion,
    ) -> Self {
        let (mut all, mut known) = (IdVec::new(), SortedMap::new());
        let mut of_rule = IdVec::filled(grammar.rules().len(), None);
        for (rule, production) in productions.iter() {
            let work =
                work(context, &hosts[production.host], production, grammar.rules()[rule].rhs.len());
            let whole = work.whole();
            if !whole.is_empty() {
                let key = (whole.to_string(), work.last.is_some());
                of_rule[rule] = Some(*known.entry(key).or_insert_with(|| all.push(work)));
            }
        }
        Self { all, of_rule }
    }

    /// The body of `Grammar::reduce`, and the items that it needs.
    pub fn dispatch(&self, context: &Context<'_>, packed: &Packed) -> (TokenStream, TokenStream) {
        if packed.reductions.len() <= MOST_INLINED {
            (inlined::emit(&self.all, packed), TokenStream::new())
        } else {
            grouped::emit(context, &self.all, packed)
        }
    }
}
