//! Shows every syntax error in a file through ariadne. With no file, it checks a faulty sample.
//!
//! ```text
//! cargo run --example ariadne -- [FILE]
//! ```

use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::process::ExitCode;
use std::{env, fs};

use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};

lrgen::grammar! {
    grammar Lets;

    skip r"\s+";
    #[name = "a name"]
    token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";
    #[name = "a number"]
    token NUMBER = "[0-9]+";

    pub rule program { ("let" NAME "=" expr ";")* }

    #[name = "an expression"]
    rule expr { sep1<(NUMBER | NAME | "(" expr ")"), ("+" | "-" | "*" | "/")> }
}

const SAMPLE: &str = "let größe = (1 + 2;\nlet area = größe * größe;\nlet = area / 2;\n";

fn report(error: &lrgen::Error, name: &str, text: &str, color: bool) -> io::Result<Vec<u8>> {
    let place = (name, Range::from(error.span()));
    let mut output = Vec::new();
    Report::build(ReportKind::Error, place.clone())
        // Spans count bytes, and ariadne counts characters unless it is told.
        .with_config(Config::new().with_index_type(IndexType::Byte).with_color(color))
        .with_message("syntax error")
        .with_label(Label::new(place).with_message(error))
        .finish()
        .write((name, Source::from(text)), &mut output)?;
    Ok(output)
}

fn main() -> ExitCode {
    let path = env::args_os().nth(1);
    let name = path.as_ref().map_or("sample".into(), |path| path.display().to_string());
    let text = path.map_or(Ok(SAMPLE.into()), fs::read_to_string);
    text.and_then(|text| check(&name, &text)).unwrap_or_else(|error| {
        eprintln!("{name}: {error}");
        ExitCode::FAILURE
    })
}

fn check(name: &str, text: &str) -> io::Result<ExitCode> {
    let errors = Lets::program().recover(text).errors;
    for error in &errors {
        io::stderr().write_all(&report(error, name, text, io::stderr().is_terminal())?)?;
    }
    Ok(if errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_error_is_shown_at_its_line_and_column() {
        let errors = Lets::program().recover(SAMPLE).errors;
        let expected = [("sample:1:19", "insert `)`"), ("sample:3:5", "expected a name")];
        assert_eq!(errors.len(), expected.len());
        for (error, (place, reason)) in errors.iter().zip(expected) {
            let shown = String::from_utf8(report(error, "sample", SAMPLE, false).unwrap()).unwrap();
            assert!(shown.contains(place) && shown.contains(reason), "{shown}");
        }
    }
}
