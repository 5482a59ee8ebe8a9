//! Each value is dropped exactly once, however the parse ends.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lrgen::grammar;

/// How often each value that was made has been dropped.
#[derive(Default)]
struct Ledger(RefCell<Vec<u8>>);

struct Counted<'a>(&'a Ledger, usize);

impl Ledger {
    fn make(&self) -> Counted<'_> {
        self.0.borrow_mut().push(0);
        Counted(self, self.0.borrow().len() - 1)
    }
}

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.0.0.borrow_mut()[self.1] += 1;
    }
}

grammar! {
    grammar G<'a>(ledger: &'a Ledger);
    type Error = Counted<'a>;
    extern (char, Counted<'a>) {
        V: Counted<'a> = ('v', value) => value,
        "(" = ('(', _), ")" = (')', _), "," = (',', _),
        "e" = ('e', _), "p" = ('p', _), "w" = ('w', _),
    }

    pub rule list -> Vec<Counted<'a>> { sep<item, ","> }
    rule item -> Counted<'a> {
        V,
        _:V "(" mut inner:list ")" => inner.pop().unwrap_or_else(|| ledger.make()),
        kept:V fatal => kept,
        "w" V? ("(" V)? (")" V)? kept:("w" V)? ("w" "w" V)? ("w" "(" V)? ("w" ")" V)?
        fatal? "w" "e" "e" => kept.unwrap_or_else(|| ledger.make()),
    }
    #[inline] rule fatal { "e" => return Err(ledger.make()), "p" => panic!("on purpose") }
}

/// Parses `text` inside enough brackets that the stacks spill. `None` is a panic.
fn accepted(text: &str, max_depth: usize) -> Option<bool> {
    let ledger = Ledger::default();
    let text = format!("{}{text}{}", "v,v(".repeat(40), ")".repeat(40));
    let tokens = text.chars().map(|it| (it, ledger.make()));
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        G::list(&ledger).max_depth(max_depth).parse_tokens(tokens).is_ok()
    }));
    let drops = ledger.0.borrow();
    assert!(drops.len() > 40 && drops.iter().all(|&count| count == 1), "{drops:?}");
    outcome.ok()
}

#[test]
fn after_success() {
    assert_eq!(accepted("v,v(),wv)vwvwee", 999), Some(true));
}

#[test]
fn after_a_syntax_error_and_deep_input() {
    assert_eq!(accepted("v,vv", 999), Some(false));
    assert_eq!(accepted("wv(v,", 999), Some(false));
    assert_eq!(accepted("v", 100), Some(false));
}

#[test]
fn after_an_actions_error() {
    assert_eq!(accepted("v,ve", 999), Some(false));
    assert_eq!(accepted("wv(vewee", 999), Some(false));
}

#[test]
fn after_a_panic() {
    assert_eq!(accepted("v,vp", 999), None);
    assert_eq!(accepted("wvwvpwee", 999), None);
}
