//! The types of symbols' values.
//!
//! Two types have one ID if they are written alike. That is all that a macro can know, and all
//! that is needed: values of one type ID share a stack.

use std::ops::Index;

use lrgen_core::define_id;
use lrgen_core::id::IdVec;
use lrgen_core::sorted::SortedMap;
use proc_macro2::{TokenStream, TokenTree};

use crate::ast::Code;

define_id! {
    /// A [`Type`].
    pub struct TypeId;
}

/// The type of a value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Type {
    /// `()`, which needs no stack.
    Unit,
    /// `&'input str`, the text of a token.
    Text,
    /// `Span`.
    Span,
    /// That of a symbol that was reported as faulty.
    Unknown,
    /// `Option<T>`.
    Optional(TypeId),
    /// `Vec<T>`.
    List(TypeId),
    /// A tuple of two or more.
    Tuple(Vec<TypeId>),
    /// The user's own, as it is spelt, with the types of the rule's parameters that it mentions.
    Written(String, Vec<(String, TypeId)>),
}

/// Every type of a grammar.
#[derive(Clone, Debug, Default)]
pub struct Types {
    types: IdVec<TypeId, Type>,
    sizes: IdVec<TypeId, usize>,
    ids: SortedMap<Type, TypeId>,
    code: SortedMap<TypeId, Code>,
}

impl Types {
    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let inside = match &ty {
            Type::Optional(inner) | Type::List(inner) => self.sizes[*inner],
            Type::Tuple(parts) => {
                parts.iter().fold(0, |sum: usize, it| sum.saturating_add(self.sizes[*it]))
            }
            Type::Written(spelling, arguments) => {
                arguments.iter().fold(0, |sum: usize, (name, it)| {
                    sum.saturating_add(
                        self.sizes[*it].saturating_mul(spelling.matches(name.as_str()).count()),
                    )
                })
            }
            Type::Unit | Type::Text | Type::Span | Type::Unknown => 0,
        };
        self.sizes.push(inside.saturating_add(1));
        let id = self.types.push(ty.clone());
        self.ids.insert(ty, id);
        id
    }

    /// The type that is written `code`, where each of `arguments` names a type. None is `()`.
    pub(crate) fn written(
        &mut self,
        code: Option<&Code>,
        arguments: &[(String, TypeId)],
    ) -> TypeId {
        let Some(code) = code else { return self.intern(Type::Unit) };
        if code.is_faulty() {
            return self.intern(Type::Unknown);
        }
        let spelling = code.tokens.to_string();
        if let Some((_, ty)) = arguments.iter().find(|(name, _)| *name == spelling) {
            return *ty;
        }
        if spelling == "()" {
            return self.intern(Type::Unit);
        }
        let mentioned = arguments.iter().filter(|(name, _)| mentions(&code.tokens, name));
        let id = self.intern(Type::Written(spelling, mentioned.cloned().collect()));
        self.code.entry(id).or_insert_with(|| code.clone());
        id
    }

    /// `()`, the one type, or a tuple.
    pub(crate) fn product(&mut self, parts: Vec<TypeId>) -> TypeId {
        match parts[..] {
            [] => self.intern(Type::Unit),
            [only] => only,
            _ => self.intern(Type::Tuple(parts)),
        }
    }

    /// About how many parts `id` has when it is written out.
    pub(crate) fn size(&self, id: TypeId) -> usize {
        self.sizes[id]
    }

    /// The tokens of a [`Type::Written`].
    pub fn code(&self, id: TypeId) -> &Code {
        self.code.get(&id).expect("a written type has its code")
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id]
    }
}

/// Whether the identifier `name` is anywhere in `tokens`.
pub fn mentions(tokens: &TokenStream, name: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident.to_string().trim_start_matches("r#") == name,
        TokenTree::Group(group) => mentions(&group.stream(), name),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}
