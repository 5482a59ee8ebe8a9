//! The outcome of a command, which decides the exit status.

/// What a command that did its work found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Fine,
    /// Unexpected conflicts, or rejected input.
    Faulty,
}
