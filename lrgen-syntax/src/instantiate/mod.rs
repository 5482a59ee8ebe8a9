//! Turns the rules of an [`Ast`] into [`Definitions`].
//!
//! Names were checked before, so a symbol that stands for nothing is silently `Unknown` here.

mod key;
mod shorthand;

use lrgen_core::id::{Id, IdVec};
use lrgen_core::sorted::SortedMap;

use self::key::{Branch, Key};
use crate::ast::{self, Ast, Repetition, RuleItemId, Symbol, SymbolKind};
use crate::definition::{
    Alternative, Definition, DefinitionId, DefinitionKind, Definitions, Operand, Source, Value,
};
use crate::diagnostic::{Diagnostic, Place};
use crate::limits;
use crate::scope::{Meaning, Scope, TokenOrigin};
use crate::types::{Type, TypeId};

/// Names can double with each level of arguments, so a longer one is cut.
const LONGEST_NAME: usize = 120;

pub(crate) fn instantiate(ast: &Ast, scope: &Scope, errors: &mut Vec<Diagnostic>) -> Definitions {
    let mut builder = Builder {
        ast,
        scope,
        out: Definitions::default(),
        known: SortedMap::new(),
        depths: IdVec::new(),
        instances: Vec::new(),
        too_large: None,
    };
    builder.type_tokens();
    for (id, rule) in ast.rules.iter().filter(|(_, rule)| rule.parameters.is_empty()) {
        if let (Operand::Definition(entry), Some(_)) =
            (builder.instance(id, Vec::new(), rule.name.span.into()), &rule.visibility)
        {
            builder.out.entries.push(entry);
        }
    }
    let mut done = 0;
    while let Some(instance) = builder.instances.get(done).cloned() {
        builder.define(&instance);
        done += 1;
    }
    errors.extend(builder.too_large);
    builder.out
}

#[derive(Clone)]
struct Instance {
    id: DefinitionId,
    rule: RuleItemId,
    arguments: Vec<Operand>,
}

/// Where a symbol is written.
#[derive(Clone, Copy)]
struct Context<'a> {
    source: Source,
    arguments: &'a [Operand],
}

struct Builder<'a> {
    ast: &'a Ast,
    scope: &'a Scope,
    out: Definitions,
    known: SortedMap<Key, DefinitionId>,
    /// How deeply each definition's arguments are nested.
    depths: IdVec<DefinitionId, usize>,
    instances: Vec<Instance>,
    too_large: Option<Diagnostic>,
}

impl Builder<'_> {
    fn type_tokens(&mut self) {
        for token in self.scope.tokens.values() {
            let types = &mut self.out.types;
            self.out.token_types.push(match (token.origin, &self.ast.external) {
                (TokenOrigin::Extern(id), Some(external)) => {
                    types.written(external.entries[id].ty.as_ref(), &[])
                }
                (TokenOrigin::Error, _) => types.intern(Type::Span),
                _ => types.intern(Type::Text),
            });
        }
    }

    fn type_of(&mut self, operand: Operand) -> TypeId {
        self.out.type_of(operand).unwrap_or_else(|| self.out.types.intern(Type::Unknown))
    }

    fn name_of(&self, operand: Operand) -> String {
        match operand {
            Operand::Terminal(terminal) => self.scope.tokens[terminal].atom.to_string(),
            Operand::Definition(id) => self.out.all[id].name.clone(),
            Operand::Unknown => "…".into(),
        }
    }

    fn names_of(&self, operands: &[Operand], separator: &str) -> String {
        operands.iter().map(|&operand| self.name_of(operand)).collect::<Vec<_>>().join(separator)
    }

    fn depth_over(&self, operands: &[Operand]) -> usize {
        let depth = |operand: &Operand| match *operand {
            Operand::Definition(id) if id.index() < self.depths.len() => self.depths[id],
            _ => 0,
        };
        1 + operands.iter().map(depth).max().unwrap_or(0)
    }

    fn add(&mut self, key: Key, mut definition: Definition, depth: usize) -> DefinitionId {
        if !matches!(key, Key::Rule(_, ref arguments) if arguments.is_empty())
            && let Some((cut, _)) = definition.name.char_indices().nth(LONGEST_NAME)
        {
            definition.name.replace_range(cut.., "…");
        }
        self.depths.push(depth);
        let id = self.out.all.push(definition);
        self.known.insert(key, id);
        id
    }

    fn add_alternative(&mut self, alternative: Alternative) {
        let owner = alternative.owner;
        let id = self.out.alternatives.push(alternative);
        self.out.all[owner].alternatives.push(id);
    }

    /// The instance of `rule` for `arguments`. A new one gets its alternatives later, in `define`.
    fn instance(&mut self, id: RuleItemId, arguments: Vec<Operand>, used_at: Place) -> Operand {
        let key = Key::Rule(id, arguments.clone());
        if let Some(&known) = self.known.get(&key) {
            return Operand::Definition(known);
        }
        let rule = &self.ast.rules[id];
        let depth = self.depth_over(&arguments);
        let named = rule.parameters.iter().zip(&arguments);
        let types: Vec<_> =
            named.map(|(name, &argument)| (name.text.clone(), self.type_of(argument))).collect();
        let mut name = rule.name.text.clone();
        if !arguments.is_empty() {
            if !self.is_within_limits(&name, depth, &types, used_at) {
                return Operand::Unknown;
            }
            name = format!("{name}<{}>", self.names_of(&arguments, ", "));
        }
        let ty = self.out.types.written(rule.ty.as_ref(), &types);
        let kind = DefinitionKind::Rule(id, types);
        let definition =
            Definition { name, kind, place: rule.name.span.into(), ty, alternatives: Vec::new() };
        let instance = Instance { id: self.add(key, definition, depth), rule: id, arguments };
        self.instances.push(instance);
        Operand::Definition(self.instances[self.instances.len() - 1].id)
    }

    fn is_within_limits(
        &mut self,
        name: &str,
        depth: usize,
        types: &[(String, TypeId)],
        place: Place,
    ) -> bool {
        let limit = if self.too_large.is_some() {
            return false;
        } else if depth > limits::INSTANCE_DEPTH {
            format!("{} levels of arguments", limits::INSTANCE_DEPTH)
        } else if self.instances.len() >= self.ast.rules.len() + limits::INSTANCES {
            format!("{} instances", limits::INSTANCES)
        } else if types.iter().any(|(_, ty)| self.out.types.size(*ty) > limits::TYPE_SIZE) {
            format!("{} parts in an argument's type", limits::TYPE_SIZE)
        } else {
            return true;
        };
        let message = format!("instantiating `{name}` does not end within the limit of {limit}");
        self.too_large = Some(Diagnostic::new(place, message).help(
            "a rule that uses itself must pass its parameters on as they are, \
                not inside a larger symbol",
        ));
        false
    }

    fn define(&mut self, instance: &Instance) {
        let rule = &self.ast.rules[instance.rule];
        for (index, written) in rule.alternatives.iter().enumerate() {
            let context = Context {
                source: Source { rule: instance.rule, index },
                arguments: &instance.arguments,
            };
            let operands =
                written.elements.iter().map(|it| self.operand(&it.symbol, context)).collect();
            self.add_alternative(Alternative {
                owner: instance.id,
                operands,
                value: self.value(written, rule),
                precedence: written
                    .attributes
                    .prec
                    .as_ref()
                    .and_then(|atom| self.scope.precedence(atom)),
                source: context.source,
                place: written.place,
            });
        }
    }

    fn value(&self, written: &ast::Alternative, rule: &ast::Rule) -> Value {
        let elements = written.elements.iter();
        match (&written.action, &rule.ty) {
            (Some(_), _) => Value::Action(
                elements
                    .enumerate()
                    .filter_map(|(at, it)| it.binding.as_ref().map(|_| at))
                    .collect(),
            ),
            (None, Some(_)) => {
                Value::Select(self.default_value(elements.map(|it| &it.symbol), rule))
            }
            (None, None) => Value::Select(Vec::new()),
        }
    }

    /// The positions of those of `symbols` that make the default value.
    fn default_value<'s>(
        &self,
        symbols: impl ExactSizeIterator<Item = &'s Symbol>,
        rule: &ast::Rule,
    ) -> Vec<usize> {
        let is_alone = symbols.len() == 1;
        symbols
            .enumerate()
            .filter(|(_, it)| is_alone || !self.is_punctuation(it, rule))
            .map(|(at, _)| at)
            .collect()
    }

    fn is_punctuation(&self, symbol: &Symbol, rule: &ast::Rule) -> bool {
        match &symbol.kind {
            SymbolKind::Literal(_) => true,
            SymbolKind::Repeated(inner, _) => self.is_punctuation(inner, rule),
            SymbolKind::Group(branches) => {
                branches.iter().flatten().all(|it| self.is_punctuation(it, rule))
            }
            SymbolKind::Named(name, _) => match self.scope.meaning(&name.text, rule) {
                Some(Meaning::Rule(id)) => self.ast.rules[id].ty.is_none(),
                Some(Meaning::Terminal(terminal)) => {
                    match (self.scope.tokens[terminal].origin, &self.ast.external) {
                        (TokenOrigin::Extern(id), Some(external)) => {
                            external.entries[id].ty.is_none()
                        }
                        _ => false,
                    }
                }
                Some(Meaning::Parameter(_) | Meaning::Builtin(..)) | None => false,
            },
            SymbolKind::Faulty => false,
        }
    }

    fn operand(&mut self, symbol: &Symbol, context: Context<'_>) -> Operand {
        let rule = &self.ast.rules[context.source.rule];
        let site = (context.source, symbol.place);
        match &symbol.kind {
            SymbolKind::Literal(word) => {
                self.scope.literal(word).map_or(Operand::Unknown, Operand::Terminal)
            }
            SymbolKind::Named(name, arguments) => {
                let arguments: Vec<_> =
                    arguments.iter().map(|it| self.operand(it, context)).collect();
                match (self.scope.meaning(&name.text, rule), arguments.len()) {
                    (Some(Meaning::Parameter(position)), 0) => context.arguments[position],
                    (Some(Meaning::Terminal(terminal)), 0) => Operand::Terminal(terminal),
                    (Some(Meaning::Builtin(builtin, _)), _) => {
                        self.builtin(builtin, &arguments, site)
                    }
                    (Some(Meaning::Rule(id)), count)
                        if count == self.ast.rules[id].parameters.len() =>
                    {
                        self.instance(id, arguments, symbol.place)
                    }
                    _ => Operand::Unknown,
                }
            }
            SymbolKind::Repeated(inner, repetition) => {
                let inner = self.operand(inner, context);
                match repetition {
                    Repetition::Optional => self.optional(inner, site),
                    Repetition::Star => self.star(inner, site),
                    Repetition::Plus => self.list(inner, None, site),
                }
            }
            SymbolKind::Group(branches) => {
                let lower = |symbols: &Vec<Symbol>| {
                    let operands = symbols.iter().map(|it| self.operand(it, context)).collect();
                    let branch =
                        Branch { operands, selected: self.default_value(symbols.iter(), rule) };
                    (branch, symbols[0].place.to(symbols[symbols.len() - 1].place))
                };
                let (branches, places) = branches.iter().map(lower).unzip();
                self.group(branches, places, site)
            }
            SymbolKind::Faulty => Operand::Unknown,
        }
    }
}
