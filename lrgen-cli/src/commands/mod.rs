//! One module for each command: its options, its JSON and its text.

mod check;
mod report;

pub use self::check::Check;
pub use self::report::Report;

/// What a command that did its work found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Fine,
    /// Unexpected conflicts, or rejected input.
    Faulty,
}
