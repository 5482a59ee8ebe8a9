//! Spots symbols written without spaces, as in `S -> aSb`, which many textbooks print.

use super::scan;

/// Longer words are not looked at, since the work is quadratic in a word's length.
const MAX_LENGTH: usize = 80;

/// A piece of a word.
struct Piece<'a> {
    text: &'a str,
    is_nonterminal: bool,
}

/// The symbols that `word` seems to be made of, if some of them are nonterminals.
///
/// It is a guess. `aSb`, `AB` and `(expr)` are taken apart; `ELSE`, `True` and `subexpr` are not,
/// though they hold the names of nonterminals.
pub fn split(
    word: &str,
    is_nonterminal: impl Fn(&str) -> bool,
    is_terminal: impl Fn(&str) -> bool,
) -> Option<Vec<&str>> {
    if word.len() > MAX_LENGTH || scan::is_enclosed(word) {
        return None;
    }
    let pieces = pieces(word, is_nonterminal);
    let unknown = |piece: &&Piece| !piece.is_nonterminal && !is_terminal(piece.text);
    let is_constant =
        pieces.iter().filter(unknown).any(|it| it.text.contains(|c: char| c.is_uppercase()));
    let is_capitalised = matches!(&pieces[..], [first, rest]
        if first.is_nonterminal && unknown(&rest) && rest.text.len() > 2);
    let is_longer_name = pieces.windows(2).any(|pair| continues(&pair[0], &pair[1]));
    let is_glued = pieces.iter().any(|piece| piece.is_nonterminal)
        && !(is_constant || is_capitalised || is_longer_name || word.contains('_'));
    is_glued.then(|| pieces.iter().map(|piece| piece.text).collect())
}

/// Cuts `word` into the longest nonterminals, and between them runs of letters and digits or
/// single other characters.
fn pieces(word: &str, is_nonterminal: impl Fn(&str) -> bool) -> Vec<Piece<'_>> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut at = 0;
    while let Some(character) = word[at..].chars().next() {
        let longest =
            (at + 1..=word.len()).rev().find(|&end| word.get(at..end).is_some_and(&is_nonterminal));
        let end = longest.unwrap_or(at + character.len_utf8());
        match pieces.last_mut() {
            Some(last)
                if longest.is_none()
                    && !last.is_nonterminal
                    && character.is_alphanumeric()
                    && last.text.ends_with(char::is_alphanumeric) =>
            {
                last.text = &word[at - last.text.len()..end];
            }
            _ => pieces.push(Piece { text: &word[at..end], is_nonterminal: longest.is_some() }),
        }
        at = end;
    }
    pieces
}

/// Whether a lower-case nonterminal runs on into other letters, as `expr` does in `exprs`.
fn continues(left: &Piece, right: &Piece) -> bool {
    let is_word = |piece: &Piece| piece.is_nonterminal && piece.text.contains(char::is_lowercase);
    left.is_nonterminal != right.is_nonterminal
        && (is_word(left) || is_word(right))
        && left.text.ends_with(char::is_alphanumeric)
        && right.text.starts_with(char::is_alphanumeric)
}
