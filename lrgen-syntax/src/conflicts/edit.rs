//! Makes a fix on a copy of the syntax tree and lowers it again, so that what is tried is just what
//! the user would get by following the help.

use lrgen_core::explain::{Edit, Edited, Line, Member};
use lrgen_core::id::Id;
use lrgen_core::sorted::{sort, sort_by_key};

use super::written::{Writing, Written, spell, spell_all, writings};
use crate::ast::{Ast, Atom, Attributes, Level, Position, Repetition, Symbol, SymbolKind, Word};
use crate::definition::Source;
use crate::lower::{Heap, lower};

impl Written<'_> {
    pub(super) fn edited(&self, edits: &[Edit]) -> Option<Edited> {
        let mut ast = self.ast.clone();
        let mut removed = Vec::new();
        for edit in edits {
            match edit {
                Edit::AddLevel(_) => {}
                Edit::SetAssociativity(level, new) => {
                    ast.levels[level.index()].associativity = *new
                }
                Edit::Mark(origin, marker) => {
                    let Source { rule, index } = self.source(*origin)?;
                    ast.rules[rule].alternatives[index].attributes.prec =
                        Some(self.new_name(marker));
                }
                Edit::Inline(name) => inline(&mut ast, name)?,
                Edit::Require(origin, separator) => {
                    require(&mut ast, &self.writings[*origin], separator)
                }
                Edit::Remove(origin) => removed.push(self.source(*origin)?),
            }
        }
        self.add_levels(&mut ast, edits);
        sort(&mut removed);
        for source in removed.iter().rev() {
            ast.rules[source.rule].alternatives.remove(source.index);
        }

        let lowered = lower(&ast, Heap::Available, &mut Vec::new());
        let expansion = lowered.expansion?;
        // A list whose separator is now required has a new name, and so is a new origin.
        let origin = |writing| {
            before_removal(writing, &removed)
                .origin(&self.writings)
                .unwrap_or(self.writings.next_id())
        };
        let origins = writings(&lowered.definitions, &expansion).map(origin).collect();
        Some(Edited { grammar: expansion.grammar, origins })
    }

    /// A name that comes after all the user's words, and so renumbers nothing.
    pub(super) fn new_name(&self, text: &str) -> Atom {
        let span = self.ast.header.name.span;
        Atom::Name(Word { text: text.to_owned(), span, position: Position(usize::MAX) })
    }

    fn add_levels(&self, ast: &mut Ast, edits: &[Edit]) {
        let position = |line: &Line| line.place.position(self.ast.levels.len());
        let mut lines: Vec<&Line> = edits.iter().filter_map(Edit::line).collect();
        sort_by_key(&mut lines, |line| position(line));
        for line in lines.into_iter().rev() {
            let member = |member: &Member| match member {
                Member::Token(terminal) => self.scope.tokens[*terminal].atom.clone(),
                Member::Marker(name) => self.new_name(name),
            };
            let level = Level {
                attributes: Attributes::default(),
                associativity: line.associativity,
                members: line.members.iter().map(member).collect(),
            };
            ast.levels.insert(position(line), level);
        }
    }
}

/// Fails if the rule is inline already.
fn inline(ast: &mut Ast, name: &str) -> Option<()> {
    let rule = ast.rules.values_mut().iter_mut().find(|rule| rule.name.text == name)?;
    rule.attributes.inline.replace(rule.name.span.into()).is_none().then_some(())
}

/// Removes the `?` of each `separator` in an alternative, or in every use of a list.
fn require(ast: &mut Ast, writing: &Writing, separator: &str) {
    let mut unwrap = |symbol: &mut Symbol| {
        if let SymbolKind::Repeated(inner, Repetition::Optional) = &symbol.kind
            && spell(symbol) == separator
        {
            *symbol = Symbol::clone(inner);
        }
    };
    match writing {
        Writing::Alternative(Source { rule, index }) => {
            let elements = &mut ast.rules[*rule].alternatives[*index].elements;
            elements.iter_mut().for_each(|it| it.symbol.walk_mut(&mut unwrap));
        }
        Writing::List(name) => {
            let alternatives =
                ast.rules.values_mut().iter_mut().flat_map(|it| &mut it.alternatives);
            for element in alternatives.flat_map(|it| &mut it.elements) {
                element.symbol.walk_mut(&mut |symbol| {
                    if list_name(symbol).as_ref() == Some(name) {
                        symbol.walk_mut(&mut unwrap);
                    }
                });
            }
        }
    }
}

/// The name of the list that `symbol` is shorthand for.
fn list_name(symbol: &Symbol) -> Option<String> {
    match &symbol.kind {
        SymbolKind::Repeated(item, Repetition::Star | Repetition::Plus) => Some(spell(item) + "+"),
        SymbolKind::Named(name, arguments)
            if ["sep", "sep1", "sep_end"].contains(&name.text.as_str()) =>
        {
            Some(format!("sep1<{}>", spell_all(arguments, ", ")))
        }
        _ => None,
    }
}

/// What `writing` was while the alternatives that are `removed`, in order, were still there.
fn before_removal(mut writing: Writing, removed: &[Source]) -> Writing {
    if let Writing::Alternative(source) = &mut writing {
        for gone in removed {
            source.index += usize::from(gone.rule == source.rule && gone.index <= source.index);
        }
    }
    writing
}
