//! The textbook reader, the transforms, and all that follows the reader.

#![no_main]

use lrgen_core::explain::Notation;
use lrgen_core::workbench::textbook::{print, read};
use lrgen_core::workbench::transform::{left_factor, remove_left_recursion};

libfuzzer_sys::fuzz_target!(|source: &str| {
    let file = read(source);
    if let Ok(file) = &file {
        let transformed = [remove_left_recursion, left_factor].map(|it| it(&file.grammar));
        for grammar in transformed.iter().flatten().chain([&file.grammar]) {
            let printed = print(grammar);
            let again = read(&printed).unwrap_or_else(|error| panic!("{error}\n{printed}"));
            assert_eq!(again.grammar.rules().len(), grammar.rules().len(), "{printed}");
        }
    }
    lrgen_fuzz::check_file(source, file, Notation::Textbook);
});

#[rustfmt::skip]
const FRAMES: &[&str] = &[
    "… | …", "… | ε |", "…\nS ->", "…\nA ->", "… S", "… A", "< … >", "\"…\"",
];

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    lrgen_fuzz::mutate(data, size, max_size, seed, FRAMES)
});
