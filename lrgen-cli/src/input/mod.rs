//! Reads a grammar in any of the three notations into one type, [`Input`].

mod decode;
mod file;
mod loaded;
mod locator;
mod read;
mod rust;

pub use self::file::FileOptions;
pub use self::loaded::{Input, Origin};
pub use self::locator::Locator;
pub use self::read::read;
