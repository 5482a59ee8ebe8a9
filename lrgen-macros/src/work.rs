//! What the reduction of one rule does to the value stacks.
//!
//! It pops its symbols' values from right to left, makes the values of its inline parts from left
//! to right, and pushes its own. A value that would be pushed back where it was is not moved.

use lrgen_core::id::Id;
use lrgen_syntax::definition::{Alternative, Operand, Value};
use lrgen_syntax::expand::{ChoiceId, Host, LeafId, Node, Part, Production, Role};
use lrgen_syntax::scope::TokenOrigin;
use lrgen_syntax::types::Type;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use crate::actions;
use crate::context::{Context, StackId};
use crate::rewrite::{number, numbered};

/// The work of one reduction, in parts, so that one can hand its value straight to the next.
#[derive(Default)]
pub(crate) struct Work {
    /// The local that takes the value of its last symbol, if it takes that.
    pub last: Option<(Ident, StackId)>,
    pub statements: TokenStream,
    /// The value that it makes, unless that is in its place already.
    pub result: Option<(TokenStream, StackId)>,
}

impl Work {
    /// The statement that takes the last value off its stack.
    pub fn pop(&self) -> Option<TokenStream> {
        self.last.as_ref().map(|(local, stack)| stack.pop(local))
    }

    /// The statement that puts the result on its stack.
    pub fn push(&self) -> Option<TokenStream> {
        self.result.as_ref().map(|(value, stack)| stack.push(value))
    }

    /// All of it, which may be nothing.
    pub fn whole(&self) -> TokenStream {
        [self.pop(), Some(self.statements.clone()), self.push()].into_iter().flatten().collect()
    }
}

/// The work for `production`, whose rule has `length` symbols.
pub(crate) fn work(
    context: &Context<'_>,
    host: &Host,
    production: &Production,
    length: usize,
) -> Work {
    let route = &production.route;
    let note = || {
        let (length, leaves) =
            (number(length), route.leaves.iter().map(|leaf| number(leaf.index())));
        let branches = route.branches.iter().map(|&(choice, branch)| {
            let (choice, branch) = (number(choice.index()), number(branch));
            quote!((#choice, #branch))
        });
        quote! {
            __lrgen_values.trail.note(__lrgen_handle, #length, &[#(#leaves),*], &[#(#branches),*]);
        }
    };
    match production.role {
        Role::Whole => {
            Writer::new(context, host, route.leaves.clone(), Some(route.branches.iter())).host()
        }
        Role::Tail => Work { statements: note(), ..Work::default() },
        Role::Head => {
            let (note, count) = (note(), number(host.leaves.len()));
            let work = Writer::new(context, host, host.leaves.ids().collect(), None).host();
            let statements = work.statements;
            let statements = quote! {
                #note
                let __lrgen_trail = __lrgen_values.trail.finish();
                let __lrgen_handle = __lrgen_trail.handle(#count, __lrgen_handle);
                #statements
            };
            Work { statements, ..work }
        }
    }
}

/// A value that has been made. It has no side effects left.
enum Made {
    /// That of the symbol at this position, which is on a stack.
    Stacked(usize),
    Unit,
    Code(TokenStream),
}

struct Writer<'a> {
    context: &'a Context<'a>,
    host: &'a Host,
    /// The symbols of the handle.
    leaves: Vec<LeafId>,
    /// The branches still to take, or `None` if only the trail will know them.
    branches: Option<std::slice::Iter<'a, (ChoiceId, usize)>>,
    /// The number of symbols passed.
    position: usize,
    statements: TokenStream,
    locals: usize,
}

impl<'a> Writer<'a> {
    fn new(
        context: &'a Context<'a>,
        host: &'a Host,
        leaves: Vec<LeafId>,
        branches: Option<std::slice::Iter<'a, (ChoiceId, usize)>>,
    ) -> Self {
        Self {
            context,
            host,
            leaves,
            branches,
            position: 0,
            statements: TokenStream::new(),
            locals: 0,
        }
    }

    fn host(mut self) -> Work {
        let (context, root) = (self.context, &self.host.root);
        let alternative = &context.definitions.alternatives[root.alternative];
        let stack = context.stack_of(Operand::Definition(alternative.owner));
        let stack_at = |position: usize| context.stack_of(self.host.leaves[self.leaves[position]]);
        let stacks: Vec<_> = (0..self.leaves.len()).map(stack_at).collect();

        let mut work = Work::default();
        let mut kept = None;
        match (stack, &alternative.value) {
            (Some(stack), Value::NextItem) => {
                let (field, item) =
                    (stack.field(), self.inputs(root, true).pop().map(|it| self.code(it)));
                self.statements.extend(quote!(__lrgen::append(&mut __lrgen_values.#field, #item);));
                kept = Some(0);
            }
            (Some(stack), _) => match self.part(root, true) {
                Made::Stacked(at)
                    if stacks.iter().position(|it| *it == Some(stack)) == Some(at) =>
                {
                    kept = Some(at)
                }
                made => work.result = Some((self.code(made), stack)),
            },
            (None, _) => drop(self.part(root, false)),
        }
        for (position, &stack) in stacks.iter().enumerate().rev() {
            let Some(stack) = stack.filter(|_| Some(position) != kept) else { continue };
            let (local, field, leaf) =
                (numbered("symbol", position), stack.field(), number(position));
            match self.branches {
                Some(_) if position + 1 == stacks.len() => work.last = Some((local, stack)),
                Some(_) => work.statements.extend(stack.pop(&local)),
                None => work.statements.extend(quote! {
                    let #local = __lrgen_trail.matched(#leaf).then(|| __lrgen_values.#field.pop());
                }),
            }
        }
        work.statements.extend(self.statements);
        work
    }

    fn code(&self, made: Made) -> TokenStream {
        match made {
            Made::Stacked(position) => {
                let local = numbered("symbol", position);
                if self.branches.is_some() { quote!(#local) } else { quote!(#local.unwrap()) }
            }
            Made::Unit => quote!(()),
            Made::Code(code) => code,
        }
    }

    /// Evaluates `code` now, and stands for its value.
    fn local(&mut self, code: &TokenStream) -> Ident {
        self.locals += 1;
        let local = numbered("part", self.locals);
        self.statements.extend(quote!(let #local = #code;));
        local
    }

    /// The arguments by which a handle knows the symbols from `start` up to here.
    fn range(&self, start: usize) -> TokenStream {
        let (above, count) =
            (number(self.leaves.len() - self.position), number(self.position - start));
        quote!(#above, #count)
    }

    fn span(&self, start: usize) -> TokenStream {
        let range = self.range(start);
        quote!(__lrgen_handle.span(#range))
    }

    /// Passes all the children of `part`, and returns the values of those that make its own.
    fn inputs(&mut self, part: &Part, wanted: bool) -> Vec<Made> {
        let inputs = if wanted {
            self.context.definitions.alternatives[part.alternative].inputs()
        } else {
            Vec::new()
        };
        let children = part.children.iter().enumerate();
        children
            .filter_map(|(index, child)| {
                Some(self.node(child, inputs.contains(&index))).filter(|_| inputs.contains(&index))
            })
            .collect()
    }

    /// Passes `part`, running its actions. What is not `wanted` is not built.
    fn part(&mut self, part: &Part, wanted: bool) -> Made {
        let (alternative, start) =
            (&self.context.definitions.alternatives[part.alternative], self.position);
        // A rule's default value must fit its type even where nothing uses it.
        let is_rule =
            self.context.definitions.all[alternative.owner].rule(self.context.ast).is_some();
        let wanted = wanted || is_rule;
        let mut inputs = self.inputs(part, wanted);
        if !wanted {
            return Made::Unit;
        }
        if let (Value::Select(_), 0 | 1, false) =
            (&alternative.value, inputs.len(), self.needs_conversion(alternative))
        {
            return inputs.pop().unwrap_or(Made::Unit);
        }
        let mut inputs: Vec<_> = inputs.into_iter().map(|made| self.code(made)).collect();
        Made::Code(match &alternative.value {
            Value::Action(_) => {
                inputs.extend(
                    alternative
                        .source
                        .written(self.context.ast)
                        .span_binding
                        .as_ref()
                        .map(|_| self.span(start)),
                );
                let (call, range) = (
                    actions::call(self.context, &actions::name(part.alternative), &inputs),
                    self.range(start),
                );
                let checked = if self.context.can_fail() {
                    quote!(__lrgen_handle.check(#range, #call)?)
                } else {
                    quote!(__lrgen::infallible(#call))
                };
                let local = self.local(&checked);
                quote!(#local)
            }
            Value::Select(_) => self.default_value(alternative, &inputs),
            Value::Some => quote!(__lrgen::Some(#(#inputs)*)),
            Value::None => quote!(__lrgen::None),
            Value::Spanned => {
                let span = self.span(start);
                quote!((#(#inputs)*, #span))
            }
            Value::NoItems => quote!(__lrgen::Vec::new()),
            Value::FirstItem => quote!(__lrgen::list_of(#(#inputs)*)),
            Value::NextItem => unreachable!("a list is never inline"),
        })
    }

    /// Whether a default value has a type that is not written as its owner's is.
    fn needs_conversion(&self, alternative: &Alternative) -> bool {
        let definitions = self.context.definitions;
        let (Value::Select(positions), owner) =
            (&alternative.value, &definitions.all[alternative.owner])
        else {
            return false;
        };
        let parts: Vec<_> = positions
            .iter()
            .filter_map(|&at| definitions.type_of(alternative.operands[at]))
            .collect();
        match (&definitions.types[owner.ty], &parts[..]) {
            (_, [only]) => *only != owner.ty,
            (Type::Tuple(expected), _) => *expected != parts,
            (ty, _) => *ty != Type::Unit || !parts.is_empty(),
        }
    }

    fn default_value(&mut self, alternative: &Alternative, inputs: &[TokenStream]) -> TokenStream {
        let value = if let [only] = inputs { only.clone() } else { quote!((#(#inputs),*)) };
        if !self.needs_conversion(alternative) {
            return value;
        }
        // If the types differ, the compiler's error is then on the alternative.
        let mut found = self.local(&value);
        found.set_span(Span::call_site().located_at(alternative.place.first));
        let ty = self.context.definition_type(alternative.owner);
        quote!({ let __lrgen_value: #ty = #found; __lrgen_value })
    }

    fn node(&mut self, node: &Node, wanted: bool) -> Made {
        match (node, &mut self.branches) {
            (Node::Leaf(leaf), _) => self.leaf(self.host.leaves[*leaf], wanted),
            (Node::Choice(_, parts), Some(branches)) => {
                let &(_, branch) =
                    branches.next().expect("a route has a branch for each choice on it");
                self.part(&parts[branch], wanted)
            }
            (Node::Choice(choice, parts), None) => self.choice(*choice, parts, wanted),
        }
    }

    fn leaf(&mut self, operand: Operand, wanted: bool) -> Made {
        self.position += 1;
        let origin = if let Operand::Terminal(terminal) = operand {
            Some(self.context.lowered.scope.tokens[terminal].origin)
        } else {
            None
        };
        match origin {
            _ if !wanted => Made::Unit,
            Some(TokenOrigin::Error) => Made::Code(self.span(self.position - 1)),
            Some(TokenOrigin::Literal | TokenOrigin::Regex(_)) => {
                let above = number(self.leaves.len() - self.position);
                Made::Code(quote!(__lrgen_handle.text(#above)))
            }
            _ if self.context.stack_of(operand).is_some() => Made::Stacked(self.position - 1),
            _ => Made::Unit,
        }
    }

    /// A choice of a wide alternative, whose branch is known only at run time.
    fn choice(&mut self, choice: ChoiceId, parts: &[Part], wanted: bool) -> Made {
        let before = std::mem::take(&mut self.statements);
        let mut arms = TokenStream::new();
        for (branch, part) in parts.iter().enumerate() {
            let made = self.part(part, wanted);
            let (value, statements) =
                (wanted.then(|| self.code(made)), std::mem::take(&mut self.statements));
            let pattern =
                if branch + 1 < parts.len() { number(branch).to_token_stream() } else { quote!(_) };
            arms.extend(quote!(#pattern => { #statements #value }));
        }
        self.statements = before;
        let choice = number(choice.index());
        let local = self.local(&quote!(match __lrgen_trail.branch(#choice) { #arms }));
        Made::Code(quote!(#local))
    }
}
