//! Files as people save them, and files that are no grammars.

use insta::assert_snapshot;
use serde_json::json;

use crate::run::{File, finish, lrgen, words};

const GRAMMARS: [(&str, &str); 3] = [
    ("g.txt", "S -> é S × # café\n  | eps\n"),
    ("g.y", "%token E \"é\"\n%%\nS: \"é\" S \"×\" /* café */\n  | %empty;\n"),
    ("g.rs", "grammar! {\n grammar G; // café\n pub rule S { \"é\" S \"×\", => () }\n}\n"),
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_to_save_a_file_gives_the_same_table() {
    for (name, text) in GRAMMARS {
        let clean = File::new(name, text).run("table").ok();
        assert!(clean.contains('é') && clean.contains('×'), "{clean}");
        let marked = format!("\u{feff}{text}");
        let comment = if name == "g.txt" { "# A title" } else { "// A title" };
        let variants = [
            ("byte-order mark", marked.clone().into_bytes()),
            ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
            ("UTF-32", marked.chars().flat_map(|it| u32::from(it).to_le_bytes()).collect()),
            ("Windows-1252", text.chars().map(|it| u8::try_from(it).unwrap()).collect()),
            ("CRLF", text.replace('\n', "\r\n").into_bytes()),
            ("CR", text.replace('\n', "\r").into_bytes()),
            ("tabs", text.replace(' ', "\t").into_bytes()),
            ("no-break spaces", text.replace(' ', "\u{a0}").into_bytes()),
            ("a title", format!("\n \n{comment}\n\n{text}").into_bytes()),
            ("no last line break", text.trim_end().as_bytes().to_vec()),
            ("control-Z", format!("{text}\u{1a}").into_bytes()),
        ];
        for (variant, bytes) in variants {
            let run = File::new(name, bytes).run("table");
            assert_eq!(run.stdout, clean, "{name} with {variant}: {run}");
        }
    }
}

#[test]
fn a_guessed_code_page_is_named_only_if_it_matters() {
    assert_eq!(File::new("g.txt", b"S -> a # caf\xe9").run("sets").stderr, "");
    let cyrillic = File::new("g.txt", b"S -> \xc4\xc1");
    assert!(cyrillic.run("sets").stderr.contains("read as windows-1252"));
    let stated = cyrillic.run("transform --encoding koi8-r");
    assert_eq!((stated.stdout.as_str(), stated.stderr.as_str()), ("S -> да\n", ""));
    assert_eq!(
        File::new("g.txt", b"S \xa1\xfa a | \xa6\xc5").run("transform").ok(),
        "S -> a | ε\n"
    );
}

#[test]
fn a_file_that_is_no_text_gets_one_line() {
    let contents: [(&[u8], &str); 5] = [
        (b"", "the file is empty"),
        (b"\xef\xbb\xbf \r\n\n", "the file is empty"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0", "the file is binary, not text"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "the file is binary, not text"),
        (&[0; 64], "the file is binary, not text"),
    ];
    for (name, _) in GRAMMARS {
        for (content, reason) in contents {
            let message = File::new(name, content).run("check").refusal();
            assert_eq!(message, format!("error: {name}: {reason}\n"));
        }
    }
    let check = |path| finish(lrgen().args(["check", path]), "").refusal();
    assert_eq!(check("missing.y"), "error: missing.y: there is no such file\n");
    assert_eq!(check("-"), "error: <stdin>: the file is empty\n");
    assert_eq!(check(".").lines().count(), 1);
    assert_eq!(File::new("g.txt", "# no rules").run("check").refusal().lines().count(), 1);
}

#[test]
fn the_extension_picks_the_notation_unless_it_is_given() {
    for (name, text) in
        GRAMMARS.into_iter().chain(["G.Y", "g.yy", "g.ypp", "g.yacc"].map(|it| (it, GRAMMARS[1].1)))
    {
        assert_eq!(File::new(name, text).json("check")["rules"], 2, "{name}");
    }
    for ((_, text), syntax) in GRAMMARS.into_iter().zip(["bnf", "yacc", "rust"]) {
        finish(lrgen().args(["check", "-", "--syntax", syntax]), text).ok();
        let misnamed = File::new(if syntax == "bnf" { "g.y" } else { "g.txt" }, text);
        let message = misnamed.run("check").refusal();
        assert!(message.contains(&format!("add `--syntax {syntax}`")), "{message}");
    }
}

#[test]
fn textbook_notation_has_many_spellings() {
    let text =
        "<expr list> ::= E' \"|\" <expr list> | ϵ\nE' → a | eps\n  | epsilon b\nE' := %empty c |\n";
    let rules = File::new("g.bnf", text).json("sets")["rules"].take();
    let right_sides: Vec<_> =
        rules.as_array().unwrap().iter().map(|it| words(&it["rhs"])).collect();
    assert_eq!(right_sides, ["E' \"|\" <expr list>", "", "a", "", "b", "c", ""]);
    assert_eq!(rules[0]["rhs"], json!(["E'", "\"|\"", "<expr list>"]));
}

#[test]
fn faults_are_shown_at_their_line_and_column() {
    let runs = [
        File::textbook("S -> aSb | ε"),
        File::textbook("S -> a; b c"),
        File::textbook("S -> \"a b"),
        File::textbook("S -> S a"),
        File::new("g.y", "%%\r\nS: 'a'\r\n | T;\r\n"),
    ];
    assert_snapshot!("faults", runs.map(|file| file.run("check").to_string()).join("\n\n"));
}
