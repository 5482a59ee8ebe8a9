//! The value that the random grammars build: a tree as text, which counts its own drops.

use std::cell::Cell;
use std::fmt::{self, Display};

use lrgen::Span;

thread_local! {
    static ALIVE: Cell<isize> = const { Cell::new(0) };
}

/// How many nodes this thread has made and not dropped.
pub fn alive() -> isize {
    ALIVE.get()
}

/// Each `TYPE` has a value stack of its own.
#[derive(Debug, PartialEq)]
pub struct Node<const TYPE: usize>(String);

impl<const TYPE: usize> Node<TYPE> {
    pub fn new(text: String) -> Self {
        ALIVE.set(alive() + 1);
        Self(text)
    }

    pub fn of(rule: usize, span: Span, children: &[&dyn Display]) -> Self {
        let children: String = children.iter().map(|child| format!(" {child}")).collect();
        Self::new(format!("({rule}@{}..{}{children})", span.start, span.end))
    }
}

impl<const TYPE: usize> Drop for Node<TYPE> {
    fn drop(&mut self) {
        ALIVE.set(alive() - 1);
    }
}

impl<const TYPE: usize> Display for Node<TYPE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
