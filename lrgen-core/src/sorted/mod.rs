//! Ordered maps, sets and sorting that are quick to compile.
//!
//! Every user compiles the macro, and the compiler makes a copy of `BTreeMap` or of `sort` for each
//! type that it is used with. Such copies would be two fifths of the macro's code. Here the
//! work is done once, on positions, and only the comparison differs between types.

mod map;
mod order;
mod set;
mod sort;

pub use self::map::{Entry, SortedMap};
pub use self::set::SortedSet;
pub use self::sort::{sort, sort_by_key};
