//! Prints a grammar that has been laid out.

use super::names::Names;
use crate::analysis::TerminalSet;
use crate::automaton::Algorithm;
use crate::grammar::{
    Associativity, Grammar, LevelId, NonterminalId, Rule, RulePrecedence, Symbol,
};
use crate::table::{ConflictCounts, Table};
use crate::workbench::GrammarFile;

pub(super) fn print(file: &GrammarFile, algorithm: Algorithm, table: &Table) -> String {
    let (grammar, names) = (&file.grammar, Names::new(file));
    let mut items = vec![header(grammar, algorithm, table), external(&names)];
    items.push(grammar.levels().ids().map(|it| level(grammar, &names, it)).collect());
    items.extend(names.nonterminals.ids().map(|it| rule(grammar, &names, it)));
    items.retain(|lines| !lines.is_empty());
    let body = block("lrgen::grammar!", items.join(&String::new()));
    [token_type(&names), body].map(|lines| lines.join("\n") + "\n").join("\n")
}

/// `head { … }`, with `lines` indented.
fn block(head: &str, lines: impl IntoIterator<Item = String>) -> Vec<String> {
    let indented = lines.into_iter().map(|it| if it.is_empty() { it } else { format!("    {it}") });
    [format!("{head} {{")].into_iter().chain(indented).chain(["}".to_owned()]).collect()
}

fn token_type(names: &Names) -> Vec<String> {
    let variants = names.terminals.values().iter().filter_map(|token| token.variant.as_ref());
    let attributes = [
        "/// The tokens that your lexer hands to [`Imported`].",
        "#[allow(dead_code, missing_docs, non_camel_case_types)]",
        "#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]",
        "#[derive(Clone, Copy, Debug, PartialEq, Eq)]",
    ];
    let definition = block("pub enum Tok", variants.map(|variant| format!("{variant},")));
    attributes.map(String::from).into_iter().chain(definition).collect()
}

fn header(grammar: &Grammar, algorithm: Algorithm, table: &Table) -> Vec<String> {
    let mut lines = Vec::new();
    if algorithm != Algorithm::default() {
        lines.push(format!("#[algorithm({algorithm})]"));
    }
    let ConflictCounts { shift_reduce, reduce_reduce } = table.conflict_counts();
    let counts = [("shift_reduce", shift_reduce), ("reduce_reduce", reduce_reduce)];
    let counts = counts.iter().filter(|(_, count)| *count > 0);
    let counts: Vec<_> = counts.map(|(kind, count)| format!("{kind} = {count}")).collect();
    if !counts.is_empty() {
        lines.push(format!("#[conflicts({})]", counts.join(", ")));
    }
    if has_unused_parts(grammar, table) {
        lines.push("#[allow(unused)] // Remove this to see what has no effect.".to_owned());
    }
    lines.push("pub grammar Imported;".to_owned());
    lines
}

/// Whether the macro would warn of a token, a precedence or an alternative.
fn has_unused_parts(grammar: &Grammar, table: &Table) -> bool {
    let symbols = grammar.rules().values().iter().flat_map(|rule| &rule.rhs);
    let terminals = symbols.filter_map(|symbol| match *symbol {
        Symbol::Terminal(terminal) => Some(terminal),
        Symbol::Nonterminal(_) => None,
    });
    let used = TerminalSet::of(grammar.terminals().len(), terminals.chain([grammar.end()]));
    let is_idle = grammar.terminals().iter().any(|(id, terminal)| match terminal.level {
        Some(_) => !table.settling_terminals().contains(id) || !used.contains(id),
        None => !used.contains(id),
    });
    is_idle || !table.unreduced_rules(grammar).is_empty()
}

fn external(names: &Names) -> Vec<String> {
    let entries = names.terminals.values().iter().filter_map(|token| {
        let description = token.description.as_ref().filter(|text| !text.is_empty());
        let name = description.map(|text| format!("#[name = {text:?}] ")).unwrap_or_default();
        Some(format!("{name}{} = Tok::{},", token.atom, token.variant.as_ref()?))
    });
    block("extern Tok", entries)
}

/// The terminals that have `level`, or else the marker.
fn members<'a>(grammar: &Grammar, names: &'a Names, level: LevelId) -> Vec<&'a str> {
    let tokens = names.terminals.iter();
    let members =
        tokens.filter(|(terminal, _)| grammar.terminals()[*terminal].level == Some(level));
    let atoms: Vec<_> = members.map(|(_, token)| token.atom.as_str()).collect();
    if atoms.is_empty() { vec![&names.marker] } else { atoms }
}

fn level(grammar: &Grammar, names: &Names, level: LevelId) -> String {
    let word = match grammar.levels()[level] {
        Associativity::Left => "left",
        Associativity::Right => "right",
        Associativity::Nonassoc => "nonassoc",
        Associativity::Unspecified => "precedence",
    };
    format!("{word} {};", members(grammar, names, level).join(" "))
}

fn rule(grammar: &Grammar, names: &Names, nonterminal: NonterminalId) -> Vec<String> {
    let is_entry = grammar.entries().values().iter().any(|it| it.nonterminal == nonterminal);
    let head =
        format!("{}rule {}", if is_entry { "pub " } else { "" }, names.nonterminals[nonterminal]);
    let rules = grammar.nonterminals()[nonterminal].rules.iter();
    block(&head, rules.map(|&rule| alternative(grammar, names, &grammar.rules()[rule])))
}

fn alternative(grammar: &Grammar, names: &Names, rule: &Rule) -> String {
    let marker = match rule.precedence {
        RulePrecedence::Terminal(terminal) => Some(names.symbol(Symbol::Terminal(terminal))),
        RulePrecedence::Level(level) => Some(members(grammar, names, level)[0]),
        RulePrecedence::LastTerminal | RulePrecedence::None => None,
    };
    let attribute = marker.map(|it| format!("#[prec({it})] ")).unwrap_or_default();
    let symbols: Vec<_> = rule.rhs.iter().map(|&symbol| names.symbol(symbol)).collect();
    let symbols = if symbols.is_empty() { "=> ()".to_owned() } else { symbols.join(" ") };
    format!("{attribute}{symbols},")
}
