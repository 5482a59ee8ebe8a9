//! Mutates a grammar by whole words.
//!
//! A changed byte nearly always spoils a name or a bracket, and the grammar is refused at once.
//! Moving the words that it has, and nesting them, also reaches the stages after the reader.

use fastrand::Rng;

/// The most words in a run that is moved.
const MAX_RUN: usize = 6;

/// Mutates the first `size` bytes of `data`, and returns their new number, at most `max_size`.
///
/// A run of words may be put into one of `frames`, in place of its `…`.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32, frames: &[&str]) -> usize {
    let mut rng = Rng::with_seed(seed.into());
    let text =
        str::from_utf8(&data[..size]).ok().filter(|text| !text.is_empty() && rng.u8(..4) > 0);
    let mutated = text.map(|text| mutate_words(text, frames, &mut rng));
    let Some(mutated) = mutated.filter(|text| text.len() <= max_size) else {
        return libfuzzer_sys::fuzzer_mutate(data, size, max_size);
    };
    data[..mutated.len()].copy_from_slice(mutated.as_bytes());
    mutated.len()
}

fn mutate_words(text: &str, frames: &[&str], rng: &mut Rng) -> String {
    let words: Vec<_> = text.split_inclusive([' ', '\n']).collect();
    let [target, source] = [(); 2].map(|()| {
        let (start, most) = (rng.usize(..words.len()), rng.usize(1..=MAX_RUN));
        start..words.len().min(start + rng.usize(1..=most))
    });
    let (old, other) = (words[target.clone()].concat(), words[source].concat());
    let new = match rng.u8(..6) {
        0 => String::new(),
        1 => other,
        2 => other + &old,
        _ => frames[rng.usize(..frames.len())].replace('…', &old) + " ",
    };
    words[..target.start].concat() + &new + &words[target.end..].concat()
}
