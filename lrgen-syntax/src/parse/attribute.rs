//! Attributes, and where each may stand.

use lrgen_core::automaton::Algorithm;
use lrgen_core::table::ConflictCounts;
use proc_macro2::{Delimiter, TokenTree};

use super::cursor::{Cursor, Parsed};
use crate::ast::{Atom, Attributes, Code, Word};
use crate::diagnostic::Diagnostic;
use crate::spelling::nearest;

/// What attributes stand on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Site {
    Header,
    Token,
    Skip,
    ExternEntry,
    Rule,
    Alternative,
    Other,
}

const LINT_LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];

/// Each attribute of ours, its sites, and how a message says them.
const KNOWN: [(&str, &[Site], &str); 8] = [
    ("algorithm", &[Site::Header], "the `grammar` line"),
    ("conflicts", &[Site::Header], "the `grammar` line"),
    ("ignore_case", &[Site::Header], "the `grammar` line; a regex says `(?i)` itself"),
    ("cfg", &[Site::Header], "the `grammar` line, since all builds share one table"),
    ("extend", &[Site::Token, Site::Skip], "a `token` or a `skip`"),
    ("name", &[Site::Token, Site::ExternEntry, Site::Rule], "a token or a rule"),
    ("inline", &[Site::Rule], "a rule"),
    ("prec", &[Site::Alternative], "an alternative"),
];

/// Attributes whose site is not known yet: each whole, and a cursor inside its brackets.
pub(super) struct Unchecked(Vec<(Code, Cursor)>);

pub(super) fn attributes(input: &mut Cursor) -> Parsed<Unchecked> {
    let mut all = Vec::new();
    while input.eat("#") {
        let start = input.at - 1;
        if input.eat("!") {
            input.eat_group(Delimiter::Bracket);
            return Err(Diagnostic::new(
                input.place_since(start),
                "a grammar has no inner attributes",
            )
            .help("write `#[…]` or `///` before the `grammar` line"));
        }
        let group =
            input.eat_group(Delimiter::Bracket).ok_or_else(|| input.expected("`[` after `#`"))?;
        all.push((input.code_since(start), input.enter_flat(&group)));
    }
    Ok(Unchecked(all))
}

impl Unchecked {
    pub fn check(self, site: Site, errors: &mut Vec<Diagnostic>) -> Attributes {
        let mut attributes = Attributes::default();
        let mut seen = Vec::new();
        for (whole, mut input) in self.0 {
            errors.extend(read(&mut attributes, &mut seen, site, whole, &mut input).err());
        }
        attributes
    }
}

fn read(
    into: &mut Attributes,
    seen: &mut Vec<String>,
    site: Site,
    whole: Code,
    input: &mut Cursor,
) -> Parsed<()> {
    let name = input.name("the name of an attribute")?;
    if name.text == "doc" {
        into.docs.extend(whole.tokens);
        return Ok(());
    }
    if LINT_LEVELS.contains(&name.text.as_str()) {
        if name.text == "allow" {
            into.allows.extend(whole.tokens.clone());
            let is_unused = |lint: &TokenTree| match lint {
                TokenTree::Ident(name) => name == "unused" || name == "dead_code",
                _ => false,
            };
            into.allows_unused |= arguments(input, "allow(unused)")?.rest().iter().any(is_unused);
        }
        into.lints.extend(whole.tokens);
        return Ok(());
    }
    check_site(&name, site)?;
    if name.text == "cfg" {
        into.cfg.extend(whole.tokens);
        return Ok(());
    }
    if seen.contains(&name.text) {
        return Err(Diagnostic::new(whole.place, format!("`#[{}]` is given twice", name.text))
            .help("remove one"));
    }
    match name.text.as_str() {
        "algorithm" => {
            into.algorithm = Some((argument(input, "algorithm(lalr)", algorithm)?, whole.place))
        }
        "conflicts" => {
            into.conflicts =
                Some((argument(input, "conflicts(shift_reduce = 1)", counts)?, whole.place))
        }
        "extend" => {
            into.extend =
                Some(argument(input, "extend(path)", |it| it.code(it.rest().len(), "a path"))?)
        }
        "prec" => into.prec = Some(argument(input, "prec(NAME)", atom)?),
        "ignore_case" => into.ignore_case = Some(whole.place),
        "inline" => into.inline = Some(whole.place),
        _ => {
            input.expect("=", "as in `#[name = \"a number\"]`")?;
            into.name = Some(input.literal("a string")?.text);
        }
    }
    seen.push(name.text);
    if input.is_done() { Ok(()) } else { Err(input.expected("`]`")) }
}

fn check_site(name: &Word, site: Site) -> Parsed<()> {
    if let Some((_, sites, described)) = KNOWN.iter().find(|(known, ..)| *known == name.text) {
        let misplaced = || {
            Diagnostic::new(name.span, format!("`#[{}]` cannot stand here", name.text))
                .help(format!("it belongs on {described}"))
        };
        return if sites.contains(&site) { Ok(()) } else { Err(misplaced()) };
    }
    let fitting: Vec<_> =
        KNOWN.iter().filter(|(_, sites, _)| sites.contains(&site)).map(|it| it.0).collect();
    let help = match nearest(&name.text, fitting.iter().copied().chain(LINT_LEVELS)) {
        Some(near) => format!("did you mean `{near}`?"),
        None => {
            let ours: String = fitting.iter().map(|it| format!("`{it}`, ")).collect();
            format!("what may stand here is {ours}a doc comment or a lint attribute")
        }
    };
    Err(Diagnostic::new(name.span, format!("unknown attribute `{}`", name.text)).help(help))
}

fn arguments(input: &mut Cursor, model: &str) -> Parsed<Cursor> {
    match input.eat_group(Delimiter::Parenthesis) {
        Some(group) => Ok(input.enter_flat(&group)),
        None => Err(input.expected(&format!("`(` as in `#[{model}]`"))),
    }
}

fn argument<T>(input: &mut Cursor, model: &str, read: fn(&mut Cursor) -> Parsed<T>) -> Parsed<T> {
    let mut inside = arguments(input, model)?;
    let value = read(&mut inside)?;
    if inside.is_done() { Ok(value) } else { Err(inside.expected("`)`")) }
}

pub(super) fn atom(input: &mut Cursor) -> Parsed<Atom> {
    match input.eat_name() {
        Some(name) => Ok(Atom::Name(name)),
        None => input.literal("a name or a literal").map(Atom::Literal),
    }
}

fn algorithm(input: &mut Cursor) -> Parsed<Algorithm> {
    let name = input.name("the name of an algorithm")?;
    name.text.parse().map_err(|_| {
        Diagnostic::new(name.span, format!("unknown algorithm `{}`", name.text))
            .help("write `lr0`, `slr`, `lalr`, `ielr` (the default) or `lr1`")
    })
}

fn counts(input: &mut Cursor) -> Parsed<ConflictCounts> {
    let (mut shift_reduce, mut reduce_reduce) = (None, None);
    while !input.is_done() {
        let span = input.span();
        let count = if input.eat_keyword("shift_reduce") {
            &mut shift_reduce
        } else if input.eat_keyword("reduce_reduce") {
            &mut reduce_reduce
        } else {
            return Err(input.expected("`shift_reduce` or `reduce_reduce`"));
        };
        input.expect("=", "and a count")?;
        let number = input.peek().and_then(|token| token.to_string().replace('_', "").parse().ok());
        if count.replace(number.ok_or_else(|| input.expected("a count"))?).is_some() {
            return Err(Diagnostic::new(span, "this count is given twice").help("remove one"));
        }
        input.at += 1;
        if !input.is_done() {
            input.expect(",", "between the counts")?;
        }
    }
    Ok(ConflictCounts {
        shift_reduce: shift_reduce.unwrap_or(0),
        reduce_reduce: reduce_reduce.unwrap_or(0),
    })
}
