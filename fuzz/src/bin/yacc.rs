//! The yacc reader, and all that follows it.

#![no_main]

use lrgen_core::explain::Notation;
use lrgen_core::workbench::yacc;

libfuzzer_sys::fuzz_target!(|source: &str| {
    lrgen_fuzz::check_file(source, yacc::read(source), Notation::Yacc);
});
