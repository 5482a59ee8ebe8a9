//! A `grammar!` as it is written.
//!
//! Rust code in it (types, patterns, actions) stays as tokens, for the compiler to check. What did
//! not parse is kept as far as it could be read, so that a faulty grammar still expands.

use std::fmt;

use lrgen_core::automaton::Algorithm;
use lrgen_core::define_id;
use lrgen_core::grammar::Associativity;
use lrgen_core::id::IdVec;
use lrgen_core::lexer::Case;
use lrgen_core::table::ConflictCounts;
use proc_macro2::{Span, TokenStream};

use crate::diagnostic::Place;

define_id! {
    /// A `token` or `skip` item.
    pub struct RegexItemId;
    /// An entry of the `extern` block.
    pub struct ExternEntryId;
    /// A `rule` item.
    pub struct RuleItemId;
}

/// The whole input of the macro.
#[derive(Clone, Debug)]
pub struct Ast {
    /// The `grammar` line.
    pub header: Header,
    /// The type of `type Error`.
    pub error_type: Option<Code>,
    /// The `token` and `skip` items.
    pub regexes: IdVec<RegexItemId, RegexItem>,
    /// The `extern` block.
    pub external: Option<Extern>,
    /// The precedence lines, loosest first.
    pub levels: Vec<Level>,
    /// The rules.
    pub rules: IdVec<RuleItemId, Rule>,
    /// The words of the items that did not parse, any of which they may have declared.
    pub unread: Vec<String>,
}

/// Rust tokens.
#[derive(Clone, Debug)]
pub struct Code {
    /// The tokens, with the user's spans.
    pub tokens: TokenStream,
    /// Where they are.
    pub place: Place,
}

impl Code {
    /// What stands for a type that did not parse.
    pub(crate) fn faulty(place: Place) -> Self {
        Self { tokens: TokenStream::new(), place }
    }

    /// Whether it stands for a type that did not parse.
    pub fn is_faulty(&self) -> bool {
        self.tokens.is_empty()
    }
}

/// The position of a word among the words of a grammar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position(pub(crate) usize);

/// An identifier without its `r#`, or the text of a literal.
#[derive(Clone, Debug)]
pub struct Word {
    /// The text.
    pub text: String,
    /// Where it is.
    pub span: Span,
    /// Orders it among the others.
    pub position: Position,
}

impl Word {
    /// Whether it is none of the few words that not even `r#` makes into an identifier.
    pub fn can_be_identifier(&self) -> bool {
        !["_", "self", "Self", "super", "crate", "$crate"].contains(&self.text.as_str())
    }
}

/// A mention of a token or a precedence marker.
#[derive(Clone, Debug)]
pub enum Atom {
    /// By name.
    Name(Word),
    /// As a literal.
    Literal(Word),
}

impl Atom {
    /// The name or the literal's text.
    pub fn word(&self) -> &Word {
        let (Self::Name(word) | Self::Literal(word)) = self;
        word
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(word) => f.write_str(&word.text),
            Self::Literal(word) => write!(f, "{:?}", word.text),
        }
    }
}

/// The attributes of an item or an alternative. The parser lets each stand only where it applies.
#[derive(Clone, Debug, Default)]
pub struct Attributes {
    /// Doc comments, as written.
    pub docs: TokenStream,
    /// Lint attributes, as written.
    pub lints: TokenStream,
    /// Those of `lints` that are `allow`.
    pub allows: TokenStream,
    /// Whether one of them allows unused or dead code.
    pub allows_unused: bool,
    /// `#[cfg]`, as written.
    pub cfg: TokenStream,
    /// `#[algorithm]`.
    pub algorithm: Option<(Algorithm, Place)>,
    /// `#[conflicts]`.
    pub conflicts: Option<(ConflictCounts, Place)>,
    /// `#[ignore_case]`.
    pub ignore_case: Option<Place>,
    /// `#[name]`.
    pub name: Option<String>,
    /// The path of `#[extend]`.
    pub extend: Option<Code>,
    /// `#[inline]`.
    pub inline: Option<Place>,
    /// `#[prec]`.
    pub prec: Option<Atom>,
}

/// The `grammar` line.
#[derive(Clone, Debug)]
pub struct Header {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its visibility, as written.
    pub visibility: TokenStream,
    /// The name of the struct.
    pub name: Word,
    /// The generic parameters.
    pub generics: Vec<Generic>,
    /// The parameters.
    pub parameters: Vec<Parameter>,
    /// What follows `where`.
    pub predicates: TokenStream,
    /// Whether the generics and parameters could all be read.
    pub is_whole: bool,
}

impl Header {
    /// How tables are built.
    pub fn algorithm(&self) -> Algorithm {
        self.attributes.algorithm.map(|(algorithm, _)| algorithm).unwrap_or_default()
    }

    /// Whether literals match in either letter case.
    pub fn case(&self) -> Case {
        if self.attributes.ignore_case.is_some() { Case::Insensitive } else { Case::Sensitive }
    }
}

/// A generic parameter of the grammar.
#[derive(Clone, Debug)]
pub struct Generic {
    /// What it ranges over.
    pub kind: GenericKind,
    /// Its name, without a lifetime's `'`.
    pub name: Word,
    /// The whole of it, bounds included.
    pub declaration: TokenStream,
}

/// What a generic parameter ranges over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GenericKind {
    /// Lifetimes.
    Lifetime,
    /// Types.
    Type,
    /// Constants.
    Const,
}

/// State that every action sees.
#[derive(Clone, Debug)]
pub struct Parameter {
    /// Its name.
    pub name: Word,
    /// Its type.
    pub ty: Code,
}

/// A `token` or a `skip`.
#[derive(Clone, Debug)]
pub struct RegexItem {
    /// Its attributes.
    pub attributes: Attributes,
    /// The name of a token; a skip has none.
    pub name: Option<Word>,
    /// The pattern.
    pub regex: Word,
}

/// The `extern` block.
#[derive(Clone, Debug)]
pub struct Extern {
    /// The word `extern`.
    pub keyword: Span,
    /// The type of the tokens.
    pub ty: Code,
    /// The entries.
    pub entries: IdVec<ExternEntryId, ExternEntry>,
}

/// A token of the `extern` block.
#[derive(Clone, Debug)]
pub struct ExternEntry {
    /// Its attributes.
    pub attributes: Attributes,
    /// What rules call it.
    pub atom: Atom,
    /// The type of its value.
    pub ty: Option<Code>,
    /// The Rust pattern.
    pub pattern: Code,
    /// What follows `if`.
    pub guard: Option<Code>,
    /// What follows `=>`.
    pub value: Option<Code>,
}

/// A precedence line.
#[derive(Clone, Debug)]
pub struct Level {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its first word.
    pub associativity: Associativity,
    /// The tokens and markers that it lists.
    pub members: Vec<Atom>,
}

/// A `rule`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// Its attributes.
    pub attributes: Attributes,
    /// The visibility of an entry point.
    pub visibility: Option<TokenStream>,
    /// Its name.
    pub name: Word,
    /// Its `<Params>`.
    pub parameters: Vec<Word>,
    /// Its type.
    pub ty: Option<Code>,
    /// Its alternatives.
    pub alternatives: Vec<Alternative>,
}

/// One way to match a rule.
#[derive(Clone, Debug)]
pub struct Alternative {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its symbols, without `@`.
    pub elements: Vec<Element>,
    /// What `@` is bound to.
    pub span_binding: Option<Binding>,
    /// What follows `=>`.
    pub action: Option<Code>,
    /// Its symbols, or its `=>` if it has none.
    pub place: Place,
}

impl Alternative {
    /// Every binding, that of `@` last.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.elements.iter().filter_map(|it| it.binding.as_ref()).chain(&self.span_binding)
    }
}

/// A symbol at the top level of an alternative.
#[derive(Clone, Debug)]
pub struct Element {
    /// What its value is bound to. `_` counts as nothing.
    pub binding: Option<Binding>,
    /// The symbol.
    pub symbol: Symbol,
}

/// The pattern before a `:`.
#[derive(Clone, Debug)]
pub struct Binding {
    /// The pattern.
    pub pattern: Code,
    /// The names that it binds.
    pub names: Vec<Word>,
}

/// A symbol.
#[derive(Clone, Debug)]
pub struct Symbol {
    /// Its form.
    pub kind: SymbolKind,
    /// Where it is.
    pub place: Place,
}

/// The forms of a symbol.
#[derive(Clone, Debug)]
pub enum SymbolKind {
    /// A literal.
    Literal(Word),
    /// A token, rule or parameter, with its arguments.
    Named(Word, Vec<Symbol>),
    /// `x?`, `x*` or `x+`.
    Repeated(Box<Symbol>, Repetition),
    /// `(a | b c)`.
    Group(Vec<Vec<Symbol>>),
    /// What did not parse.
    Faulty,
}

/// A postfix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repetition {
    /// `?`
    Optional,
    /// `*`
    Star,
    /// `+`
    Plus,
}

impl Symbol {
    /// Shows `visitor` this symbol and then each one inside it, from left to right.
    pub fn walk<'ast>(&'ast self, visitor: &mut impl FnMut(&'ast Symbol)) {
        visitor(self);
        match &self.kind {
            SymbolKind::Named(_, arguments) => arguments.iter().for_each(|it| it.walk(visitor)),
            SymbolKind::Repeated(inner, _) => inner.walk(visitor),
            SymbolKind::Group(branches) => {
                branches.iter().flatten().for_each(|it| it.walk(visitor))
            }
            SymbolKind::Literal(_) | SymbolKind::Faulty => {}
        }
    }

    /// As [`Self::walk`], for a visitor that changes symbols.
    pub(crate) fn walk_mut(&mut self, visitor: &mut impl FnMut(&mut Symbol)) {
        visitor(self);
        let inside: Vec<&mut Symbol> = match &mut self.kind {
            SymbolKind::Named(_, arguments) => arguments.iter_mut().collect(),
            SymbolKind::Repeated(inner, _) => vec![inner],
            SymbolKind::Group(branches) => branches.iter_mut().flatten().collect(),
            SymbolKind::Literal(_) | SymbolKind::Faulty => Vec::new(),
        };
        inside.into_iter().for_each(|it| it.walk_mut(visitor));
    }
}
