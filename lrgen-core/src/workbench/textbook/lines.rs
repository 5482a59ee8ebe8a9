//! Groups the words of a file into alternatives.

use std::collections::HashSet;
use std::ops::Range;

use super::scan::{self, Kind, Word};
use crate::workbench::file::Message;

/// Other ways to write the empty string, which some grammars need as terminals.
const EPSILON_LOOKALIKES: [&str; 9] = ["λ", "Λ", "Ɛ", "ɛ", "∈", "є", "𝜀", "\"\"", "''"];

/// One rule as written.
pub struct Alternative<'a> {
    pub lhs: Word<'a>,
    /// Its symbols, without any ε.
    pub rhs: Vec<Word<'a>>,
    /// Its words, or if it has none, the arrow or bar before it.
    pub range: Range<usize>,
}

/// The alternatives of `source`, in order.
pub fn alternatives<'a>(
    source: &'a str,
    warnings: &mut Vec<Message>,
) -> Result<Vec<Alternative<'a>>, Message> {
    let mut alternatives: Vec<Alternative> = Vec::new();
    let (mut offset, mut comments) = (0, Vec::new());
    for line in source.split_inclusive(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']) {
        let mut words = scan::words(line, offset);
        offset += line.len();
        let comment = words.pop_if(|word| word.kind == Kind::Comment);
        words.iter().try_for_each(check_word)?;
        if words.is_empty() {
            continue;
        }
        let (lhs, rest) = left_side(&words, alternatives.last().map(|it| &it.lhs))?;
        for words in rest.chunk_by(|_, next| next.kind != Kind::Bar) {
            alternatives.push(alternative(lhs.clone(), words));
            warnings.extend(suspicion(words, rest[0].text));
        }
        comments.extend(comment);
    }
    warnings.extend(doubtful_comments(&comments, &alternatives));
    Ok(alternatives)
}

/// Warnings about the `comments` that end a rule's line and may be meant as more of the rule, as
/// in `S -> A # A`: a lone `#`, or one before the grammar's own symbols.
fn doubtful_comments(comments: &[Word], alternatives: &[Alternative]) -> Vec<Message> {
    let nonterminals: HashSet<_> = alternatives.iter().map(|it| it.lhs.text).collect();
    let symbols: HashSet<_> =
        alternatives.iter().flat_map(|it| &it.rhs).map(|it| it.text).collect();
    let is_telling = |word: &Word| word.kind == Kind::Bar || nonterminals.contains(word.text);
    let is_known =
        |word: &Word| is_telling(word) || word.kind == Kind::Epsilon || symbols.contains(word.text);
    let is_doubtful = |comment: &&Word| {
        let words = scan::words(&comment.text[1..], 0);
        words.is_empty() || (words.iter().all(is_known) && words.iter().any(is_telling))
    };
    let text = "`#` starts a comment; for a terminal, write \"#\"";
    comments.iter().filter(is_doubtful).map(|it| Message::new(it.range.clone(), text)).collect()
}

fn check_word(word: &Word) -> Result<(), Message> {
    let text = if word.kind == Kind::Unclosed {
        "this quote is not closed on its line"
    } else if word.name().contains(char::is_control) {
        "this symbol holds a control character"
    } else {
        return Ok(());
    };
    Err(Message::new(word.range.clone(), text))
}

/// The nonterminal that a line is about, and its words from the arrow or first bar on.
fn left_side<'a, 'w>(
    words: &'w [Word<'a>],
    previous: Option<&Word<'a>>,
) -> Result<(Word<'a>, &'w [Word<'a>]), Message> {
    let first = &words[0];
    let fail = |last: &Word, text: &str| Err(Message::new(first.range.start..last.range.end, text));
    let arrow = words.iter().position(|word| word.kind == Kind::Arrow);
    match (first.kind, arrow) {
        (Kind::Bar | Kind::Arrow, _) => match previous {
            Some(previous) => Ok((previous.clone(), words)),
            None => {
                fail(first, &format!("a nonterminal must come before the first `{}`", first.text))
            }
        },
        _ if first.text.starts_with("/*") => fail(first, "a comment starts with `#`"),
        (_, None) => fail(
            &words[words.len() - 1],
            "this line has no arrow; write a rule as `A -> a A | b`, and start a line that adds \
             alternatives with `|`",
        ),
        (Kind::Epsilon, _) => fail(first, "the empty string cannot stand on a left side"),
        _ if first.text == "$" => fail(first, "`$` is the end of input, not a nonterminal"),
        (_, Some(1)) => Ok((first.clone(), &words[1..])),
        (_, Some(arrow)) => fail(
            &words[arrow - 1],
            "a left side is one nonterminal; write a name with spaces as `<expr list>`",
        ),
    }
}

/// `words` start with an arrow or a bar.
fn alternative<'a>(lhs: Word<'a>, words: &[Word<'a>]) -> Alternative<'a> {
    let range = words.get(1).unwrap_or(&words[0]).range.start..words[words.len() - 1].range.end;
    Alternative { lhs, rhs: words.iter().filter(|word| word.is_symbol()).cloned().collect(), range }
}

/// A warning about a word that is read as a terminal but may be meant as notation.
fn suspicion(words: &[Word], arrow: &str) -> Option<Message> {
    let (word, advice) = match &words[1..] {
        [only] if EPSILON_LOOKALIKES.contains(&only.text) => {
            (only, "for the empty string, write `ε`")
        }
        rhs => {
            let second_arrow = rhs.iter().find(|word| word.text == arrow)?;
            (second_arrow, "give each rule its own line, or put the terminal in quotes")
        }
    };
    Some(Message::new(
        word.range.clone(),
        format!("`{}` is read as a terminal; {advice}", word.text),
    ))
}
