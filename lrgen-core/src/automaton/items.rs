//! Every LR(0) item of a grammar under one flat numbering, and the closure of a kernel.

use crate::analysis::{Analysis, TerminalSet};
use crate::bitset::BitSet;
use crate::define_id;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::{Id, IdVec};

/// A rule with a dot in its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// The rule.
    pub rule: RuleId,
    /// How many symbols stand before the dot.
    pub dot: usize,
}

impl Item {
    /// The symbol after the dot, unless the item is complete.
    pub fn next_symbol(self, grammar: &Grammar) -> Option<Symbol> {
        grammar.rules()[self.rule].rhs.get(self.dot).copied()
    }
}

define_id! {
    /// An [`Item`]. IDs are in the order of rules, and then of dots.
    pub(super) struct ItemId;
    /// A [`Symbol`] as an index: terminals, then nonterminals.
    pub(super) struct SymbolId;
    /// A place in a state that holds one lookahead set. First comes one for each kernel item, then
    /// one for each predicted nonterminal, whose items all have the same lookaheads.
    pub(super) struct Slot;
}

impl ItemId {
    /// The item with the dot one symbol further on.
    #[inline(always)]
    pub fn advanced(self) -> Self {
        Self(self.0 + 1)
    }
}

pub(super) struct ItemInfo {
    pub item: Item,
    /// The symbol after the dot.
    pub next: Option<SymbolId>,
    pub prediction: Option<Prediction>,
}

/// What an item `A → α • B β` says of `B`.
pub(super) struct Prediction {
    /// `B`.
    pub nonterminal: NonterminalId,
    /// FIRST(β).
    pub first: TerminalSet,
    /// Whether β is nullable, so that `B` gets the item's own lookaheads too.
    pub inherits: bool,
}

/// The items of a grammar.
pub(super) struct Items<'a> {
    pub grammar: &'a Grammar,
    pub info: IdVec<ItemId, ItemInfo>,
    /// For each nonterminal, its rules with the dot at the start.
    pub initial: IdVec<NonterminalId, Vec<ItemId>>,
    terminals: usize,
}

impl<'a> Items<'a> {
    pub fn new(grammar: &'a Grammar, analysis: &Analysis) -> Self {
        let initial = IdVec::filled(grammar.nonterminals().len(), Vec::new());
        let terminals = grammar.terminals().len();
        let mut items = Self { grammar, info: IdVec::new(), initial, terminals };
        for rule in grammar.rules().ids() {
            items.add_rule(rule, analysis);
        }
        items
    }

    fn add_rule(&mut self, rule: RuleId, analysis: &Analysis) {
        let (lhs, rhs) = (self.grammar.rules()[rule].lhs, &self.grammar.rules()[rule].rhs);
        let start = self.info.next_id();
        self.initial[lhs].push(start);
        for dot in 0..=rhs.len() {
            let next = rhs.get(dot).map(|&symbol| self.symbol_id(symbol));
            self.info.push(ItemInfo { item: Item { rule, dot }, next, prediction: None });
        }
        let (mut first, mut inherits) = (TerminalSet::new(self.terminals), true);
        for (dot, &symbol) in rhs.iter().enumerate().rev() {
            if let Symbol::Nonterminal(nonterminal) = symbol {
                let prediction = Prediction { nonterminal, first: first.clone(), inherits };
                self.info[ItemId::new(start.index() + dot)].prediction = Some(prediction);
            }
            inherits &= analysis.prepend(symbol, &mut first);
        }
    }

    /// The kernels `S' → • S`, in the order of the entry points.
    pub fn starts(&self) -> impl Iterator<Item = ItemId> {
        let entries = self.grammar.entries().values().iter();
        entries.map(|entry| self.initial[self.grammar.rules()[entry.start_rule].lhs][0])
    }

    pub fn symbol_count(&self) -> usize {
        self.terminals + self.initial.len()
    }

    #[inline(always)]
    pub fn symbol_id(&self, symbol: Symbol) -> SymbolId {
        match symbol {
            Symbol::Terminal(terminal) => SymbolId::new(terminal.index()),
            Symbol::Nonterminal(nonterminal) => SymbolId::new(self.terminals + nonterminal.index()),
        }
    }

    #[inline(always)]
    pub fn symbol(&self, id: SymbolId) -> Symbol {
        if id.index() < self.terminals {
            Symbol::Terminal(TerminalId::new(id.index()))
        } else {
            Symbol::Nonterminal(NonterminalId::new(id.index() - self.terminals))
        }
    }
}

/// The closure of one kernel at a time, in buffers that are used again.
pub(super) struct Closure {
    /// The kernel, then the other items in the order in which a textbook adds them.
    pub items: Vec<(ItemId, Slot)>,
    /// The nonterminals whose rules were added, in that order.
    pub predicted: Vec<NonterminalId>,
    /// The slots of the nonterminals in `predicted`.
    pub slots: IdVec<NonterminalId, Slot>,
    is_predicted: BitSet<NonterminalId>,
}

impl Closure {
    pub fn new(items: &Items) -> Self {
        let nonterminals = items.initial.len();
        Self {
            items: Vec::new(),
            predicted: Vec::new(),
            slots: IdVec::filled(nonterminals, Slot::new(0)),
            is_predicted: BitSet::new(nonterminals),
        }
    }

    /// Becomes the closure of `kernel`.
    pub fn fill(&mut self, items: &Items, kernel: &[ItemId]) {
        self.items.clear();
        self.predicted.clear();
        self.is_predicted.clear();
        for (index, &item) in kernel.iter().enumerate() {
            self.add(items, item, Slot::new(index));
        }
        let mut expanded = 0;
        while let Some(&nonterminal) = self.predicted.get(expanded) {
            let slot = Slot::new(kernel.len() + expanded);
            self.slots[nonterminal] = slot;
            for &item in items.initial[nonterminal].as_slice() {
                self.add(items, item, slot);
            }
            expanded += 1;
        }
    }

    #[inline(always)]
    fn add(&mut self, items: &Items, item: ItemId, slot: Slot) {
        self.items.push((item, slot));
        if let Some(prediction) = &items.info[item].prediction
            && self.is_predicted.insert(prediction.nonterminal)
        {
            self.predicted.push(prediction.nonterminal);
        }
    }
}
