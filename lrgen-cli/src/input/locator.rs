//! Finds conflicts in the user's file.

use std::ops::Range;

use lrgen_core::explain::Explanation;
use lrgen_core::workbench::Ranges;
use lrgen_syntax::conflicts::Written;

use super::loaded::{Input, Origin};
use super::rust;

/// The way from rules back to their places. It takes a pass over the grammar to make.
pub enum Locator<'a> {
    Plain(&'a Ranges),
    Macro(Written<'a>),
}

impl<'a> Locator<'a> {
    pub fn new(input: &'a Input) -> Self {
        match &input.origin {
            Origin::Plain(file, _) => Self::Plain(&file.ranges),
            Origin::Macro(read) => Self::Macro(read.written()),
        }
    }

    /// Where the alternative of a conflict's second reading is in the file, and that of the first
    /// if it is another.
    pub fn places(&self, explanation: &Explanation) -> (Range<usize>, Option<Range<usize>>) {
        match self {
            Self::Plain(ranges) => {
                let [first, second] = (explanation.finding.readings.each_ref())
                    .map(|reading| Some(ranges.rules[reading.rule?].clone()));
                let other = first.filter(|first| Some(first) != second.as_ref());
                (second.unwrap_or_default(), other)
            }
            Self::Macro(written) => {
                let error = written.error(explanation);
                (rust::range(error.place), error.related.first().map(|it| rust::range(it.0)))
            }
        }
    }
}
