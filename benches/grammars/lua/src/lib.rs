//! The Lua example's grammar and tree.

#[path = "../../../../examples/lua/ast.rs"]
pub mod ast;
#[path = "../../../../examples/lua/grammar.rs"]
pub mod grammar;

pub fn lua(text: &str) -> Option<ast::Block<'_>> {
    grammar::Lua::chunk().parse(text).ok()
}
