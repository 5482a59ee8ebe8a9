//! Random grammars with shorthand, the same for the same seed.

use fastrand::Rng;
use lrgen_core::analysis::{cycles, productive, reachable};

use super::ast::{Alternative, Part, Rule, Shorthand, Token};
use super::written_out::WrittenOut;

/// Whether a grammar has an alternative with a hundred or more combinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// Its alternatives have at most three parts.
    Narrow,
    /// One has seven optional parts, and perhaps others.
    Wide,
}

impl Shorthand {
    /// A grammar with no fault but perhaps conflicts, and its written-out form.
    pub fn random(rng: &mut Rng, width: Width) -> (Self, WrittenOut) {
        loop {
            let shorthand = Maker::new(rng, width).grammar(width);
            let Some(written_out) = WrittenOut::new(&shorthand) else { continue };
            let grammar = &written_out.grammar;
            let all = grammar.nonterminals().len();
            if reachable(grammar).len() == all
                && productive(grammar).len() == all
                && cycles(grammar).is_empty()
            {
                return (shorthand, written_out);
            }
        }
    }
}

struct Maker<'a> {
    rng: &'a mut Rng,
    tokens: usize,
    is_inline: Vec<bool>,
    /// The rule that is being made. An inline rule uses only the inline rules after it.
    rule: usize,
    levels: Vec<(&'static str, Token)>,
    /// Tokens mostly follow in turn, or nearly every grammar would have conflicts.
    last_token: usize,
    /// One atom in so many is a rule, and as few are tokens out of turn.
    odds: usize,
}

impl<'a> Maker<'a> {
    fn new(rng: &'a mut Rng, width: Width) -> Self {
        let tokens = if width == Width::Wide { 26 } else { rng.usize(4..=16) };
        let is_inline = (0..rng.usize(1..5)).map(|rule| rule > 0 && rng.bool()).collect();
        let ranked = if rng.usize(..3) > 0 { tokens } else { 0 };
        let words = ["left", "left", "right", "right", "nonassoc", "precedence"];
        let mut levels: Vec<_> = (0..ranked).map(|it| (words[rng.usize(..6)], Token(it))).collect();
        rng.shuffle(&mut levels);
        levels.truncate(ranked - ranked / 12);
        let odds = if width == Width::Wide { 10 } else { 4 };
        Self { rng, tokens, is_inline, rule: 0, levels, last_token: 0, odds }
    }

    fn grammar(mut self, width: Width) -> Shorthand {
        let mut rules = Vec::new();
        for (rule, is_inline) in self.is_inline.clone().into_iter().enumerate() {
            self.rule = rule;
            let mut alternatives = Vec::new();
            if rule == 0 && width == Width::Wide {
                let parts = self.wide_parts();
                alternatives.push(self.alternative(parts));
            }
            for _ in alternatives.len()..self.rng.usize(1..4) {
                let len = if self.rng.usize(..10) == 0 { 0 } else { self.rng.usize(1..4) };
                let parts = self.parts(len, 2);
                alternatives.push(self.alternative(parts));
            }
            self.rng.shuffle(&mut alternatives);
            rules.push(Rule { is_inline, alternatives });
        }
        Shorthand { tokens: self.tokens, levels: self.levels, rules }
    }

    fn wide_parts(&mut self) -> Vec<Part> {
        let mut parts = Vec::new();
        for _ in 0..7 {
            let depth = usize::from(self.rng.usize(..4) == 0);
            parts.push(Part::Optional(Box::new(self.part(depth))));
        }
        for _ in 0..self.rng.usize(..4) {
            let part = if self.rng.usize(..3) == 0 { Part::Rule(0) } else { self.part(1) };
            parts.insert(self.rng.usize(..=parts.len()), part);
        }
        parts
    }

    fn alternative(&mut self, parts: Vec<Part>) -> Alternative {
        let level = self.rng.choice(&self.levels).filter(|_| self.rng.usize(..5) == 0);
        let is_bound = |&at: &usize| parts[at].ty().is_some() && self.rng.usize(..5) > 0;
        let bound = (0..parts.len()).filter(is_bound).collect();
        Alternative { precedence: level.map(|it| it.1), parts, bound }
    }

    fn parts(&mut self, len: usize, depth: usize) -> Vec<Part> {
        (0..len).map(|_| self.part(depth)).collect()
    }

    fn part(&mut self, depth: usize) -> Part {
        if depth == 0 || self.rng.usize(..5) < 2 {
            return self.atom();
        }
        let depth = depth - 1;
        match self.rng.usize(..9) {
            0 | 1 => Part::Optional(Box::new(self.part(depth))),
            2 => Part::Star(Box::new(self.part(depth))),
            3 => Part::Plus(Box::new(self.part(depth))),
            4 => Part::Spanned(Box::new(self.part(depth))),
            5 => {
                let name = ["sep", "sep1", "sep_end"][self.rng.usize(..3)];
                Part::Separated(name, Box::new([self.part(depth), self.part(depth)]))
            }
            6 => {
                let len = self.rng.usize(2..4);
                Part::Group(vec![self.parts(len, depth)])
            }
            _ => {
                let lens = [self.rng.usize(1..3), self.rng.usize(1..3)];
                Part::Group(lens.map(|len| self.parts(len, depth)).into())
            }
        }
    }

    fn atom(&mut self) -> Part {
        let rule = self.rng.usize(..self.is_inline.len());
        let may_recur = self.is_inline[rule] && self.is_inline[self.rule] && rule <= self.rule;
        if self.rng.usize(..self.odds) == 0 && !may_recur {
            return Part::Rule(rule);
        }
        self.last_token +=
            if self.rng.usize(..self.odds) == 0 { self.rng.usize(..self.tokens) } else { 1 };
        Part::Token(Token(self.last_token % self.tokens))
    }
}
