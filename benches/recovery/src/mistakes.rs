//! Seeded mistakes in valid files.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use harness::inputs::Input;
use lrgen::{Span, TokenKind};
use lua_grammar::grammar::Lua;

/// Valid files, and their tokens.
pub struct Corpus<'a> {
    pub files: &'a [Input],
    /// Each token's file and span, in order.
    tokens: Vec<(usize, Span)>,
    /// A text for each kind of token that occurs.
    samples: Vec<&'a str>,
}

/// A file that one mistake has made invalid.
pub struct Mutant {
    /// The index of the original.
    pub file: usize,
    /// How many tokens the mistake involves.
    pub width: usize,
    pub text: String,
    /// The part of the original that was replaced, and what by.
    pub edit: (Span, String),
}

impl<'a> Corpus<'a> {
    pub fn new(files: &'a [Input]) -> Result<Self> {
        let (mut tokens, mut samples) = (Vec::new(), BTreeMap::<TokenKind, _>::new());
        for (index, Input { name, text }) in files.iter().enumerate() {
            Lua::chunk().parse(text).with_context(|| format!("{name} is not valid Lua"))?;
            for lexeme in Lua::chunk().tokenize(text) {
                let lexeme = lexeme?;
                tokens.push((index, lexeme.span));
                samples.entry(lexeme.kind).or_insert(lexeme.text);
            }
        }
        ensure!(tokens.len() >= 100, "the files have too few tokens to make mistakes in");
        Ok(Self { files, tokens, samples: samples.into_values().collect() })
    }

    /// `count` invalid files. Mistakes that leave a file valid are passed over.
    pub fn mutants(&self, count: usize, seed: u64) -> Vec<Mutant> {
        let mut rng = Rng::with_seed(seed);
        let mut mutants = Vec::with_capacity(count);
        while mutants.len() < count {
            let mutant = self.mutant(1 + mutants.len() % 2, &mut rng);
            mutants.extend(mutant.filter(|it| Lua::chunk().parse(&it.text).is_err()));
        }
        mutants
    }

    /// Deletes, inserts or replaces `width` tokens in a row. Every token of the corpus is as likely
    /// a place, and every kind of token as likely to be put in.
    fn mutant(&self, width: usize, rng: &mut Rng) -> Option<Mutant> {
        let first = rng.u32(..self.tokens.len() as u32) as usize;
        let (file, Span { start, .. }) = self.tokens[first];
        let (_, last) = self.tokens.get(first + width - 1).filter(|(it, _)| *it == file)?;
        let (end, new_tokens) = match rng.u8(..3) {
            0 => (last.end, 0),
            1 => (start, width),
            _ => (last.end, width),
        };
        // The spaces keep neighbours from running together.
        let mut new = String::from(" ");
        for _ in 0..new_tokens {
            new.extend([self.samples[rng.u32(..self.samples.len() as u32) as usize], " "]);
        }
        let mut text = self.files[file].text.clone();
        text.replace_range(start..end, &new);
        Some(Mutant { file, width, text, edit: (Span { start, end }, new) })
    }
}
