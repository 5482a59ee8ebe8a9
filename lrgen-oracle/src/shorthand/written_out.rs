//! Shorthand written out as the language reference defines it, and the values that it then gives.

use std::collections::BTreeMap;
use std::ops::Range;

use lrgen_core::grammar::{
    Grammar, GrammarBuilder, NonterminalId, Rule, RuleId, RulePrecedence, Symbol, TerminalId,
};
use lrgen_core::id::{Id, IdVec};

use super::ast::{Part, Shorthand, Token, label, selected, tuple};
use crate::interpreter::Tree;
use crate::notation::LEVEL_WORDS;
use crate::spelled::Spelled;

/// An alternative with more combinations than this would make the tests slow.
const MOST_COMBINATIONS: usize = 400;

/// A plain grammar with a rule for every combination of every alternative.
#[derive(Clone, Debug)]
pub struct WrittenOut {
    /// The grammar. Each terminal's name is its text.
    pub grammar: Grammar,
    forms: IdVec<RuleId, Form>,
}

/// One combination of some parts.
#[derive(Clone, Debug)]
enum Form {
    Symbol(Symbol),
    Made(Value, Vec<Form>),
}

/// How a value is made from those of some parts.
#[derive(Clone, Debug)]
enum Value {
    Action {
        label: String,
        bound: Vec<usize>,
        precedence: Option<Token>,
    },
    Selected(Vec<usize>),
    Optional,
    Spanned,
    /// A list of no items or one.
    List,
    /// A list and one more item.
    Longer,
}

fn terminal(token: Token) -> TerminalId {
    TerminalId::new(token.0)
}

impl Form {
    fn add_to(&self, rule: &mut Rule) {
        match self {
            Self::Symbol(symbol) => rule.rhs.push(*symbol),
            Self::Made(value, parts) => {
                parts.iter().for_each(|part| part.add_to(rule));
                if let Value::Action { precedence: Some(token), .. } = *value {
                    rule.precedence = RulePrecedence::Terminal(terminal(token));
                }
            }
        }
    }
}

struct Writer<'a> {
    shorthand: &'a Shorthand,
    builder: GrammarBuilder,
    forms: IdVec<RuleId, Form>,
    /// The nonterminal of each rule that is not inline, and of each list.
    nonterminals: BTreeMap<Part, NonterminalId>,
    is_used: Vec<bool>,
}

impl Writer<'_> {
    /// The forms of `part`, unless they are too many.
    fn forms(&mut self, part: &Part) -> Option<Vec<Form>> {
        let or_nothing =
            |forms: Vec<_>, value| [forms, vec![Form::Made(value, Vec::new())]].concat();
        Some(match part {
            Part::Token(token) => vec![Form::Symbol(Symbol::Terminal(terminal(*token)))],
            Part::Rule(rule) if self.shorthand.rules[*rule].is_inline => {
                self.alternatives(*rule)?
            }
            Part::Rule(rule) => self.nonterminal(part, |this| this.alternatives(*rule))?,
            Part::Optional(inner) => {
                or_nothing(self.sequence(Value::Optional, [&**inner])?, Value::Optional)
            }
            Part::Spanned(inner) => self.sequence(Value::Spanned, [&**inner])?,
            Part::Group(branches) => {
                let branch =
                    |parts: &Vec<_>| self.sequence(Value::Selected(selected(parts)), parts);
                branches.iter().map(branch).collect::<Option<Vec<_>>>()?.concat()
            }
            Part::Plus(item) => self.list(part, item, None)?,
            Part::Star(item) => or_nothing(self.forms(&Part::Plus(item.clone()))?, Value::List),
            Part::Separated("sep1", parts) => self.list(part, &parts[0], Some(&parts[1]))?,
            Part::Separated(name, parts) => {
                let mut some = vec![Part::Separated("sep1", parts.clone())];
                some.extend((*name == "sep_end").then(|| Part::Optional(parts[1].clone().into())));
                or_nothing(self.sequence(Value::Selected(vec![0]), &some)?, Value::List)
            }
        })
    }

    fn sequence<'p>(
        &mut self,
        value: Value,
        parts: impl IntoIterator<Item = &'p Part>,
    ) -> Option<Vec<Form>> {
        let mut combinations = vec![Vec::new()];
        for part in parts {
            let forms = self.forms(part)?;
            if combinations.len() * forms.len() > MOST_COMBINATIONS {
                return None;
            }
            let pairs = combinations.iter().flat_map(|it| forms.iter().map(move |form| (it, form)));
            combinations =
                pairs.map(|(it, form)| it.iter().chain([form]).cloned().collect()).collect();
        }
        Some(combinations.into_iter().map(|forms| Form::Made(value.clone(), forms)).collect())
    }

    fn alternatives(&mut self, rule: usize) -> Option<Vec<Form>> {
        self.is_used[rule] = true;
        let mut forms = Vec::new();
        for (position, it) in self.shorthand.rules[rule].alternatives.iter().enumerate() {
            let (label, bound) = (label(rule, position), it.bound.clone());
            let action = Value::Action { label, bound, precedence: it.precedence };
            forms.extend(self.sequence(action, &it.parts)?);
        }
        Some(forms)
    }

    fn list(&mut self, list: &Part, item: &Part, separator: Option<&Part>) -> Option<Vec<Form>> {
        self.nonterminal(list, |this| {
            let longer = [list].into_iter().chain(separator).chain([item]);
            Some(
                [this.sequence(Value::List, [item])?, this.sequence(Value::Longer, longer)?]
                    .concat(),
            )
        })
    }

    /// The one form of `part`, which is a nonterminal with the rules that `define` gives.
    fn nonterminal(
        &mut self,
        part: &Part,
        define: impl FnOnce(&mut Self) -> Option<Vec<Form>>,
    ) -> Option<Vec<Form>> {
        if !self.nonterminals.contains_key(part) {
            let lhs = self.builder.nonterminal(part.to_string());
            self.nonterminals.insert(part.clone(), lhs);
            for form in define(self)? {
                let mut rule =
                    Rule { lhs, rhs: Vec::new(), precedence: RulePrecedence::LastTerminal };
                form.add_to(&mut rule);
                self.builder.rules.push(rule);
                self.forms.push(form);
            }
        }
        Some(vec![Form::Symbol(Symbol::Nonterminal(self.nonterminals[part]))])
    }
}

impl WrittenOut {
    /// Gives `None` if the grammar would be large, or if one of its rules is unused.
    pub(super) fn new(shorthand: &Shorthand) -> Option<Self> {
        let mut builder = GrammarBuilder::default();
        (0..shorthand.tokens).for_each(|token| _ = builder.terminal(Token(token).letter()));
        for &(word, token) in &shorthand.levels {
            let (_, associativity) = LEVEL_WORDS.into_iter().find(|it| it.0 == word)?;
            builder.terminals[terminal(token)].level = Some(builder.levels.push(associativity));
        }
        builder.entries.push(NonterminalId::new(0));
        let (forms, nonterminals) = (IdVec::new(), BTreeMap::new());
        let is_used = vec![false; shorthand.rules.len()];
        let mut writer = Writer { shorthand, builder, forms, nonterminals, is_used };
        writer.forms(&Part::Rule(0))?;
        let Writer { builder, forms, is_used, .. } = writer;
        (!is_used.contains(&false)).then(|| Self { grammar: builder.build(), forms })
    }

    /// What the actions log as `tree` is built from `spelled`.
    pub fn log(&self, tree: &Tree, spelled: &Spelled) -> Vec<String> {
        let mut run = Run { forms: &self.forms, spelled, log: Vec::new() };
        run.tree(tree, 0);
        run.log
    }
}

/// A value as `Debug` shows it, and the number of the token after it.
type Shown = (String, usize);

struct Run<'a> {
    forms: &'a IdVec<RuleId, Form>,
    spelled: &'a Spelled,
    log: Vec<String>,
}

impl Run<'_> {
    /// The children of a rule are finished before any of its inline parts.
    fn tree(&mut self, tree: &Tree, start: usize) -> Shown {
        let Tree::Node(rule, children) = tree else {
            let text = &self.spelled.text[self.spelled.spans[start].clone()];
            return (format!("{text:?}"), start + 1);
        };
        let mut symbols: Vec<Shown> = Vec::new();
        for child in children {
            symbols.push(self.tree(child, symbols.last().map_or(start, |it| it.1)));
        }
        self.form(&self.forms[*rule], start, &mut symbols.into_iter())
    }

    fn form(
        &mut self,
        form: &Form,
        start: usize,
        symbols: &mut impl Iterator<Item = Shown>,
    ) -> Shown {
        let Form::Made(value, parts) = form else {
            return symbols.next().expect("the rule was made from the form");
        };
        let (mut values, mut end) = (Vec::new(), start);
        for part in parts {
            let shown;
            (shown, end) = self.form(part, end, symbols);
            values.push(shown);
        }
        (self.value(value, &values, self.spelled.span(start..end)), end)
    }

    fn value(&mut self, value: &Value, parts: &[String], span: Range<usize>) -> String {
        let span = format!("Span {{ start: {}, end: {} }}", span.start, span.end);
        let at =
            |positions: &[usize]| Vec::from_iter(positions.iter().map(|&it| parts[it].clone()));
        match value {
            Value::Action { label, bound, .. } => {
                let text = format!("{label}@{span}[{}]", at(bound).join(", "));
                self.log.push(text.clone());
                text
            }
            Value::Selected(positions) => tuple(&at(positions)),
            Value::Optional => parts.first().map_or("None".to_owned(), |it| format!("Some({it})")),
            Value::Spanned => format!("({}, {span})", parts[0]),
            Value::List => format!("[{}]", parts.concat()),
            Value::Longer => {
                format!("{}, {}]", &parts[0][..parts[0].len() - 1], parts[parts.len() - 1])
            }
        }
    }
}
