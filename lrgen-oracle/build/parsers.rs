//! Random grammars of every kind under every algorithm, over text and over tokens.

use std::collections::BTreeSet;

use fastrand::Rng;
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::{EntryId, Grammar, RuleId, RulePrecedence, Symbol, TerminalId};
use lrgen_core::id::{Id, IdVec};
use lrgen_core::pack::{Layout, Matrix, WorkId, pack};
use lrgen_core::table::{ConflictCounts, Table};
use lrgen_oracle::{interpreter, notation, random};

use crate::case::{Case, Kind, has_action, table, value_type};

#[derive(Clone, Copy)]
enum Input {
    Text,
    Tokens,
}

pub fn subjects(rng: &mut Rng) -> Vec<String> {
    let mut subjects = vec![subject(rng, Kind::Large, Algorithm::Lalr, Input::Text)];
    for kind in [Kind::Plain, Kind::Precedence, Kind::Conflicts, Kind::Recovering] {
        for algorithm in Algorithm::ALL {
            subjects
                .extend([Input::Text, Input::Tokens].map(|it| subject(rng, kind, algorithm, it)));
        }
    }
    subjects
}

fn subject(rng: &mut Rng, kind: Kind, algorithm: Algorithm, input: Input) -> String {
    let (Case { seed, .. }, grammar, table) = loop {
        let seed = rng.u64(..);
        let case = Case { kind, algorithm, seed };
        let grammar = case.grammar();
        let table = table(&grammar, case.algorithm);
        if is_of_kind(&grammar, &table, kind) && has_many_sentences(rng, &grammar, &table) {
            break (case, grammar, table);
        }
    };
    let ConflictCounts { shift_reduce, reduce_reduce } = table.conflict_counts();
    let (tokens, levels, rules) = (tokens(&grammar, input), levels(&grammar), rules(&grammar));
    let methods = grammar.entries().values().iter().map(|entry| {
        let name = grammar.name(Symbol::Nonterminal(entry.nonterminal));
        match input {
            Input::Text => format!("text_methods!(G::{name}())"),
            Input::Tokens => format!("token_methods!(G::{name}())"),
        }
    });
    let methods = methods.collect::<Vec<_>>().join(", ");
    format!(
        "{{ grammar! {{
            #[algorithm({algorithm})]
            #[conflicts(shift_reduce = {shift_reduce}, reduce_reduce = {reduce_reduce})]
            #[allow(unused)]
            grammar G;\n{tokens}{levels}{rules}
        }}
        let case = Case {{ kind: Kind::{kind:?}, algorithm: Algorithm::{algorithm:?}, seed: {seed} }};
        Subject::new(case, vec![{methods}]) }}"
    )
}

fn is_of_kind(grammar: &Grammar, table: &Table, kind: Kind) -> bool {
    match kind {
        Kind::Plain => table.conflicts().is_empty(),
        Kind::Precedence => table.conflicts().is_empty() && !table.settling_levels().is_empty(),
        Kind::Conflicts => !table.conflicts().is_empty(),
        Kind::Recovering => table.unreduced_rules(grammar).is_empty(),
        Kind::Large => {
            let work = |rule: RuleId| has_action(grammar, rule).then(|| WorkId::new(rule.index()));
            let work: IdVec<RuleId, _> = grammar.rules().ids().map(work).collect();
            let packed = pack(grammar, table, &work, Layout::BySize);
            let is_displaced = |matrix| matches!(matrix, &Matrix::Displaced { .. });
            assert!(is_displaced(&packed.action) && is_displaced(&packed.goto));
            assert!(packed.reductions.len() > 256);
            true
        }
    }
}

/// Most random grammars have a handful of sentences, or lose them to resolved conflicts.
fn has_many_sentences(rng: &mut Rng, grammar: &Grammar, table: &Table) -> bool {
    let entry = EntryId::new(0);
    let sentences: BTreeSet<_> =
        (0..40).map(|_| random::sentence(rng, grammar, entry, 10)).collect();
    let parses = |it: &&Vec<_>| interpreter::parse(grammar, table, entry, it).is_ok();
    sentences.iter().filter(parses).count() >= 12
}

/// A token's text is its name, and from another lexer it is its number.
fn tokens(grammar: &Grammar, input: Input) -> String {
    let own =
        grammar.terminals().ids().filter(|&it| it != grammar.end() && Some(it) != grammar.error());
    let token = |terminal: TerminalId| {
        let (symbol, index) = (Symbol::Terminal(terminal), terminal.index());
        let name = grammar.name(symbol);
        match (input, value_type(grammar, symbol)) {
            (Input::Text, _) => format!("token {name} = {name:?};\n"),
            (Input::Tokens, None) => format!("{name} = {index},\n"),
            (Input::Tokens, Some(ty)) => {
                format!("{name}: Node<{ty}> = {index} => Node::new({name:?}.to_owned()),\n")
            }
        }
    };
    let tokens: String = own.map(token).collect();
    match input {
        Input::Text => format!("skip \" +\";\n{tokens}"),
        Input::Tokens => format!("extern usize {{\n{tokens}}}\n"),
    }
}

/// The levels, which are written as in yacc but for the punctuation.
fn levels(grammar: &Grammar) -> String {
    let yacc = notation::to_yacc(grammar);
    let lines = yacc.lines().skip(1).take(grammar.levels().len());
    lines.map(|line| format!("{};\n", &line[1..])).collect()
}

fn rules(grammar: &Grammar) -> String {
    let mut source = String::new();
    for (id, nonterminal) in grammar.nonterminals().iter() {
        if grammar.is_start_nonterminal(id) {
            break;
        }
        let visibility = if id.index() < grammar.entries().len() { "pub " } else { "" };
        let ty = value_type(grammar, Symbol::Nonterminal(id)).map(|it| format!("-> Node<{it}>"));
        source += &format!("{visibility}rule {} {} {{\n", nonterminal.name, ty.unwrap_or_default());
        source.extend(nonterminal.rules.iter().map(|&rule| alternative(grammar, rule) + ",\n"));
        source += "}\n";
    }
    source
}

fn alternative(grammar: &Grammar, id: RuleId) -> String {
    let (rule, mut source, mut values) = (&grammar.rules()[id], String::new(), String::new());
    if let RulePrecedence::Terminal(terminal) = rule.precedence {
        source += &format!("#[prec({})] ", grammar.name(Symbol::Terminal(terminal)));
    }
    for (index, &symbol) in rule.rhs.iter().enumerate() {
        if has_action(grammar, id) && value_type(grammar, symbol).is_some() {
            source += &format!("x{index}:");
            values += &format!("&x{index}, ");
        }
        source += &format!("{} ", grammar.name(symbol));
    }
    if has_action(grammar, id) {
        source += &format!("at:@ => Node::of({}, at, &[{values}])", id.index());
    } else if rule.rhs.is_empty() {
        source += "=> ()";
    }
    source
}
