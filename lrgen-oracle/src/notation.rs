//! A grammar in one line, for tests.
//!
//! ```
//! let grammar = lrgen_oracle::notation::grammar("left +; right N; E -> E + E | - E %prec N | n");
//! assert_eq!(lrgen_oracle::notation::terminals(&grammar, "- n + n").len(), 4);
//! ```
//!
//! Spaces separate symbols, `;` separates lines, and `ε` stands for nothing. A line is a rule, a
//! level (`left`, `right`, `nonassoc` or `precedence`, and its terminals), or `start` and the entry
//! points; without one, the first rule is the entry point. What has no rule is a terminal.

use lrgen_core::grammar::{
    Associativity, Grammar, GrammarBuilder, NonterminalId, Rule, RulePrecedence, Symbol, TerminalId,
};
use lrgen_core::id::Id;

pub(crate) const LEVEL_WORDS: [(&str, Associativity); 4] = [
    ("left", Associativity::Left),
    ("right", Associativity::Right),
    ("nonassoc", Associativity::Nonassoc),
    ("precedence", Associativity::Unspecified),
];

/// Reads a grammar, and panics if it is malformed. The terminal `error` is the error terminal.
pub fn grammar(text: &str) -> Grammar {
    let lines: Vec<Vec<_>> = text.split(';').map(|it| it.split_whitespace().collect()).collect();
    let mut builder = GrammarBuilder::default();
    for line in &lines {
        if let [lhs, "->", ..] = line[..]
            && nonterminal(&builder, lhs).is_none()
        {
            builder.nonterminal(lhs);
        }
    }
    for line in &lines {
        add_line(&mut builder, line);
    }
    if builder.entries.is_empty() {
        builder.entries.push(NonterminalId::new(0));
    }
    builder.error = builder.terminals.ids().find(|&id| builder.terminals[id].name == "error");
    builder.build()
}

fn add_line(builder: &mut GrammarBuilder, line: &[&str]) {
    match line {
        [] => {}
        [lhs, "->", alternatives @ ..] => {
            alternatives.split(|&word| word == "|").for_each(|rhs| add_rule(builder, lhs, rhs));
        }
        ["start", names @ ..] => {
            let entry = |name: &&str| nonterminal(builder, name).expect("an entry point has rules");
            builder.entries = names.iter().map(entry).collect();
        }
        [word, names @ ..] => {
            let known = LEVEL_WORDS.iter().find(|(known, _)| known == word);
            let level = builder.levels.push(known.expect("a line is a rule or a declaration").1);
            for name in names {
                let terminal = terminal(builder, name);
                builder.terminals[terminal].level = Some(level);
            }
        }
    }
}

fn add_rule(builder: &mut GrammarBuilder, lhs: &str, words: &[&str]) {
    let (words, precedence) = match words {
        [words @ .., "%prec", name] => (words, RulePrecedence::Terminal(terminal(builder, name))),
        _ => (words, RulePrecedence::LastTerminal),
    };
    let symbol = |name: &&str| match nonterminal(builder, name) {
        Some(nonterminal) => Symbol::Nonterminal(nonterminal),
        None => Symbol::Terminal(terminal(builder, name)),
    };
    let rhs = words.iter().filter(|&&word| word != "ε").map(symbol).collect();
    let lhs = nonterminal(builder, lhs).expect("left sides were declared first");
    builder.rules.push(Rule { lhs, rhs, precedence });
}

fn nonterminal(builder: &GrammarBuilder, name: &str) -> Option<NonterminalId> {
    builder.nonterminals.ids().find(|&id| builder.nonterminals[id] == name)
}

fn terminal(builder: &mut GrammarBuilder, name: &str) -> TerminalId {
    let known = builder.terminals.ids().find(|&id| builder.terminals[id].name == name);
    known.unwrap_or_else(|| builder.terminal(name))
}

/// The terminals that the words of `text` name. Panics if one names none.
pub fn terminals(grammar: &Grammar, text: &str) -> Vec<TerminalId> {
    let terminal = |name| {
        let found = grammar.terminals().iter().find(|(_, terminal)| terminal.name == name);
        found.unwrap_or_else(|| panic!("no terminal is called {name}")).0
    };
    text.split_whitespace().map(terminal).collect()
}

/// The names of `terminals`, with spaces between.
pub fn names(grammar: &Grammar, terminals: impl IntoIterator<Item = TerminalId>) -> String {
    let names = terminals.into_iter().map(|terminal| grammar.name(Symbol::Terminal(terminal)));
    names.collect::<Vec<_>>().join(" ")
}

/// Writes `grammar` as a yacc file, to show a failing case or to give to Bison. Its names must be
/// ones that yacc allows.
pub fn to_yacc(grammar: &Grammar) -> String {
    let builder = grammar.to_builder();
    let mut text = format!("%token {}\n", names(grammar, builder.terminals.ids()));
    for (level, associativity) in builder.levels.iter() {
        let word = LEVEL_WORDS.iter().find(|(_, it)| it == associativity).map_or("", |it| it.0);
        let members =
            builder.terminals.ids().filter(|&it| builder.terminals[it].level == Some(level));
        text += &format!("%{word} {}\n", names(grammar, members));
    }
    for &entry in builder.entries.values() {
        text += &format!("%start {}\n", builder.nonterminals[entry]);
    }
    text += "%%\n";
    for rule in builder.rules.values() {
        let mut words: Vec<_> = rule.rhs.iter().map(|&symbol| grammar.name(symbol)).collect();
        if let RulePrecedence::Terminal(terminal) = rule.precedence {
            words.extend(["%prec", grammar.name(Symbol::Terminal(terminal))]);
        }
        text += &format!("{}: {};\n", builder.nonterminals[rule.lhs], words.join(" "));
    }
    text
}
