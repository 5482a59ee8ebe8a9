//! The yacc reader, and all that follows it.

#![no_main]

use lrgen_core::explain::Notation;
use lrgen_core::workbench::yacc;

libfuzzer_sys::fuzz_target!(|source: &str| {
    lrgen_fuzz::check_file(source, yacc::read(source), Notation::Yacc);
});

#[rustfmt::skip]
const FRAMES: &[&str] = &[
    "… | …", "… {}", "… error", "… %prec '+'", "… ; s:", "… ; e:", "… s", "… e", "… | %empty |",
    "%left …", "%nonassoc …", "%token …", "%start …", "%no-default-prec …",
];

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    lrgen_fuzz::mutate(data, size, max_size, seed, FRAMES)
});
