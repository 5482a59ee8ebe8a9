//! Grammars that have a random token set, and accept any sequence of its tokens.

use fastrand::Rng;
use lrgen_core::id::Id;
use lrgen_core::lexer::{Case, Extension, Matcher, Outcome};
use lrgen_oracle::token_sets::token_set;

const COUNT: usize = 30;

pub fn subjects(rng: &mut Rng) -> Vec<String> {
    (0..COUNT).map(|_| subject(rng.u64(..))).collect()
}

fn subject(seed: u64) -> String {
    let (set, _) = token_set(&mut Rng::with_seed(seed));
    let (mut items, mut symbols) = (String::new(), Vec::new());
    for pattern in set.patterns.values() {
        if pattern.extension == Extension::Hook {
            items += "#[extend(hook)] ";
        }
        match (&pattern.matcher, pattern.outcome) {
            (Matcher::Literal(text), _) => symbols.push(format!("{text:?}")),
            (Matcher::Regex(regex), Outcome::Skip) => items += &format!("skip {regex:?};\n"),
            (Matcher::Regex(regex), Outcome::Token(terminal)) => {
                items += &format!("token T{} = {regex:?};\n", terminal.index());
                symbols.push(format!("T{}", terminal.index()));
            }
        }
    }
    let case = if set.case == Case::Insensitive { "#[ignore_case]" } else { "" };
    let symbols = symbols.join(" | ");
    format!(
        "{{ grammar! {{ {case} grammar G;
            {items} pub rule s -> Vec<&'input str> {{ ({symbols})* }}
        }}
        subject!({seed}, G::s()) }}"
    )
}
