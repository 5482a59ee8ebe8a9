//! Spells each symbol in a way that Rust and the grammar language accept.

use std::collections::{BTreeMap, BTreeSet};

use regex_syntax::hir::{Class, ClassUnicodeRange, Hir, HirKind};

use crate::grammar::{NonterminalId, Symbol, TerminalId};
use crate::id::{Id, IdVec};
use crate::workbench::GrammarFile;

/// Rust's keywords in every edition, and the one symbol that the grammar language reserves.
const RESERVED: &str = "_ Self abstract as async await become box break const continue crate do \
    dyn else enum error extern false final fn for gen if impl in let loop macro match mod move mut \
    override priv pub ref return self static struct super trait true try type typeof unsafe \
    unsized use virtual where while yield";

/// Each starts with its character.
const PUNCTUATION: &str = "!Bang \"Quote #Hash $Dollar %Percent &Ampersand 'Apostrophe (LeftParen \
    )RightParen *Star +Plus ,Comma -Minus .Dot /Slash :Colon ;Semicolon <Less =Equals >Greater \
    ?Question @At [LeftBracket \\Backslash ]RightBracket ^Caret _Underscore `Backtick {LeftBrace \
    |Bar }RightBrace ~Tilde \nNewline \rReturn \tTab";

pub(super) struct Names {
    /// Without the end of input.
    pub terminals: IdVec<TerminalId, Token>,
    /// Without those of the start rules.
    pub nonterminals: IdVec<NonterminalId, String>,
    /// For a rule whose level is not that of a terminal.
    pub marker: String,
}

pub(super) struct Token {
    /// How rules mention it: a name, or a literal in quotes.
    pub atom: String,
    /// Its variant of the enum. `error` has none.
    pub variant: Option<String>,
    /// What the file calls it in messages, if that is not `atom`.
    pub description: Option<String>,
}

impl Names {
    pub fn new(file: &GrammarFile) -> Self {
        let grammar = &file.grammar;
        let written = &grammar.nonterminals().values()[..file.ranges.nonterminals.len()];
        let terminals = grammar.terminals().values().iter().map(|it| it.name.as_str());
        let aliases = file.aliases.iter().map(|(_, alias)| alias.as_str());
        let mut namer =
            Namer::new(terminals.chain(aliases).chain(written.iter().map(|it| &*it.name)));
        let mut others = IdVec::filled(grammar.end().index(), Vec::new());
        for (terminal, alias) in &file.aliases {
            others[*terminal].push(alias.as_str());
        }
        let terminals = others.iter().map(|(terminal, aliases)| match grammar.error() {
            Some(error) if error == terminal => {
                Token { atom: "error".to_owned(), variant: None, description: None }
            }
            _ => namer.token(grammar.name(Symbol::Terminal(terminal)), aliases),
        });
        Self {
            terminals: terminals.collect(),
            nonterminals: written.iter().map(|it| namer.name(&it.name)).collect(),
            marker: namer.unused("LOWEST"),
        }
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => &self.terminals[terminal].atom,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal],
        }
    }
}

/// Hands out names, each once. A symbol that can keep its own does.
struct Namer<'a> {
    letters: Vec<ClassUnicodeRange>,
    /// The spellings in the file that need no change, until their symbols ask for them.
    kept: BTreeSet<&'a str>,
    /// Every name that is not free, with the last number that was tried after it.
    taken: BTreeMap<String, usize>,
    literals: BTreeSet<String>,
}

impl<'a> Namer<'a> {
    fn new(spellings: impl Iterator<Item = &'a str>) -> Self {
        let letters = match regex_syntax::parse(r"\p{XID_Start}").map(Hir::into_kind) {
            Ok(HirKind::Class(Class::Unicode(class))) => class.ranges().to_vec(),
            _ => unreachable!("a Unicode property is a class"),
        };
        let (kept, taken, literals) = Default::default();
        let mut namer = Self { letters, kept, taken, literals };
        namer.kept = spellings.filter(|it| namer.identifier(it) == *it).collect();
        namer.taken = namer.kept.iter().map(|it| (it.to_string(), 1)).collect();
        namer
    }

    fn token(&mut self, spelling: &str, aliases: &[&str]) -> Token {
        let Some(text) = literal_text(spelling) else {
            let name = self.name(spelling);
            let description = aliases.iter().find_map(|alias| literal_text(alias));
            return Token { atom: name.clone(), variant: Some(name), description };
        };
        let variant = match aliases.iter().find(|alias| literal_text(alias).is_none()) {
            Some(name) => self.name(name),
            None => self.unused(&self.identifier(&self.spelled_out(&text))),
        };
        // To yacc `'+'` and `"+"` are two tokens, but to the macro they are one.
        let is_literal = !text.is_empty() && self.literals.insert(text.clone());
        let atom = if is_literal { format!("{text:?}") } else { variant.clone() };
        Token { atom, variant: Some(variant), description: None }
    }

    fn name(&mut self, spelling: &str) -> String {
        if self.kept.remove(spelling) {
            return spelling.to_owned();
        }
        self.unused(&self.identifier(spelling))
    }

    /// `wanted`, with a number after it if need be.
    fn unused(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.taken.contains_key(&name) {
            let number = self.taken.entry(wanted.to_owned()).and_modify(|it| *it += 1).or_default();
            name = format!("{}_{number}", wanted.strip_suffix('_').unwrap_or(wanted));
        }
        self.taken.insert(name.clone(), 1);
        name
    }

    fn is_alphanumeric(&self, character: char) -> bool {
        let index = self.letters.partition_point(|range| range.end() < character);
        character.is_ascii_digit()
            || self.letters.get(index).is_some_and(|it| it.start() <= character)
    }

    /// The nearest identifier: `E_prime` for `E'`, `mid_1` for `$@1`, `type_` for `type`.
    fn identifier(&self, spelling: &str) -> String {
        let spelling = spelling.replace("$@", "mid_").replace(['\'', '′'], "_prime");
        let words = spelling.split(|it| it != '_' && !self.is_alphanumeric(it));
        let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
        if name.chars().next().is_none_or(|it| it.is_ascii_digit()) || name.starts_with("__lrgen") {
            format!("N{name}")
        } else if RESERVED.split(' ').any(|word| word == name) {
            format!("{name}_")
        } else {
            name
        }
    }

    /// The text of a literal in words: `LessEquals` for `<=`, `EndOfFile` for `end of file`.
    fn spelled_out(&self, text: &str) -> String {
        let (mut name, mut in_word) = (String::new(), false);
        for character in text.chars() {
            let was_in_word = std::mem::replace(&mut in_word, self.is_alphanumeric(character));
            match PUNCTUATION.split(' ').find_map(|it| it.strip_prefix(character)) {
                Some(word) => name += word,
                None if in_word && was_in_word => name.push(character),
                None if in_word => name.push(character.to_ascii_uppercase()),
                None if character == ' ' && text.len() > 1 => {}
                None => name += &format!("U{:04X}", u32::from(character)),
            }
        }
        name
    }
}

/// The text of a terminal that is in quotes or is no word, such as `'\n'` or a textbook's `+`.
fn literal_text(spelling: &str) -> Option<String> {
    let inside = |quote| spelling.strip_prefix(quote)?.strip_suffix(quote);
    if let Some(body) = inside('"').or_else(|| inside('\'')) {
        return Some(unescaped(body));
    }
    let is_word = spelling.trim_start_matches(['_', '.']).starts_with(char::is_alphabetic);
    (!is_word).then(|| spelling.to_owned())
}

/// A literal of an `extern` grammar is only a label, so the rarer escapes stay as they are written.
fn unescaped(body: &str) -> String {
    let (mut text, mut characters) = (String::new(), body.chars());
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()).flatten() {
            None => text.push(character),
            Some('n') => text.push('\n'),
            Some('r') => text.push('\r'),
            Some('t') => text.push('\t'),
            Some(quoted @ ('\\' | '\'' | '"')) => text.push(quoted),
            Some(other) => text.extend([character, other]),
        }
    }
    text
}
