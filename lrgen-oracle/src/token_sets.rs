//! Random token sets and texts, the same for the same seed.
//!
//! A set mixes the patterns of real languages, for which a lexer has its short cuts, with random
//! ones over a few characters, so that patterns overlap.

use fastrand::Rng;
use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::{Case, Extension, Lexer, Matcher, Outcome, Pattern, PatternId};

use crate::lexer::{Engine, Reference, TokenSet};

/// Characters of every width. The Kelvin sign and the long s fold to ASCII letters.
const CHARACTERS: &str = "aaabbkksAK_01 \n\"\\/*.éÉ€😀\u{212A}\u{17F}\u{FEFF}\0\x7F";

const CLASSES: &[&str] = &[
    "[ab]",
    "[a-k]",
    "[^a]",
    "[^\"é]",
    ".",
    "(?s:.)",
    "[0-9]",
    r"\s",
    "[aé]",
    "(?i:k)",
    r"[^\x00-\x7F]",
    r"[\x00-\x7F]",
    r"[\x{D7FF}-\x{E000}]",
    "[acegikmoqs02468]",
];

const USUAL: &[&str] = &[
    "[a-z]+",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "(?i)[a-z_]+",
    "[a-zé]+[?!]?",
    r"[^\x00-@]+",
    "[a-z]+(_[a-z]+)*",
    r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    r#""([^"\\]|\\.)*""#,
    r"(?s)/\*.*?\*/",
    r"/\*([^*]|\*+[^*/])*\*+/",
    r"//[^\n]*",
    r"[ \n]+",
    r"\s+",
    " ",
    "(true|false|null)",
];

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

fn character(rng: &mut Rng, characters: &str) -> char {
    pick(rng, &Vec::from_iter(characters.chars()))
}

/// A regex of at most `depth` levels, which may match the empty string.
fn regex(rng: &mut Rng, depth: usize) -> String {
    let parts = |rng: &mut Rng| Vec::from_iter((0..rng.usize(2..4)).map(|_| regex(rng, depth - 1)));
    match rng.usize(..if depth == 0 { 3 } else { 10 }) {
        0 => pick(rng, CLASSES).to_owned(),
        1 | 2 => format!("[{}]", character(rng, CHARACTERS).escape_unicode()),
        3..=5 => parts(rng).concat(),
        6 => format!("({}{})", parts(rng).join("|"), if rng.usize(..8) == 0 { "|" } else { "" }),
        _ => {
            let count = pick(rng, &["*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"]);
            let appetite = if rng.usize(..6) == 0 { "?" } else { "" };
            format!("({}){count}{appetite}", regex(rng, depth - 1))
        }
    }
}

fn literal(rng: &mut Rng) -> String {
    let (characters, len) = match rng.usize(..8) {
        0..=2 => (CHARACTERS, rng.usize(1..4)),
        3 => ("abk_é", rng.usize(1..6)),
        4 => ("abkstAK", pick(rng, &[7, 8, 9, 16, 17, 32, 33, 45])),
        _ => ("abkst", rng.usize(1..6)),
    };
    (0..len).map(|_| character(rng, characters)).collect()
}

/// A token set in which some patterns may match the empty string, or never win.
pub fn unchecked(rng: &mut Rng) -> TokenSet {
    let literals = pick(rng, &[0, 2, 4, 8, 8, 16, 90]);
    let mut matchers: Vec<_> = (0..literals).map(|_| Matcher::Literal(literal(rng))).collect();
    matchers.extend((0..rng.usize(..5)).map(|_| Matcher::Regex(pick(rng, USUAL).to_owned())));
    matchers.extend((0..rng.usize(..4)).map(|_| Matcher::Regex(regex(rng, 3))));
    rng.shuffle(&mut matchers);
    let pattern = |(index, matcher)| {
        let is_regex = matches!(matcher, Matcher::Regex(_));
        let (is_skip, has_hook) =
            (is_regex && rng.usize(..4) == 0, is_regex && rng.usize(..10) == 0);
        Pattern {
            matcher,
            outcome: if is_skip { Outcome::Skip } else { Outcome::Token(TerminalId::new(index)) },
            extension: if has_hook { Extension::Hook } else { Extension::None },
        }
    };
    let patterns = matchers.into_iter().enumerate().map(pattern).collect();
    TokenSet { patterns, case: pick(rng, &[Case::Sensitive, Case::Sensitive, Case::Insensitive]) }
}

/// A token set that makes a lexer and has a token, with that lexer.
pub fn token_set(rng: &mut Rng) -> (TokenSet, Lexer) {
    let mut set = unchecked(rng);
    loop {
        if set.patterns.values().iter().all(|it| it.outcome == Outcome::Skip) {
            set = unchecked(rng);
            continue;
        }
        match Lexer::build(&set.patterns, set.case) {
            Ok(lexer) => return (set, lexer),
            Err(errors) => {
                let is_sound = |id: &PatternId| errors.iter().all(|error| error.pattern != *id);
                let sound = set.patterns.ids().filter(is_sound);
                set.patterns = sound.map(|id| set.patterns[id].clone()).collect();
            }
        }
    }
}

/// An `#[extend]` function that has every kind of result.
pub fn hook(matched: &str, rest: &str) -> Option<usize> {
    if matched.len().is_multiple_of(2) { rest.find(['a', ' ']) } else { Some(matched.len() % 3) }
}

/// A few tokens, beginnings of tokens and stray characters.
pub fn text(rng: &mut Rng, reference: &mut Reference<'_>) -> String {
    let TokenSet { patterns, case } = reference.set;
    let (literals, regexes): (Vec<_>, Vec<_>) =
        patterns.ids().partition(|&id| matches!(patterns[id].matcher, Matcher::Literal(_)));
    let mut text = String::new();
    for _ in 0..rng.usize(1..6) {
        let kind = if rng.bool() { &literals } else { &regexes };
        if let Some(&id) = rng.choice(kind) {
            text += &match &patterns[id].matcher {
                Matcher::Literal(literal) => respelled(rng, literal, *case),
                Matcher::Regex(_) => walk(rng, &mut reference.engines[id]),
            };
        }
        match rng.usize(..8) {
            0 => _ = text.pop(),
            1 | 2 => text.push(character(rng, CHARACTERS)),
            3..=5 => text.push(' '),
            _ => {}
        }
    }
    text
}

fn respelled(rng: &mut Rng, literal: &str, case: Case) -> String {
    let odds = if case == Case::Insensitive { 12 } else { 60 };
    let respell = |c| match (c, rng.usize(..odds)) {
        ('k', 0) => '\u{212A}',
        ('s', 0) => '\u{17F}',
        ('é', 0..4) => 'É',
        (_, 0..4) => c.to_ascii_uppercase(),
        _ => c,
    };
    literal.chars().map(respell).collect()
}

/// The start of a match, with runs that may be longer than two machine words.
fn walk(rng: &mut Rng, engine: &mut Engine) -> String {
    let mut text = String::new();
    for _ in 0..rng.usize(8..60) {
        let c =
            if rng.usize(..3) == 0 { rng.char('\0'..='\x7F') } else { character(rng, CHARACTERS) };
        let run = c.to_string().repeat(if rng.usize(..8) == 0 { rng.usize(2..20) } else { 1 });
        if engine.may_start_with(&(text.clone() + &run)) {
            text += &run;
        }
    }
    text
}
