//! What every part of the expansion needs to know: types, and the stacks that hold their values.

use std::cell::RefCell;

use lrgen_core::define_id;
use lrgen_core::id::{Id, IdVec};
use lrgen_core::sorted::SortedMap;
use lrgen_syntax::ast::{Ast, Code};
use lrgen_syntax::definition::{DefinitionId, DefinitionKind, Definitions, Operand};
use lrgen_syntax::scope::TokenOrigin;
use lrgen_syntax::types::{Type, TypeId};
use lrgen_syntax::{Compiled, Heap, Lowered};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::rewrite::{name_lifetimes, numbered, substitute};
use crate::signature::Signature;

define_id! {
    /// The stack of all the values of one type.
    pub(crate) struct StackId;
}

impl StackId {
    /// Its field in `__lrgen_Values`.
    pub fn field(self) -> Ident {
        numbered("stack", self.index())
    }

    /// The statement that pops a value into `local`.
    pub fn pop(self, local: &Ident) -> TokenStream {
        let field = self.field();
        quote!(let #local = __lrgen_values.#field.pop();)
    }

    /// The statement that pushes `value`.
    pub fn push(self, value: &TokenStream) -> TokenStream {
        let field = self.field();
        quote!(__lrgen_values.#field.push(#value);)
    }
}

pub(crate) struct Context<'a> {
    pub ast: &'a Ast,
    pub lowered: &'a Lowered,
    pub definitions: &'a Definitions,
    pub signature: Signature,
    /// The type of each stack.
    pub stacks: IdVec<StackId, TypeId>,
    stack_ids: SortedMap<TypeId, StackId>,
    heap: Heap,
    rendered: RefCell<SortedMap<TypeId, TokenStream>>,
}

impl<'a> Context<'a> {
    pub fn new(Compiled { ast, lowered, .. }: &'a Compiled, heap: Heap) -> Self {
        let definitions = &lowered.definitions;
        let mut context = Self {
            ast,
            lowered,
            definitions,
            signature: Signature::new(&ast.header),
            stacks: IdVec::new(),
            stack_ids: SortedMap::new(),
            heap,
            rendered: RefCell::default(),
        };
        let terminals = lowered.scope.tokens.ids().map(Operand::Terminal);
        let is_nonterminal = |id: &DefinitionId| {
            !definitions.all[*id].is_inline(ast) || definitions.entries.contains(id)
        };
        for operand in
            terminals.chain(definitions.all.ids().filter(is_nonterminal).map(Operand::Definition))
        {
            if let Some(ty) = context.stacked_type(operand) {
                context.stack_ids.entry(ty).or_insert_with(|| context.stacks.push(ty));
            }
        }
        context
    }

    /// The text of a token is cut from the input when it is wanted, and so needs no stack.
    fn stacked_type(&self, operand: Operand) -> Option<TypeId> {
        let has_value = match operand {
            Operand::Terminal(terminal) => {
                matches!(self.lowered.scope.tokens[terminal].origin, TokenOrigin::Extern(_))
            }
            Operand::Definition(id) => self.lowered.used_values.contains(id),
            Operand::Unknown => false,
        };
        self.definitions
            .type_of(operand)
            .filter(|&ty| has_value && self.definitions.types[ty] != Type::Unit)
    }

    /// The stack that holds the value of a terminal or nonterminal, if any does.
    pub fn stack_of(&self, operand: Operand) -> Option<StackId> {
        self.stack_ids.get(&self.stacked_type(operand)?).copied()
    }

    pub fn can_fail(&self) -> bool {
        self.ast.error_type.is_some()
    }

    pub fn error_type(&self) -> TokenStream {
        match &self.ast.error_type {
            Some(code) => self.written_type(code, &[]),
            None if self.ast.unread.iter().any(|word| word == "type") => quote!(__lrgen_Unknown),
            None => quote!(__lrgen::Infallible),
        }
    }

    pub fn operand_type(&self, operand: Operand) -> TokenStream {
        self.definitions.type_of(operand).map_or_else(|| quote!(__lrgen_Unknown), |ty| self.ty(ty))
    }

    /// As [`Self::ty`], but in the rule's own tokens, for the compiler's messages to point at.
    pub fn definition_type(&self, id: DefinitionId) -> TokenStream {
        let definition = &self.definitions.all[id];
        match (&definition.kind, definition.rule(self.ast).and_then(|rule| rule.ty.as_ref())) {
            (DefinitionKind::Rule(_, arguments), Some(code)) => self.written_type(code, arguments),
            _ => self.ty(definition.ty),
        }
    }

    pub fn ty(&self, id: TypeId) -> TokenStream {
        if let Some(known) = self.rendered.borrow().get(&id) {
            return known.clone();
        }
        let generic = |name: TokenStream, inner| {
            let inner = self.ty(inner);
            quote!(__lrgen::#name<#inner>)
        };
        let rendered = match &self.definitions.types[id] {
            Type::Unit => quote!(()),
            Type::Text => quote!(&'input __lrgen::str),
            Type::Span => quote!(__lrgen::Span),
            Type::Optional(inner) => generic(quote!(Option), *inner),
            Type::List(inner) if self.heap == Heap::Available => generic(quote!(Vec), *inner),
            Type::List(_) | Type::Unknown => quote!(__lrgen_Unknown),
            Type::Tuple(parts) => {
                let parts = parts.iter().map(|&part| self.ty(part));
                quote!((#(#parts),*))
            }
            Type::Written(_, arguments) => {
                self.written_type(self.definitions.types.code(id), arguments)
            }
        };
        self.rendered.borrow_mut().insert(id, rendered.clone());
        rendered
    }

    /// A type of the user's. An elided lifetime in it is that of the input.
    pub fn written_type(&self, code: &Code, arguments: &[(String, TypeId)]) -> TokenStream {
        if code.is_faulty() {
            return quote!(__lrgen_Unknown);
        }
        let arguments: Vec<_> =
            arguments.iter().map(|(name, ty)| (name.as_str(), self.ty(*ty))).collect();
        substitute(&name_lifetimes(&code.tokens, &mut || quote!('input)), &arguments, &[])
    }
}
