//! The lookaheads of a core's slots, as a function of those of its kernel.

use std::cell::OnceCell;

use super::items::Slot;
use super::lr0::{Core, CoreId, Cores};
use crate::analysis::TerminalSet;
use crate::bitset::BitSet;
use crate::digraph::Digraph;
use crate::grammar::Grammar;
use crate::id::{IdVec, ids};

/// The flow of each core, worked out when it is first asked for.
pub(super) struct Flows<'a> {
    grammar: &'a Grammar,
    cores: &'a Cores<'a>,
    flows: IdVec<CoreId, OnceCell<Flow>>,
}

impl<'a> Flows<'a> {
    pub fn new(grammar: &'a Grammar, cores: &'a Cores<'a>) -> Self {
        Self { grammar, cores, flows: cores.ids().map(|_| OnceCell::new()).collect() }
    }

    pub fn get(&self, core: CoreId) -> &Flow {
        self.flows[core].get_or_init(|| Flow::new(self.grammar, &self.cores[core]))
    }
}

/// A slot's lookaheads are its `spontaneous` ones and those of the kernel slots it has `inherited`.
pub(super) struct Flow {
    pub spontaneous: IdVec<Slot, TerminalSet>,
    pub inherited: IdVec<Slot, Vec<Slot>>,
}

impl Flow {
    fn new(grammar: &Grammar, core: &Core) -> Self {
        let (slots, kernel) = (core.slot_count(), core.kernel.len());
        let mut spontaneous = IdVec::filled(slots, TerminalSet::new(grammar.terminals().len()));
        let mut inherited = IdVec::filled(slots, BitSet::new(kernel));
        for slot in ids::<Slot>(kernel) {
            inherited[slot].insert(slot);
        }
        let mut includes = Digraph::new(slots);
        for link in &core.links {
            spontaneous[link.to].union_with(&link.prediction.first);
            if link.prediction.inherits {
                includes.add_edge(link.to, link.from);
            }
        }
        includes.close(&mut spontaneous);
        includes.close(&mut inherited);
        let inherited = inherited.values().iter().map(|slots| slots.iter().collect()).collect();
        Self { spontaneous, inherited }
    }
}
