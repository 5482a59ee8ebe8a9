//! The definitions behind `?`, `*`, `+`, groups and the built-in rules.

use super::Builder;
use super::key::{Branch, Key};
use crate::definition::{Alternative, Definition, DefinitionKind, Operand, Source, Value};
use crate::diagnostic::Place;
use crate::scope::Builtin;
use crate::types::{Type, TypeId};

/// Where shorthand is used.
type Site = (Source, Place);

/// A definition that may exist already.
struct Draft {
    key: Key,
    name: String,
    ty: TypeId,
    alternatives: Vec<(Vec<Operand>, Value, Place)>,
}

impl Builder<'_> {
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        arguments: &[Operand],
        site: Site,
    ) -> Operand {
        let names = self.names_of(arguments, ", ");
        match (builtin, arguments) {
            (Builtin::Sep1, &[item, separator]) => self.list(item, Some(separator), site),
            (Builtin::Sep, &[item, separator]) => {
                let list = self.list(item, Some(separator), site);
                self.list_or_nothing(list, None, format!("sep<{names}>"), site)
            }
            (Builtin::SepEnd, &[item, separator]) => {
                let list = self.list(item, Some(separator), site);
                let end = self.optional(separator, site);
                self.list_or_nothing(list, Some(end), format!("sep_end<{names}>"), site)
            }
            (Builtin::Spanned, &[inner]) => {
                let parts = vec![self.type_of(inner), self.out.types.intern(Type::Span)];
                let ty = self.out.types.product(parts);
                let alternatives = vec![(vec![inner], Value::Spanned, site.1)];
                self.intern(
                    Draft {
                        key: Key::Spanned(inner),
                        name: format!("spanned<{names}>"),
                        ty,
                        alternatives,
                    },
                    site,
                )
            }
            _ => Operand::Unknown,
        }
    }

    /// The name of `operand` with `operator` after it.
    fn postfixed(&self, operand: Operand, operator: char) -> String {
        match self.name_of(operand) {
            name if name.ends_with(['?', '*', '+']) => format!("({name}){operator}"),
            name => format!("{name}{operator}"),
        }
    }

    pub(super) fn optional(&mut self, inner: Operand, site: Site) -> Operand {
        let ty = Type::Optional(self.type_of(inner));
        let draft = Draft {
            key: Key::Optional(inner),
            name: self.postfixed(inner, '?'),
            ty: self.out.types.intern(ty),
            alternatives: vec![
                (vec![inner], Value::Some, site.1),
                (Vec::new(), Value::None, site.1),
            ],
        };
        self.intern(draft, site)
    }

    pub(super) fn star(&mut self, item: Operand, site: Site) -> Operand {
        let list = self.list(item, None, site);
        self.list_or_nothing(list, None, self.postfixed(item, '*'), site)
    }

    pub(super) fn list(
        &mut self,
        item: Operand,
        separator: Option<Operand>,
        site: Site,
    ) -> Operand {
        let name = match separator {
            Some(separator) => format!("sep1<{}>", self.names_of(&[item, separator], ", ")),
            None => self.postfixed(item, '+'),
        };
        let ty = Type::List(self.type_of(item));
        let itself = Operand::Definition(self.out.all.next_id());
        let longer = [itself].into_iter().chain(separator).chain([item]).collect();
        let alternatives =
            vec![(vec![item], Value::FirstItem, site.1), (longer, Value::NextItem, site.1)];
        let ty = self.out.types.intern(ty);
        self.intern(Draft { key: Key::List(item, separator), name, ty, alternatives }, site)
    }

    fn list_or_nothing(
        &mut self,
        list: Operand,
        end: Option<Operand>,
        name: String,
        site: Site,
    ) -> Operand {
        let some = [list].into_iter().chain(end).collect();
        let alternatives =
            vec![(some, Value::Select(vec![0]), site.1), (Vec::new(), Value::NoItems, site.1)];
        let ty = self.type_of(list);
        self.intern(Draft { key: Key::ListOrNothing(list, end), name, ty, alternatives }, site)
    }

    /// A group has the type of its first branch. The compiler checks the others if it is used.
    pub(super) fn group(
        &mut self,
        branches: Vec<Branch>,
        places: Vec<Place>,
        site: Site,
    ) -> Operand {
        if let [only] = &branches[..]
            && let [operand] = only.operands[..]
        {
            return operand;
        }
        let names: Vec<_> =
            branches.iter().map(|branch| self.names_of(&branch.operands, " ")).collect();
        let parts =
            branches[0].selected.iter().map(|&at| self.type_of(branches[0].operands[at])).collect();
        let alternatives = branches.iter().cloned().zip(places);
        let draft = Draft {
            name: format!("({})", names.join(" | ")),
            ty: self.out.types.product(parts),
            alternatives: alternatives
                .map(|(it, place)| (it.operands, Value::Select(it.selected), place))
                .collect(),
            key: Key::Group(branches),
        };
        self.intern(draft, site)
    }

    fn intern(
        &mut self,
        Draft { key, name, ty, alternatives }: Draft,
        (source, place): Site,
    ) -> Operand {
        if let Some(&known) = self.known.get(&key) {
            return Operand::Definition(known);
        }
        let kind = if matches!(key, Key::List(..)) {
            DefinitionKind::List
        } else {
            DefinitionKind::Shorthand
        };
        let depth =
            alternatives.iter().map(|(operands, ..)| self.depth_over(operands)).max().unwrap_or(1);
        let owner =
            self.add(key, Definition { name, kind, place, ty, alternatives: Vec::new() }, depth);
        for (operands, value, place) in alternatives {
            self.add_alternative(Alternative {
                owner,
                operands,
                value,
                precedence: None,
                source,
                place,
            });
        }
        Operand::Definition(owner)
    }
}
