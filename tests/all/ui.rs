//! What the compiler prints for the faulty grammars in `tests/ui`.
//!
//! After a change to a message, run this with `TRYBUILD=overwrite` and read the difference.

#[test]
fn messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
