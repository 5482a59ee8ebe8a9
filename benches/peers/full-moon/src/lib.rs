//! full_moon, a hand-written Lua parser. Its tree is lossless and owned: it keeps every token with
//! its comments, white space, line and column, so it does more work than the Lua example's.

use full_moon::{LuaVersion, ast::Ast};

pub fn lua(text: &str) -> Option<Ast> {
    full_moon::parse_fallible(text, LuaVersion::lua54()).into_result().ok()
}
