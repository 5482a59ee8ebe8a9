//! What the names and literals of a grammar stand for.

use lrgen_core::grammar::{LevelId, RulePrecedence, TerminalId};
use lrgen_core::id::{Id, IdVec};
use lrgen_core::lexer::{Case, fold_case};
use lrgen_core::sorted::{SortedMap, sort_by_key};
use proc_macro2::Span;

use crate::ast::{
    Ast, Atom, Attributes, ExternEntryId, RegexItemId, Rule, RuleItemId, SymbolKind, Word,
};
use crate::diagnostic::Diagnostic;
use crate::limits;

/// The one reserved symbol.
pub(crate) const ERROR: &str = "error";

/// A terminal, as the grammar introduces it.
#[derive(Clone, Debug)]
pub struct Token {
    /// Its first mention.
    pub atom: Atom,
    /// Where it comes from.
    pub origin: TokenOrigin,
    /// Its precedence level, and its mention on that line.
    pub level: Option<(LevelId, Span)>,
}

/// Where a terminal comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenOrigin {
    /// It is a literal of the grammar's own lexer.
    Literal,
    /// A `token` item.
    Regex(RegexItemId),
    /// An entry of the `extern` block.
    Extern(ExternEntryId),
    /// It is `error`.
    Error,
}

impl Token {
    /// The attributes of its declaration, if it has one.
    pub fn attributes<'ast>(&self, ast: &'ast Ast) -> Option<&'ast Attributes> {
        match self.origin {
            TokenOrigin::Regex(id) => Some(&ast.regexes[id].attributes),
            TokenOrigin::Extern(id) => Some(&ast.external.as_ref()?.entries[id].attributes),
            TokenOrigin::Literal | TokenOrigin::Error => None,
        }
    }
}

/// A parameterised rule that needs no declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builtin {
    Sep,
    Sep1,
    SepEnd,
    Spanned,
}

/// Each with its parameters.
pub(crate) const BUILTINS: [(&str, Builtin, &[&str]); 4] = [
    ("sep", Builtin::Sep, &["X", "S"]),
    ("sep1", Builtin::Sep1, &["X", "S"]),
    ("sep_end", Builtin::SepEnd, &["X", "S"]),
    ("spanned", Builtin::Spanned, &["X"]),
];

/// What a name means in a rule.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Meaning {
    /// The rule's parameter at this position.
    Parameter(usize),
    Terminal(TerminalId),
    Rule(RuleItemId),
    Builtin(Builtin, &'static [&'static str]),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Name(String),
    Literal(String),
}

#[derive(Clone, Copy, Debug)]
enum Declared {
    Token(TokenOrigin),
    Rule(RuleItemId),
}

/// The terminals, rules and precedence markers of a grammar.
#[derive(Clone, Debug)]
pub struct Scope {
    /// The terminals, in order of first appearance, without the end of input.
    pub tokens: IdVec<TerminalId, Token>,
    case: Case,
    declared: SortedMap<Key, (Declared, Span)>,
    terminals: SortedMap<Key, TerminalId>,
    pub(crate) markers: SortedMap<String, (LevelId, Span)>,
}

impl Scope {
    pub(crate) fn new(ast: &Ast, errors: &mut Vec<Diagnostic>) -> Self {
        let mut scope = Self {
            tokens: IdVec::new(),
            case: ast.header.case(),
            declared: SortedMap::new(),
            terminals: SortedMap::new(),
            markers: SortedMap::new(),
        };
        let declarations = declarations(ast);
        for (atom, declared) in &declarations {
            errors.extend(scope.declare(atom, *declared).err());
        }
        let mut mentions = uses(ast);
        mentions.extend(declarations.into_iter().map(|(atom, _)| atom));
        sort_by_key(&mut mentions, |atom| atom.word().position);
        for atom in mentions {
            if let Err(error) = scope.number(atom, ast) {
                errors.push(error);
                break;
            }
        }
        for (index, level) in ast.levels.iter().enumerate() {
            for atom in &level.members {
                errors.extend(scope.assign_level(atom, LevelId::new(index)).err());
            }
        }
        scope
    }

    fn key(&self, atom: &Atom) -> Key {
        match atom {
            Atom::Name(word) => Key::Name(word.text.clone()),
            Atom::Literal(word) => self.literal_key(word),
        }
    }

    fn literal_key(&self, word: &Word) -> Key {
        Key::Literal(match self.case {
            Case::Sensitive => word.text.clone(),
            Case::Insensitive => fold_case(&word.text),
        })
    }

    fn declare(&mut self, atom: &Atom, declared: Declared) -> Result<(), Diagnostic> {
        let span = atom.word().span;
        if matches!(atom, Atom::Name(name) if name.text == ERROR) {
            return Err(Diagnostic::new(
                span,
                "`error` is reserved: it stands for input that recovery skipped",
            )
            .help("choose another name"));
        }
        let key = self.key(atom);
        if let Some((earlier, earlier_span)) = self.declared.get(&key) {
            let help = match (earlier, declared) {
                (Declared::Rule(_), Declared::Rule(_)) => {
                    "put all the alternatives in one rule, or rename one"
                }
                (Declared::Token(_), Declared::Token(_)) => {
                    "join the patterns with `|`, or rename one"
                }
                _ => "rules and tokens share their names, so rename one",
            };
            return Err(Diagnostic::new(span, format!("`{atom}` is declared twice"))
                .help(help)
                .related(*earlier_span, format!("`{atom}` is first declared here")));
        }
        self.declared.insert(key, (declared, span));
        Ok(())
    }

    /// Gives `atom` the next terminal, if it is a token that has none yet.
    fn number(&mut self, atom: Atom, ast: &Ast) -> Result<(), Diagnostic> {
        let key = self.key(&atom);
        let origin = match (self.declared.get(&key), &atom) {
            _ if self.terminals.contains_key(&key) => return Ok(()),
            (Some((Declared::Token(origin), _)), _) => *origin,
            (None, Atom::Name(name)) if name.text == ERROR => TokenOrigin::Error,
            (None, Atom::Literal(_)) if ast.external.is_none() => TokenOrigin::Literal,
            _ => return Ok(()),
        };
        if self.tokens.len() == limits::TOKENS {
            let message = format!("`{atom}` passes the limit of {} tokens", limits::TOKENS);
            return Err(Diagnostic::new(atom.word().span, message)
                .help("match a family of words with one `token`"));
        }
        self.terminals.insert(key, self.tokens.push(Token { atom, origin, level: None }));
        Ok(())
    }

    fn assign_level(&mut self, atom: &Atom, level: LevelId) -> Result<(), Diagnostic> {
        let Word { text, span, .. } = atom.word();
        let earlier = match (self.terminal(atom), atom) {
            (Some(terminal), _) => self.tokens[terminal].level.replace((level, *span)),
            (None, Atom::Name(_)) => self.markers.insert(text.clone(), (level, *span)),
            (None, Atom::Literal(_)) => None,
        };
        let Some((_, earlier)) = earlier else { return Ok(()) };
        Err(Diagnostic::new(*span, format!("`{atom}` is given a precedence twice"))
            .help(
                "keep one; for a second use of a token, \
                declare a marker such as `precedence NEG;` and write `#[prec(NEG)]`",
            )
            .related(earlier, format!("`{atom}` is first given a precedence here")))
    }

    /// The terminal that `atom` mentions, if it mentions one.
    pub fn terminal(&self, atom: &Atom) -> Option<TerminalId> {
        self.terminals.get(&self.key(atom)).copied()
    }

    pub(crate) fn literal(&self, word: &Word) -> Option<TerminalId> {
        self.terminals.get(&self.literal_key(word)).copied()
    }

    /// Where the token or rule `atom` is declared.
    pub(crate) fn declaration(&self, atom: &Atom) -> Option<Span> {
        self.declared.get(&self.key(atom)).map(|(_, span)| *span)
    }

    /// What `name` means inside `rule`.
    pub(crate) fn meaning(&self, name: &str, rule: &Rule) -> Option<Meaning> {
        if let Some(position) = rule.parameters.iter().position(|it| it.text == name) {
            return Some(Meaning::Parameter(position));
        }
        let key = Key::Name(name.to_owned());
        if let Some(&terminal) = self.terminals.get(&key) {
            return Some(Meaning::Terminal(terminal));
        }
        if let Some((Declared::Rule(rule), _)) = self.declared.get(&key) {
            return Some(Meaning::Rule(*rule));
        }
        let (_, builtin, parameters) = BUILTINS.iter().find(|(builtin, ..)| *builtin == name)?;
        Some(Meaning::Builtin(*builtin, parameters))
    }

    /// What `#[prec(atom)]` gives an alternative, if `atom` has a level.
    pub(crate) fn precedence(&self, atom: &Atom) -> Option<RulePrecedence> {
        match (self.terminal(atom), atom) {
            (Some(terminal), _) => {
                self.tokens[terminal].level.map(|_| RulePrecedence::Terminal(terminal))
            }
            (None, Atom::Name(name)) => {
                self.markers.get(&name.text).map(|(level, _)| RulePrecedence::Level(*level))
            }
            (None, Atom::Literal(_)) => None,
        }
    }
}

/// Every token and rule that is declared, in the order of the source.
fn declarations(ast: &Ast) -> Vec<(Atom, Declared)> {
    let regexes = ast.regexes.iter().filter_map(|(id, item)| {
        Some((Atom::Name(item.name.clone()?), Declared::Token(TokenOrigin::Regex(id))))
    });
    let entries = ast.external.iter().flat_map(|external| external.entries.iter());
    let entries =
        entries.map(|(id, entry)| (entry.atom.clone(), Declared::Token(TokenOrigin::Extern(id))));
    let rules =
        ast.rules.iter().map(|(id, rule)| (Atom::Name(rule.name.clone()), Declared::Rule(id)));
    let mut all: Vec<_> = regexes.chain(entries).chain(rules).collect();
    sort_by_key(&mut all, |(atom, _)| atom.word().position);
    all
}

/// Every name and literal in a precedence line or a rule, but for rules' own parameters.
fn uses(ast: &Ast) -> Vec<Atom> {
    let mut atoms: Vec<_> = ast.levels.iter().flat_map(|level| level.members.clone()).collect();
    atoms.extend(uses_in_rules(ast));
    atoms
}

pub(crate) fn uses_in_rules(ast: &Ast) -> Vec<Atom> {
    let mut atoms = Vec::new();
    for rule in ast.rules.values() {
        for alternative in &rule.alternatives {
            atoms.extend(alternative.attributes.prec.clone());
            for element in &alternative.elements {
                element.symbol.walk(&mut |symbol| match &symbol.kind {
                    SymbolKind::Literal(word) => atoms.push(Atom::Literal(word.clone())),
                    SymbolKind::Named(name, _)
                        if rule.parameters.iter().all(|it| it.text != name.text) =>
                    {
                        atoms.push(Atom::Name(name.clone()));
                    }
                    _ => {}
                });
            }
        }
    }
    atoms
}
