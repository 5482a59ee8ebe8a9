//! Splits one line of textbook notation into words.

use std::ops::Range;

/// What may stand between a nonterminal and its alternatives. TeX's long arrow is copied as `−→`.
const ARROWS: [&str; 7] = ["::=", ":=", "-->", "->", "→", "⟶", "−→"];

/// The bar of typeset formulas, U+2223. It separates alternatives only between spaces.
const TYPESET_BAR: &str = "∣";

/// What stands for the empty string.
const EPSILONS: [&str; 5] = ["ε", "ϵ", "eps", "epsilon", "%empty"];

/// Operators that hold a bar and yet separate no alternatives.
const BAR_OPERATORS: [&str; 6] = ["||", "|=", "||=", "|>", "<|", "<|>"];

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

/// What a word is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Symbol,
    /// The first arrow of a line that does not start with a bar. Later ones are symbols.
    Arrow,
    Bar,
    Epsilon,
    /// From `#` to the end of the line, or a whole line that starts with `//`.
    Comment,
    /// From a quote that nothing closes to the next space.
    Unclosed,
}

/// A word and its place in the file.
#[derive(Clone, Debug)]
pub struct Word<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub range: Range<usize>,
}

impl Word<'_> {
    pub fn is_symbol(&self) -> bool {
        self.kind == Kind::Symbol
    }

    /// The symbol's name: its text, with plain spaces for the others that editors put in.
    pub fn name(&self) -> String {
        if self.text.starts_with('<') {
            self.text.split(is_space).filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ")
        } else {
            self.text.replace(is_space, " ")
        }
    }
}

/// Whether `character` is blank. Text copied from the web holds some of no width.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// The words of `line`, which starts at byte `offset` of its file.
pub fn words(line: &str, offset: usize) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    let mut rest = line.trim_start_matches(is_space);
    let mut awaits_arrow = true;
    while !rest.is_empty() {
        let (kind, length) = match arrow(rest) {
            Some(arrow) if awaits_arrow => (Kind::Arrow, arrow.len()),
            _ if words.is_empty() && rest.starts_with("//") => (Kind::Comment, rest.len()),
            _ if words.is_empty() && rest.starts_with('|') => (Kind::Bar, 1),
            _ => word(rest, awaits_arrow),
        };
        awaits_arrow &= !matches!(kind, Kind::Arrow | Kind::Bar);
        let start = offset + line.len() - rest.len();
        words.push(Word { kind, text: &rest[..length], range: start..start + length });
        rest = rest[length..].trim_start_matches(is_space);
    }
    words
}

/// Whether `symbol` is in quotes or angle brackets.
pub fn is_enclosed(symbol: &str) -> bool {
    quoted(symbol).or_else(|| bracketed(symbol)).is_some()
}

fn arrow(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| text.starts_with(arrow))
}

/// The kind and length of the word at the start of `text`.
fn word(text: &str, awaits_arrow: bool) -> (Kind, usize) {
    if text.starts_with('#') {
        return (Kind::Comment, text.trim_end_matches(is_space).len());
    }
    if let Some(length) = quoted(text).or_else(|| bracketed(text)) {
        return (Kind::Symbol, length);
    }
    let stands_alone = |operator: &&str| {
        text.strip_prefix(operator).is_some_and(|rest| rest.chars().next().is_none_or(is_space))
    };
    if let Some(operator) = BAR_OPERATORS.into_iter().find(stands_alone) {
        return (Kind::Symbol, operator.len());
    }
    let bare = &text[..bare_length(text, awaits_arrow)];
    let opens_quote = QUOTES.iter().any(|&(open, _)| bare.starts_with(open));
    match bare {
        "" => (Kind::Bar, 1),
        TYPESET_BAR => (Kind::Bar, bare.len()),
        _ if EPSILONS.contains(&bare) => (Kind::Epsilon, bare.len()),
        _ if opens_quote && bare.chars().nth(1).is_some() => (Kind::Unclosed, bare.len()),
        _ => (Kind::Symbol, bare.len()),
    }
}

/// A bare word ends at a space, at a single bar, and on a left side at an arrow.
fn bare_length(text: &str, awaits_arrow: bool) -> usize {
    let ends_word = |&(at, character): &(usize, char)| {
        let doubled = || text[..at].ends_with('|') || text[at + 1..].starts_with('|');
        is_space(character)
            || (character == '|' && !doubled())
            || (awaits_arrow && arrow(&text[at..]).is_some())
    };
    text.char_indices().find(ends_word).map_or(text.len(), |(at, _)| at)
}

/// The length of the quoted symbol at the start of `text`, if there is one.
fn quoted(text: &str) -> Option<usize> {
    let (open, close) = QUOTES.into_iter().find(|&(open, _)| text.starts_with(open))?;
    let body = &text[open.len_utf8()..];
    let length = |body_length| Some(open.len_utf8() + body_length + close.len_utf8());
    let ends_symbol = |rest: &str| rest.chars().next().is_none_or(|it| is_space(it) || it == '|');
    // Those who write `'\'` or `'''` mean the one character between the quotes.
    let mut characters = body.chars();
    if let (Some(only), Some(next)) = (characters.next(), characters.next())
        && next == close
        && ends_symbol(characters.as_str())
    {
        return length(only.len_utf8());
    }
    let mut escaped = false;
    for (at, character) in body.char_indices() {
        if character == close && !escaped {
            // In `E ' | F '` the quotes are symbols, but `' '` and `" and "` are one each.
            let spans_bar = body.starts_with(is_space) && body[..at].contains('|');
            return if spans_bar { None } else { length(at) };
        }
        escaped = character == '\\' && !escaped;
    }
    None
}

/// The length of the `<expr list>` at the start of `text`, if there is one. The operators of
/// `E < E | E > E` make none.
fn bracketed(text: &str) -> Option<usize> {
    let body = text.strip_prefix('<')?;
    let end = body.find(['<', '>', '|'])?;
    let after = body[end..].strip_prefix('>')?;
    let is_name = body.starts_with(|it: char| it.is_alphanumeric() || it == '_')
        && !body[..end].ends_with(is_space);
    is_name.then(|| text.len() - after.trim_start_matches(['\'', '’', '′']).len())
}
