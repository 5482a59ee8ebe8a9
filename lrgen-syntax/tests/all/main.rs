//! The integration tests of the front end.

mod conflicts;
