//! `line_column` and `render`.

use lrgen::grammar;

grammar! {
    grammar Words;
    skip r"[\s\x1b]+";
    token WORD = r"[\p{L}\p{M}]+";
    pub rule words { WORD+ "." }
    pub rule never { "!!!" }
}

/// The lines under the message.
#[track_caller]
fn snippet(text: &str) -> Vec<String> {
    let error = Words::words().parse(text).unwrap_err();
    error.render(text).to_string().lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn lines_and_columns_count_characters_from_one() {
    let place = |text| Words::words().parse(text).unwrap_err().line_column(text);
    assert_eq!(
        ["", "?", "éé ?", "a\n?", "a\r\n\r\n\tb ?"].map(place),
        [(1, 1), (1, 1), (1, 4), (2, 1), (3, 4)]
    );
}

#[test]
fn the_carets_stand_under_the_span() {
    assert_eq!(snippet("a\r\nb !!! c\r\nd"), ["2 | b !!! c", "  |   ^^^"]);
    assert_eq!(snippet("\ta\t?"), ["1 |     a    ?", "  |          ^"]);
    assert_eq!(snippet("日本 e\u{301} 。"), ["1 | 日本 e\u{301} 。", "  |        ^^"]);
    assert_eq!(snippet(&format!("{}a", "\n".repeat(9))), ["10 | a", "   |  ^"]);
    assert_eq!(snippet(""), ["1 | ", "  | ^"]);
}

#[test]
fn control_characters_are_escaped() {
    assert_eq!(snippet("\x1ba\r\u{202e}"), [r"1 | \u{1b}a\r\u{202e}", "  |          ^^^^^^^^"]);
}

#[test]
fn a_huge_line_is_cut_to_a_window() {
    let half = " ".repeat(5_000_000);
    let lines = snippet(&format!("a{half}?{half}a"));
    assert_eq!(lines, [format!("1 | …{0:60}?{0:59}…", ""), format!("  |  {:60}^", "")]);
}

#[test]
fn the_wrong_text_is_no_panic() {
    for padding in 0..8 {
        let error = Words::never().parse(&format!("{:padding$}word", "")).unwrap_err();
        for text in ["", "€€", "€\r\n€€€", "\n\n\n", "ab\r", "\u{10FFFF}\u{10FFFF}"] {
            let (line, column) = error.line_column(text);
            assert!(
                error.render(text).to_string().contains(&format!("line {line}, column {column}"))
            );
        }
    }
}
