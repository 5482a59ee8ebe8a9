//! A grammar with its parameterised rules instantiated and all its shorthand turned into rules.
//!
//! `x?`, `x*`, groups and the built-in rules become definitions like any other, most of them
//! inline, so that later passes know of only two things: alternatives, and inlining.

use lrgen_core::bitset::BitSet;
use lrgen_core::define_id;
use lrgen_core::grammar::{RulePrecedence, TerminalId};
use lrgen_core::id::IdVec;

use crate::ast::{self, Ast, RuleItemId};
use crate::diagnostic::Place;
use crate::types::{TypeId, Types};

define_id! {
    /// A [`Definition`].
    pub struct DefinitionId;
    /// An [`Alternative`].
    pub struct AlternativeId;
}

/// Every rule instance and piece of shorthand in a grammar.
#[derive(Clone, Debug, Default)]
pub struct Definitions {
    /// The definitions. Equal instances and equal shorthand are one.
    pub all: IdVec<DefinitionId, Definition>,
    /// Their alternatives.
    pub alternatives: IdVec<AlternativeId, Alternative>,
    /// The entry points, in the order of the source.
    pub entries: Vec<DefinitionId>,
    /// The types that they mention.
    pub types: Types,
    /// The type of each terminal's value.
    pub token_types: IdVec<TerminalId, TypeId>,
}

/// A rule instance or a piece of shorthand.
#[derive(Clone, Debug)]
pub struct Definition {
    /// How the user would write it, such as `pair<NAME, expr>` or `stmt+`.
    pub name: String,
    /// What it was made from.
    pub kind: DefinitionKind,
    /// The rule's name, or the shorthand's first use.
    pub place: Place,
    /// The type of its value.
    pub ty: TypeId,
    /// Its alternatives.
    pub alternatives: Vec<AlternativeId>,
}

/// What a [`Definition`] was made from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DefinitionKind {
    /// A rule, with the type that each of its parameters stands for.
    Rule(RuleItemId, Vec<(String, TypeId)>),
    /// `x+` or `sep1`: a left-recursive nonterminal.
    List,
    /// Any other shorthand, which is inline.
    Shorthand,
}

/// A symbol of an [`Alternative`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operand {
    /// A terminal.
    Terminal(TerminalId),
    /// A definition.
    Definition(DefinitionId),
    /// A symbol that was reported as faulty.
    Unknown,
}

/// An alternative of the user's, by its rule and position. They are ordered as in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Source {
    /// The rule.
    pub rule: RuleItemId,
    /// How many alternatives come before it in the rule.
    pub index: usize,
}

impl Source {
    /// The alternative as it is written.
    pub fn written(self, ast: &Ast) -> &ast::Alternative {
        &ast.rules[self.rule].alternatives[self.index]
    }
}

/// One way to match a [`Definition`].
#[derive(Clone, Debug)]
pub struct Alternative {
    /// The definition that it belongs to.
    pub owner: DefinitionId,
    /// Its symbols.
    pub operands: Vec<Operand>,
    /// How its value is made.
    pub value: Value,
    /// What its `#[prec]` says.
    pub precedence: Option<RulePrecedence>,
    /// The user's alternative that it is, or in which its shorthand is first used.
    pub source: Source,
    /// Its symbols in the source.
    pub place: Place,
}

/// How an [`Alternative`] makes its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// The user's action is called with the operands at these positions.
    Action(Vec<usize>),
    /// `()`, the one operand, or a tuple of the operands at these positions.
    Select(Vec<usize>),
    /// `Some` of the operand.
    Some,
    /// `None`.
    None,
    /// The operand and its span.
    Spanned,
    /// An empty list.
    NoItems,
    /// A list of the operand.
    FirstItem,
    /// The list that is the first operand, with the last operand appended.
    NextItem,
}

impl Alternative {
    /// The positions of the operands that its value is made from.
    pub fn inputs(&self) -> Vec<usize> {
        match &self.value {
            Value::Action(positions) | Value::Select(positions) => positions.clone(),
            Value::Some | Value::Spanned | Value::FirstItem => vec![0],
            Value::None | Value::NoItems => Vec::new(),
            Value::NextItem => vec![0, self.operands.len() - 1],
        }
    }

    pub(crate) fn definitions(&self) -> impl Iterator<Item = DefinitionId> {
        self.operands.iter().filter_map(|operand| match operand {
            Operand::Definition(id) => Some(*id),
            Operand::Terminal(_) | Operand::Unknown => None,
        })
    }
}

impl Definition {
    /// The rule that it is an instance of.
    pub fn rule<'ast>(&self, ast: &'ast Ast) -> Option<&'ast ast::Rule> {
        match self.kind {
            DefinitionKind::Rule(id, _) => Some(&ast.rules[id]),
            DefinitionKind::List | DefinitionKind::Shorthand => None,
        }
    }

    /// Whether it is written out where it is used, and so is no nonterminal.
    pub fn is_inline(&self, ast: &Ast) -> bool {
        self.rule(ast)
            .map_or(self.kind == DefinitionKind::Shorthand, |rule| rule.attributes.inline.is_some())
    }
}

impl Definitions {
    /// The type of `operand`, unless it is faulty.
    pub fn type_of(&self, operand: Operand) -> Option<TypeId> {
        match operand {
            Operand::Terminal(terminal) => Some(self.token_types[terminal]),
            Operand::Definition(id) => Some(self.all[id].ty),
            Operand::Unknown => None,
        }
    }

    pub(crate) fn alternatives_of(&self, id: DefinitionId) -> impl Iterator<Item = &Alternative> {
        self.all[id].alternatives.iter().map(|&it| &self.alternatives[it])
    }

    /// `roots` and every definition that `next` leads to from them.
    pub(crate) fn closure(
        &self,
        roots: impl IntoIterator<Item = DefinitionId>,
        mut next: impl FnMut(&Alternative, &mut Vec<DefinitionId>),
    ) -> BitSet<DefinitionId> {
        let mut found = BitSet::new(self.all.len());
        let mut pending = Vec::from_iter(roots);
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                self.alternatives_of(id).for_each(|alternative| next(alternative, &mut pending));
            }
        }
        found
    }

    /// The definitions that an entry point leads to.
    pub(crate) fn reachable(&self) -> BitSet<DefinitionId> {
        self.closure(self.entries.iter().copied(), |alternative, pending| {
            pending.extend(alternative.definitions())
        })
    }

    /// The definitions that match the empty text.
    pub(crate) fn nullable(&self) -> BitSet<DefinitionId> {
        self.deriving(|alternative| alternative.definitions().count() == alternative.operands.len())
    }

    /// The definitions that match some text.
    pub(crate) fn productive(&self) -> BitSet<DefinitionId> {
        self.deriving(|_| true)
    }

    /// The definitions that have a finite derivation from the alternatives that are `allowed`.
    fn deriving(&self, allowed: impl Fn(&Alternative) -> bool) -> BitSet<DefinitionId> {
        let mut users = IdVec::filled(self.all.len(), Vec::new());
        let mut missing = IdVec::filled(self.alternatives.len(), 0usize);
        let mut pending = Vec::new();
        for (id, alternative) in self.alternatives.iter().filter(|(_, it)| allowed(it)) {
            for used in alternative.definitions() {
                users[used].push(id);
                missing[id] += 1;
            }
            pending.extend((missing[id] == 0).then_some(alternative.owner));
        }
        let mut found = BitSet::new(self.all.len());
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                for &user in &users[id] {
                    missing[user] -= 1;
                    pending.extend((missing[user] == 0).then_some(self.alternatives[user].owner));
                }
            }
        }
        found
    }
}
