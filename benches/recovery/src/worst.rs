//! The mistakes that lrgen handles worst, for whoever tunes the repairs.

use std::cmp::Reverse;

use lua_grammar::grammar::Lua;

use crate::mistakes::{Corpus, Mutant};

/// The later errors of a cascade say little about its cause.
const ERRORS_SHOWN: usize = 2;

pub fn print(corpus: &Corpus<'_>, mutants: &[Mutant], count: usize) {
    let mut results: Vec<_> =
        mutants.iter().map(|it| (it, Lua::chunk().recover(&it.text).errors)).collect();
    results.sort_by_key(|(_, errors)| Reverse(errors.len()));
    for (Mutant { file, text, edit: (span, new), .. }, errors) in results.into_iter().take(count) {
        let file = &corpus.files[*file];
        let (old, line) = (&file.text[*span], file.text[..span.start].split('\n').count());
        println!("{}:{line}: {old:?} became {:?}: {} errors", file.name, new.trim(), errors.len());
        for error in errors.iter().take(ERRORS_SHOWN) {
            println!("{}", error.render(text));
        }
        println!();
    }
}
