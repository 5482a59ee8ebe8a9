//! Slow, obvious twins of lrgen's algorithms, and random grammars, for tests.

#![forbid(unsafe_code)]
