//! The generics and parameters of a grammar, in the forms that generated items need.

use lrgen_syntax::ast::{Generic, GenericKind, Header};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::rewrite::{ident, is_punct, is_word, lifetime, name_lifetimes, numbered};

/// A list of generic parameters. Each of its forms ends with a comma.
#[derive(Clone, Default)]
pub(crate) struct Generics {
    /// With their bounds.
    pub declared: TokenStream,
    /// As arguments.
    pub used: TokenStream,
    /// As the fields of a tuple type, for a struct that may use them nowhere else.
    phantoms: TokenStream,
}

impl Generics {
    fn add(&mut self, kind: GenericKind, name: Ident, declaration: Option<&TokenStream>) {
        let name = if kind == GenericKind::Lifetime { lifetime(name) } else { quote!(#name) };
        let declaration = declaration.unwrap_or(&name);
        self.declared.extend(quote!(#declaration,));
        // Without braces, a type of the same name would be taken for a constant.
        self.used.extend(if kind == GenericKind::Const {
            quote!({ #name },)
        } else {
            quote!(#name,)
        });
        self.phantoms.extend(match kind {
            GenericKind::Lifetime => quote!(&#name (),),
            GenericKind::Type => quote!(__lrgen::PhantomData<#name>,),
            GenericKind::Const => TokenStream::new(),
        });
    }

    fn then(&self, other: &Self) -> Self {
        let join = |a: &TokenStream, b: &TokenStream| quote!(#a #b);
        Self {
            declared: join(&self.declared, &other.declared),
            used: join(&self.used, &other.used),
            phantoms: join(&self.phantoms, &other.phantoms),
        }
    }

    /// A type that uses them all, and is `Send`, `Sync` and `Copy` whatever they are.
    pub fn marker(&self) -> TokenStream {
        let phantoms = &self.phantoms;
        quote!(__lrgen::PhantomData<fn() -> (#phantoms)>)
    }
}

/// A parameter of the grammar.
pub(crate) struct Parameter {
    pub name: Ident,
    /// Its field in `__lrgen_Grammar`.
    pub field: Ident,
    /// Its type, with every lifetime named.
    pub stored: TokenStream,
    /// The type that an action sees.
    pub lent: TokenStream,
    pub passing: Passing,
}

impl Parameter {
    /// Whether its name starts with `_`, so that Clippy objects to any use of it.
    pub fn is_marked_unused(&self) -> bool {
        self.name.to_string().starts_with("r#_")
    }
}

/// How an action gets a parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Passing {
    Reborrow,
    Copy,
}

pub(crate) struct Signature {
    /// Of `__lrgen_Grammar` and the entry functions: `'input` only if the header mentions it.
    pub of_grammar: Generics,
    /// Of the trait impls: `'input`, the parameters' fresh lifetimes, and the user's.
    pub of_impls: Generics,
    /// Of values and actions: `'input` and the user's.
    pub of_values: Generics,
    /// `'input` and the user's lifetimes, without bounds.
    pub lifetimes: TokenStream,
    pub where_clause: TokenStream,
    pub parameters: Vec<Parameter>,
}

impl Signature {
    pub fn new(header: &Header) -> Self {
        let is_input = |it: &&Generic| it.kind == GenericKind::Lifetime && it.name.text == "input";
        let declared_input = header.generics.iter().find(is_input).map(|it| &it.declaration);
        let (mut input, mut users, mut fresh) =
            (Generics::default(), Generics::default(), Generics::default());
        input.add(GenericKind::Lifetime, Ident::new("input", Span::call_site()), declared_input);
        let mut lifetimes = input.used.clone();
        let mut header_code = header.predicates.clone();
        // To declare `'input` is not to use it, unless the declaration has a bound.
        header_code
            .extend(declared_input.filter(|&it| it.clone().into_iter().count() > 2).cloned());
        for generic in header.generics.iter().filter(|it| !is_input(it)) {
            let name = match generic.kind {
                GenericKind::Lifetime => Ident::new(&generic.name.text, generic.name.span),
                GenericKind::Type | GenericKind::Const => ident(&generic.name),
            };
            users.add(generic.kind, name, Some(&generic.declaration));
            header_code.extend(generic.declaration.clone());
            if generic.kind == GenericKind::Lifetime {
                lifetimes = input.then(&users).used;
            }
        }
        let parameters = parameters(header, &mut fresh);
        header_code.extend(parameters.iter().map(|it| it.stored.clone()));
        let of_impls = input.then(&fresh).then(&users);
        let predicates = &header.predicates;
        Self {
            of_grammar: if mentions_input(header_code) {
                of_impls.clone()
            } else {
                fresh.then(&users)
            },
            of_values: input.then(&users),
            of_impls,
            lifetimes,
            where_clause: if predicates.is_empty() {
                TokenStream::new()
            } else {
                quote!(where #predicates)
            },
            parameters,
        }
    }

    /// `impl trait_ for __lrgen_Grammar { items }`, for a trait of the runtime.
    pub fn implement(&self, trait_: &TokenStream, items: &TokenStream) -> TokenStream {
        let (declared, used, where_clause) =
            (&self.of_impls.declared, &self.of_grammar.used, &self.where_clause);
        quote!(impl<#declared> __lrgen::#trait_ for __lrgen_Grammar<#used> #where_clause { #items })
    }

    /// The parameters as arguments for an action, in a method of `__lrgen_Grammar`.
    pub fn arguments(&self) -> TokenStream {
        let argument = |Parameter { field, passing, .. }: &Parameter| match passing {
            Passing::Reborrow => quote!(&mut *self.#field,),
            Passing::Copy => quote!(self.#field,),
        };
        self.parameters.iter().map(argument).collect()
    }
}

fn parameters(header: &Header, fresh: &mut Generics) -> Vec<Parameter> {
    let mut count = 0;
    let mut fresh_lifetime = || {
        count += 1;
        fresh.add(GenericKind::Lifetime, numbered("", count), None);
        lifetime(numbered("", count))
    };
    let each = header.parameters.iter().enumerate().map(|(index, parameter)| {
        let ty = if parameter.ty.is_faulty() {
            quote!(__lrgen_Unknown)
        } else {
            parameter.ty.tokens.clone()
        };
        let (lent, passing) = match behind_mutable_reference(&ty) {
            Some(target) => (quote!(&mut #target), Passing::Reborrow),
            None => (ty.clone(), Passing::Copy),
        };
        let stored = name_lifetimes(&ty, &mut fresh_lifetime);
        Parameter {
            name: ident(&parameter.name),
            field: numbered("parameter", index),
            stored,
            lent,
            passing,
        }
    });
    each.collect()
}

/// The `T` of `&mut T` or `&'a mut T`.
fn behind_mutable_reference(ty: &TokenStream) -> Option<TokenStream> {
    let tokens = Vec::from_iter(ty.clone());
    let at = if is_punct(tokens.get(1), '\'') { 3 } else { 1 };
    (is_punct(tokens.first(), '&') && is_word(tokens.get(at), "mut"))
        .then(|| tokens[at + 1..].iter().cloned().collect())
}

fn mentions_input(code: TokenStream) -> bool {
    let tokens = Vec::from_iter(code);
    tokens.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Group(group) => mentions_input(group.stream()),
        _ => is_punct(Some(token), '\'') && is_word(tokens.get(at + 1), "input"),
    })
}
