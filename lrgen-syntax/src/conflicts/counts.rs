//! The messages that count conflicts.

use lrgen_core::table::ConflictCounts;

use crate::diagnostic::{Diagnostic, Place};

/// Whether there are more conflicts of either kind than were `expected`.
pub(super) fn has_more(found: ConflictCounts, expected: ConflictCounts) -> bool {
    found.shift_reduce > expected.shift_reduce || found.reduce_reduce > expected.reduce_reduce
}

/// The attribute that accepts `counts`.
pub(super) fn attribute(counts: ConflictCounts) -> String {
    let counts = [("shift_reduce", counts.shift_reduce), ("reduce_reduce", counts.reduce_reduce)];
    let given = counts.iter().filter(|(_, count)| *count > 0);
    let given: Vec<_> = given.map(|(name, count)| format!("{name} = {count}")).collect();
    format!("#[conflicts({})]", given.join(", "))
}

/// The error for a `#[conflicts]` at `place` whose counts are wrong.
pub(super) fn mismatch(
    place: Place,
    expected: ConflictCounts,
    found: ConflictCounts,
) -> Diagnostic {
    let message = format!(
        "`#[conflicts]` accepts exactly {}, but the grammar has {}",
        words(expected),
        words(found)
    );
    Diagnostic::new(place, message).help(if found == ConflictCounts::default() {
        "remove the attribute".to_owned()
    } else if has_more(found, expected) {
        format!("settle the new ones among those that follow, or write `{}`", attribute(found))
    } else {
        format!("write `{}`", attribute(found))
    })
}

/// The line for the conflicts that are not explained, if there are any.
pub(super) fn omitted(place: Place, count: usize) -> Option<Diagnostic> {
    let conflicts = if count == 1 { "conflict is" } else { "conflicts are" };
    let message =
        format!("{count} more {conflicts} not shown: `lrgen check` on this file explains them all");
    (count > 0).then(|| Diagnostic::new(place, message))
}

fn words(counts: ConflictCounts) -> String {
    let plural = |count| if count == 1 { "conflict" } else { "conflicts" };
    match (counts.shift_reduce, counts.reduce_reduce) {
        (0, 0) => "no conflicts".to_owned(),
        (count, 0) => format!("{count} shift/reduce {}", plural(count)),
        (0, count) => format!("{count} reduce/reduce {}", plural(count)),
        (first, second) => format!("{first} shift/reduce and {second} reduce/reduce conflicts"),
    }
}
