//! The LR(0) automaton, whose states are the cores of every other construction.
//!
//! Besides its transitions, a core records the ways in which lookaheads move through it: from slot
//! to slot as items predict nonterminals, and from its slots to the kernels of its successors. The
//! constructions that follow need no more than that.

use super::items::{Closure, ItemId, Items, Prediction, Slot, SymbolId};
use super::limit::{Budget, StateLimit, TooManyStates};
use crate::bitset::BitSet;
use crate::define_id;
use crate::grammar::{NonterminalId, RuleId, Symbol};
use crate::id::{Id, IdVec};
use crate::interner::Interner;

define_id! {
    /// A state of the LR(0) automaton. States with the same core differ only in lookaheads.
    pub struct CoreId;
}

/// The LR(0) automaton. The first cores are the starts of the entry points, in order.
pub(super) type Cores<'a> = IdVec<CoreId, Core<'a>>;

pub(super) struct Core<'a> {
    /// In ascending order.
    pub kernel: Box<[ItemId]>,
    /// The nonterminals of the slots after the kernel's.
    pub predicted: Box<[NonterminalId]>,
    /// The number of items in the closure.
    pub size: usize,
    pub links: Vec<Link<'a>>,
    /// In the order of their symbols.
    pub transitions: Box<[Transition]>,
    /// For each transition and each kernel item of its target, the slot that the item comes from.
    pub sources: Box<[Slot]>,
    /// The complete items, in the order of their rules.
    pub reductions: Vec<(RuleId, Slot)>,
}

/// An item in slot `from` predicts the nonterminal of slot `to`.
pub(super) struct Link<'a> {
    pub from: Slot,
    pub to: Slot,
    pub prediction: &'a Prediction,
}

#[derive(Clone, Copy)]
pub(super) struct Transition {
    pub symbol: Symbol,
    pub target: CoreId,
    /// Where its part of [`Core::sources`] starts.
    first_source: u32,
}

impl Core<'_> {
    pub fn slot_count(&self) -> usize {
        self.kernel.len() + self.predicted.len()
    }

    #[inline(always)]
    pub fn is_kernel(&self, slot: Slot) -> bool {
        slot.index() < self.kernel.len()
    }

    /// The slot from which `transition` fills slot `kernel_item` of its target.
    #[inline(always)]
    pub fn source(&self, transition: &Transition, kernel_item: Slot) -> Slot {
        self.sources[transition.first_source as usize + kernel_item.index()]
    }
}

pub(super) fn build<'a>(
    items: &'a Items<'a>,
    limit: StateLimit,
) -> Result<Cores<'a>, TooManyStates> {
    let mut builder = Builder {
        items,
        kernels: Interner::new(),
        closure: Closure::new(items),
        moved: IdVec::filled(items.symbol_count(), Vec::new()),
        symbols: BitSet::new(items.symbol_count()),
    };
    for start in items.starts() {
        builder.kernels.intern(&[start]);
    }
    let mut budget = Budget::new(items, limit);
    let mut cores = Cores::new();
    while cores.len() < builder.kernels.len() {
        let core = builder.expand(cores.next_id());
        budget.spend(&core.kernel, core.size, builder.kernels.len())?;
        cores.push(core);
    }
    Ok(cores)
}

struct Builder<'a> {
    items: &'a Items<'a>,
    kernels: Interner<CoreId, ItemId>,
    closure: Closure,
    /// For each symbol, the closure's items with the dot moved over it, and their slots.
    moved: IdVec<SymbolId, Vec<(ItemId, Slot)>>,
    /// The symbols that have any.
    symbols: BitSet<SymbolId>,
}

impl<'a> Builder<'a> {
    fn expand(&mut self, id: CoreId) -> Core<'a> {
        let kernel: Box<[ItemId]> = self.kernels.get(id).into();
        self.closure.fill(self.items, &kernel);
        let (mut links, mut reductions) = (Vec::new(), Vec::new());
        for &(item, slot) in self.closure.items.as_slice() {
            let info = &self.items.info[item];
            let Some(symbol) = info.next else {
                reductions.push((info.item.rule, slot));
                continue;
            };
            self.symbols.insert(symbol);
            self.moved[symbol].push((item.advanced(), slot));
            if let Some(prediction) = &info.prediction {
                let to = self.closure.slots[prediction.nonterminal];
                links.push(Link { from: slot, to, prediction });
            }
        }
        reductions.sort_unstable();
        let (transitions, sources) = self.take_transitions();
        let (predicted, size) = (self.closure.predicted[..].into(), self.closure.items.len());
        Core { kernel, predicted, size, links, transitions, sources, reductions }
    }

    /// Empties `moved` into the kernels of the successors.
    fn take_transitions(&mut self) -> (Box<[Transition]>, Box<[Slot]>) {
        let mut transitions = Vec::with_capacity(self.symbols.len());
        let mut sources = Vec::with_capacity(self.closure.items.len());
        let mut kernel = Vec::new();
        for symbol in &self.symbols {
            let first_source = sources.len() as u32;
            let moved = &mut self.moved[symbol];
            let target = if let [(item, slot)] = *moved.as_slice() {
                sources.push(slot);
                self.kernels.intern(&[item])
            } else {
                moved.sort_unstable_by_key(|(item, _)| item.index());
                kernel.clear();
                for &(item, slot) in moved.as_slice() {
                    kernel.push(item);
                    sources.push(slot);
                }
                self.kernels.intern(&kernel)
            };
            moved.clear();
            transitions.push(Transition {
                symbol: self.items.symbol(symbol),
                target,
                first_source,
            });
        }
        self.symbols.clear();
        (transitions.into(), sources.into())
    }
}
