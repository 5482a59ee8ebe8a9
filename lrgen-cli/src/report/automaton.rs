//! A drawing of the automaton, laid out in layers by `dagre`. Each state shows its kernel.

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, Point, RankDir};
use lrgen_core::automaton::StateId;
use lrgen_core::grammar::Symbol;
use lrgen_core::id::{Id, IdVec};
use maud::{Markup, html};

use super::anchor::Anchor;
use super::metrics::text_width;
use super::page::Page;

/// Past either of these, a drawing is a thicket that nobody can follow.
const MOST_STATES: usize = 60;
const MOST_TRANSITIONS: usize = 150;

const LINE_HEIGHT: f64 = 18.0;
const PADDING: f64 = 8.0;

type Layout = Graph<NodeLabel, EdgeLabel>;

pub fn section(page: &Page<'_>) -> Markup {
    let states = page.automaton().states();
    let transitions: usize = states.values().iter().map(|state| state.transitions.len()).sum();
    html! {
        @if states.len() <= MOST_STATES && transitions <= MOST_TRANSITIONS {
            p.lead {
                "Each state shows its kernel. A solid arrow is a shift, and a dashed one a goto. "
                "Point at a state to pick out its arrows."
            }
            label.option { input #actual-size type="checkbox"; " Actual size" }
            .card.scroll tabindex="0" role="group" aria-label="The automaton" { (drawing(page)) }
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

fn drawing(page: &Page<'_>) -> Markup {
    let states = page.automaton().states();
    let kernels: IdVec<StateId, _> = states.ids().map(|id| page.kernel(id)).collect();
    let layout = lay_out(page, &kernels);
    let size = layout.graph_label::<dagre::GraphLabel>().expect("a layout has a size");
    let (width, height) = (size.width.ceil(), size.height.ceil());
    html! {
        svg.automaton width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) } {
            marker #arrow viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8"
                markerUnits="userSpaceOnUse" orient="auto" { path d="M0 0L8 4L0 8z" {} }
            @for (id, state) in states.iter() {
                @for &(symbol, target) in &state.transitions {
                    (arrow(page, &layout, id, symbol, target))
                }
            }
            @for (id, kernel) in kernels.iter() { (node(page, &layout, id, kernel)) }
        }
    }
}

fn key(state: StateId) -> String {
    state.index().to_string()
}

fn lay_out(page: &Page<'_>, kernels: &IdVec<StateId, Vec<String>>) -> Layout {
    let options = GraphOptions { directed: true, multigraph: true, compound: true };
    let mut layout = Layout::with_options(options);
    for (id, kernel) in kernels.iter() {
        let widest = kernel.iter().map(|line| text_width(line)).max().unwrap_or_default();
        let width = widest as f64 + 2.0 * PADDING;
        let height = (kernel.len() + 1) as f64 * LINE_HEIGHT + 2.0 * PADDING;
        layout.set_node(key(id), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for (id, state) in page.automaton().states().iter() {
        for &(symbol, target) in &state.transitions {
            let width = text_width(&page.name(symbol)) as f64;
            let label = EdgeLabel { width, height: LINE_HEIGHT, ..EdgeLabel::default() };
            layout.set_edge(key(id), key(target), Some(label), None);
        }
    }
    let options = LayoutOptions {
        rankdir: RankDir::TB,
        nodesep: 28.0,
        edgesep: 10.0,
        ranksep: 40.0,
        marginx: PADDING,
        marginy: PADDING,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut layout, Some(options));
    layout
}

fn node(page: &Page<'_>, layout: &Layout, id: StateId, kernel: &[String]) -> Markup {
    let place = layout.node(&key(id)).expect("every state was laid out");
    let left = (place.x.unwrap_or_default() - place.width / 2.0).round();
    let top = (place.y.unwrap_or_default() - place.height / 2.0).round();
    let line = |index: usize| top + PADDING + (index as f64 + 0.5) * LINE_HEIGHT;
    let has_conflict = !page.tables.conflicts_in(id).is_empty();
    html! {
        a.node.conflicted[has_conflict] href=(Anchor::State(id).href()) data-state=(id.index()) {
            rect x=(left) y=(top) width=(place.width) height=(place.height) rx="6" {}
            text.number x=(left + PADDING) y=(line(0)) {
                (id.index()) @if has_conflict { " ⚠" }
            }
            @for (index, item) in kernel.iter().enumerate() {
                text x=(left + PADDING) y=(line(index + 1)) { (item) }
            }
        }
    }
}

fn arrow(page: &Page<'_>, layout: &Layout, from: StateId, symbol: Symbol, to: StateId) -> Markup {
    let edge = layout.edge(&key(from), &key(to), None).expect("every transition was laid out");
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
