//! Conflicts as compile errors.

mod pasted_help;
mod sketch;

/// `text` with one space wherever it has any.
fn flat(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
