//! Checks the syntax of Lua 5.4 files, and reports every error in each.
//!
//! ```text
//! cargo run --release --example lua -- FILE…
//! ```
//!
//! The exit code is 0 if every file parses, and 1 otherwise.

mod ast;
mod grammar;
#[cfg(test)]
mod luac;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use grammar::{Lua, without_shebang};

/// Enough for the 200 levels of nesting that Lua itself allows, at up to 12 entries a level, and
/// few enough that dropping the tree cannot overflow the call stack.
const MAX_DEPTH: usize = 2_500;

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() {
        eprintln!("usage: lua FILE…");
        return ExitCode::from(2);
    }
    let mut code = ExitCode::SUCCESS;
    for report in paths.iter().flat_map(|path| check_file(path)) {
        eprintln!("{report}");
        code = ExitCode::FAILURE;
    }
    code
}

/// One report for each error in the file.
fn check_file(path: &Path) -> Vec<String> {
    match fs::read(path) {
        Ok(bytes) if matches!(bytes[..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) => {
            vec![format!("{}: Lua cannot read UTF-16; save the file as UTF-8", path.display())]
        }
        // Lua allows any byte in strings and comments, and only ASCII elsewhere, so replacing what
        // is not UTF-8 changes no verdict.
        Ok(bytes) => check(path, &String::from_utf8_lossy(&bytes)),
        Err(error) => vec![format!("{}: {error}", path.display())],
    }
}

fn check(path: &Path, file: &str) -> Vec<String> {
    let text = without_shebang(file);
    let report = |error: &lrgen::Error| {
        let (line, column) = error.line_column(text);
        format!("{}:{line}:{column}: {}", path.display(), error.render(text))
    };
    Lua::chunk().max_depth(MAX_DEPTH).recover(text).errors.iter().map(report).collect()
}
