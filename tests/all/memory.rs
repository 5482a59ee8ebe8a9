//! Allocation and depth.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write;

use lrgen::{ErrorKind, grammar};

use crate::support::failure;

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The result of `work`, and the bytes that it allocated.
fn counted<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = ALLOCATED.get();
    (work(), ALLOCATED.get() - before)
}

grammar! {
    grammar Calc;
    type Error = std::num::ParseFloatError;
    skip r"\s+";
    token NUM = r"[0-9]+(\.[0-9]+)?";
    left "+";
    left "*";
    right "^";

    pub rule expr -> f64 {
        a:expr "+" b:expr => a + b,
        a:expr "*" b:expr => a * b,
        a:expr "^" b:expr => a.powf(b),
        "(" expr ")",
        n:NUM => n.parse()?,
    }
    pub rule ignored { (expr ";")* }
}

fn nested(depth: usize) -> String {
    format!("{}1{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn ordinary_input_and_errors_allocate_nothing() {
    assert_eq!(counted(|| Calc::expr().parse("1 + 2 * (3 + 4 * (5 + 6.5))")), (Ok(99.0), 0));
    let mut message = String::with_capacity(100);
    assert_eq!(
        counted(|| write!(message, "{}", Calc::expr().parse("1 + * 2").unwrap_err())),
        (Ok(()), 0)
    );
}

#[test]
fn memory_follows_the_depth_and_not_the_length() {
    let (long, deep) = ("1 + 2;".repeat(10_000), nested(100));
    assert_eq!(counted(|| Calc::ignored().parse(&long)), (Ok(()), 0));
    assert!(counted(|| Calc::expr().parse(&deep)).1 > 0);
    assert_eq!(counted(|| Calc::expr().fixed::<102>().parse(&deep)), (Ok(1.0), 0));
}

#[test]
fn deep_input_needs_no_call_stack() {
    assert_eq!(Calc::expr().parse(&nested(200_000)), Ok(1.0));
    assert_eq!(Calc::expr().parse(&format!("2{}", "^1".repeat(100_000))), Ok(2.0));
}

#[test]
fn the_smallest_limit_holds() {
    // The innermost `( expr )` makes two more entries than there are open parentheses.
    let (text, parser) = (nested(200), Calc::expr());
    assert_eq!(parser.max_depth(202).parse(&text), Ok(1.0));
    assert_eq!(failure(parser.max_depth(150).parse(&text)), (ErrorKind::TooDeep, 150..151));
    assert_eq!(failure(parser.max_depth(5).fixed::<300>().parse(&text)).0, ErrorKind::TooDeep);
    assert_eq!(failure(parser.fixed::<5>().max_depth(300).parse(&text)).0, ErrorKind::TooDeep);
    assert_eq!(failure(parser.fixed::<0>().parse("1")).0, ErrorKind::TooDeep);
    assert_eq!(
        failure(parser.parse(&"(".repeat((1 << 20) + 1))),
        (ErrorKind::TooDeep, 1 << 20..(1 << 20) + 1)
    );
}
