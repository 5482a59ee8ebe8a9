//! One module for each command: its options, its JSON and its text.

mod automaton;
mod check;
mod classify;
mod generate;
mod import;
mod parse;
mod report;
mod sets;
mod status;
mod table;
mod transform;

pub use self::automaton::Automaton;
pub use self::check::Check;
pub use self::classify::Classify;
pub use self::generate::Generate;
pub use self::import::Import;
pub use self::parse::Parse;
pub use self::report::Report;
pub use self::sets::Sets;
pub use self::status::Status;
pub use self::table::Table;
pub use self::transform::Transform;
