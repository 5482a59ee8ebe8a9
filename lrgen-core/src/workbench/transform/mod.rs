//! Rewrites that keep a grammar's language and make it fit for top-down parsing.

mod draft;
mod expose;
mod left_factor;
mod left_recursion;
mod limit;

pub use self::left_factor::left_factor;
pub use self::left_recursion::remove_left_recursion;
pub use self::limit::TooLarge;
