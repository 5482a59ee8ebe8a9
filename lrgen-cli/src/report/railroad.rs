//! Railroad diagrams, in which every symbol is a link.

use lrgen_core::grammar::Symbol;
use maud::{Markup, PreEscaped, html};
use railroad::svg::{HDir, Renderer};
use railroad::{
    Choice, Empty, Link, MultiChoice, Node, NonTerminal, Optional, Repeat, Sequence, SimpleEnd,
    SimpleStart, Stack, Terminal,
};

use super::anchor::Anchor;
use super::page::{Page, printable};
use super::shape::Shape;

/// The width in pixels at which a sequence goes on in the next row.
const ROW_WIDTH: i64 = 820;

/// The gap that the library leaves around each part of a sequence or column of a choice.
const GAP: i64 = 10;
const COLUMN_GAP: i64 = 60;

/// More alternatives than this are set in columns, if they are narrow. Keywords are.
const TALL_CHOICE: usize = 16;

const MARGIN: i64 = 4;

type Track = Box<dyn Node>;

pub fn diagram(page: &Page<'_>, shape: &Shape) -> Markup {
    let parts: Vec<Track> = vec![Box::new(SimpleStart), track(page, shape), Box::new(SimpleEnd)];
    let root = Sequence::new(parts);
    let size = root.compute_geometry();
    let mut svg = String::new();
    root.render_with_geometry(&mut Renderer::new(&mut svg), MARGIN, MARGIN, HDir::LTR, &size)
        .expect("a string takes any text");
    // The library starts each label on a new line, which would show where spaces are kept.
    svg.retain(|it| it != '\n');
    html! {
        svg.railroad width=(size.width + 2 * MARGIN) height=(size.height + 2 * MARGIN) {
            // The library escapes the labels.
            (PreEscaped(svg))
        }
    }
}

fn track(page: &Page<'_>, shape: &Shape) -> Track {
    let tracks = |shapes: &[Shape]| shapes.iter().map(|it| track(page, it)).collect();
    match shape {
        Shape::Symbol(symbol @ Symbol::Terminal(_)) => {
            link(Terminal::new(page.name(*symbol)), Anchor::Symbol(*symbol))
        }
        Shape::Symbol(symbol) => {
            link(NonTerminal::new(page.name(*symbol)), Anchor::Symbol(*symbol))
        }
        Shape::Inline(id, name) => link(NonTerminal::new(printable(name)), Anchor::Inline(*id)),
        Shape::Sequence(parts) => sequence(tracks(parts)),
        Shape::Choice(branches) => match &branches[..] {
            [shape, empty] | [empty, shape] if *empty == Shape::EMPTY => {
                Box::new(Optional::new(track(page, shape)))
            }
            _ => choice(tracks(branches)),
        },
        Shape::List(item, separator) => {
            Box::new(Repeat::new(track(page, item), track(page, &mirrored(separator))))
        }
    }
}

/// `shape` for the way back round a loop, which is read from right to left.
fn mirrored(shape: &Shape) -> Shape {
    match shape {
        Shape::Symbol(_) | Shape::Inline(..) => shape.clone(),
        Shape::Sequence(parts) => Shape::Sequence(parts.iter().rev().map(mirrored).collect()),
        Shape::Choice(branches) => Shape::Choice(branches.iter().map(mirrored).collect()),
        Shape::List(item, separator) => {
            Shape::List(Box::new(mirrored(item)), Box::new(mirrored(separator)))
        }
    }
}

fn link(node: impl Node + 'static, anchor: Anchor) -> Track {
    Box::new(Link::new(node, anchor.href()))
}

fn sequence(parts: Vec<Track>) -> Track {
    let mut rows: Vec<Vec<Track>> = Vec::new();
    let mut room = 0;
    for part in parts {
        let width = part.compute_geometry().width + GAP;
        match rows.last_mut() {
            Some(row) if width <= room => row.push(part),
            _ => {
                rows.push(vec![part]);
                room = ROW_WIDTH;
            }
        }
        room -= width;
    }
    let rows = rows.into_iter().map(|row| joined(row, Sequence::new));
    joined(rows.collect(), Stack::new)
}

fn choice(branches: Vec<Track>) -> Track {
    let widest = branches.iter().map(|it| it.compute_geometry().width).max().unwrap_or_default();
    let fitting = usize::try_from(ROW_WIDTH / (widest + COLUMN_GAP)).unwrap_or_default();
    let columns = fitting.min(branches.len().div_ceil(TALL_CHOICE));
    if columns < 2 {
        return joined(branches, Choice::new);
    }
    let height = branches.len().div_ceil(columns);
    let mut branches = branches.into_iter();
    let columns = (0..columns).map(|_| branches.by_ref().take(height).collect());
    Box::new(MultiChoice::new(columns.collect()))
}

/// The `tracks` in a container, unless they are too few to need one.
fn joined<N: Node + 'static>(mut tracks: Vec<Track>, container: fn(Vec<Track>) -> N) -> Track {
    match tracks.len() {
        0 => Box::new(Empty),
        1 => tracks.remove(0),
        _ => Box::new(container(tracks)),
    }
}
