//! Who parses.

use std::{hint::black_box, mem};

use harness::timing;

use crate::workloads::Task;

pub const LRGEN: &str = "lrgen";
pub const HAND: &str = "hand";
pub const LALRPOP_ASCENT: &str = "lalrpop-ascent";
pub const LALRPOP_TABLES: &str = "lalrpop-tables";

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Lr,
    TopDown,
}

pub struct Parser {
    /// What `--parsers` calls it.
    pub name: &'static str,
    /// What a table calls it.
    pub title: &'static str,
    pub family: Family,
    entries: Vec<(Task, Entry)>,
}

impl Parser {
    pub fn entry(&self, task: Task) -> Option<&Entry> {
        self.entries.iter().find(|(it, _)| *it == task).map(|(_, entry)| entry)
    }
}

/// One parsing function, with the type of its value hidden.
pub struct Entry {
    pub outcome: fn(&str) -> Outcome,
    /// The seconds for so many passes over the texts.
    pub time: fn(&[&str], usize) -> f64,
    /// Makes so many passes over the texts.
    pub repeat: fn(&[&str], usize),
}

#[derive(PartialEq)]
pub enum Outcome {
    Rejected,
    /// With a tree of its own kind, which cannot be compared.
    #[cfg_attr(not(feature = "field"), expect(dead_code))]
    Accepted,
    /// The value's `Debug` text.
    Value(String),
}

macro_rules! entry {
    ($parse:path) => {
        entry!($parse, |value| Outcome::Value(format!("{value:?}")))
    };
    ($parse:path, $outcome:expr) => {
        Entry {
            outcome: |text| $parse(text).map_or(Outcome::Rejected, $outcome),
            time: |texts, passes| time($parse, texts, passes),
            repeat: |texts, passes| parse_all($parse, texts, passes, drop),
        }
    };
}

macro_rules! parser {
    ($name:expr, $title:literal, $family:ident, $($task:ident: $parse:path $(=> $outcome:expr)?),+) => {
        Parser {
            name: $name,
            title: $title,
            family: Family::$family,
            entries: vec![$((Task::$task, entry!($parse $(, $outcome)?))),+],
        }
    };
    ($name:expr, $title:literal, $family:ident, $($module:ident)::+ $(, $task:ident: $parse:path)*) => {
        parser!(
            $name, $title, $family,
            Json: $($module)::+::json, Calc: $($module)::+::calc, CalcAfresh: $($module)::+::calc
            $(, $task: $parse)*
        )
    };
}

/// The parsers that this build has. The first for a task is the one that the others must agree
/// with.
pub fn all() -> Vec<Parser> {
    vec![
        parser!(LRGEN, "lrgen", Lr, small_grammars, Lua: lua_grammar::lua),
        parser!(HAND, "hand-written", TopDown, peer_hand),
        #[cfg(feature = "rivals")]
        parser!("winnow", "winnow", TopDown, peer_winnow),
        #[cfg(feature = "rivals")]
        parser!(LALRPOP_ASCENT, "LALRPOP recursive ascent + logos", Lr,
            peer_lalrpop_logos::ascent, Lua: peer_lalrpop_lua::ascent::lua),
        #[cfg(feature = "field")]
        parser!(LALRPOP_TABLES, "LALRPOP tables + logos", Lr,
            peer_lalrpop_logos::tables, Lua: peer_lalrpop_lua::tables::lua),
        #[cfg(feature = "field")]
        parser!("lalrpop", "LALRPOP with its own lexer", Lr,
            Json: peer_lalrpop::json, Calc: peer_lalrpop::calc, CalcAfresh: peer_lalrpop::calc_afresh),
        #[cfg(feature = "field")]
        parser!("pomelo", "pomelo + logos", Lr, peer_pomelo),
        #[cfg(feature = "field")]
        parser!("rusty-lr", "RustyLR + logos", Lr, peer_rusty_lr),
        #[cfg(feature = "field")]
        parser!("grmtools", "grmtools", Lr,
            Json: peer_grmtools::json, Calc: peer_grmtools::calc, CalcAfresh: peer_grmtools::calc_afresh),
        #[cfg(feature = "bison")]
        parser!("bison", "Bison + flex, in C", Lr, Calc: peer_bison::calc, CalcAfresh: peer_bison::calc),
        #[cfg(feature = "field")]
        parser!("peg", "peg", TopDown, peer_peg),
        #[cfg(feature = "field")]
        parser!("pest", "pest", TopDown, peer_pest),
        #[cfg(feature = "field")]
        parser!("full-moon", "full_moon (lossless tree)", TopDown,
            Lua: peer_full_moon::lua => |_| Outcome::Accepted),
    ]
}

/// Trees are dropped after the clock stops: that cost is the tree's, not the parser's.
fn time<'a, T>(parse: fn(&'a str) -> Option<T>, texts: &[&'a str], passes: usize) -> f64 {
    let mut trees =
        Vec::with_capacity(if mem::needs_drop::<T>() { texts.len() * passes } else { 0 });
    timing::seconds(move || {
        parse_all(parse, texts, passes, |value| {
            if mem::needs_drop::<T>() {
                trees.push(value);
            }
        });
        trees
    })
}

/// Never inlined, so that a profiler can be told to count only what happens in here.
#[inline(never)]
fn parse_all<'a, T>(
    parse: fn(&'a str) -> Option<T>,
    texts: &[&'a str],
    passes: usize,
    mut take: impl FnMut(Option<T>),
) {
    let parse = black_box(parse);
    for _ in 0..passes {
        for text in texts {
            take(parse(text));
        }
    }
}
