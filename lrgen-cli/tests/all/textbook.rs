//! Worked examples from compiler courses, cell for cell.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::run::{File, words};

/// A name; the verdicts for LL(1), LR(0), SLR, LALR and LR(1), with the counts of shift/reduce and
/// reduce/reduce conflicts; the numbers of LR(0) and LR(1) states; and the grammar.
#[rustfmt::skip]
const CASES: [(&str, &str, &str); 19] = [
    ("parens", "yes 3/0 yes yes yes 6 10", "S -> ( S ) S | ε"),
    ("anbn", "no yes yes yes yes 6 10", "S -> a S b | a b"),
    ("expr", "no 2/0 yes yes yes 12 22", "E -> E + T | T; T -> T * F | F; F -> ( E ) | id"),
    ("a-and-b", "no 2/0 1/0 1/0 1/0 7 12", "A -> a | a A B; B -> b | b B"),
    ("assign", "no 1/6 1/0 1/0 2/0 13 24", "E -> E + T | T | V = E; T -> ( E ) | id; V -> id"),
    ("index", "no 1/0 yes yes yes 12 32", "E -> E + T | T; T -> ( E ) | id | id [ E ]"),
    ("pointer", "no 1/0 1/0 yes yes 10 14", "S -> L = R | R; L -> * R | id; R -> L"),
    ("merge", "no 0/6 0/2 0/2 yes 13 14", "S -> a A d | b B d | a B e | b A e; A -> c; B -> c"),
    ("ambiguous", "no 6/0 6/0 6/0 12/0 12 22", "E -> E + E | E * E | ( E ) | - E | id"),
    ("dangling", "no 1/0 1/0 1/0 1/0 10 17", "S -> i E t S | i E t S e S | a; E -> b"),
    ("dangling-factored", "no 1/0 1/0 1/0 1/0 11 19", "S -> i E t S S' | a; S' -> e S | ε; E -> b"),
    ("matched", "no 1/0 yes yes yes 14 21",
     "S -> M | U; M -> i E t M e M | a; U -> i E t S | i E t M e U; E -> b"),
    ("expr-ll", "yes 4/0 yes yes yes 16 30",
     "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id"),
    ("types", "yes yes yes yes yes 16 21",
     "type -> simple | ^ id | array [ simple ] of type; simple -> integer | char | num dotdot num"),
    ("indirect", "no 1/0 yes yes yes 7 7", "S -> A a | b; A -> A c | S d | ε"),
    ("palindrome", "yes yes yes yes yes 9 23", "S -> 0 S 0 | 1 S 1 | c"),
    ("nullable-block", "no 6/0 2/0 2/0 2/0 18 21",
     "S -> A B; A -> P Q | B C; P -> p P | ε; Q -> q Q | ε; B -> b B | d; C -> c C | f"),
    ("contexts", "yes yes yes yes yes 12 26", "S -> a S A B | B A; A -> a A | B; B -> b"),
    ("empty-rule", "no yes yes yes yes 11 11", "S -> a A b | a a B b a; A -> A a | b; B -> ε"),
];

const EXPR_SLR: &str = "
       +    *    (    )   id    $    E    T    F
  0    .    .   s4    .   s5    .    1    2    3
  1   s6    .    .    .    .  acc    .    .    .
  2   r2   s7    .   r2    .   r2    .    .    .
  3   r4   r4    .   r4    .   r4    .    .    .
  4    .    .   s4    .   s5    .    8    2    3
  5   r6   r6    .   r6    .   r6    .    .    .
  6    .    .   s4    .   s5    .    .    9    3
  7    .    .   s4    .   s5    .    .    .   10
  8   s6    .    .  s11    .    .    .    .    .
  9   r1   s7    .   r1    .   r1    .    .    .
 10   r3   r3    .   r3    .   r3    .    .    .
 11   r5   r5    .   r5    .   r5    .    .    .
";

const PARENS_SLR: &str = "
       (    )    $    S
  0   s2   r2   r2    1
  1    .    .  acc    .
  2   s2   r2   r2    3
  3    .   s4    .    .
  4   s2   r2   r2    5
  5    .   r1   r1    .
";

const POINTER_LR1: &str = "
       =    *   id    $    S    L    R
  0    .   s4   s5    .    1    2    3
  1    .    .    .  acc    .    .    .
  2   s6    .    .   r5    .    .    .
  3    .    .    .   r2    .    .    .
  4    .   s4   s5    .    .    8    7
  5   r4    .    .   r4    .    .    .
  6    .  s11  s12    .    .   10    9
  7   r3    .    .   r3    .    .    .
  8   r5    .    .   r5    .    .    .
  9    .    .    .   r1    .    .    .
 10    .    .    .   r5    .    .    .
 11    .  s11  s12    .    .   10   13
 12    .    .    .   r4    .    .    .
 13    .    .    .   r3    .    .    .
";

/// The grammar of the case of this `name`.
pub fn case(name: &str) -> File {
    File::textbook(CASES.iter().find(|case| case.0 == name).unwrap().2)
}

#[test]
fn classes_conflicts_and_state_counts() {
    for (name, row, _) in CASES {
        let (file, row) = (case(name), Vec::from_iter(row.split(' ')));
        let classes = file.json("classify");
        assert_eq!(classes["ll1"], row[0] == "yes", "{name}");
        for (algorithm, &verdict) in ["lr0", "slr", "lalr", "lr1"].into_iter().zip(&row[1..]) {
            let run = file.run(&format!("check --no-explain --format json -a {algorithm}"));
            let found = run.json();
            let counts = format!("{}/{}", found["shift_reduce"], found["reduce_reduce"]);
            assert_eq!(counts, verdict.replace("yes", "0/0"), "{name} {algorithm}");
            assert_eq!(found["states"].to_string(), row[if algorithm == "lr1" { 6 } else { 5 }]);
            assert_eq!(run.status, i32::from(verdict != "yes"), "{name} {algorithm}");
            assert_eq!(classes[algorithm], verdict == "yes", "{name} {algorithm}");
            assert_eq!(run.stderr, "", "{name}");
        }
        let ielr = file.run("check --no-explain -a ielr");
        assert_eq!(ielr.status, i32::from(row[4] != "yes"), "{name}");
    }
}

#[test]
fn tables_match_the_books_in_text_and_json() {
    let cells = |text: &str| -> Vec<Vec<String>> {
        let rows = text.trim_matches('\n').lines().take_while(|line| !line.is_empty());
        rows.map(|row| row.split_whitespace().map(String::from).collect()).collect()
    };
    let tables =
        [("expr", "slr", EXPR_SLR), ("parens", "slr", PARENS_SLR), ("pointer", "lr1", POINTER_LR1)];
    for (name, algorithm, book) in tables {
        let (file, command, book) = (case(name), format!("table -a {algorithm}"), cells(book));
        let text = file.run(&command).ok();
        assert_eq!(cells(text.split_once("ACTION and GOTO").unwrap().1), book, "{name}");

        let table = file.json(&command);
        let cell = |state: &Value, column| match (&state["action"][column], &state["goto"][column])
        {
            (Value::Null, Value::Null) => ".".to_owned(),
            (Value::Null, target) => target.to_string(),
            (actions, _) => words(actions),
        };
        let rows: Vec<Vec<_>> = (table["states"].as_array().unwrap().iter())
            .map(|state| book[0].iter().map(|column| cell(state, column)).collect())
            .collect();
        assert_eq!(rows, Vec::from_iter(book[1..].iter().map(|row| &row[1..])), "{name}");
    }
    assert_snapshot!("expr_slr", case("expr").run("table -a slr"));
}

#[test]
fn lalr_merges_the_states_of_pointer() {
    let table = case("pointer").json("table -a lalr --unmerged");
    let merges = table["states"].as_array().unwrap().iter().map(|state| words(&state["merges"]));
    let merges: Vec<_> = merges.collect();
    assert_eq!(merges, ["0", "1", "2", "3", "4 11", "5 12", "6", "7 13", "8 10", "9"]);
    assert_snapshot!("pointer_unmerged", case("pointer").run("table -a lalr --unmerged"));
}

#[test]
fn slr_has_a_conflict_on_pointer() {
    let file = case("pointer");
    assert_eq!(file.json("table -a slr")["states"][2]["action"]["="], json!(["s6", "r5"]));
    assert_eq!(words(&file.json("sets")["follow"]["R"]), "= $");
    assert_snapshot!("pointer_slr_state", file.run("table -a slr --state 2"));
}

#[test]
fn classify_says_why_not() {
    let reasons = ["expr", "assign", "merge"].map(|name| case(name).run("classify").ok());
    assert_snapshot!("classify", reasons.join("\n"));
}

#[test]
fn the_shift_reduce_parser_finds_a_rightmost_derivation() {
    let (file, input) = (case("expr"), "id * ( id + id )");
    for algorithm in ["slr", "lalr", "ielr", "lr1"] {
        let parse = file.parse(&format!("-a {algorithm} --tokens"), input);
        assert_eq!(words(&parse["rules"]), "6 4 6 4 2 6 4 1 5 3 2");
    }
    assert_snapshot!("expr_trace", file.run_with("parse -a slr --tokens", input));
}

#[test]
fn first_follow_and_director_sets() {
    let sets = case("expr-ll").json("sets");
    let of = |set| ["E", "E'", "T", "T'", "F"].map(|name| words(&sets[set][name]));
    assert_eq!(sets["nullable"], json!(["E'", "T'"]));
    assert_eq!(of("first"), ["( id", "+", "( id", "*", "( id"]);
    assert_eq!(of("follow"), [") $", ") $", "+ ) $", "+ ) $", "+ * ) $"]);
    let director: Vec<_> = sets["director"].as_array().unwrap().iter().map(words).collect();
    assert_eq!(director, ["( id", "+", ") $", "( id", "*", "+ ) $", "(", "id"]);
    assert_eq!(sets["rules"][1], json!({ "lhs": "E'", "rhs": ["+", "T", "E'"] }));
    assert_snapshot!("expr_ll_sets", case("expr-ll").run("sets"));
}

#[test]
fn the_predictive_parser_finds_a_leftmost_derivation() {
    let (file, input) = (case("expr-ll"), "id + id * id");
    assert_eq!(words(&file.parse("-a ll1 --tokens", input)["rules"]), "1 4 8 6 2 4 8 5 8 6 3");
    assert_snapshot!("expr_ll_trace", file.run_with("parse -a ll1 --tokens", input));
}

#[test]
fn predictive_tables_show_their_conflicts() {
    let dangling = case("dangling-factored");
    assert_eq!(dangling.json("table -a ll1")["table"]["S'"], json!({ "e": [3, 4], "$": [4] }));
    let row = &case("nullable-block").json("table -a ll1")["table"]["A"];
    assert_eq!(*row, json!({ "p": [2], "q": [2], "b": [2, 3], "d": [2, 3] }));
    assert_snapshot!("dangling_ll1", dangling.run("table -a ll1"));
}

#[test]
fn transforms_give_the_books_grammars() {
    let transformed = |name, options: &str| {
        case(name).run(&format!("transform {options}")).ok().trim_end().replace('\n', "; ")
    };
    assert_eq!(transformed("expr", "--remove-left-recursion"), transformed("expr-ll", ""));
    assert_eq!(transformed("dangling", "--left-factor"), transformed("dangling-factored", ""));
    assert_eq!(
        transformed("indirect", "--remove-left-recursion"),
        "S -> A a | b; A -> b d A' | A'; A' -> c A' | a d A' | ε"
    );
    for (name, _, grammar) in CASES {
        assert_eq!(transformed(name, ""), grammar);
    }
}

#[test]
fn contexts_are_the_books_expressions() {
    let book = [
        "a* a S A B",
        "a* B A",
        "a* (a S | B) a* a A",
        "a* (a S | B) a* B",
        "a* (a S A)? b | a* (a S | B) a* b",
    ];
    let file = case("contexts");
    let found = file.json("automaton --contexts");
    // Every stack of up to seven symbols.
    let mut stacks = vec![String::new()];
    for index in 0..(5_usize.pow(7) - 1) / 4 {
        stacks.extend(["a", "b", "S", "A", "B"].map(|symbol| stacks[index].clone() + symbol));
    }
    let regex = |text: &str| regex::Regex::new(&format!("^({})$", text.replace(' ', ""))).unwrap();
    for (index, expression) in book.into_iter().enumerate() {
        let (ours, theirs) = (regex(found["contexts"][index].as_str().unwrap()), regex(expression));
        assert_eq!(
            stacks.iter().find(|it| ours.is_match(it) != theirs.is_match(it)),
            None,
            "{ours}"
        );
    }
    assert_snapshot!("contexts", file.run("automaton --contexts"));
}
