//! The predictive table, as text and as JSON.

use std::io::{self, Write};

use lrgen_core::grammar::{RuleId, Symbol};
use lrgen_core::workbench::ll1::Ll1Table;
use serde::Serialize;

use super::layout;
use crate::output::json::{self, Object};
use crate::output::{self, Line, Names, Role, count};

#[derive(Serialize)]
pub struct Table<'a> {
    algorithm: &'a str,
    rules: Vec<json::Rule<'a>>,
    table: Object<'a, Object<'a, Vec<usize>>>,
}

pub fn json<'a>(names: Names<'a>, table: &Ll1Table) -> Table<'a> {
    let numbers = |rules: &[RuleId]| rules.iter().map(|&rule| names.number(rule)).collect();
    let row = |it| table.row(it).map(|(it, rules)| (names.terminal_name(it), numbers(rules)));
    let rows = names.nonterminals().map(|it| (names.nonterminal_name(it), row(it).collect()));
    Table { algorithm: "ll1", rules: json::rules(names), table: rows.collect() }
}

pub fn write(out: &mut dyn Write, names: Names<'_>, table: &Ll1Table) -> io::Result<()> {
    layout::write_rules(out, names, names.rules())?;
    let cell = |(terminal, rules): (_, &[RuleId])| {
        (Symbol::Terminal(terminal), layout::cell(rules.iter().map(|&it| names.rule_number(it))))
    };
    let rows =
        names.nonterminals().map(|it| (names.nonterminal(it), table.row(it).map(cell).collect()));
    let columns: Vec<_> = names.0.terminals().ids().map(Symbol::Terminal).collect();
    if layout::fits(names, &columns) {
        output::heading(out, "Predictive table")?;
        layout::grid(names, &columns, rows).write(out)?;
        writeln!(out)?;
    } else {
        for (title, filled) in rows {
            output::heading(out, title.plain())?;
            layout::write_listed(out, names, filled)?;
            writeln!(out)?;
        }
    }
    let verdict = match table.conflicts().count() {
        0 => Line::new(Role::Good, "no conflicts"),
        conflicts => Line::new(Role::Bad, count(conflicts, "conflict")),
    };
    writeln!(out, "{}: {verdict}", Line::new(Role::Heading, "LL(1)"))
}
