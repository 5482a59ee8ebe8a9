//! Grammars that follow the help for their conflicts, or accept them.

use lrgen::{ErrorKind, grammar};

#[test]
fn inlining_lets_the_choice_wait() {
    grammar! {
        grammar G;
        pub rule s -> u8 { a "x" "y", b "x" "z" }
        #[inline] rule a -> u8 { "k" => 1 }
        #[inline] rule b -> u8 { "k" => 2 }
    }
    assert_eq!(G::s().parse("kxy"), Ok(1));
    assert_eq!(G::s().parse("kxz"), Ok(2));
}

#[test]
fn the_help_for_a_dangling_else_gives_its_reading_and_no_warning() {
    grammar! {
        #[deny(unused)]
        grammar G;
        precedence "i";
        precedence "e";
        pub rule s -> String {
            "i" a:s => format!("({a})"),
            "i" a:s "e" b:s => format!("({a}|{b})"),
            "g" => "g".to_owned(),
        }
    }
    assert_eq!(G::s().parse("iigeg").unwrap(), "((g|g))");
}

#[test]
fn accepted_conflicts_take_the_first_reading() {
    grammar! {
        #[conflicts(shift_reduce = 1, reduce_reduce = 2)]
        #[allow(unused)]
        grammar G;
        pub rule e -> i32 { a:e "-" b:e => a - b, "1" => 1, "1" => 9 }
    }
    assert_eq!(G::e().parse("1-1-1"), Ok(1));
}

#[test]
fn accepted_conflicts_do_not_make_a_parser_loop() {
    grammar! {
        #[conflicts(reduce_reduce = 2)]
        #[allow(unused)]
        grammar G;
        pub rule s { first s "x", second "y" }
        rule first { => () }
        rule second { => () }
    }
    // `first` always wins, and after it the table asks for another.
    assert_eq!(G::s().parse("y").unwrap_err().kind(), &ErrorKind::UnexpectedToken);
}
