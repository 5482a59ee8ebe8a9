//! Runs the command on a grammar.

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A grammar file in a folder of its own.
pub struct File {
    folder: TempDir,
    name: String,
}

/// What the command did. It displays as both streams and the status, for snapshots.
#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The command, with no colours forced on or off.
pub fn lrgen() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lrgen"));
    command.env_remove("NO_COLOR").env_remove("CLICOLOR").env_remove("CLICOLOR_FORCE");
    command
}

/// Runs `command` to its end, with `input` on its standard input.
pub fn finish(command: &mut Command, input: &str) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().expect("the program is installed");
    // A program may rightly end without reading its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    Run {
        status: output.status.code().expect("no signal ends the program"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The folder of the real grammars.
pub fn real_grammars() -> PathBuf {
    std::env::var_os("LRGEN_GRAMMARS").expect("LRGEN_GRAMMARS is set").into()
}

/// The strings of a JSON list, with spaces between them.
pub fn words(list: &Value) -> String {
    let word = |it: &Value| it.as_str().map_or_else(|| it.to_string(), str::to_owned);
    list.as_array().expect("it is a list").iter().map(word).collect::<Vec<_>>().join(" ")
}

impl File {
    pub fn new(name: &str, content: impl AsRef<[u8]>) -> Self {
        let file = Self { folder: TempDir::new().unwrap(), name: name.to_owned() };
        file.beside(name, content);
        file
    }

    /// A file in textbook notation, whose lines are separated by `; `.
    pub fn textbook(lines: &str) -> Self {
        Self::new("grammar.txt", lines.replace("; ", "\n"))
    }

    /// A Rust file with a `grammar!` of these `items`.
    pub fn rust(items: &str) -> Self {
        Self::new("grammar.rs", format!("lrgen::grammar! {{\n    grammar G;\n{items}\n}}\n"))
    }

    /// A copy of the real grammar of this `name`.
    pub fn real(name: &str) -> Self {
        Self::new(name, std::fs::read(real_grammars().join(name)).unwrap())
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Writes another file into the folder.
    pub fn beside(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.folder().join(name), content).unwrap();
    }

    /// The command for this file. Spaces separate the `arguments`.
    pub fn command(&self, arguments: &str) -> Command {
        let mut arguments = arguments.split_whitespace();
        let mut command = lrgen();
        command.current_dir(self.folder()).args(arguments.next()).arg(&self.name).args(arguments);
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        finish(&mut self.command(arguments), "")
    }

    /// Runs with one `last` argument, which may have spaces.
    pub fn run_with(&self, arguments: &str, last: &str) -> Run {
        finish(self.command(arguments).arg(last), "")
    }

    /// The result as JSON.
    pub fn json(&self, arguments: &str) -> Value {
        self.run(&format!("{arguments} --format json")).json()
    }

    /// The result of `parse` as JSON, where `input` is the value of the last of the `options`.
    pub fn parse(&self, options: &str, input: &str) -> Value {
        let run = self.run_with(&format!("parse --format json {options}"), input);
        assert_eq!(run.status, i32::from(run.json()["accepted"] == false), "{run}");
        run.json()
    }
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}\n{self}"))
    }

    /// The result of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{self}");
        self.stdout
    }

    /// The message of a run that must have been refused.
    #[track_caller]
    pub fn refusal(self) -> String {
        assert_eq!((self.status, self.stdout.as_str()), (2, ""), "{self}");
        self.stderr
    }
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.stdout)?;
        if !self.stderr.is_empty() {
            write!(f, "--- standard error\n{}", self.stderr)?;
        }
        write!(f, "--- exit status {}", self.status)
    }
}
