//! The integration tests of the front end.

mod conflicts;
mod expansion;
mod limits;
mod mutations;
