//! The HTML report: one file that loads nothing else.
//!
//! What grows with the grammar is written out here: conflicts, diagrams, rules, and an element for
//! each state. What grows with the table is made by the page's script when it is looked at, from
//! the JSON of [`data`]. So every link has its target from the start, and the report of a grammar
//! with thousands of rules still opens quickly.
//!
//! Names from the grammar are escaped by `maud` or `railroad`, and the script sets them as text.

mod anchor;
mod conflicts;
mod data;
mod drawing;
mod metrics;
mod overview;
mod page;
mod railroad;
mod rules;
mod sets;
mod shape;
mod states;
mod symbols;
mod tree;

use maud::{DOCTYPE, Markup, PreEscaped, html};

pub use self::page::Page;
use self::sets::Sets;

const STYLE: &str = concat!(
    include_str!("assets/page.css"),
    include_str!("assets/cards.css"),
    include_str!("assets/drawings.css"),
    include_str!("assets/media.css")
);

/// The files make one module, and each uses only those before it.
const SCRIPT: &str = concat!(
    include_str!("assets/model.js"),
    include_str!("assets/elements.js"),
    include_str!("assets/states.js"),
    include_str!("assets/table.js"),
    include_str!("assets/search.js"),
    include_str!("assets/main.js"),
);

/// Has the browser refuse to load anything.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// The whole document.
pub fn render(page: &Page<'_>) -> String {
    let mut sets = Sets::default();
    let sections = [
        ("Conflicts", conflicts::section(page)),
        ("Rules", rules::section(page, &mut sets)),
        ("Terminals", symbols::terminals(page)),
        ("Sets", symbols::sets(page, &mut sets)),
        ("Automaton", drawing::section(page)),
        ("States", states::section(page)),
        ("Table", states::table()),
    ];
    let document = html! {
        (DOCTYPE)
        html lang="en" {
            (head(page))
            body.large[page.is_large()] {
                (bar(sections.iter().map(|(title, _)| *title)))
                main {
                    (overview::overview(page))
                    @for (title, content) in &sections {
                        section id=(title.to_lowercase()) { h2 { (title) } (content) }
                    }
                }
                (data::element(page, sets))
                script type="module" { (PreEscaped(SCRIPT)) }
            }
        }
    };
    document.into_string() + "\n"
}

fn head(page: &Page<'_>) -> Markup {
    html! {
        head {
            meta charset="utf-8";
            meta http-equiv="Content-Security-Policy" content=(POLICY);
            meta name="viewport" content="width=device-width, initial-scale=1";
            title { (overview::title(page)) " · lrgen report" }
            style { (PreEscaped(STYLE)) }
        }
    }
}

/// The links to the sections, and the search box that `assets/search.js` drives.
fn bar<'a>(titles: impl Iterator<Item = &'a str>) -> Markup {
    html! {
        header.bar {
            div {
                a.brand href="#overview" { "lrgen" }
                nav { @for title in titles { a href={ "#" (title.to_lowercase()) } { (title) } } }
                .search role="search" {
                    input #query type="search" placeholder="Search symbols, rules, states ( / )"
                        aria-label="Search" role="combobox" aria-controls="results"
                        aria-expanded="false" autocomplete="off" spellcheck="false";
                    #popup hidden {
                        #results role="listbox" aria-label="Matches" tabindex="-1" {}
                        p #status role="status" {}
                    }
                }
            }
        }
    }
}
