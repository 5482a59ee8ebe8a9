//! The front half of lrgen's macro: reads, checks and lowers the grammar language.

#![forbid(unsafe_code)]
