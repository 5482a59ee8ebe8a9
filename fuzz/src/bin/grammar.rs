//! The inside of a `grammar!`, through the whole macro.

#![no_main]

use lrgen_syntax::Heap;

// A procedural macro can be called only by the compiler, so its modules are compiled again here.
#[path = "../../../lrgen-macros/src/actions.rs"]
mod actions;
#[path = "../../../lrgen-macros/src/context.rs"]
mod context;
#[path = "../../../lrgen-macros/src/entry.rs"]
mod entry;
#[path = "../../../lrgen-macros/src/expand.rs"]
mod expand;
#[path = "../../../lrgen-macros/src/external.rs"]
mod external;
#[path = "../../../lrgen-macros/src/lexer/mod.rs"]
mod lexer;
#[path = "../../../lrgen-macros/src/pattern.rs"]
mod pattern;
#[path = "../../../lrgen-macros/src/reduce/mod.rs"]
mod reduce;
#[path = "../../../lrgen-macros/src/report.rs"]
mod report;
#[path = "../../../lrgen-macros/src/rewrite.rs"]
mod rewrite;
#[path = "../../../lrgen-macros/src/signature.rs"]
mod signature;
#[path = "../../../lrgen-macros/src/tables.rs"]
mod tables;
#[path = "../../../lrgen-macros/src/vocabulary.rs"]
mod vocabulary;
#[path = "../../../lrgen-macros/src/work.rs"]
mod work;

libfuzzer_sys::fuzz_target!(|source: &str| {
    if let Ok(tokens) = format!("lrgen {source}").parse() {
        let heap = if source.len().is_multiple_of(8) { Heap::Missing } else { Heap::Available };
        assert!(!expand::grammar(tokens, heap).is_empty());
    }
});

#[rustfmt::skip]
const FRAMES: &[&str] = &[
    "( … )", "( … )?", "( … )*", "( … )+", "( … | … )", "( … | \"k\" )", "…, …", "v:( … )",
    "sep< ( … ), \",\" >", "sep_end< ( … ), \",\" >", "spanned< ( … ) >", "… error", "at:@ …",
    "… => (),", "#[inline] …", "#[prec(\"+\")] …", "left \"k\"; …", "nonassoc \"+\"; …", "pub …",
];

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    lrgen_fuzz::mutate(data, size, max_size, seed, FRAMES)
});
