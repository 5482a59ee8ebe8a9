//! Random grammars with shorthand and no conflicts.

use std::collections::BTreeSet;

use fastrand::Rng;
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::EntryId;
use lrgen_core::id::Id;
use lrgen_oracle::random;
use lrgen_oracle::shorthand::{Shorthand, Width};

use crate::case::table;

const COUNT: usize = 24;

pub fn subjects(rng: &mut Rng) -> Vec<String> {
    let widths = [Width::Narrow, Width::Narrow, Width::Wide].into_iter().cycle();
    widths.take(COUNT).map(|width| subject(rng, width)).collect()
}

fn subject(rng: &mut Rng, width: Width) -> String {
    loop {
        let seed = rng.u64(..);
        let (shorthand, written_out) = Shorthand::random(&mut Rng::with_seed(seed), width);
        let grammar = &written_out.grammar;
        let sentences = (0..20).map(|_| random::sentence(rng, grammar, EntryId::new(0), 10));
        if BTreeSet::from_iter(sentences).len() >= 10
            && table(grammar, Algorithm::Lalr).conflicts().is_empty()
        {
            return format!(
                "{{ grammar! {{ {shorthand} }}
                Subject {{ seed: {seed}, width: Width::{width:?}, parse: |log, text| G::r0(log).parse(text) }} }}"
            );
        }
    }
}
