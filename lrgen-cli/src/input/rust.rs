//! Finds a `grammar!` in a Rust file, and reads it as the macro does.

use std::collections::HashMap;
use std::ops::Range;

use lrgen_core::grammar::Grammar;
use lrgen_core::table::Table;
use lrgen_syntax::ast::Ast;
use lrgen_syntax::conflicts::Written;
use lrgen_syntax::expand::{Expansion, Origin};
use lrgen_syntax::{Diagnostic, Heap, Lexicon, Lowered, Place};
use proc_macro2::{LexError, TokenStream, TokenTree};

use crate::output::{Failure, Notice, Severity, SourceFile};

/// A `grammar!` that has no faults, conflicts aside.
pub struct Macro {
    pub ast: Ast,
    pub lowered: Lowered,
    /// Its lexer, unless it is `extern`.
    pub lexicon: Option<Lexicon>,
    /// The rules with all shorthand written out.
    pub grammar: Grammar,
}

impl Macro {
    /// Reads the grammar of this `name` in `source`, or else the only one.
    pub fn read(source: &SourceFile, name: Option<&str>) -> Result<Self, Failure> {
        let tokens = source.text().parse().map_err(|error: LexError| {
            let title = "this is not Rust: a bracket, quote or comment is unmatched, or a \
                         character is out of place";
            source.failure(&[Notice::new(Severity::Error, title).at(error.span().byte_range())])
        })?;
        let candidates = invocations(tokens).into_iter().map(|tokens| {
            let mut errors = Vec::new();
            Candidate { ast: lrgen_syntax::parse(tokens, &mut errors), errors }
        });
        let Candidate { ast, mut errors } =
            choose(candidates.collect(), name).map_err(|reason| source.refusal(reason))?;
        let read = ast.and_then(|ast| {
            let lowered = lrgen_syntax::lower(&ast, Heap::Available, &mut errors);
            let lexicon = Lexicon::new(&ast, &lowered.scope, &mut errors);
            let grammar = with_named_tails(lowered.expansion.as_ref()?);
            Some(Self { ast, lowered, lexicon, grammar })
        });
        read.filter(|_| errors.is_empty())
            .ok_or_else(|| source.failure(&errors.iter().map(error_notice).collect::<Vec<_>>()))
    }

    pub fn expansion(&self) -> &Expansion {
        self.lowered.expansion.as_ref().expect("a grammar without faults is written out")
    }

    /// The grammar as the explainer sees it.
    pub fn written(&self) -> Written<'_> {
        Written::new(&self.ast, &self.lowered, self.lexicon.as_ref())
            .expect("a grammar without faults is written out")
    }

    /// What the macro warns of when its table is `table`.
    pub fn warnings(&self, table: &Table) -> Vec<Notice> {
        let Lowered { scope, definitions, .. } = &self.lowered;
        let warnings = lrgen_syntax::warnings::warnings(
            &self.ast,
            scope,
            definitions,
            self.expansion(),
            table,
        );
        warnings.iter().map(|it| notice(Severity::Warning, it.place, &it.message)).collect()
    }
}

/// The tails of a wide alternative bear the name of its rule. Tables must tell them apart, so they
/// become `rule~1`, `rule~2` and so on.
fn with_named_tails(expansion: &Expansion) -> Grammar {
    let mut builder = expansion.grammar.to_builder();
    let mut counts = HashMap::new();
    for (id, _) in expansion.origins.iter().filter(|(_, origin)| matches!(origin, Origin::Tail(_)))
    {
        let count = counts.entry(builder.nonterminals[id].clone()).or_insert(0);
        *count += 1;
        builder.nonterminals[id] += &format!("~{count}");
    }
    builder.build()
}

/// The bytes of the file at `place`.
pub fn range(place: Place) -> Range<usize> {
    let (first, last) = (place.first.byte_range(), place.last.byte_range());
    first.start..last.end.max(first.end)
}

fn error_notice(error: &Diagnostic) -> Notice {
    let notice = notice(Severity::Error, error.place, &error.message);
    error.related.iter().fold(notice, |notice, (place, label)| notice.label(range(*place), label))
}

fn notice(severity: Severity, place: Place, message: &str) -> Notice {
    let (title, rest) = message.split_once('\n').unwrap_or((message, ""));
    let notice = Notice::new(severity, title).at(range(place));
    match rest.strip_prefix("help: ") {
        Some(help) => notice.help(help),
        None if rest.is_empty() => notice,
        None => notice.body(rest),
    }
}

/// What is inside each `grammar!` of a file, in order.
fn invocations(file: TokenStream) -> Vec<TokenStream> {
    let mut found = Vec::new();
    let mut open = vec![file.into_iter()];
    let mut before: [Option<TokenTree>; 2] = [None, None];
    while let Some(innermost) = open.last_mut() {
        let token = innermost.next();
        match (&before, &token) {
            (
                [Some(TokenTree::Ident(name)), Some(TokenTree::Punct(bang))],
                Some(TokenTree::Group(group)),
            ) if name == "grammar" && bang.as_char() == '!' => found.push(group.stream()),
            (_, Some(TokenTree::Group(group))) => open.push(group.stream().into_iter()),
            (_, Some(_)) => {}
            (_, None) => drop(open.pop()),
        }
        before = [before[1].take(), token];
    }
    found
}

struct Candidate {
    ast: Option<Ast>,
    errors: Vec<Diagnostic>,
}

impl Candidate {
    fn name(&self) -> Option<&str> {
        Some(&self.ast.as_ref()?.header.name.text)
    }
}

/// The candidate that `name` asks for. `Name:2` is the second of those that share a name.
fn choose(mut candidates: Vec<Candidate>, name: Option<&str>) -> Result<Candidate, String> {
    // One with no header, such as a template in a `macro_rules!`, counts only if it is alone.
    if candidates.iter().any(|it| it.ast.is_some()) {
        candidates.retain(|it| it.ast.is_some());
    }
    let names: Vec<_> = candidates.iter().filter_map(Candidate::name).collect();
    let label = |(index, name): (usize, &&str)| match names[..index]
        .iter()
        .filter(|&earlier| earlier == name)
        .count()
    {
        0 => (*name).to_owned(),
        earlier => format!("{name}:{}", earlier + 1),
    };
    let labels: Vec<_> = names.iter().enumerate().map(label).collect();
    let listed = labels.join(", ");
    let index = match (name, labels.len()) {
        _ if candidates.is_empty() => Err("the file has no `grammar!`".to_owned()),
        (_, 0) | (None, 1) => Ok(0),
        (None, _) => {
            Err(format!("the file has several grammars; pick one with `--grammar`: {listed}"))
        }
        (Some(name), _) => (labels.iter().position(|label| label == name))
            .ok_or_else(|| format!("there is no grammar `{name}`; the file has {listed}")),
    };
    Ok(candidates.swap_remove(index?))
}
