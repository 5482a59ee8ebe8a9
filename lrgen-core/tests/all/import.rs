//! An imported grammar compiles as printed, and has the same tables.

use std::fs;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use lrgen_core::automaton::Algorithm::{self, Ielr, Lalr};
use lrgen_core::grammar::{Grammar, TerminalId};
use lrgen_core::id::{Id, IdVec, ids};
use lrgen_core::table::{Action, Table};
use lrgen_core::workbench::import::{Import, import};
use lrgen_core::workbench::{GrammarFile, textbook, yacc};
use lrgen_oracle::notation::to_yacc;
use lrgen_oracle::random::{self, Shape};
use lrgen_syntax::Heap;

use crate::support::{Built, bison_figures, real_grammar, scratch};

/// Names that Rust reserves, refuses or would confuse.
const AWKWARD: &str = r#"
%token type type_ Self my-token my.token _ __lrgen_x Plus LE "<=" NUM "a \"number\""
%left '+' "+" error
%start self sep
%%
self: type type_ Self { mid(); } my-token my.token _ __lrgen_x | mid_1 | self '+' self | error;
mid_1: Plus "+" "<=" LE NUM "" '\n' '\\' '\'' '"' ' ' '€' "if" '0' crate;
crate: %empty | Tok; Tok: 'x'; sep: rule; rule: 'y';
"#;

fn imported(source: &str) -> Import {
    import(&yacc::read(source).unwrap(), Ielr).unwrap()
}

fn notices(source: &str) -> Vec<String> {
    let notices = imported(source).notices.into_iter();
    notices.map(|it| format!("{}: {}", &source[it.range], it.text)).collect()
}

/// What the macro's front half makes of `text`, which must draw no error and no warning.
fn read_back(text: &str) -> (Grammar, Table) {
    let body = text.split_once("grammar! {").unwrap().1.strip_suffix("}\n").unwrap();
    let mut errors = Vec::new();
    let compiled = lrgen_syntax::compile(body.parse().unwrap(), Heap::Available, &mut errors);
    assert!(errors.is_empty(), "{errors:?}\n{text}");
    let lrgen_syntax::Compiled { ast, lowered, tables, .. } = compiled.unwrap();
    let (expansion, table) = (lowered.expansion.unwrap(), tables.unwrap().table);
    let warnings = lrgen_syntax::warnings::warnings(
        &ast,
        &lowered.scope,
        &lowered.definitions,
        &expansion,
        &table,
    );
    assert!(warnings.is_empty(), "{warnings:?}\n{text}");
    (expansion.grammar, table)
}

/// The actions, with terminals and rules numbered in a way that an import keeps. It keeps the
/// numbers of states anyway, which depend only on the order of each nonterminal's rules.
fn cells(grammar: &Grammar, table: &Table) -> Vec<Vec<(TerminalId, Action)>> {
    let terminals = ranks(grammar.terminals().len(), |it| Some(it) == grammar.error());
    let rules = ranks(grammar.rules().len(), |rule| {
        let name = &grammar.nonterminals()[grammar.rules()[rule].lhs].name;
        (grammar.is_start_rule(rule), name.trim_end_matches('_').replace("$@", "mid_"))
    });
    let row = |state| {
        let cells = table.actions(state).iter().map(|&(terminal, action)| match action {
            Action::Reduce(rule) => (terminals[terminal], Action::Reduce(rules[rule])),
            _ => (terminals[terminal], action),
        });
        let mut cells: Vec<_> = cells.collect();
        cells.sort();
        cells
    };
    ids(table.state_count()).map(row).collect()
}

/// The position of each of the first `count` IDs, once they are sorted by `key`.
fn ranks<I: Id, K: Ord>(count: usize, key: impl Fn(I) -> K) -> IdVec<I, I> {
    let mut sorted: Vec<I> = ids(count).collect();
    sorted.sort_by_cached_key(|&id| key(id));
    let mut ranks = IdVec::filled(count, I::new(0));
    ids(count).zip(sorted).for_each(|(rank, id)| ranks[id] = rank);
    ranks
}

#[track_caller]
fn check_same_tables(file: &GrammarFile, algorithm: Algorithm) {
    let text = import(file, algorithm).unwrap().text;
    let (grammar, table) = read_back(&text);
    let original = Built::new(&file.grammar, algorithm).table;
    assert_eq!(table.conflict_counts(), original.conflict_counts(), "{text}");
    assert!(cells(&grammar, &table) == cells(&file.grammar, &original), "{text}");
}

#[test]
fn a_calculator_is_printed_as_a_person_would_write_it() {
    let source = r#"%token NUM "a number" %left '-' %precedence NEG %define lr.type lalr %%
        lines: %empty | lines expr '\n' { print($2); } | lines error '\n';
        expr: NUM | expr '-' expr | '-' expr %prec NEG;"#;
    let expected = r#"pub enum Tok {
    NUM,
    Minus,
    NEG,
    Newline,
}

lrgen::grammar! {
    #[algorithm(lalr)]
    #[allow(unused)] // Remove this to see what has no effect.
    pub grammar Imported;

    extern Tok {
        #[name = "a number"] NUM = Tok::NUM,
        "-" = Tok::Minus,
        NEG = Tok::NEG,
        "\n" = Tok::Newline,
    }

    left "-";
    precedence NEG;

    pub rule lines {
        => (),
        lines expr "\n",
        lines error "\n",
    }

    rule expr {
        NUM,
        expr "-" expr,
        #[prec(NEG)] "-" expr,
    }
}
"#;
    let text = import(&yacc::read(source).unwrap(), Lalr).unwrap().text;
    assert_eq!(&text[text.find("pub enum").unwrap()..], expected);
    assert_eq!(notices(source), ["{: this action is dropped; write the Rust for each after `=>`"]);
}

#[test]
fn names_are_changed_only_where_they_must_be() {
    let text = imported(AWKWARD).text;
    read_back(&text);
    for line in [
        "pub rule self_ {",
        "type_2 type_ Self_ mid_1_2 my_token my_token_2 \"_\" N__lrgen_x,",
        r#"Plus Plus_3 "<=" "<=" NUM N "\n" "\\" "'" "\"" " " "€" "if" "0" crate_,"#,
        r#""<=" = Tok::LE,"#,
    ] {
        assert!(text.contains(line), "{line}\n{text}");
    }
}

#[test]
fn a_textbook_grammar_is_imported() {
    let file =
        textbook::read("E -> <a list> E' | error\nE' -> + E | ε\n<a list> -> α | \"|\" 1").unwrap();
    let text = import(&file, Ielr).unwrap().text;
    assert_eq!(read_back(&text).0.error(), None);
    for line in ["a_list E_prime,", "error_,", "\"+\" E,", "α,", "\"|\" \"1\","] {
        assert!(text.contains(line), "{line}\n{text}");
    }
}

#[test]
fn conflicts_are_accepted_with_a_notice_unless_they_are_expected() {
    let rules = "%% e: e '+' e | 'n';";
    assert!(imported(rules).text.contains("#[conflicts(shift_reduce = 1)]"));
    assert_eq!(notices(&format!("%expect 1 {rules}")), [""; 0]);
    let accepted = "e '+' e: the `grammar!` accepts the conflicts that it has, \
                    1 shift/reduce and 0 reduce/reduce";
    assert_eq!(notices(rules), [accepted]);
    assert_eq!(
        notices(&format!("%expect 2 {rules}")),
        [format!("{accepted}, where the file expects 2 shift/reduce and 0 reduce/reduce")]
    );
}

#[test]
fn scattered_rules_keep_their_winners_if_any_order_can() {
    let source = "%expect-rr 1 %% s: a | b; a: 'y'; b: 'x'; a: 'x';";
    check_same_tables(&yacc::read(source).unwrap(), Ielr);
    assert_eq!(notices(source), [""; 0]);

    let notices = notices("%expect-rr 2 %% s: a | b; a: 'y'; b: 'y' | 'x'; a: 'x';");
    assert!(
        matches!(&notices[..], [only] if only.contains("may lose where it won")),
        "{notices:?}"
    );
}

#[test]
fn a_rule_that_goes_without_its_last_tokens_level_still_shifts() {
    for source in [
        "%no-default-prec %left '+' %% e: e '+' e | 'n';",
        "%token NONE %left '+' %% e: e '+' e %prec NONE | 'n';",
    ] {
        let file = yacc::read(source).unwrap();
        let (grammar, table) = read_back(&imported(source).text);
        assert_eq!(
            cells(&grammar, &table),
            cells(&file.grammar, &Built::new(&file.grammar, Ielr).table)
        );
        assert!(matches!(&notices(source)[..], [only] if only.contains("gets the lowest")));
    }
}

#[test]
fn a_cycle_is_refused_at_its_rule() {
    let source = "%% a: 'x' | b; b: a;";
    let error = import(&yacc::read(source).unwrap(), Ielr).unwrap_err();
    assert_eq!(error.range, 12..13);
    assert!(error.text.starts_with("`a` derives itself"), "{error}");
}

#[test]
fn random_grammars_keep_their_tables() {
    let mut rng = Rng::with_seed(1);
    let mut compared = 0;
    for algorithm in Algorithm::ALL.into_iter().cycle().take(500) {
        let grammar = random::grammar(&mut rng, Shape { entries: 2, ..Shape::WITH_PRECEDENCE });
        let source = to_yacc(&grammar);
        let (declarations, rules) = source.split_once("%%\n").unwrap();
        let mut rules: Vec<_> = rules.lines().collect();
        if grammar.entries().len() == 1 {
            rng.shuffle(&mut rules);
        }
        let file = yacc::read(&format!("{declarations}%%\n{}", rules.join("\n"))).unwrap();
        let Import { text, notices } = import(&file, algorithm).unwrap();
        if notices.iter().all(|notice| notice.text.contains("accepts the conflicts")) {
            check_same_tables(&file, algorithm);
            compared += 1;
        } else {
            read_back(&text);
        }
    }
    assert!(compared > 400, "{compared}");
}

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn real_grammars_keep_their_tables() {
    for row in bison_figures(Ielr) {
        check_same_tables(&real_grammar(&row.name), Ielr);
    }
}

/// Runs `main` in a crate that has a module for each import, with warnings denied.
fn run(imports: &[(&str, Import)], main: &str) {
    let folder = scratch("imported");
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let manifest = format!(
        "[package]\nname = 'imported'\nedition = '2024'\n\
         [[bin]]\nname = 'imported'\npath = 'main.rs'\n\
         [dependencies]\nlrgen.path = {root:?}\n[profile.dev]\ndebug = false\n[workspace]\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut source = format!("#![deny(warnings)]\nfn main() {{ {main} }}\n");
    for (name, import) in imports {
        fs::write(folder.join(format!("{name}.rs")), &import.text).unwrap();
        source += &format!("mod {name};\n");
    }
    fs::write(folder.join("main.rs"), source).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    let output = cargo
        .args(["run", "--offline", "--target-dir=target"])
        .current_dir(folder)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
#[ignore = "needs the grammars in LRGEN_GRAMMARS"]
fn imports_compile_through_the_macro_and_parse() {
    let imports = [
        ("postgres", import(&real_grammar("postgres"), Ielr).unwrap()),
        ("awkward", imported(AWKWARD)),
        ("no_tokens", imported("%% S: ;")),
    ];
    let main = "
        use postgres::Tok::*;
        let parse = |tokens: &[postgres::Tok]| {
            let result = postgres::Imported::parse_toplevel().parse_tokens(tokens.iter().copied());
            result.map_err(|error| error.span().start)
        };
        assert_eq!(parse(&[DELETE_P, FROM, IDENT, SET]), Ok(()));
        let query = [SELECT, Star, FROM, IDENT, WHERE, IDENT, Less, ICONST, Semicolon];
        assert_eq!(parse(&query), Ok(()));
        assert_eq!(parse(&[SELECT, ICONST, Less, ICONST, Less, ICONST]), Err(4));
        assert_eq!(parse(&[SELECT, Star, FROM, WHERE]), Err(3));
        assert!(awkward::Imported::sep().parse_tokens([awkward::Tok::Y]).is_ok());
        assert!(no_tokens::Imported::S().parse_tokens([] as [no_tokens::Tok; 0]).is_ok());";
    run(&imports, main);
}
