//! The lexer against the engine of the `regex` crate.

mod limits;
mod quick;

use fastrand::Rng;
use lrgen_core::lexer::{Lexer, LexerErrorKind, Matcher, Outcome};
use lrgen_oracle::lexer::Reference;
use lrgen_oracle::token_sets::{text, token_set, unchecked};

#[test]
fn the_automaton_and_the_fast_path_cut_texts_as_the_regex_crate_does() {
    let (mut sure, mut all) = (0, 0);
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (set, lexer) = token_set(rng);
        let (mut reference, path) = (Reference::new(&set), lexer.quick_path());
        for _ in 0..12 {
            let text = text(rng, &mut reference);
            let tokens: Vec<_> = lexer.tokenize(&text).map(|it| (it.terminal, it.span)).collect();
            assert_eq!(tokens, reference.tokenize(&text, |_, _| Some(0)), "{text:?} in {set:?}");
            for (at, _) in text.char_indices() {
                sure += usize::from(quick::check(&path, &set, &lexer, &text[at..]));
                all += 1;
            }
        }
    }
    assert!(sure > all / 3, "the fast path was sure of only {sure} of {all} tokens");
}

#[test]
fn a_sample_lexes_as_its_token_and_no_shorter_text_does() {
    for seed in 1000..1060 {
        let rng = &mut Rng::with_seed(seed);
        let (set, lexer) = token_set(rng);
        let mut reference = Reference::new(&set);
        let sample = |pattern| match set.patterns[pattern].outcome {
            Outcome::Token(terminal) => Some(lexer.sample(terminal).unwrap()),
            Outcome::Skip => None,
        };
        for (id, sample) in set.patterns.ids().filter_map(|id| Some((id, sample(id)?))) {
            assert_eq!(reference.longest_match(sample), Some((id, sample.len())), "{set:?}");
        }
        let text = text(rng, &mut reference);
        for (at, _) in text.char_indices() {
            if let Some((id, len)) = reference.longest_match(&text[at..])
                && let Some(sample) = sample(id)
            {
                assert!(sample.chars().count() <= text[at..][..len].chars().count(), "{set:?}");
            }
        }
    }
}

#[test]
fn a_pattern_is_refused_only_for_a_fault_that_it_has() {
    let mut hidden_matches = 0;
    for seed in 2000..2150 {
        let rng = &mut Rng::with_seed(seed);
        let set = unchecked(rng);
        let errors = Lexer::build(&set.patterns, set.case).err().unwrap_or_default();
        let mut reference = Reference::new(&set);
        let kind = |id| errors.iter().find(|it| it.pattern == id).map(|it| &it.kind);
        for id in set.patterns.ids() {
            let is_empty = reference.engines[id].find("").is_some();
            assert_eq!(kind(id) == Some(&LexerErrorKind::EmptyMatch), is_empty, "{set:?}");
        }
        for error in &errors {
            let LexerErrorKind::Hidden { by } = &error.kind else { continue };
            let text = match &set.patterns[error.pattern].matcher {
                Matcher::Literal(literal) => literal.clone(),
                Matcher::Regex(_) => text(rng, &mut reference),
            };
            for (at, _) in text.char_indices() {
                let Some(len) = reference.engines[error.pattern].find(&text[at..]) else {
                    continue;
                };
                let matched = &text[at..][..len];
                let takes_it = |&rival| reference.engines[rival].find(matched) == Some(len);
                assert!(by.iter().any(takes_it), "{matched:?} in {set:?}");
                assert_ne!(reference.longest_match(matched), Some((error.pattern, len)), "{set:?}");
                hidden_matches += 1;
            }
        }
    }
    assert!(hidden_matches > 100, "{hidden_matches}");
}
