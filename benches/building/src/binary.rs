//! Reads sizes from a program or an object file, through binutils.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::process;

/// A symbol or a section.
struct Part {
    name: String,
    bytes: u64,
}

pub struct Binary {
    symbols: Vec<Part>,
    sections: Vec<Part>,
}

impl Binary {
    pub fn read(path: &Path) -> Result<Self> {
        let nm = ["--demangle", "--print-size", "--size-sort", "--radix=d"];
        let symbol = |line: &str| {
            let [_address, bytes, _kind, name] = *line.splitn(4, ' ').collect::<Vec<_>>() else {
                return None;
            };
            Some(Part { name: name.into(), bytes: bytes.parse().ok()? })
        };
        let section = |line: &str| {
            let mut words = line.split_whitespace();
            Some(Part { name: words.next()?.into(), bytes: words.next()?.parse().ok()? })
        };
        let symbols = process::output(Command::new("nm").args(nm).arg(path))?;
        let sections = process::output(Command::new("size").arg("--format=sysv").arg(path))?;
        Ok(Self {
            symbols: symbols.lines().filter_map(symbol).collect(),
            sections: sections.lines().filter_map(section).collect(),
        })
    }

    /// The bytes of the symbols whose name is `wanted`.
    pub fn symbols(&self, wanted: impl Fn(&str) -> bool) -> f64 {
        total(&self.symbols, wanted)
    }

    pub fn code(&self) -> f64 {
        total(&self.sections, |name| name == ".text")
    }

    pub fn constants(&self) -> f64 {
        total(&self.sections, |name| [".rodata", ".data.rel.ro"].contains(&name))
    }
}

fn total(parts: &[Part], wanted: impl Fn(&str) -> bool) -> f64 {
    parts.iter().filter(|part| wanted(&part.name)).map(|part| part.bytes).sum::<u64>() as f64
}
