//! A drawing of the automaton, laid out in layers by `dagre`. Each state shows its kernel.
//!
//! Even a calculator has too many transitions for an arrow each. Then, as in textbooks, only the
//! transition that first leads to a state is an arrow, and the others are written in their boxes.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, GraphLabel, LayoutOptions, NodeLabel, Point, RankDir};
use lrgen_core::automaton::StateId;
use lrgen_core::bitset::BitSet;
use lrgen_core::grammar::Symbol;
use lrgen_core::id::{Id, IdVec};
use maud::{Markup, html};

use super::anchor::Anchor;
use super::metrics::text_width;
use super::page::Page;

/// Past either of these, nobody can follow a drawing.
const MOST_STATES: usize = 100;
const MOST_TRANSITIONS: usize = 600;

/// The most transitions that each get an arrow.
const MOST_ARROWS: usize = 32;

/// How far a drawing shrinks to fit the page. A wider one scrolls.
const LEAST_SCALE: f64 = 0.75;

/// The width that written transitions may take in a box whose kernel is narrower.
const JUMPS_WIDTH: usize = 200;

const LINE_HEIGHT: f64 = 18.0;
const PADDING: f64 = 8.0;

type Layout = Graph<NodeLabel, EdgeLabel>;

/// Which transitions are arrows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arrows {
    All,
    First,
}

/// A state as it is drawn.
struct Node {
    kernel: Vec<String>,
    arrows: Vec<(Symbol, StateId)>,
    /// The lines of the transitions that have no arrow.
    jumps: Vec<String>,
}

pub fn section(page: &Page<'_>) -> Markup {
    let states = page.automaton().states();
    let transitions: usize = states.values().iter().map(|state| state.transitions.len()).sum();
    let arrows = if transitions <= MOST_ARROWS { Arrows::All } else { Arrows::First };
    html! {
        @if states.len() <= MOST_STATES && transitions <= MOST_TRANSITIONS {
            p.lead {
                "Each state shows its kernel. A solid arrow is a shift, and a dashed one a goto."
                @if arrows == Arrows::First {
                    " A state has an arrow only from where it is first reached; "
                    code { "x ⇒ 5" } " stands for another to state 5."
                }
            }
            .card.scroll { (drawing(page, arrows)) }
        } @else {
            p.lead {
                "With " (states.len()) " states and " (transitions) " transitions, the automaton "
                "is too large to read as a drawing. Walk it from "
                a href=(Anchor::State(StateId::new(0)).href()) { "state 0" }
                ", or get it for Graphviz from " code { "lrgen automaton" } "."
            }
        }
    }
}

fn drawing(page: &Page<'_>, arrows: Arrows) -> Markup {
    let nodes = nodes(page, arrows);
    let layout = lay_out(page, &nodes, arrows);
    let size = layout.graph_label::<GraphLabel>().expect("a layout has a size");
    let (width, height) = (size.width.ceil(), size.height.ceil());
    html! {
        svg.automaton width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            style={ "min-width:" ((width * LEAST_SCALE).round()) "px" } {
            marker #arrow viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8"
                markerUnits="userSpaceOnUse" orient="auto" { path d="M0 0L8 4L0 8z" {} }
            @for (id, node) in nodes.iter() {
                @for &(symbol, target) in &node.arrows {
                    (arrow(page, &layout, id, symbol, target))
                }
            }
            @for (id, node) in nodes.iter() { (state_box(page, &layout, id, node)) }
        }
    }
}

fn nodes(page: &Page<'_>, arrows: Arrows) -> IdVec<StateId, Node> {
    let states = page.automaton().states();
    let mut reached = BitSet::new(states.len());
    let nodes = states.values().iter().map(|state| {
        let has_arrow = |&(_, target): &_| reached.insert(target) || arrows == Arrows::All;
        let (arrows, jumps): (Vec<_>, Vec<_>) =
            state.transitions.iter().copied().partition(has_arrow);
        let jumps = jumps.iter().map(|&(on, to)| format!("{} ⇒ {}", page.name(on), to.index()));
        let kernel: Vec<_> = state.kernel.iter().map(|&item| page.item(item)).collect();
        Node { jumps: wrap(jumps, widest(&kernel).max(JUMPS_WIDTH)), kernel, arrows }
    });
    nodes.collect()
}

fn widest(lines: &[String]) -> usize {
    lines.iter().map(|line| text_width(line)).max().unwrap_or_default()
}

fn wrap(phrases: impl Iterator<Item = String>, width: usize) -> Vec<String> {
    const GAP: &str = "   ";
    let mut lines: Vec<String> = Vec::new();
    for phrase in phrases {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(GAP) + text_width(&phrase) <= width => {
                line.extend([GAP, &phrase]);
            }
            _ => lines.push(phrase),
        }
    }
    lines
}

fn key(state: StateId) -> String {
    state.index().to_string()
}

fn lay_out(page: &Page<'_>, nodes: &IdVec<StateId, Node>, arrows: Arrows) -> Layout {
    let options = GraphOptions { directed: true, multigraph: true, compound: true };
    let mut layout = Layout::with_options(options);
    for (id, Node { kernel, jumps, .. }) in nodes.iter() {
        let width = widest(kernel).max(widest(jumps)) as f64 + 2.0 * PADDING;
        let height = (1 + kernel.len() + jumps.len()) as f64 * LINE_HEIGHT + 2.0 * PADDING;
        layout.set_node(key(id), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for (id, node) in nodes.iter() {
        for &(symbol, target) in &node.arrows {
            let (width, height) = (text_width(&page.name(symbol)) as f64, LINE_HEIGHT);
            let label =
                EdgeLabel { width, height, labelpos: LabelPos::Center, ..EdgeLabel::default() };
            layout.set_edge(key(id), key(target), Some(label), None);
        }
    }
    let options = LayoutOptions {
        // A tree has many leaves, which fit the page only one below the other.
        rankdir: if arrows == Arrows::First { RankDir::LR } else { RankDir::TB },
        nodesep: 20.0,
        edgesep: 16.0,
        ranksep: 40.0,
        marginx: PADDING,
        marginy: PADDING,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut layout, Some(options));
    layout
}

fn state_box(page: &Page<'_>, layout: &Layout, id: StateId, node: &Node) -> Markup {
    let place = layout.node(&key(id)).expect("every state was laid out");
    let left = (place.x.unwrap_or_default() - place.width / 2.0).round();
    let top = (place.y.unwrap_or_default() - place.height / 2.0).round();
    let line = |index: usize| top + PADDING + (index as f64 + 0.5) * LINE_HEIGHT;
    let has_conflict = !page.tables.conflicts_in(id).is_empty();
    html! {
        a.node.conflicted[has_conflict] href=(Anchor::State(id).href()) data-state=(id.index()) {
            rect x=(left) y=(top) width=(place.width) height=(place.height) rx="6" {}
            text.number x=(left + PADDING) y=(line(0)) { (id.index()) @if has_conflict { " ⚠" } }
            @for (index, text) in node.kernel.iter().chain(&node.jumps).enumerate() {
                text.jump[index >= node.kernel.len()] x=(left + PADDING) y=(line(index + 1)) {
                    (text)
                }
            }
        }
    }
}

fn arrow(page: &Page<'_>, layout: &Layout, from: StateId, symbol: Symbol, to: StateId) -> Markup {
    let edge = layout.edge(&key(from), &key(to), None).expect("every arrow was laid out");
    let [x, y] = [edge.x, edge.y].map(|it| it.unwrap_or_default().round());
    html! {
        g.edge.goto[matches!(symbol, Symbol::Nonterminal(_))]
            data-from=(from.index()) data-to=(to.index()) {
            path d=(curve(&edge.points)) {}
            text x=(x) y=(y) { (page.name(symbol)) }
        }
    }
}

/// A path from the first of `points` to the last, which rounds off those between them.
fn curve(points: &[Point]) -> String {
    let mut path = format!("M{:.0} {:.0}", points[0].x, points[0].y);
    for (index, pair) in points.windows(2).enumerate() {
        let (corner, next) = (&pair[0], &pair[1]);
        let (x, y) = ((corner.x + next.x) / 2.0, (corner.y + next.y) / 2.0);
        path += &match index {
            0 => format!("L{x:.0} {y:.0}"),
            _ => format!("Q{:.0} {:.0} {x:.0} {y:.0}", corner.x, corner.y),
        };
    }
    let end = &points[points.len() - 1];
    path + &format!("L{:.0} {:.0}", end.x, end.y)
}
