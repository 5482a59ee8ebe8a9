//! The compiled random grammars, each beside the table that says what it should do.

use std::fmt::Display;
use std::ops::Range;
use std::sync::LazyLock;

use fastrand::Rng;
use lrgen::{BoxedPush, Error, Expected, Recovered, grammar};
use lrgen_core::automaton::Algorithm;
use lrgen_core::grammar::{EntryId, Grammar, Symbol, TerminalId};
use lrgen_core::id::{Id, IdVec};
use lrgen_core::table::Table;
use lrgen_oracle::interpreter::{self, Rejection, Tree};
use lrgen_oracle::spelled::Spelled;
use lrgen_oracle::{earley, notation, random};

use crate::case::{Case, Kind, has_action, table, value_type};
use crate::node::Node;

/// The depth of the parsers with fixed stacks.
pub const FIXED: usize = 6;

pub type Parsed = Result<Node<0>, Error>;
pub type Item = (usize, Range<usize>);

/// The methods of one entry point.
pub enum Methods {
    Text {
        parse: fn(&str) -> Parsed,
        fixed: fn(&str) -> Parsed,
        recover: fn(&str) -> Recovered<Node<0>>,
        expected_after: fn(&str) -> Result<Expected, Error>,
    },
    Tokens {
        parse: fn(Vec<Item>) -> Parsed,
        fixed: fn(Vec<Item>) -> Parsed,
        recover: fn(Vec<Item>) -> Recovered<Node<0>>,
        start: fn() -> BoxedPush<'static, usize, Node<0>>,
    },
}

macro_rules! text_methods {
    ($parser:expr) => {
        Methods::Text {
            parse: |text| $parser.parse(text),
            fixed: |text| $parser.fixed::<FIXED>().parse(text),
            recover: |text| $parser.recover(text),
            expected_after: |text| $parser.expected_after(text),
        }
    };
}

macro_rules! token_methods {
    ($parser:expr) => {
        Methods::Tokens {
            parse: |items| $parser.parse_tokens(items),
            fixed: |items| $parser.fixed::<FIXED>().parse_tokens(items),
            recover: |items| $parser.recover_tokens(items),
            start: || $parser.start().boxed(),
        }
    };
}

pub static SUBJECTS: LazyLock<Vec<Subject>> =
    LazyLock::new(|| include!(concat!(env!("OUT_DIR"), "/parsers.rs")).into());

pub struct Subject {
    pub case: Case,
    pub grammar: Grammar,
    pub entries: IdVec<EntryId, Methods>,
    table: Table,
}

impl Subject {
    fn new(case: Case, entries: Vec<Methods>) -> Self {
        let grammar = case.grammar();
        // Where a weaker algorithm has conflicts, their resolution makes another language.
        let is_exact = case.kind == Kind::Plain || case.algorithm == Algorithm::Ielr;
        let table = table(&grammar, if is_exact { Algorithm::Lr1 } else { case.algorithm });
        Self { case, grammar, entries: entries.into(), table }
    }

    /// A sentence with up to `mistakes` terminals inserted, deleted or replaced.
    pub fn input(&self, rng: &mut Rng, mistakes: usize) -> Input<'_> {
        let Self { grammar, .. } = self;
        let (entry, steps) = (EntryId::new(rng.usize(..self.entries.len())), rng.usize(1..24));
        let mut terminals = random::sentence(rng, grammar, entry, steps);
        for _ in 0..rng.usize(..=mistakes) {
            let start = rng.usize(..=terminals.len());
            let end = (start + rng.usize(..2)).min(terminals.len());
            let new = rng.bool().then(|| TerminalId::new(rng.usize(..=grammar.end().index())));
            terminals.splice(start..end, new);
        }
        terminals.retain(|&it| Some(it) != grammar.error());
        self.input_of(entry, terminals)
    }

    pub fn input_of(&self, entry: EntryId, terminals: Vec<TerminalId>) -> Input<'_> {
        Input { subject: self, entry, spelled: Spelled::new(&self.grammar, &terminals), terminals }
    }
}

/// An input for one entry point. In it the terminal `$` stands for an invalid token.
pub struct Input<'a> {
    pub subject: &'a Subject,
    pub entry: EntryId,
    pub terminals: Vec<TerminalId>,
    pub spelled: Spelled,
}

impl Input<'_> {
    pub fn methods(&self) -> &Methods {
        &self.subject.entries[self.entry]
    }

    pub fn items(&self) -> Vec<Item> {
        self.terminals.iter().map(|it| it.index()).zip(self.spelled.spans.clone()).collect()
    }

    pub fn parse(&self) -> Parsed {
        match self.methods() {
            Methods::Text { parse, .. } => parse(&self.spelled.text),
            Methods::Tokens { parse, .. } => parse(self.items()),
        }
    }

    pub fn recover(&self) -> Recovered<Node<0>> {
        match self.methods() {
            Methods::Text { recover, .. } => recover(&self.spelled.text),
            Methods::Tokens { recover, .. } => recover(self.items()),
        }
    }

    /// The tree, or the error, that the oracle finds.
    pub fn verdict(&self) -> Result<Tree, Rejection> {
        let Subject { grammar, table, case, .. } = self.subject;
        let valid = self.terminals.split(|&it| it == grammar.end()).next().unwrap_or_default();
        let verdict = interpreter::parse(grammar, table, self.entry, valid);
        if case.kind == Kind::Plain {
            assert_eq!(earley::recognise(grammar, self.entry, valid).err(), verdict.clone().err());
        }
        match verdict {
            Ok(_) if valid.len() < self.terminals.len() => {
                Err(Rejection { at: valid.len(), expected: self.expected_after(valid.len()) })
            }
            verdict => verdict,
        }
    }

    /// The terminals that can follow the first `len`, which have no error, by trying each.
    pub fn expected_after(&self, len: usize) -> Vec<TerminalId> {
        let Subject { grammar, table, .. } = self.subject;
        interpreter::expected_after(grammar, table, self.entry, &self.terminals[..len])
    }

    /// The value that the actions make of `tree`, which starts at the terminal `at` and moves it
    /// on.
    pub fn value(&self, tree: &Tree, at: &mut usize) -> Option<String> {
        let (grammar, start) = (&self.subject.grammar, *at);
        let (rule, children) = match tree {
            Tree::Leaf(terminal) => {
                *at += 1;
                let symbol = Symbol::Terminal(*terminal);
                return value_type(grammar, symbol).map(|_| grammar.name(symbol).to_owned());
            }
            Tree::Node(rule, children) => (*rule, children),
        };
        let mut values: Vec<_> = children.iter().filter_map(|it| self.value(it, at)).collect();
        if !has_action(grammar, rule) {
            let lhs = Symbol::Nonterminal(grammar.rules()[rule].lhs);
            return value_type(grammar, lhs).and(values.pop());
        }
        let values: Vec<_> = values.iter().map(|it| it as &dyn Display).collect();
        Some(Node::<0>::of(rule.index(), self.spelled.span(start..*at).into(), &values).to_string())
    }
}

impl Display for Input<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Subject { case, grammar, .. } = self.subject;
        let (text, yacc) = (&self.spelled.text, notation::to_yacc(grammar));
        write!(f, "{text:?} from {:?} of {case:?}\n{yacc}", self.entry)
    }
}
