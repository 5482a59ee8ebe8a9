//! The tables.

use std::collections::BTreeMap;

use harness::table::{Table, figure, ratio, size, time};

use crate::parsers::{Family, HAND, LALRPOP_ASCENT, LALRPOP_TABLES, LRGEN, Parser};
use crate::workloads::{Task, Workload};

/// The results of one workload.
pub struct Column<'a> {
    pub workload: &'a Workload,
    pub bytes: usize,
    /// The median time of one pass, by parser.
    pub seconds: BTreeMap<&'static str, f64>,
}

impl Column<'_> {
    fn title(&self) -> String {
        format!("{}, {}", self.workload.name, size(self.bytes as f64))
    }

    /// How many times as fast as `peer` lrgen is.
    fn lead(&self, peer: &str) -> Option<f64> {
        Some(self.seconds.get(peer)? / self.seconds.get(LRGEN)?)
    }

    fn cell(&self, parser: &str) -> String {
        let Some(&seconds) = self.seconds.get(parser) else { return String::new() };
        let speed = match self.workload.task {
            Task::CalcAfresh => time(seconds),
            _ => figure(self.bytes as f64 / seconds / 1e6),
        };
        match self.lead(parser) {
            Some(lead) if parser != LRGEN => format!("{speed} ({})", ratio(lead, 1.0)),
            _ => speed,
        }
    }
}

pub fn print(parsers: &[Parser], columns: &[Column<'_>], rounds: usize) {
    println!("Medians of {rounds} rounds. In brackets, how many times as fast lrgen is.\n");
    let mut table =
        Table::new(["MB/s".into()].into_iter().chain(columns.iter().map(Column::title)));
    for parser in parsers {
        if columns.iter().any(|column| column.seconds.contains_key(parser.name)) {
            let cells = columns.iter().map(|column| column.cell(parser.name));
            table.row([parser.title.into()].into_iter().chain(cells));
        }
    }
    table.print();
    targets(parsers, columns).print();
}

/// lrgen's lead over the peers that its targets name.
fn targets(parsers: &[Parser], columns: &[Column<'_>]) -> Table {
    let mut table = Table::new(["Workload", "Against", "lrgen's lead", "Target"]);
    let mut row = |workload: &str, peer: &str, lead: f64, target: f64| {
        table.row([workload, peer, &ratio(lead, 1.0), &format!("{target:.1}×")]);
    };
    for column in columns {
        let (is_rival, target): (fn(&&Parser) -> bool, _) = match column.workload.task {
            Task::Json => (|it| it.name == LALRPOP_ASCENT, 1.6),
            Task::Calc => (|it| it.name == LALRPOP_ASCENT, 1.3),
            Task::CalcAfresh => (|it| it.family == Family::Lr && it.name != LRGEN, 1.5),
            Task::Lua => (|it| [LALRPOP_ASCENT, LALRPOP_TABLES].contains(&it.name), 1.5),
        };
        let leads =
            parsers.iter().filter(is_rival).filter_map(|it| Some((it, column.lead(it.name)?)));
        if let Some((fastest, lead)) = leads.min_by(|a, b| a.1.total_cmp(&b.1)) {
            row(&column.workload.name, fastest.title, lead, target);
        }
    }
    let json = columns.iter().filter(|column| column.workload.task == Task::Json);
    let leads: Vec<_> = json.filter_map(|column| column.lead(HAND)).collect();
    if !leads.is_empty() {
        let mean = leads.iter().product::<f64>().powf(1.0 / leads.len() as f64);
        row("JSON, geometric mean", "hand-written", mean, 1.0);
    }
    table
}
