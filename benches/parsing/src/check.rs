//! Makes sure that all parsers do the same job before any is timed.

use anyhow::{Result, ensure};
use harness::inputs::Input;

use crate::parsers::{self, Outcome, Parser};
use crate::workloads::Task;

/// Fails unless every parser accepts `inputs` and the valid edge cases with equal values, and
/// rejects the invalid ones.
pub fn check(parsers: &[Parser], task: Task, inputs: &[Input]) -> Result<()> {
    // Among all parsers, so that one that runs alone is still compared with another.
    let everyone = parsers::all();
    let references: Vec<_> =
        everyone.iter().filter_map(|it| Some((it.name, it.entry(task)?))).take(2).collect();
    let chosen: Vec<_> = parsers.iter().filter_map(|it| Some((it.name, it.entry(task)?))).collect();
    let (valid, invalid) = edge_cases(task);

    let inputs = inputs.iter().map(|input| (input.name.as_str(), input.text.as_str()));
    for (input, text) in inputs.chain(valid.iter().map(|&text| (text, text))) {
        let (reference, expected) = (references[0].0, (references[0].1.outcome)(text));
        ensure!(expected != Outcome::Rejected, "{reference} rejects {input:?}");
        for (name, entry) in references[1..].iter().chain(&chosen) {
            let outcome = (entry.outcome)(text);
            ensure!(outcome != Outcome::Rejected, "{name} rejects {input:?}");
            let agrees = outcome == expected || !matches!(outcome, Outcome::Value(_));
            ensure!(agrees, "{name} and {reference} differ on {input:?}");
        }
    }
    for (name, entry) in &chosen {
        for text in invalid {
            ensure!((entry.outcome)(text) == Outcome::Rejected, "{name} accepts {text:?}");
        }
    }
    Ok(())
}

/// Valid and invalid texts on which a parser that cuts corners would show.
#[rustfmt::skip]
fn edge_cases(task: Task) -> (&'static [&'static str], &'static [&'static str]) {
    match task {
        Task::Json => (
            &[
                "0", " -0.0e+1 ", "1E5", "[ ]", "{ }", "\t[1 , [true,false,null]]\r\n",
                r#"{"a" : {"":"é\u00e9\/\\\"\b\f\n\r\t"}}"#, "\"\x7f😀\"",
            ],
            &[
                "", " ", "01", "-", "+1", "1.", ".5", "1e", "[1,]", "[,1]", "[1 2]", "[", "[1]]",
                "1 2", r#"{"a":1,}"#, r#"{"a"}"#, "{1:2}", "nul", "truex", "\"a", r#""\x""#,
                r#""\u12g4""#, "\"\n\"", "\"\x01\"", "\x0c1", "1\0", "\u{a0}1",
            ],
        ),
        Task::Calc | Task::CalcAfresh => (
            &["", "1-2-3;", " 2+3*4 ;\n(2+3)*4;", "--2*-3+1;", "-1-1;", "9223372036854775807+1;"],
            &["1", ";", "1+;", "(1;", "1);", "1 2;", "+1;", "1/2;", "1;;"],
        ),
        Task::Lua => (
            &[
                "", "a = -b ^ -c ^ d .. e .. f", "a = b or c and d < e | f ~ g & h << i + j // k",
                "a = b\n(c)()", "do end (f)()", "local a <const>, b = 0x1p-2, [==[ ]] ]==]",
                "--[=[ ]]\n]=] goto done ::done::", r"f{ [1] = '\z  \u{41}'; a = ..., }",
            ],
            &["a", "a = ", "f() = 1", "local 1", "if a then", "a = 'b", "a = [=[ ]]"],
        ),
    }
}
