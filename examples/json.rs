//! Checks that files are strict JSON (RFC 8259), by parsing each into a tree that borrows from it.
//!
//! ```text
//! cargo run --release --example json -- FILE…
//! ```
//!
//! The exit code is 0 if every file is valid, and 1 otherwise.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

/// Numbers are as written. So are strings and keys, less their quotes: escapes are checked but not
/// decoded.
#[derive(Debug, PartialEq)]
enum Value<'a> {
    Null,
    Bool(bool),
    Number(&'a str),
    String(&'a str),
    Array(Vec<Value<'a>>),
    Object(Vec<(&'a str, Value<'a>)>),
}

lrgen::grammar! {
    grammar Json;

    skip r"[ \t\r\n]+";
    #[name = "a number"]
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
    #[name = "a string"]
    token STRING = r#""([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;
    // No rule uses this token. It only gives a better reason than "an invalid token".
    #[allow(unused)]
    #[name = "a string with a bad escape, a control character or no end"]
    token BAD_STRING = r#""([^"\\\n]|\\.)*"?"#;

    #[name = "a value"]
    pub rule value -> Value<'input> {
        "null" => Value::Null,
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        text:NUMBER => Value::Number(text),
        text:string => Value::String(text),
        "[" items:sep<value, ","> "]" => Value::Array(items),
        "{" members:sep<(string ":" value), ","> "}" => Value::Object(members),
    }

    rule string -> &'input str { quoted:STRING => &quoted[1..quoted.len() - 1] }
}

/// Dropping a tree recurses once a level, so its depth needs a bound. A level takes at most five
/// stack entries, which allows 512 levels of any kind.
const MAX_DEPTH: usize = 2_600;

fn parse(text: &str) -> Result<Value<'_>, lrgen::Error> {
    Json::value().max_depth(MAX_DEPTH).parse(text)
}

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() {
        eprintln!("usage: json FILE…");
        return ExitCode::from(2);
    }
    let mut code = ExitCode::SUCCESS;
    for report in paths.iter().filter_map(|path| check_file(path).err()) {
        eprintln!("{report}");
        code = ExitCode::FAILURE;
    }
    code
}

fn check_file(path: &Path) -> Result<(), String> {
    let name = path.display();
    let bytes = fs::read(path).map_err(|error| format!("{name}: {error}"))?;
    check(&bytes).map_err(|report| format!("{name}:{report}"))
}

/// The error is `line:column: reason`.
fn check(bytes: &[u8]) -> Result<(), String> {
    let text = str::from_utf8(bytes).map_err(|error| {
        let valid = String::from_utf8_lossy(&bytes[..error.valid_up_to()]);
        let line = valid.matches('\n').count() + 1;
        let column = valid.chars().rev().take_while(|&c| c != '\n').count() + 1;
        format!("{line}:{column}: the file is not UTF-8, which JSON must be")
    })?;
    parse(text).map(drop).map_err(|error| {
        let (line, column) = error.line_column(text);
        format!("{line}:{column}: {}", error.render(text))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn builds_a_borrowed_tree() {
        let items = vec![Value::Number("-1.5e3"), Value::Bool(true), Value::Null];
        let members = vec![("a", Value::Array(items)), ("", Value::String(r"é\n"))];
        assert_eq!(parse(r#"{"a": [-1.5e3, true, null], "": "é\n"}"#), Ok(Value::Object(members)));
    }

    #[test]
    fn reports_the_place_and_the_reason() {
        for (bytes, place, reason) in [
            (&b"[1,\n 2,]"[..], "2:4: ", "expected a value, found `]`"),
            (b"{\"a\" 1}", "1:6: ", "expected `:`, found a number"),
            (b"[01]", "1:3: ", "found a number"),
            (br#"["a\x"]"#, "1:2: ", "a string with a bad escape"),
            (b"", "1:1: ", "expected a value"),
            (b"[\n\"\xc3\xa9\xff\"]", "2:3: ", "not UTF-8"),
        ] {
            let report = check(bytes).unwrap_err();
            assert!(report.starts_with(place) && report.contains(reason), "{report}");
        }
        assert!(check_file(Path::new("missing.json")).unwrap_err().starts_with("missing.json: "));
    }

    #[test]
    fn limits_nesting() {
        let nested = |open: &str, close: &str, n| open.repeat(n) + "0" + &close.repeat(n);
        assert!(parse(&nested(r#"{"a":0,"b":"#, "}", 512)).is_ok());
        assert!(parse(&nested("[", "]", MAX_DEPTH - 10)).is_ok());
        let error = parse(&nested("[", "]", 100_000)).unwrap_err();
        assert_eq!(error.kind(), &lrgen::ErrorKind::TooDeep);
    }

    fn folder(variable: &str) -> PathBuf {
        env::var_os(variable).unwrap_or_else(|| panic!("{variable} should name a folder")).into()
    }

    #[test]
    #[ignore = "needs LRGEN_JSON_CONFORMANCE set to the test_parsing folder of JSONTestSuite"]
    fn gives_the_verdicts_of_json_test_suite() {
        let mut judged = 0;
        for entry in fs::read_dir(folder("LRGEN_JSON_CONFORMANCE")).unwrap() {
            let entry = entry.unwrap();
            let verdict = check_file(&entry.path());
            // The other files may go either way, but must not crash.
            if let [kind @ (b'y' | b'n'), b'_', ..] = entry.file_name().as_encoded_bytes() {
                assert_eq!(verdict.is_ok(), *kind == b'y', "{entry:?}: {verdict:?}");
                judged += 1;
            }
        }
        assert!(judged > 250, "only {judged} files");
    }

    #[test]
    #[ignore = "needs LRGEN_JSON_DATA set to the data folder of nativejson-benchmark"]
    fn parses_large_real_files() {
        for name in ["canada.json", "citm_catalog.json", "twitter.json"] {
            assert_eq!(check_file(&folder("LRGEN_JSON_DATA").join(name)), Ok(()));
        }
    }
}
