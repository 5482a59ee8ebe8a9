//! A calculator. It evaluates its arguments, or with none each line of its input.
//!
//! ```text
//! cargo run --example calc -- "1 + 2 * 3"
//! ```

use std::env;
use std::io::{self, BufRead, Write};
use std::process::ExitCode;

lrgen::grammar! {
    grammar Calc;
    type Error = std::num::ParseFloatError;

    skip r"\s+";
    #[name = "a number"]
    token NUM = r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    // A later line binds tighter.
    left "+" "-";
    left "*" "/";
    precedence NEG;
    right "^";

    #[name = "an expression"]
    pub rule expr -> f64 {
        a:expr "+" b:expr => a + b,
        a:expr "-" b:expr => a - b,
        a:expr "*" b:expr => a * b,
        a:expr "/" b:expr => a / b,
        a:expr "^" b:expr => a.powf(b),
        #[prec(NEG)] "-" e:expr => -e,
        "(" expr ")",
        n:NUM => n.parse()?,
    }
}

fn main() -> ExitCode {
    let words: Vec<_> = env::args_os().skip(1).map(|it| it.display().to_string()).collect();
    let outcome = if words.is_empty() {
        evaluate(filled_lines(io::stdin().lock()), io::stdout())
    } else {
        evaluate([Ok(words.join(" "))], io::stdout())
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn filled_lines(input: impl BufRead) -> impl Iterator<Item = io::Result<String>> {
    input.lines().filter(|line| !line.as_ref().is_ok_and(|line| line.trim().is_empty()))
}

/// Writes the value of each line, and goes on after one that has an error.
fn evaluate(
    lines: impl IntoIterator<Item = io::Result<String>>,
    mut output: impl Write,
) -> io::Result<ExitCode> {
    let mut code = ExitCode::SUCCESS;
    for line in lines {
        let line = line?;
        match Calc::expr().parse(&line) {
            Ok(value) => writeln!(output, "{value}")?,
            Err(error) => {
                eprintln!("{}", error.render(&line));
                code = ExitCode::FAILURE;
            }
        }
    }
    Ok(code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_bind_as_in_arithmetic() {
        for (text, value) in [
            ("1 + 2 * 3", 7.0),
            ("(1 + 2) * 3", 9.0),
            ("7 - 3 - 2", 2.0),
            ("8 / 4 / 2", 1.0),
            ("4 ^ 2 ^ 3", 65536.0),
            ("-2 ^ 2", -4.0),
            ("2 ^ -1 * 1.5e1", 7.5),
        ] {
            assert_eq!(Calc::expr().parse(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn a_bad_line_fails_the_run_but_not_the_next_line() {
        for (input, code) in
            [("1 + 2 * 3\n\n1 / 2\n", ExitCode::SUCCESS), ("7\r\n1 +\r\n0.5", ExitCode::FAILURE)]
        {
            let mut output = Vec::new();
            assert_eq!(evaluate(filled_lines(input.as_bytes()), &mut output).unwrap(), code);
            assert_eq!(output, b"7\n0.5\n");
        }
    }
}
