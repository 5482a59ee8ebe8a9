//! Guesses at what a misspelt name meant.

/// Longer names are not typed by hand, and would be slow to compare.
const LONGEST: usize = 64;

/// A shorter start that two names share is no sign that one abbreviates the other.
const SHORTEST_PREFIX: usize = 3;

/// The candidate that is closest to `name`, if any is close. Of equals, the first wins.
pub(crate) fn nearest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let letters = |text: &str| text.to_lowercase().chars().collect::<Vec<_>>();
    let typed = letters(name);
    let most = (typed.len() / 3).max(1);
    let score = |candidate: &'a str| {
        let known = letters(candidate);
        let edits = (known.len().abs_diff(typed.len()) <= most).then(|| distance(&typed, &known));
        // An abbreviation, either way round, is the last resort.
        let shared = typed.len().min(known.len());
        let is_short_form = shared >= SHORTEST_PREFIX && typed[..shared] == known[..shared];
        let edits = edits.filter(|&edits| edits <= most && edits < typed.len());
        Some((edits.or(is_short_form.then_some(usize::MAX))?, candidate))
    };
    let candidates = candidates.into_iter().filter(|_| name.len() <= LONGEST);
    candidates.filter_map(score).min_by_key(|&(edits, _)| edits).map(|(_, candidate)| candidate)
}

/// The insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut rows = vec![(0..=b.len()).collect::<Vec<_>>()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let replace = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = replace.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[i - 2][j - 2] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn offers_only_what_is_close() {
        let names = ["expr", "stmt", "NUM", "x"];
        assert_eq!(nearest("exrp", names), Some("expr"));
        assert_eq!(nearest("num", names), Some("NUM"));
        assert_eq!(nearest("stmts", names), Some("stmt"));
        assert_eq!(nearest("expression", names), Some("expr"));
        assert_eq!(nearest("NAME", names), None);
        assert_eq!(nearest("block", names), None);
        assert_eq!(nearest("y", names), None);
    }
}
