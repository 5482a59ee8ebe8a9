//! Writes a grammar in textbook notation.

use std::collections::HashSet;

use super::scan::{self, Kind};
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::id::IdVec;

/// A nonterminal whose rules need a longer line gets a line for each.
const LINE_WIDTH: usize = 80;

/// `grammar` as text that [`read`](super::read) takes for the same rules.
///
/// The notation has no precedence and one start symbol, for which the first entry point is taken.
/// A name that would read as something else is respelled.
pub fn print(grammar: &Grammar) -> String {
    let names = Names::new(grammar);
    let start = grammar.entries().values().first().map(|entry| entry.nonterminal);
    let others = (grammar.nonterminals().ids())
        .filter(|&it| Some(it) != start && !grammar.is_start_nonterminal(it));
    let mut text = String::new();
    for nonterminal in start.into_iter().chain(others) {
        let name = &names.nonterminals[nonterminal];
        let rules = grammar.nonterminals()[nonterminal].rules.iter();
        let alternatives: Vec<_> = rules.map(|&rule| names.alternative(grammar, rule)).collect();
        if alternatives.is_empty() {
            continue;
        }
        let mut line = format!("{name} -> {}\n", alternatives.join(" | "));
        if line.chars().count() > LINE_WIDTH {
            let bar = format!("\n{}  | ", " ".repeat(name.chars().count()));
            line = format!("{name} -> {}\n", alternatives.join(&bar));
        }
        text += &line;
    }
    text
}

/// A distinct spelling for each symbol.
struct Names {
    terminals: IdVec<TerminalId, String>,
    nonterminals: IdVec<NonterminalId, String>,
}

impl Names {
    fn new(grammar: &Grammar) -> Self {
        let terminals = grammar.terminals().values().iter().map(|it| it.name.as_str());
        let nonterminals = grammar.nonterminals().values().iter().map(|it| it.name.as_str());
        let original: HashSet<&str> = terminals.clone().chain(nonterminals.clone()).collect();
        let mut taken = HashSet::new();
        let mut spell = |name: &str, reads_back: bool, respell: fn(&str) -> String| {
            let mut spelling = name.to_owned();
            if !reads_back || taken.contains(name) {
                spelling = respell(name);
                let mut copy = 1;
                while taken.contains(&spelling) || original.contains(spelling.as_str()) {
                    copy += 1;
                    spelling = respell(&format!("{name} {copy}"));
                }
            }
            taken.insert(spelling.clone());
            spelling
        };
        Self {
            terminals: terminals.map(|it| spell(it, is_symbol(it), quote)).collect(),
            nonterminals: nonterminals.map(|it| spell(it, is_left_side(it), weld)).collect(),
        }
    }

    fn alternative(&self, grammar: &Grammar, rule: RuleId) -> String {
        let name = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(terminal) => self.terminals[terminal].as_str(),
            Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal].as_str(),
        };
        match &grammar.rules()[rule].rhs[..] {
            [] => "ε".to_owned(),
            symbols => symbols.iter().map(name).collect::<Vec<_>>().join(" "),
        }
    }
}

/// Whether `name` reads as itself on a right side, whatever stands beside it.
fn is_symbol(name: &str) -> bool {
    let line = format!("| {name} x> x' x\" x’ x”");
    let is_name = |word: &scan::Word| word.is_symbol() && word.name() == name;
    name != "$"
        && !name.contains(char::is_control)
        && scan::words(&line, 0).get(1).is_some_and(is_name)
}

fn is_left_side(name: &str) -> bool {
    let line = format!("{name} ->");
    is_symbol(name)
        && !name.starts_with("/*")
        && matches!(&scan::words(&line, 0)[..], [_, arrow] if arrow.kind == Kind::Arrow)
}

/// Quotes a terminal.
fn quote(name: &str) -> String {
    let quoted = format!("{name:?}");
    if is_symbol(&quoted) { quoted } else { quoted.replace('|', "\\x7c").replace(' ', "\\x20") }
}

/// Makes one bare word of a nonterminal's name, such as `("," expr)+`.
fn weld(name: &str) -> String {
    let word = name.replace(|it| scan::is_space(it) || it.is_control(), "_").replace('|', "/");
    let word = word.replace("->", "-_>").replace(":=", ":_=").replace(['→', '⟶'], "_");
    if is_left_side(&word) { word } else { format!("({word})") }
}
