//! What the targets for grammars share.

mod file;
mod mutate;

pub use self::file::check_file;
pub use self::mutate::mutate;
