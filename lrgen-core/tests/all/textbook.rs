//! The worked examples of compiler courses, cell for cell.

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::Algorithm::{self, Ielr, Lalr, Lr0, Lr1, Slr};
use lrgen_core::grammar::Symbol;
use lrgen_core::id::{Id, ids};
use lrgen_core::table::Action;
use lrgen_oracle::notation::{grammar, names};

use crate::support::Built;

const EXPR: &str = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id";
const POINTER: &str = "S -> L = R | R; L -> * R | id; R -> L";

/// A grammar; under LR(0), SLR, LALR and LR(1), `yes` or its shift/reduce and reduce/reduce
/// conflicts; and its LR(0) and LR(1) states.
#[rustfmt::skip]
const CASES: &[(&str, &str, usize, usize)] = &[
    ("S -> ( S ) S | ε", "3/0 yes yes yes", 6, 10),
    ("S -> a S b | a b", "yes yes yes yes", 6, 10),
    (EXPR, "2/0 yes yes yes", 12, 22),
    ("A -> a | a A B; B -> b | b B", "2/0 1/0 1/0 1/0", 7, 12),
    ("E -> E + T | T | V = E; T -> ( E ) | id; V -> id", "1/6 1/0 1/0 2/0", 13, 24),
    ("E -> E + T | T; T -> ( E ) | id | id [ E ]", "1/0 yes yes yes", 12, 32),
    (POINTER, "1/0 1/0 yes yes", 10, 14),
    ("S -> a A d | b B d | a B e | b A e; A -> c; B -> c", "0/6 0/2 0/2 yes", 13, 14),
    ("E -> E + E | E * E | ( E ) | - E | id", "6/0 6/0 6/0 12/0", 12, 22),
    ("S -> i E t S | i E t S e S | a; E -> b", "1/0 1/0 1/0 1/0", 10, 17),
    ("S -> i E t S S' | a; S' -> e S | ε; E -> b", "1/0 1/0 1/0 1/0", 11, 19),
    ("S -> M | U; M -> i E t M e M | a; U -> i E t S | i E t M e U; E -> b", "1/0 yes yes yes", 14, 21),
    ("E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id", "4/0 yes yes yes", 16, 30),
    ("type -> simple | ^ id | array [ simple ] of type; simple -> integer | char | num dotdot num", "yes yes yes yes", 16, 21),
    ("S -> A a | b; A -> A c | S d | ε", "1/0 yes yes yes", 7, 7),
    ("S -> 0 S 0 | 1 S 1 | c", "yes yes yes yes", 9, 23),
    ("S -> A B; A -> P Q | B C; P -> p P | ε; Q -> q Q | ε; B -> b B | d; C -> c C | f", "6/0 2/0 2/0 2/0", 18, 21),
    ("S -> a S A B | B A; A -> a A | B; B -> b", "yes yes yes yes", 12, 26),
    ("S -> a A b | a a B b a; A -> A a | b; B -> ε", "yes yes yes yes", 11, 11),
];

#[test]
fn classes_and_state_counts() {
    for &(text, classes, lr0_states, lr1_states) in CASES {
        let grammar = grammar(text);
        let counts = [Lr0, Slr, Lalr, Lr1].map(|it| Built::new(&grammar, it).counts());
        let class =
            |[_, shift_reduce, reduce_reduce]: [usize; 3]| match shift_reduce + reduce_reduce {
                0 => "yes".to_owned(),
                _ => format!("{shift_reduce}/{reduce_reduce}"),
            };
        assert_eq!(counts.map(class).join(" "), classes, "{text}");
        assert_eq!(
            counts.map(|it| it[0]),
            [lr0_states, lr0_states, lr0_states, lr1_states],
            "{text}"
        );
        assert_eq!(Built::new(&grammar, Ielr).compare_with(&Built::new(&grammar, Lr1)), Ok(()));
    }
}

/// Holds the table of `text` against `expected`, whose first line names the columns.
fn check_table(text: &str, algorithm: Algorithm, expected: &str) {
    let grammar = grammar(text);
    let table = Built::new(&grammar, algorithm).table;
    let terminals = grammar.terminals().ids().map(Symbol::Terminal);
    let symbols: Vec<_> =
        terminals.chain(grammar.nonterminals().ids().map(Symbol::Nonterminal)).collect();
    let mut lines = expected.trim().lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    let column = |name: &&str| *symbols.iter().find(|&&it| grammar.name(it) == *name).unwrap();
    let columns: Vec<_> = lines.next().unwrap().iter().map(column).collect();
    let row = |state| {
        let cells = columns.iter().map(|symbol| match *symbol {
            Symbol::Terminal(terminal) => {
                table.action(state, terminal).map(|action| match action {
                    Action::Shift(target) => format!("s{}", target.index()),
                    Action::Reduce(rule) => format!("r{}", rule.index() + 1),
                    Action::Accept => "acc".to_owned(),
                    Action::Error => "error".to_owned(),
                })
            }
            Symbol::Nonterminal(it) => table.goto(state, it).map(|it| it.index().to_string()),
        });
        cells.map(|cell| cell.unwrap_or(".".to_owned())).collect::<Vec<_>>()
    };
    let rows: Vec<_> = ids(table.state_count()).map(row).collect();
    assert_eq!(rows, lines.map(|line| line[1..].to_vec()).collect::<Vec<_>>());
}

#[test]
fn the_slr_table_of_expressions() {
    let expected = "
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
     11   r5   r5    .   r5    .   r5    .    .    .";
    check_table(EXPR, Slr, expected);
}

#[test]
fn the_slr_table_of_parentheses() {
    let expected = "
           (    )    $    S
      0   s2   r2   r2    1
      1    .    .  acc    .
      2   s2   r2   r2    3
      3    .   s4    .    .
      4   s2   r2   r2    5
      5    .   r1   r1    .";
    check_table("S -> ( S ) S | ε", Slr, expected);
}

#[test]
fn the_canonical_table_of_pointers() {
    let expected = "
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
     13    .    .    .   r3    .    .    .";
    check_table(POINTER, Lr1, expected);
}

#[test]
fn lalr_merges_the_states_that_have_one_core() {
    let grammar = grammar(POINTER);
    let automaton = Built::new(&grammar, Lr1).automaton;
    let states = automaton.states().values();
    let pairs = (0..states.len()).flat_map(|a| (a + 1..states.len()).map(move |b| (a, b)));
    let merged: Vec<_> = pairs.filter(|&(a, b)| states[a].core == states[b].core).collect();
    assert_eq!(merged, [(4, 11), (5, 12), (7, 13), (8, 10)]);
}

#[test]
fn slr_has_a_conflict_on_what_follows_elsewhere() {
    let grammar = grammar(POINTER);
    let table = Built::new(&grammar, Slr).table;
    let [conflict] = table.conflicts() else { panic!("{:?}", table.conflicts()) };
    assert_eq!((conflict.state.index(), &*names(&grammar, [conflict.terminal])), (2, "="));
}

#[test]
fn reductions_are_a_rightmost_derivation_backwards() {
    let grammar = grammar(EXPR);
    let tree = Built::new(&grammar, Slr).parse_words("id * ( id + id )").unwrap();
    let rules: Vec<_> = tree.rules().iter().map(|rule| rule.index() + 1).collect();
    assert_eq!(rules, [6, 4, 6, 4, 2, 6, 4, 1, 5, 3, 2]);
}

#[test]
fn nullable_first_and_follow() {
    let grammar =
        grammar("E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id");
    let analysis = Analysis::new(&grammar);
    let expected = [
        (false, "( id", ") $"),
        (true, "+", ") $"),
        (false, "( id", "+ ) $"),
        (true, "*", "+ ) $"),
        (false, "( id", "+ * ) $"),
    ];
    for (id, (nullable, first, follow)) in grammar.nonterminals().ids().zip(expected) {
        assert_eq!(analysis.nullable(id), nullable);
        assert_eq!(names(&grammar, analysis.first(id)), first);
        assert_eq!(names(&grammar, analysis.follow(id)), follow);
    }
}
