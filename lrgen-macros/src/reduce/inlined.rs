//! The reductions of a small grammar, as code to inline in the driver.
//!
//! Each has its length and its left side as constants. Often a goto is fused with a reduction that
//! pops the very value that was just made, as when an item joins a list. Such a nonterminal gets a
//! *junction*: its reductions break out to it with their value, and it goes on to the next
//! reduction with the value still in registers.

use lrgen_core::grammar::NonterminalId;
use lrgen_core::id::{Id, IdVec};
use lrgen_core::pack::{Packed, Reduction, WorkId};
use lrgen_core::sorted::SortedSet;
use proc_macro2::TokenStream;
use quote::quote;

use super::parts::codes_by_key;
use crate::context::StackId;
use crate::rewrite::{label, number};
use crate::work::Work;

struct Emitter<'a> {
    works: &'a IdVec<WorkId, Work>,
    packed: &'a Packed,
}

pub(super) fn emit(works: &IdVec<WorkId, Work>, packed: &Packed) -> TokenStream {
    let emitter = Emitter { works, packed };
    let junctions = emitter.junctions();
    let all = (packed.first_fused..).zip(packed.reductions.iter().copied());
    let arms = codes_by_key(all).into_iter().map(|(reduction, codes)| {
        let pop = emitter.work(reduction).and_then(Work::pop);
        let rest = emitter.after_pop(reduction, &junctions);
        quote!(#(#codes)|* => { #pop #rest })
    });
    let mut code = quote!(match __lrgen_reduction.0 { #(#arms)* _ => __lrgen::unreachable() });
    for (index, &(nonterminal, stack)) in junctions.iter().enumerate() {
        let label = label("junction", nonterminal.index());
        let junction = emitter.junction(nonterminal, stack, &junctions[index + 1..]);
        code = quote!(let __lrgen_made = #label: { #code }; #junction);
    }
    code
}

impl Emitter<'_> {
    fn work(&self, reduction: Reduction) -> Option<&Work> {
        Some(&self.works[reduction.work?])
    }

    /// The reductions that are fused with a goto on `nonterminal` and take its value.
    fn takers(&self, nonterminal: NonterminalId) -> impl Iterator<Item = (u32, Reduction)> {
        self.packed.goto_codes[nonterminal].iter().filter_map(|&code| {
            let reduction =
                self.packed.reductions[code.checked_sub(self.packed.first_fused)? as usize];
            self.work(reduction)?.last.as_ref().map(|_| (code, reduction))
        })
    }

    /// The nonterminals that have a junction, each before those that it leads to, cycles aside.
    fn junctions(&self) -> Vec<(NonterminalId, StackId)> {
        let (mut seen, mut order) = (SortedSet::new(), Vec::new());
        for reduction in &self.packed.reductions {
            self.visit(reduction.lhs, &mut seen, &mut order);
        }
        let with_stack = |nonterminal| {
            let mut own = self.packed.reductions.iter().filter(|it| it.lhs == nonterminal);
            let stack = own.find_map(|&it| Some(self.work(it)?.result.as_ref()?.1))?;
            self.takers(nonterminal).next().map(|_| (nonterminal, stack))
        };
        order.into_iter().rev().filter_map(with_stack).collect()
    }

    fn visit(
        &self,
        from: NonterminalId,
        seen: &mut SortedSet<NonterminalId>,
        order: &mut Vec<NonterminalId>,
    ) {
        if seen.insert(from) {
            self.takers(from).for_each(|(_, taker)| self.visit(taker.lhs, seen, order));
            order.push(from);
        }
    }

    fn junction(
        &self,
        nonterminal: NonterminalId,
        stack: StackId,
        later: &[(NonterminalId, StackId)],
    ) -> TokenStream {
        let arms = self.takers(nonterminal).map(|(code, reduction)| {
            let local = self.work(reduction).and_then(|it| it.last.as_ref()).map(|it| &it.0);
            let rest = self.after_pop(reduction, later);
            quote!(__lrgen::Code(#code) => { let #local = __lrgen_made; #rest })
        });
        let (goto, push) = (self.goto(nonterminal), stack.push(&quote!(__lrgen_made)));
        quote!(match #goto { #(#arms)* __lrgen_code => { #push return __lrgen::Ok(__lrgen_code) } })
    }

    /// The rest of a reduction that has its last value. It goes to one of `junctions`, or returns.
    fn after_pop(
        &self,
        reduction: Reduction,
        junctions: &[(NonterminalId, StackId)],
    ) -> TokenStream {
        let (work, length) = (self.work(reduction), number(reduction.length));
        let statements = work.map(|it| &it.statements);
        let has_junction = junctions.iter().any(|it| it.0 == reduction.lhs);
        let (store, leave) = match work.and_then(|it| it.result.as_ref()) {
            Some((value, _)) if has_junction => {
                let label = label("junction", reduction.lhs.index());
                (Some(quote!(let __lrgen_made = #value;)), quote!(break #label __lrgen_made))
            }
            _ => {
                let goto = self.goto(reduction.lhs);
                (work.and_then(Work::push), quote!(return __lrgen::Ok(#goto)))
            }
        };
        quote! {
            let __lrgen_handle = __lrgen_top.handle();
            #statements
            #store
            __lrgen_top.replace(#length);
            #leave
        }
    }

    fn goto(&self, nonterminal: NonterminalId) -> TokenStream {
        match self.packed.goto_codes[nonterminal][..] {
            [code] => quote!(__lrgen::Code(#code)),
            _ => {
                let lhs = number(nonterminal.index());
                quote!(__lrgen_top.goto(#lhs))
            }
        }
    }
}
