//! Help, completions, colours and pipes.

use std::process::{Command, Stdio};

use crate::run::{File, finish, lrgen};
use crate::textbook::case;

/// Each command that reads a grammar, with what else it needs.
const COMMANDS: [&str; 10] = [
    "check",
    "classify",
    "sets",
    "table",
    "automaton",
    "parse --tokens a",
    "transform",
    "generate",
    "import",
    "report",
];

fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS.into_iter().filter_map(|it| it.split(' ').next()).chain(["completions"])
}

#[test]
fn each_help_has_an_example() {
    let overview = finish(lrgen().arg("--help"), "").ok();
    for name in names() {
        assert!(overview.contains(&format!("\n  {name} ")), "{name}");
        let help = finish(lrgen().args([name, "--help"]), "").ok();
        assert!(
            help.split_once("\nExample").unwrap().1.contains(&format!("lrgen {name} ")),
            "{help}"
        );
    }
    assert!(finish(&mut lrgen(), "").refusal().contains("Examples:"));
}

#[test]
fn completions_know_the_commands_and_algorithms() {
    for shell in ["bash", "zsh", "fish"] {
        let script = finish(lrgen().args(["completions", shell]), "").ok();
        assert!(names().chain(["lalr", "no-explain"]).all(|word| script.contains(word)), "{shell}");
    }
    finish(lrgen().args(["completions", "cmd"]), "").refusal();
}

#[test]
fn every_command_has_json() {
    for command in COMMANDS {
        assert!(case("a-and-b").json(command).is_object(), "{command}");
    }
}

#[test]
fn colours_are_for_terminals_and_can_be_turned_off() {
    let file = case("dangling");
    for command in ["check", "table", "parse --tokens b"] {
        let run = |variables: &[&str]| {
            finish(file.command(command).envs(variables.iter().map(|name| (name, "1"))), "")
        };
        let plain = run(&[]);
        assert!(!plain.to_string().contains('\x1b'));
        assert!(run(&["CLICOLOR_FORCE"]).stdout.contains('\x1b'));
        assert_eq!(run(&["CLICOLOR_FORCE", "NO_COLOR"]), plain);
    }
}

#[test]
fn a_terminal_obeys_nothing_in_a_grammar_or_an_input() {
    let file = File::new(
        "g.y",
        format!("/*{:99}*/%%\ns: s \"\x1b]0;x\u{7}\u{202e}\" s | 'a'; // \x1b]0;\n", ""),
    );
    let runs = COMMANDS.map(|command| finish(file.command(command).env("CLICOLOR_FORCE", "1"), ""));
    let rejected = finish(file.command("parse --tokens \x1b]0;").env("CLICOLOR_FORCE", "1"), "");
    for run in runs.iter().chain([&rejected]) {
        let text = run.to_string();
        assert!(
            run.status < 2 && !text.contains("\x1b]") && !text.contains(['\u{7}', '\u{202e}']),
            "{text:?}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let file = case("a-and-b");
    for command in COMMANDS.into_iter().chain(["table --format json"]) {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = file.command(command).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        let open = file.run(command);
        assert_eq!(output.status.code(), Some(open.status), "{command}");
        assert_eq!(output.stderr, open.stderr.as_bytes(), "{command}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_a_failure() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = case("expr").command("sets").stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"error: cannot write the result"));
}

#[test]
#[ignore = "needs `script`, from util-linux"]
fn a_real_terminal_gets_colours() {
    let file = case("parens");
    let on_terminal = |setting| {
        let line = format!("env {setting} \"$LRGEN\" sets grammar.txt");
        let mut script = Command::new("script");
        script.args(["--quiet", "--return", "--command", &line, "/dev/null"]);
        script.env_clear().env("TERM", "xterm").env("LRGEN", lrgen().get_program());
        finish(script.current_dir(file.folder()), "").ok()
    };
    assert!(on_terminal("").contains('\x1b'));
    assert_eq!(on_terminal("NO_COLOR=1").replace('\r', ""), file.run("sets").ok());
}
