//! Tests that hold the grammar against `luac5.4 -p`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::grammar::{Lua, without_shebang};
use crate::tests::{INVALID, VALID, parse};

/// Parts of the messages for what `luac` checks beyond syntax.
const NOT_SYNTAX: &[&str] = &[
    "outside a vararg function",
    "break outside a loop",
    "break outside loop",
    "no visible label",
    "already defined",
    "jumps into the scope",
    "attempt to assign to const",
    "unknown attribute",
    "multiple to-be-closed",
];

const MUTATIONS_PER_FILE: usize = 10;

/// Whether `luac` finds the syntax valid, or `None` if it stopped for another reason.
fn luac_accepts(file: &str) -> Option<bool> {
    let mut luac = Command::new("luac5.4")
        .args(["-p", "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("luac5.4 should be installed");
    // It stops reading at the first error, which breaks the pipe.
    let _ = luac.stdin.take().unwrap().write_all(file.as_bytes());
    let output = luac.wait_with_output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    (!NOT_SYNTAX.iter().any(|part| message.contains(part))).then_some(output.status.success())
}

fn lua_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(lua_files(&path));
        } else if path.extension().is_some_and(|extension| extension == "lua") {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// `text` with one token dropped, replaced or put after another, and the line where that is.
fn mutate(text: &str, tokens: &[lrgen::Span], random: &mut fastrand::Rng) -> (String, usize) {
    let mut pick = || tokens[random.usize(..tokens.len())];
    let (at, other) = (pick(), &text[pick()]);
    let replacement = match random.u8(..4) {
        0 => String::new(),
        1 => format!(" {other} "),
        2 => format!("{} {other} ", &text[at]),
        // With no space, the two may lex as something else.
        _ => format!("{}{other}", &text[at]),
    };
    let before = &text[..at.start];
    ([before, &replacement, &text[at.end..]].concat(), before.matches('\n').count() + 1)
}

#[test]
#[ignore = "needs luac5.4"]
fn luac_agrees_on_the_corners() {
    for (texts, verdict) in [(VALID, true), (INVALID, false)] {
        for text in texts {
            assert_eq!(luac_accepts(text), Some(verdict), "{text:?}");
        }
    }
}

#[test]
#[ignore = "needs luac5.4, and LRGEN_LUA_FILES set to the files of lua-penlight and luarocks"]
fn luac_agrees_on_real_files_and_their_mutations() {
    let folder = env::var_os("LRGEN_LUA_FILES").expect("LRGEN_LUA_FILES should name a folder");
    let files = lua_files(Path::new(&folder));
    let mut random = fastrand::Rng::with_seed(54);
    let (mut valid, mut invalid) = (0, 0);
    for path in &files {
        let file = fs::read(path).unwrap();
        let file = String::from_utf8_lossy(&file);
        assert_eq!(Some(parse(&file).is_ok()), luac_accepts(&file), "{}", path.display());

        let text = without_shebang(&file);
        let tokens: Vec<_> = Lua::chunk().tokenize(text).flatten().map(|it| it.span).collect();
        for _ in 0..MUTATIONS_PER_FILE.min(tokens.len()) {
            let (mutant, line) = mutate(text, &tokens, &mut random);
            let Some(verdict) = luac_accepts(&mutant) else { continue };
            let changed = mutant.lines().nth(line - 1).unwrap_or_default();
            assert_eq!(parse(&mutant).is_ok(), verdict, "{}:{line}: {changed}", path.display());
            *(if verdict { &mut valid } else { &mut invalid }) += 1;
        }
    }
    println!("{} files, {valid} valid and {invalid} invalid mutations", files.len());
    assert!(files.len() >= 100 && valid >= 100 && invalid >= 500);
}
