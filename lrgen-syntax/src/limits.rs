//! The limits on a grammar's shorthand, far above what real grammars need.

/// Groups, arguments and `?` `*` `+` inside each other, and brackets inside Rust code.
pub(crate) const NESTING: usize = 128;
/// Instances of parameterised rules inside each other's arguments.
pub(crate) const INSTANCE_DEPTH: usize = 256;
/// Instances of parameterised rules.
pub(crate) const INSTANCES: usize = 5_000;
/// The parts of the type of an argument.
pub(crate) const TYPE_SIZE: usize = 1_000;
/// Inline rules and shorthand inside each other.
pub(crate) const INLINE_DEPTH: usize = 256;
/// The symbols and branches of one alternative, with everything inline written into it.
pub(crate) const ALTERNATIVE_SIZE: usize = 20_000;
/// The rules and symbols of the written-out grammar.
pub(crate) const GRAMMAR_SIZE: usize = 500_000;
/// Tokens and literals.
pub(crate) const TOKENS: usize = 10_000;
/// The tokens and named rules that an error can hold without `alloc`.
pub(crate) const INLINE_EXPECTED: usize = 384;
