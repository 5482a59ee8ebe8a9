//! The Lua example's grammar and tree in LALRPOP over logos, with each of its two back ends.

#[path = "../../../../examples/lua/ast.rs"]
pub mod ast;
pub mod lexer;

macro_rules! back_end {
    ($name:ident, $feature:literal) => {
        #[cfg(feature = $feature)]
        pub mod $name {
            lalrpop_util::lalrpop_mod!(lua, concat!("/lua_", $feature, ".rs"));

            pub fn lua(text: &str) -> Option<crate::ast::Block<'_>> {
                lua::BlockParser::new().parse(crate::lexer::tokens(text)).ok()
            }
        }
    };
}

back_end!(ascent, "ascent");
back_end!(tables, "tables");
