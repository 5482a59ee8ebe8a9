//! Parsers that record every move, to be read beside a textbook.
//!
//! The shift-reduce parser and the predictive parser are both deterministic pushdown automata,
//! each a [`Machine`], and one driver runs either. It always ends, whatever the grammar.

mod bottom_up;
mod driver;
mod top_down;
mod tree;

pub use self::bottom_up::{Frame, ShiftReduce};
pub use self::driver::{Machine, Move, Outcome, Step, TooManySteps, Trace, Transition, run};
pub use self::top_down::Predictive;
pub use self::tree::{Derivation, NodeId, Order, ParseTree};
