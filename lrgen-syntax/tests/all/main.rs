//! The integration tests of the front end.

mod conflicts;
mod limits;
mod mutations;
