//! The push parser.

use lrgen::{BoxedPush, ErrorKind, grammar};

use crate::support::{failure, names};

grammar! {
    #[algorithm(lalr)]
    grammar G(log: &mut String);
    type Error = ();
    extern char { "(" = '(', ")" = ')', "+" = '+', "x" = 'x', "!" = '!' }
    pub rule sum -> u8 { a:atom => { log.push('s'); a }, a:sum "+" b:atom => a + b }
    rule atom -> u8 {
        "x" => { log.push('x'); 1 },
        "x" "x" => 2,
        "(" sum ")",
        "!" => return Err(()),
    }
}

#[test]
fn a_syntax_error_runs_no_action_and_leaves_the_parser_as_it_was() {
    let mut log = String::new();
    let mut parser = G::sum(&mut log).start();
    assert_eq!(parser.push('x'), Ok(()));
    assert_eq!(names(parser.expected()), "+ x end of input");
    assert!(!parser.accepts(&')') && parser.accepts(&'x') && parser.can_finish());
    assert_eq!(failure(parser.push(')')), (ErrorKind::UnexpectedToken, 1..2));
    assert_eq!(failure(parser.push('?')), (ErrorKind::InvalidToken, 2..3));
    assert_eq!(parser.push('x'), Ok(()));
    assert_eq!(parser.finish(), Ok(2));
    assert_eq!(log, "s");
}

#[test]
fn an_actions_error_and_deep_input_abort() {
    let mut log = String::new();
    let mut parser = G::sum(&mut log).start();
    assert_eq!(failure(parser.push('!')).0, ErrorKind::User(()));
    assert_eq!(failure(parser.push('x')).0, ErrorKind::Aborted);
    assert!(!parser.accepts(&'x') && !parser.can_finish() && parser.expected().len() == 0);
    assert_eq!(failure(parser.finish()).0, ErrorKind::Aborted);

    let mut parser = G::sum(&mut log).fixed::<1>().start();
    assert_eq!(parser.push('('), Ok(()));
    assert_eq!(failure(parser.push('(')).0, ErrorKind::TooDeep);
    assert_eq!(failure(parser.push('x')).0, ErrorKind::Aborted);
}

#[test]
fn an_action_that_fails_before_the_first_token_is_reported_once() {
    grammar! {
        grammar Doomed;
        type Error = ();
        extern char { "x" = 'x' }
        pub rule s { doom "x" }
        rule doom { => return Err(()) }
    }
    let mut parser = Doomed::s().start();
    assert_eq!(failure(parser.push('x')).0, ErrorKind::User(()));
    assert_eq!(failure(parser.push('x')).0, ErrorKind::Aborted);
}

#[test]
fn it_moves_between_threads_and_into_a_box() {
    let mut log = String::new();
    let mut parser = G::sum(&mut log).start();
    parser.push(('(', 0..1)).unwrap();
    let parser = std::thread::scope(|scope| {
        scope.spawn(move || parser.push(('x', 3..4)).map(|()| parser)).join()
    });
    let mut boxed: BoxedPush<'_, char, u8, ()> = parser.unwrap().unwrap().boxed();
    assert!(boxed.accepts(&')') && !boxed.can_finish());
    assert_eq!(names(boxed.expected()), ") + x");
    assert_eq!(boxed.push(('x', 5..6)), Ok(()));
    assert_eq!(failure(boxed.finish()), (ErrorKind::UnexpectedEnd, 6..6));
}
