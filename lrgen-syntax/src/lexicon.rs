//! The lexer of a grammar that reads text.

use lrgen_core::id::IdVec;
use lrgen_core::lexer::{
    Extension, Lexer, LexerError, LexerErrorKind, Matcher, Outcome, Pattern, PatternId,
};
use proc_macro2::Span;

use crate::ast::{Ast, Atom, Code};
use crate::diagnostic::Diagnostic;
use crate::scope::{Scope, TokenOrigin};

/// A hidden pattern's message points at no more than this many of those that hide it.
const MOST_RELATED: usize = 3;

/// A lexer and its `#[extend]` functions.
#[derive(Clone, Debug)]
pub struct Lexicon {
    /// The lexer.
    pub lexer: Lexer,
    /// The path of each pattern's function.
    pub hooks: Vec<(PatternId, Code)>,
}

impl Lexicon {
    /// Builds the lexer. There is none for an `extern` grammar, or if a pattern is faulty.
    pub fn new(ast: &Ast, scope: &Scope, errors: &mut Vec<Diagnostic>) -> Option<Self> {
        if ast.external.is_some() {
            return None;
        }
        let mut patterns = IdVec::new();
        let mut sources = IdVec::new();
        let mut hooks = Vec::new();
        for (id, item) in ast.regexes.iter() {
            let (outcome, name) = match &item.name {
                None => (Outcome::Skip, "a `skip`".to_owned()),
                Some(name) => match scope.terminal(&Atom::Name(name.clone())) {
                    Some(terminal) if scope.tokens[terminal].origin == TokenOrigin::Regex(id) => {
                        (Outcome::Token(terminal), format!("`{}`", name.text))
                    }
                    _ => continue,
                },
            };
            let extension =
                if item.attributes.extend.is_some() { Extension::Hook } else { Extension::None };
            let pattern = patterns.push(Pattern {
                matcher: Matcher::Regex(item.regex.text.clone()),
                outcome,
                extension,
            });
            sources.push((item.regex.span, name));
            hooks.extend(item.attributes.extend.clone().map(|path| (pattern, path)));
        }
        for (terminal, token) in
            scope.tokens.iter().filter(|(_, it)| it.origin == TokenOrigin::Literal)
        {
            let matcher = Matcher::Literal(token.atom.word().text.clone());
            patterns.push(Pattern {
                matcher,
                outcome: Outcome::Token(terminal),
                extension: Extension::None,
            });
            sources.push((token.atom.word().span, format!("`{}`", token.atom)));
        }
        match Lexer::build(&patterns, ast.header.case()) {
            Ok(lexer) => Some(Self { lexer, hooks }),
            Err(faults) => {
                errors.extend(faults.iter().map(|fault| describe(fault, &patterns, &sources)));
                None
            }
        }
    }
}

fn describe(
    fault: &LexerError,
    patterns: &IdVec<PatternId, Pattern>,
    sources: &IdVec<PatternId, (Span, String)>,
) -> Diagnostic {
    let (span, name) = &sources[fault.pattern];
    let LexerErrorKind::Hidden { by } = &fault.kind else {
        return Diagnostic::new(*span, fault.to_string());
    };
    let shown = &by[..by.len().min(MOST_RELATED)];
    let mut winners =
        shown.iter().map(|&id| sources[id].1.as_str()).collect::<Vec<_>>().join(" or ");
    if shown.len() < by.len() {
        winners.push_str(" or another");
    }
    let help = if by.iter().all(|&id| matches!(patterns[id].matcher, Matcher::Literal(_))) {
        "at equal length a literal beats a regex, \
         so use either the literal or this pattern throughout"
    } else {
        "at equal length the pattern declared first wins, so move this one up, or remove it"
    };
    let error =
        Diagnostic::new(*span, format!("{name} can never match: all its texts go to {winners}"))
            .help(help);
    shown
        .iter()
        .fold(error, |error, &id| error.related(sources[id].0, format!("this hides {name}")))
}
