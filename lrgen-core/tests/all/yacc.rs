//! The reader of yacc and Bison files.

use fastrand::Rng;
use lrgen_core::automaton::Algorithm;
use lrgen_core::table::ConflictCounts;
use lrgen_core::workbench::{Message, yacc};
use lrgen_oracle::notation::to_yacc;

/// Much of what real files hold.
const RICH: &str = r#"
%{
    #define CLOSE "%}" /* %} */
%}
%require "3.2"
%define api.value.type {struct { int a; }}
%define parse.error verbose
%define lr.type canonical-lr
%code requires { typedef struct { char c; } t; }
%union { int n; char *s; }
%parse-param { int *result } { void *scanner }
%name-prefix="calc_"
%destructor { free($$); } <s> <*> NAME
%printer { fprintf(yyo, "}%d", $$); } <n>
%token <n> NUM 300 "number" PLUS "+"
%token <std::vector<std::pair<int, int>>> NAME _("name")
%token END 0 "end of file"
%type <n> sum
%left "+" '-'
%precedence NEG
%expect 1
%expect-rr 2
%start top.level
%%
sum[result]: sum[l] PLUS sum[r] { $result = $l + $r; /* } */ }
   | sum '\055' sum { puts("\"}"); putchar('}'); putchar('\''); // }
     }
   | '-' sum %prec NEG
   | "number"
top.level: %empty | top.level <n>{ $$ = 1; }[one] NAME { enter(); } sum '\n' { leave(); } ;
   | error ';' ;
%%
int main() { unbalanced ' " {
"#;

/// The rules of `source`, on one line.
#[track_caller]
fn rules(source: &str) -> String {
    let text = to_yacc(&yacc::read(source).unwrap().grammar);
    text.split_once("%%\n").unwrap().1.trim().replace('\n', " ")
}

/// `line:column: text`.
fn located(source: &str, message: &Message) -> String {
    let lines: Vec<_> = source[..message.range.start].split('\n').collect();
    format!("{}:{}: {message}", lines.len(), lines[lines.len() - 1].chars().count() + 1)
}

#[test]
fn reads_what_real_files_hold() {
    let expected = concat!(
        r#"sum: sum PLUS sum; sum: sum '\055' sum; sum: '\055' sum %prec NEG; sum: "number"; "#,
        r"top.level: ; $@1: ; $@2: ; top.level: top.level $@1 NAME $@2 sum '\n'; ",
        "top.level: error ';';",
    );
    assert_eq!(rules(RICH), expected);
    assert_eq!(rules(&format!("\u{feff}{}", RICH.replace('\n', "\r\n"))), expected);

    let file = yacc::read(RICH).unwrap();
    assert!(
        to_yacc(&file.grammar).contains("%left PLUS '\\055'\n%precedence NEG\n%start top.level\n")
    );
    assert_eq!(file.algorithm, Some(Algorithm::Lr1));
    assert_eq!(file.expected_conflicts, Some(ConflictCounts { shift_reduce: 1, reduce_reduce: 2 }));
    assert_eq!((file.actions.len(), file.warnings), (5, vec![]));
    assert!(file.grammar.error().is_some());
}

#[test]
fn only_the_braces_of_code_count() {
    let actions = [
        r#"{ s = R"x(})")x"; }"#,
        "{ n = 1'000; }",
        "{ if (a) <% b; %> }",
        "{ s := `}` }",
        "{ s := `{ '\n}` }",
        "{ // \\\n } \n }",
        "= { old(); }",
    ];
    for action in actions {
        assert_eq!(rules(&format!("%% a: 'x' {action} | 'y'")), "a: 'x'; a: 'y';", "{action}");
    }
}

#[test]
fn stray_backticks_hide_no_rules() {
    assert_eq!(rules("%% a: 'x' { ` }\n | 'y' { ` }"), "a: 'x'; a: 'y';");
}

#[test]
fn a_type_may_hold_any_template_arguments() {
    assert_eq!(rules("%token <Flags<A | B, 'c', 5 % 2>> T %% a: T"), "a: T;");
}

#[test]
fn useless_rules_are_dropped_with_a_warning() {
    let source = "%%\na: 'x' | b;\nb: b 'y';\nc: 'z';";
    assert_eq!(rules(source), "a: 'x';");
    let warnings = yacc::read(source).unwrap().warnings;
    let expected = [
        "2:10: this rule is dropped, because `b` derives no string of terminals",
        "3:1: `b` derives no string of terminals, so its rules are dropped",
        "4:1: `c` cannot be reached from the start symbol, so its rules are dropped",
    ];
    assert_eq!(warnings.iter().map(|it| located(source, it)).collect::<Vec<_>>(), expected);
}

#[test]
fn a_fault_gets_its_line_column_and_cause() {
    #[rustfmt::skip]
    let cases = [
        ("",
         "1:1: expected a declaration, or the `%%` that starts the rules, \
          but found the end of the file"),
        ("%token A\na: A;",
         "2:1: expected a declaration, or the `%%` that starts the rules, \
          but found a rule for `a`"),
        ("%%\n",
         "2:1: expected a rule, which starts with a name and `:`, but found the end of the file"),
        ("%lefft A\n%% a: ;", "1:1: unknown directive `%lefft`"),
        ("%expect x\n%% a: ;", "1:9: expected a number after `%expect`, but found `x`"),
        ("%define lr.type slr\n%% a: ;",
         "1:17: `lr.type` must be `lalr`, `ielr` or `canonical-lr`"),
        ("%{ int x;\n%% a: ;", "1:1: this `%{` has no `%}`"),
        ("%token <int A\n%% a: ;", "1:8: this `<` opens a type that is never closed"),
        ("%left A\n%right A\n%% a: A;", "2:8: `A` has a precedence already"),
        ("%start b\n%% a: ;", "1:8: `b` is not declared as a token and has no rules"),
        ("%token A\n%% A: ;", "2:4: `A` is a token, so it cannot have rules"),
        ("%%\na: 'é' b;", "2:8: `b` is not declared as a token and has no rules"),
        ("%%\na: 'x' { f(;\nb: ;", "2:8: this `{` is never closed"),
        ("%%\na: /* 'x';", "2:4: this comment is never closed"),
        ("%%\na: \"x;\n", "2:4: this \" is not closed on its line"),
        ("%%\na: 'xy';", "2:4: a character literal must hold exactly one character"),
        ("%%\na: a + a;", "2:6: stray `+`; as a token it needs quotes"),
        ("%%\na: %empty 'x';", "2:4: `%empty` in a rule that is not empty"),
        ("%%\na: 'x' %prec;", "2:13: expected a token after `%prec`, but found `;`"),
        ("%%\na: a 'x';", "2:1: the start symbol `a` derives no sentence"),
    ];
    for (source, expected) in cases {
        assert_eq!(located(source, &yacc::read(source).unwrap_err()), expected);
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_at_a_place_in_it() {
    let mut rng = Rng::with_seed(1);
    let alphabet: Vec<_> = "%{}<>[]'\"\\/*:;|=_(0é€\n\0".chars().collect();
    for _ in 0..2000 {
        let mut characters: Vec<_> = RICH.chars().collect();
        for _ in 0..rng.usize(1..4) {
            let start = rng.usize(..=characters.len());
            let end = characters.len().min(start + [0, 1, 10, 1000][rng.usize(..4)]);
            characters.splice(start..end, rng.choice(&alphabet).copied());
        }
        let source = String::from_iter(characters);
        let messages = yacc::read(&source).map_or_else(|error| vec![error], |file| file.warnings);
        assert!(messages.into_iter().all(|it| source.get(it.range).is_some()), "{source}");
    }
}
