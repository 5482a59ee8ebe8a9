//! Gathers lines until they make an expression, and answers it.

use std::mem;

use crate::evaluate::Environment;
use crate::grammar::Language;
use crate::print::Printer;

#[derive(Default)]
pub struct Repl {
    environment: Environment,
    /// The lines of an expression that has not ended yet.
    pending: String,
}

#[derive(Debug, PartialEq)]
pub enum Reply {
    Nothing,
    Answer(String),
    Error(String),
}

impl Repl {
    pub fn prompt(&self) -> &'static str {
        if self.pending.is_empty() { "> " } else { "… " }
    }

    /// Takes the next line, or `None` at the end of the input.
    pub fn read(&mut self, line: Option<&str>) -> Reply {
        let entry = mem::take(&mut self.pending) + line.unwrap_or_default();
        if entry.trim().is_empty() {
            return Reply::Nothing;
        }
        let to_print = entry.trim_start().strip_prefix(":print");
        let text = to_print.unwrap_or(&entry);
        match Language::sequence().parse(text) {
            Ok(tree) if to_print.is_some() => Reply::Answer(tree.accept(&mut Printer)),
            Ok(tree) => match tree.accept(&mut self.environment) {
                Ok(value) => Reply::Answer(value.to_string()),
                Err(fault) => Reply::Error(fault.render(text)),
            },
            Err(error) if error.is_incomplete() && line.is_some() => {
                self.pending = format!("{entry}\n");
                Reply::Nothing
            }
            Err(error) => Reply::Error(error.render(text).to_string()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reply(line: &str) -> Reply {
        Repl::default().read(Some(line))
    }

    fn answer(text: &str) -> Reply {
        Reply::Answer(text.into())
    }

    #[test]
    fn evaluates() {
        assert_eq!(reply("3 + 4 * 18 / (7 - 1)"), answer("15"));
        assert_eq!(reply("7 - 3 - 2"), answer("2"));
        assert_eq!(reply("4 ^ 2 ^ 3"), answer("65536"));
        assert_eq!(reply("x = y = 5, x = x + 1, x * y"), answer("30"));
    }

    #[test]
    fn prints() {
        let printed = "((x = (y = (-(2 ^ z)))), ((1 - 2) - (3 * 4)))";
        assert_eq!(reply(":print x = y = -2 ^ z, 1 - 2 - 3 * 4"), answer(printed));
    }

    #[test]
    fn a_fault_points_at_its_place() {
        let division = "division by zero\n1 | 1 + 6 / (2 - 2)\n  |          ^^^^^";
        assert_eq!(reply("1 + 6 / (2 - 2)"), Reply::Error(division.into()));
        let unknown = "unknown variable `größe`\n2 | é + größe\n  |     ^^^^^";
        assert_eq!(reply("é = 1,\né + größe"), Reply::Error(unknown.into()));
    }

    #[test]
    fn asks_for_another_line_only_while_one_could_help() {
        let mut repl = Repl::default();
        assert_eq!((repl.read(Some("x = (1 +")), repl.prompt()), (Reply::Nothing, "… "));
        assert_eq!((repl.read(Some("2)")), repl.prompt()), (answer("3"), "> "));
        assert!(matches!((repl.read(Some("x + )")), repl.prompt()), (Reply::Error(_), "> ")));
        assert_eq!(repl.read(Some("x * x")), answer("9"));
        assert_eq!(repl.read(Some("x *")), Reply::Nothing);
        assert!(matches!(repl.read(None), Reply::Error(_)));
    }

    #[test]
    fn a_tree_too_tall_to_visit_is_refused() {
        let sum = |terms| vec!["1"; terms].join("+");
        assert_eq!(reply(&sum(1_000)), answer("1000"));
        let Reply::Error(report) = reply(&sum(100_000)) else { panic!() };
        assert!(report.contains("more than 1000 levels"), "{report}");
    }
}
