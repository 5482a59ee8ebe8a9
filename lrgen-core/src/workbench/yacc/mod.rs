//! Reads yacc and Bison grammars as real projects write them.
//!
//! The file is cut into tokens, with each block of host-language code as one; the tokens are
//! parsed into an outline; and the outline's names are resolved into a grammar. Names wait for the
//! last step because a token or its alias may be declared after its first use.

mod code;
mod declarations;
mod outline;
mod parser;
mod resolve;
mod rules;
mod scanner;

use super::{GrammarFile, Message};

/// Reads the grammar in `source`, without its useless rules.
///
/// A mid-rule action becomes an empty rule `$@1`, `$@2`, … just before its host. A token that has
/// an alias goes by the spelling that the rules use first.
///
/// ```
/// let file = lrgen_core::workbench::yacc::read("%% list: %empty | list 'x' { count++; };")?;
/// assert_eq!(file.ranges.rules.len(), 2);
/// # Ok::<(), lrgen_core::workbench::Message>(())
/// ```
///
/// # Errors
///
/// The first fault in the file, with its place.
pub fn read(source: &str) -> Result<GrammarFile, Message> {
    let mut parser = parser::Parser::new(scanner::scan(source)?);
    let mut outline = outline::Outline::default();
    declarations::parse_section(&mut parser, &mut outline)?;
    rules::parse_section(&mut parser, &mut outline)?;
    resolve::resolve(outline)?.without_useless_rules()
}
