//! The transcripts in the command's manual show what the command prints.

use crate::run::{File, finish, lrgen};

/// The words of a shell command whose only quoting is with `'`.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').zip([false, true].into_iter().cycle());
    let split = |(piece, is_quoted)| {
        if is_quoted { vec![piece] } else { str::split_whitespace(piece).collect() }
    };
    pieces.flat_map(split).collect()
}

#[test]
fn every_transcript_is_current() {
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/command.md");
    let manual = std::fs::read_to_string(manual).unwrap();
    let transcripts =
        manual.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
    let scratch = File::new("empty", "");
    let mut runs = 0;
    for step in transcripts.flat_map(|transcript| transcript.split("\n$ ").skip(1)) {
        let (command, shown) = step.split_once('\n').unwrap();
        match &words(command)[..] {
            ["cat", name] => scratch.beside(name, shown),
            ["lrgen", arguments @ ..] => {
                let run = finish(lrgen().current_dir(scratch.folder()).args(arguments), "");
                assert_eq!((run.stdout + &run.stderr).trim_end(), shown.trim_end(), "{command}");
                runs += 1;
            }
            _ => panic!("a transcript has only `cat` and `lrgen`: {command}"),
        }
    }
    assert!(runs > 0);
}
