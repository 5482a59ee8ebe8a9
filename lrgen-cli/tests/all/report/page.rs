//! The page as it is written, before its script has run.

use super::*;

#[test]
fn every_link_has_a_target_in_the_page() {
    for sample in SAMPLES {
        check_links(&sample.report());
    }
}

#[test]
fn the_same_grammar_gives_the_same_bytes() {
    for sample in SAMPLES {
        assert!(sample.html() == sample.html(), "{}", sample.1);
    }
}

#[test]
fn names_stay_text() {
    let page = MARKUP.report();
    assert_eq!(select(&page, "script").len(), 2);
    assert!(select(&page, "img").is_empty());
    assert_eq!(texts(&page, ".railroad .terminal text"), MARKUP_TERMINALS);
    assert_eq!(texts(&page, "#terminals tbody th")[..7], MARKUP_TERMINALS);
    assert_eq!(texts(&page, ".definition h3"), ["<b>"]);
    assert_eq!(texts(&page, ".tree .leaf")[..2], ["<b>", MARKUP_TERMINALS[0]]);
    let arrows = texts(&page, ".edge text");
    assert!(MARKUP_TERMINALS.iter().all(|&name| arrows.iter().any(|it| it == name)));
    let data: serde_json::Value = serde_json::from_str(&texts(&page, "#data")[0]).unwrap();
    assert_eq!(data["terminals"].as_array().unwrap()[..7], MARKUP_TERMINALS);
}

#[test]
fn literals_and_patterns_of_a_macro_stay_text() {
    let grammar = r#"grammar! {
        grammar G; token TAG = "<i>[\"&]"; pub rule s { "</script>" "\"" "\\" "\u{1b}" TAG }
    }"#;
    let page = Sample("g.rs", grammar).report();
    let names = [r#""</script>""#, r#""\"""#, r#""\\""#, r#""\u{1b}""#, "TAG"];
    assert_eq!(texts(&page, ".railroad text"), names);
    assert_eq!(texts(&page, "#terminal-0 th"), [r#"TAG = <i>["&]"#]);
}

#[test]
fn conflicts_come_first_with_their_trees_and_help() {
    let page = DANGLING_ELSE.report();
    assert_eq!(texts(&page, "h2")[0], "Conflicts");
    assert_eq!(
        texts(&page, ".conflict h3"),
        ["shift/reduce conflict on e: the grammar is ambiguous"]
    );
    let trees = ["first", "last"]
        .map(|it| texts(&page, &format!("figure:{it}-child .tree text")).join(" "));
    assert_eq!(trees, ["S i S i S • e S", "S i S i S • e S"]);
    // The inner `S` is over the middle of `i S • e S`, or of `i S •`.
    let inner = ["first", "last"].map(|it| {
        let label = select(&page, &format!("figure:{it}-child .branch"))[1];
        let leaves = select(&page, &format!("figure:{it}-child :is(.leaf, .dot)"));
        leaves.iter().position(|leaf| leaf.attr("x") == label.attr("x"))
    });
    assert_eq!(inner, [Some(3), Some(2)]);
    // `i S` leads from state 0 through 2 to 4. The shift is in rule 2, and rule 1 is reduced.
    assert_eq!(links(&page, ".conflict"), ["#terminal-1", "#state-4", "#rule-2", "#rule-1"]);
    assert!(texts(&page, ".help pre")[0].contains("%precedence"));
    assert_eq!(links(&page, ".node.conflicted"), ["#state-4"]);
}

#[test]
fn expected_conflicts_are_told_apart() {
    let lead = |grammar| texts(&Sample("g.y", grammar).report(), "#conflicts .lead").remove(0);
    assert_eq!(
        lead("%expect 1 %% e: e e | 'x';"),
        "The table has 1 shift/reduce conflict, as the grammar expects."
    );
    assert_eq!(
        lead("%expect 1 %% e: 'x';"),
        "The table has no conflicts, but the grammar expects 1 shift/reduce conflict."
    );
}

#[test]
fn rules_and_sets_are_as_in_textbooks() {
    let page = EXPRESSIONS.report();
    assert_eq!(texts(&page, "#rule-3 td"), ["3", "T → T * F", "( id"]);
    let sets = texts(&page, "#sets tbody tr > *");
    let rows: Vec<_> = sets.chunks(4).map(|row| row.join(" | ")).collect();
    assert_eq!(
        rows,
        ["E | no | ( id | + ) $", "T | no | ( id | + * ) $", "F | no | ( id | + * ) $"]
    );
    assert_eq!(texts(&page, "#state-8 .kernel"), ["F → ( E • ) │ E → E • + T"]);
}

#[test]
fn a_diagram_shows_shorthand_as_it_was_written() {
    let page = SHORTHAND.report();
    let call = texts(&page, "#nonterminal-0 .railroad text");
    assert_eq!(call, ["sign", "NAME", r#""(""#, r#"",""#, "argument", r#"")""#]);
    assert_eq!(select(&page, "#nonterminal-0 .optional").len(), 2);
    assert_eq!(select(&page, "#nonterminal-0 .repeat").len(), 1);
    let sign = links(&page, "#nonterminal-0 .railroad")[0];
    assert_eq!(texts(&page, &format!("{sign} .railroad text")), [r#""-""#, r#""+""#]);
}

#[test]
fn a_separator_reads_from_right_to_left() {
    let page = Sample("g.txt", "L -> x | L a b x").report();
    let left = |name| {
        let label = select(&page, ".railroad text").into_iter().find(|&it| text(it) == name);
        label.unwrap().attr("x").unwrap().parse::<u32>().unwrap()
    };
    assert!(left("b") < left("a"));
}

#[test]
fn the_drawing_has_every_state_and_transition() {
    let page = EXPRESSIONS.report();
    assert_eq!([".node", ".edge", ".jump"].map(|it| select(&page, it).len()), [12, 22, 0]);

    // Six states expect an operand, and go on by `E`, `(` or `id`. The six that follow
    // one can take any of four operators. With `)` that makes 18 + 24 + 1 transitions.
    let grammar = "E -> E + E | E - E | E * E | E / E | ( E ) | id";
    let page = Sample("g.txt", grammar).report();
    let jumps = texts(&page, ".jump").concat().matches('⇒').count();
    assert_eq!([select(&page, ".node").len(), select(&page, ".edge").len(), jumps], [14, 13, 30]);
}

#[test]
fn a_long_rule_is_not_repeated_in_each_of_its_states() {
    let report =
        |length| File::textbook(&format!("S -> {}", "a ".repeat(length))).run("report").ok();
    let (short, long) = (report(200), report(2_000));
    assert!(long.len() < 10 * short.len());
    let page = parse(&short);
    assert!(select(&page, "svg.automaton").is_empty());
    assert!(texts(&page, "#automaton p")[0].contains("202 states"));
}

#[test]
#[ignore = "needs the real grammars in LRGEN_GRAMMARS"]
fn the_report_of_postgres_is_small_and_whole() {
    let report = File::real("postgres.y").run("report -a lalr").ok();
    assert!(report.len() < 6_000_000, "{} bytes", report.len());
    let page = parse(&report);
    assert_eq!(select(&page, "#states details").len(), 6091);
    assert_eq!(select(&page, "#rules tr[id]").len(), 3207);
    check_links(&page);
}
