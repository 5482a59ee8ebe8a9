//! A `grammar!` as the explainer sees it.

use lrgen_core::explain::{self, Edit, Edited, Notation, OriginId};
use lrgen_core::grammar::{self, LevelId, NonterminalId, Rule, RuleId, TerminalId};
use lrgen_core::id::{Id, IdVec};
use lrgen_core::sorted::sort;

use crate::ast::{Ast, Atom, Repetition, Symbol, SymbolKind};
use crate::definition::{Definition, DefinitionId, DefinitionKind, Definitions, Source, Value};
use crate::expand::{Expansion, Origin};
use crate::lexicon::Lexicon;
use crate::lower::Lowered;
use crate::scope::Scope;

/// A lowered grammar, with the way back to what the user wrote.
#[derive(Clone, Debug)]
pub struct Written<'a> {
    pub(super) ast: &'a Ast,
    pub(super) scope: &'a Scope,
    pub(super) definitions: &'a Definitions,
    pub(super) expansion: &'a Expansion,
    lexicon: Option<&'a Lexicon>,
    /// What each origin stands for, sorted.
    pub(super) writings: IdVec<OriginId, Writing>,
    pub(super) origins: IdVec<RuleId, OriginId>,
}

/// What the user wrote that gave a rule. It is the same after an edit, as IDs are not.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Writing {
    Alternative(Source),
    /// The list of this name, wherever it is used.
    List(String),
}

impl<'a> Written<'a> {
    /// The view of `ast`, if it was lowered to a plain grammar. Sample inputs come from `lexicon`.
    pub fn new(ast: &'a Ast, lowered: &'a Lowered, lexicon: Option<&'a Lexicon>) -> Option<Self> {
        let Lowered { scope, definitions, expansion, .. } = lowered;
        let expansion = expansion.as_ref()?;
        let mut writings: Vec<Writing> = writings(definitions, expansion).collect();
        sort(&mut writings);
        writings.dedup();
        let writings = IdVec::from(writings);
        let origins = self::writings(definitions, expansion).map(|it| it.origin(&writings));
        let origins = origins.collect::<Option<_>>()?;
        Some(Self { ast, scope, definitions, expansion, lexicon, writings, origins })
    }

    /// The user's alternative that `origin` is, unless it is a list.
    pub(super) fn source(&self, origin: OriginId) -> Option<Source> {
        match self.writings[origin] {
            Writing::Alternative(source) => Some(source),
            Writing::List(_) => None,
        }
    }
}

impl Writing {
    pub fn origin(&self, writings: &IdVec<OriginId, Self>) -> Option<OriginId> {
        writings.values().binary_search(self).ok().map(OriginId::new)
    }
}

/// What gave each rule of `expansion`, start rules aside.
pub(super) fn writings(
    definitions: &Definitions,
    expansion: &Expansion,
) -> impl Iterator<Item = Writing> {
    expansion.productions.values().iter().map(|production| {
        let alternative =
            &definitions.alternatives[expansion.hosts[production.host].root.alternative];
        match &definitions.all[alternative.owner] {
            Definition { kind: DefinitionKind::List, name, .. } => Writing::List(name.clone()),
            _ => Writing::Alternative(alternative.source),
        }
    })
}

impl explain::Source for Written<'_> {
    fn notation(&self) -> Notation {
        Notation::Macro
    }

    fn text(&self, terminal: TerminalId) -> String {
        let Some(token) = self.scope.tokens.values().get(terminal.index()) else {
            return String::new();
        };
        let sample = match token.atom {
            Atom::Name(_) => self.lexicon.and_then(|it| it.lexer.sample(terminal)),
            Atom::Literal(_) => None,
        };
        sample.unwrap_or(&token.atom.word().text).to_owned()
    }

    fn is_spaced(&self) -> bool {
        self.lexicon.is_none() || self.ast.regexes.values().iter().any(|it| it.name.is_none())
    }

    fn is_hidden(&self, nonterminal: NonterminalId) -> bool {
        matches!(self.expansion.origins.values().get(nonterminal.index()), Some(Origin::Tail(_)))
    }

    fn origin(&self, rule: RuleId) -> OriginId {
        self.origins[rule]
    }

    fn rule_name(&self, origin: OriginId) -> Option<&str> {
        Some(&self.ast.rules[self.source(origin)?.rule].name.text)
    }

    fn alternative(&self, origin: OriginId) -> String {
        match &self.writings[origin] {
            Writing::Alternative(source) => {
                spell_all(source.written(self.ast).elements.iter().map(|it| &it.symbol), " ")
            }
            Writing::List(name) => name.clone(),
        }
    }

    fn omitted_separator(&self, rule: RuleId) -> Option<String> {
        let Definitions { all, alternatives, .. } = self.definitions;
        let Rule { lhs, rhs, .. } = &self.expansion.grammar.rules()[rule];
        if self.source(self.origins[rule]).is_some()
            && !rhs.contains(&grammar::Symbol::Nonterminal(*lhs))
        {
            return None;
        }
        let is_tokens = |id: DefinitionId| {
            let inside =
                self.definitions.closure([id], |it, pending| pending.extend(it.definitions()));
            inside.iter().all(|id| all[id].kind == DefinitionKind::Shorthand)
        };
        let mut parts =
            self.expansion.productions[rule].route.parts.iter().map(|&(it, _)| &alternatives[it]);
        let omitted = parts.find(|it| it.value == Value::None && is_tokens(it.owner))?;
        Some(all[omitted.owner].name.clone())
    }

    fn level_name(&self, level: LevelId) -> Option<String> {
        self.ast.levels[level.index()].members.first().map(Atom::to_string)
    }

    fn is_taken(&self, name: &str) -> bool {
        self.scope.markers.contains_key(name)
            || self.scope.declaration(&self.new_name(name)).is_some()
    }

    fn apply(&self, edits: &[Edit]) -> Option<Edited> {
        self.edited(edits)
    }
}

pub(super) fn spell_all<'a>(
    symbols: impl IntoIterator<Item = &'a Symbol>,
    separator: &str,
) -> String {
    symbols.into_iter().map(spell).collect::<Vec<_>>().join(separator)
}

/// `symbol` as the user wrote it. The parser limits how deep this recurses.
pub(super) fn spell(symbol: &Symbol) -> String {
    match &symbol.kind {
        SymbolKind::Literal(word) => Atom::Literal(word.clone()).to_string(),
        SymbolKind::Named(name, arguments) if arguments.is_empty() => name.text.clone(),
        SymbolKind::Named(name, arguments) => {
            format!("{}<{}>", name.text, spell_all(arguments, ", "))
        }
        SymbolKind::Repeated(inner, Repetition::Optional) => spell(inner) + "?",
        SymbolKind::Repeated(inner, Repetition::Star) => spell(inner) + "*",
        SymbolKind::Repeated(inner, Repetition::Plus) => spell(inner) + "+",
        SymbolKind::Group(branches) => {
            let branches: Vec<_> = branches.iter().map(|branch| spell_all(branch, " ")).collect();
            format!("({})", branches.join(" | "))
        }
        SymbolKind::Faulty => "…".to_owned(),
    }
}
