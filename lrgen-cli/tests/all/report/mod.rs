//! `lrgen report`, read back by an HTML parser and by a browser.

mod browser;
mod command;
mod page;

use std::collections::BTreeSet;

use scraper::{ElementRef, Html, Selector};

use crate::run::File;

/// A grammar's file name and its text.
#[derive(Clone, Copy)]
struct Sample(&'static str, &'static str);

const EXPRESSIONS: Sample = Sample("g.txt", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");

const DANGLING_ELSE: Sample = Sample("g.txt", "S -> i S | i S e S | a");

/// Precedence takes out shifts and reductions, `nonassoc` makes an error, and conflicts remain.
const OPERATORS: Sample = Sample(
    "g.y",
    "%nonassoc '<' %left '+' %right '^' %%
     e: e '<' e | e '+' e | e '^' e | e '?' | a | b; a: 'x' | %empty; b: 'x';",
);

const SHORTHAND: Sample = Sample(
    "g.rs",
    r#"grammar! {
        grammar Calls;
        token NAME = r"[a-z]+";
        pub rule call { sign? NAME "(" sep<argument, ","> ")" }
        pub rule argument { NAME, call }
        #[inline] rule sign { "-", "+" }
    }"#,
);

/// Names that mean something to HTML, SVG or a script. They reach a conflict's trees too.
const MARKUP: Sample = Sample(
    "g.txt",
    r#"<b> -> <b> "</script>" <b> | "\"" "\\" | "<!--<script>" "&amp;" "</svg><img>" | "]]>""#,
);
const MARKUP_TERMINALS: [&str; 7] = [
    r#""</script>""#,
    r#""\"""#,
    r#""\\""#,
    r#""<!--<script>""#,
    r#""&amp;""#,
    r#""</svg><img>""#,
    r#""]]>""#,
];

const SAMPLES: [Sample; 5] = [EXPRESSIONS, DANGLING_ELSE, OPERATORS, SHORTHAND, MARKUP];

impl Sample {
    fn file(self) -> File {
        File::new(self.0, self.1)
    }

    fn html(self) -> String {
        self.file().run("report").ok()
    }

    fn report(self) -> Html {
        parse(&self.html())
    }
}

fn parse(text: &str) -> Html {
    let page = Html::parse_document(text);
    assert!(page.errors.is_empty(), "the page is not well-formed: {:?}", page.errors);
    page
}

fn select<'a>(page: &'a Html, selector: &str) -> Vec<ElementRef<'a>> {
    page.select(&Selector::parse(selector).unwrap()).collect()
}

fn text(element: ElementRef<'_>) -> String {
    element.text().collect()
}

fn texts(page: &Html, selector: &str) -> Vec<String> {
    select(page, selector).into_iter().map(text).collect()
}

/// Where the links in and at `selector` lead, in HTML or in SVG.
fn links<'a>(page: &'a Html, selector: &str) -> Vec<&'a str> {
    let elements = select(page, selector).into_iter().flat_map(|it| it.descendent_elements());
    let attributes = elements.flat_map(|it| it.value().attrs());
    attributes.filter(|(name, _)| ["href", "src"].contains(name)).map(|(_, it)| it).collect()
}

/// Every link leads to just one element of the page itself.
fn check_links(page: &Html) {
    let mut targets = BTreeSet::new();
    for element in select(page, "[id]") {
        let id = element.attr("id").unwrap();
        assert!(targets.insert(format!("#{id}")), "two elements are `{id}`");
    }
    let links = links(page, "html");
    assert!(links.iter().any(|link| link.starts_with("#nonterminal-")));
    for link in links {
        assert!(targets.contains(link), "`{link}` leads nowhere");
    }
}
