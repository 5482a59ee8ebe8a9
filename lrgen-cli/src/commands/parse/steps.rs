//! A parser's trace: its stack, input and action at each step.

use std::io::{self, Write};

use lrgen_core::grammar::Symbol;
use lrgen_core::workbench::trace::{Frame, Machine, Move, Predictive, ShiftReduce, Trace};

use super::tokens::Tokens;
use crate::output::{Align, Grid, Line, Names, Role, count};

/// Of a longer trace, only the end is shown.
const MAX_STEPS: usize = 2_000;

/// The columns of text for a stack or the input. What is far from the parser's eye is left out.
const MAX_WIDTH: usize = 56;

/// A parser whose steps can be shown.
pub trait Shown: Machine {
    const TITLES: &[&str];
    const ALIGNMENTS: &[Align];
    /// The verb for applying a rule.
    const APPLY: &str;

    /// The cells that show `stack`, which comes top first.
    fn stack(names: Names<'_>, stack: impl Iterator<Item = Self::Entry>) -> Vec<Line>;

    /// Taking the token `next`, which leaves `top` on the stack.
    fn consume(next: Line, top: Self::Entry) -> Line;
}

impl Shown for ShiftReduce<'_> {
    const TITLES: &'static [&'static str] = &["", "Stack", "Symbols", "Input", "Action"];
    const ALIGNMENTS: &'static [Align] =
        &[Align::Right, Align::Left, Align::Left, Align::Right, Align::Left];
    const APPLY: &'static str = "reduce ";

    fn stack(names: Names<'_>, stack: impl Iterator<Item = Frame>) -> Vec<Line> {
        let frames: Vec<_> = stack.take(MAX_WIDTH).collect();
        let states = clipped(frames.iter().map(|frame| Names::state(frame.state)));
        let symbols = clipped(frames.iter().filter_map(|it| Some(names.symbol(it.symbol?))));
        [states, symbols].map(|words| Line::join(words.into_iter().rev(), " ")).into()
    }

    fn consume(_: Line, top: Frame) -> Line {
        Line::from("shift ").then(Names::state(top.state))
    }
}

impl Shown for Predictive<'_> {
    const TITLES: &'static [&'static str] = &["", "Stack", "Input", "Action"];
    const ALIGNMENTS: &'static [Align] = &[Align::Right, Align::Right, Align::Right, Align::Left];
    const APPLY: &'static str = "expand ";

    fn stack(names: Names<'_>, stack: impl Iterator<Item = Symbol>) -> Vec<Line> {
        vec![Line::join(clipped(stack.map(|symbol| names.symbol(symbol))), " ")]
    }

    fn consume(next: Line, _: Symbol) -> Line {
        Line::from("match ").then(next)
    }
}

pub fn write<M: Shown>(
    out: &mut dyn Write,
    names: Names<'_>,
    tokens: &Tokens,
    trace: &Trace<M>,
) -> io::Result<()> {
    let skipped = trace.steps.len().saturating_sub(MAX_STEPS);
    if skipped > 0 {
        let remark = format!("  ({} not shown)", count(skipped, "earlier step"));
        writeln!(out, "{}", Line::new(Role::Faint, remark))?;
    }
    let token = |index: usize| match tokens.lexemes.get(index).map(|lexeme| lexeme.terminal) {
        Some(Some(terminal)) => names.terminal(terminal),
        Some(None) => Line::new(Role::Bad, tokens.excerpt(index)),
        None => names.terminal(names.0.end()),
    };
    let rows = trace.steps.iter().enumerate().skip(skipped).map(|(index, step)| {
        let action = match step.action {
            Move::Consume => {
                let top = trace.stack(&trace.steps[index + 1]).next();
                M::consume(token(step.position), top.expect("a stack keeps its bottom entry"))
            }
            Move::Apply(rule) => {
                Line::from(M::APPLY).then(names.rule_number(rule)).then(": ").then(names.rule(rule))
            }
            Move::Accept => Line::new(Role::Good, "accept"),
            Move::Reject => Line::new(Role::Bad, "error"),
            Move::Loop => Line::new(Role::Bad, "error: these steps repeat for ever"),
        };
        let input = Line::join(clipped((step.position..=tokens.lexemes.len()).map(token)), " ");
        let number = Line::new(Role::Faint, index + 1);
        [number]
            .into_iter()
            .chain(M::stack(names, trace.stack(step)))
            .chain([input, action])
            .collect()
    });
    Grid::new(M::ALIGNMENTS, rows).titles(M::TITLES).write(out)
}

/// The first of `words` and those after it that fit in a cell, with `…` for any others.
fn clipped(words: impl Iterator<Item = Line>) -> Vec<Line> {
    let (mut kept, mut width) = (Vec::new(), 0);
    for word in words {
        width += word.width() + 1;
        if width > MAX_WIDTH && !kept.is_empty() {
            kept.push(Line::new(Role::Faint, "…"));
            break;
        }
        kept.push(word);
    }
    kept
}
