//! A context-free grammar with precedence: what every front end produces.
//!
//! A finished [`Grammar`] is augmented. The end of input is its last terminal, and each entry
//! point has a start rule `S' → S`, whose nonterminal and rule come after all the others. So the
//! IDs that a [`GrammarBuilder`] hands out stay valid, and rules keep their order in the source.

use crate::define_id;
use crate::id::{Id, IdVec};

define_id! {
    /// A terminal of a [`Grammar`].
    pub struct TerminalId;
    /// A nonterminal of a [`Grammar`].
    pub struct NonterminalId;
    /// A rule of a [`Grammar`]. Of two rules in a reduce/reduce conflict, the lower ID wins.
    pub struct RuleId;
    /// An entry point of a [`Grammar`].
    pub struct EntryId;
    /// A precedence level. A higher ID binds tighter.
    pub struct LevelId;
}

/// A terminal or a nonterminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A terminal.
    Terminal(TerminalId),
    /// A nonterminal.
    Nonterminal(NonterminalId),
}

/// What settles a shift/reduce conflict whose two sides have the same level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Associativity {
    /// Reduce.
    Left,
    /// Shift.
    Right,
    /// Neither: the token is a syntax error.
    Nonassoc,
    /// Nothing: the conflict stays.
    Unspecified,
}

/// Where a rule's precedence level comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RulePrecedence {
    /// The rule's last terminal, as in yacc.
    LastTerminal,
    /// This terminal, whether or not it is in the rule.
    Terminal(TerminalId),
    /// This level.
    Level(LevelId),
    /// Nowhere: the rule has no level.
    None,
}

/// A terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terminal {
    /// The name as its source spells it, quotes included.
    pub name: String,
    /// Its precedence level, if it has one.
    pub level: Option<LevelId>,
}

/// A nonterminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nonterminal {
    /// The name as its source spells it.
    pub name: String,
    /// Its rules, in order.
    pub rules: Vec<RuleId>,
}

/// A rule `lhs → rhs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// The nonterminal that the rule defines.
    pub lhs: NonterminalId,
    /// What it derives.
    pub rhs: Vec<Symbol>,
    /// Where its precedence level comes from.
    pub precedence: RulePrecedence,
}

impl Rule {
    /// The last terminal of its right side.
    pub fn last_terminal(&self) -> Option<TerminalId> {
        self.rhs.iter().rev().find_map(|symbol| match symbol {
            Symbol::Terminal(terminal) => Some(*terminal),
            Symbol::Nonterminal(_) => None,
        })
    }
}

/// An entry point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The nonterminal that the whole input must match.
    pub nonterminal: NonterminalId,
    /// The added rule `S' → S`. The parser accepts where it would reduce this rule.
    pub start_rule: RuleId,
}

/// A grammar under construction.
#[derive(Clone, Debug, Default)]
pub struct GrammarBuilder {
    /// The terminals, without the end of input.
    pub terminals: IdVec<TerminalId, Terminal>,
    /// The names of the nonterminals.
    pub nonterminals: IdVec<NonterminalId, String>,
    /// The rules, without start rules.
    pub rules: IdVec<RuleId, Rule>,
    /// The precedence levels, loosest first.
    pub levels: IdVec<LevelId, Associativity>,
    /// The nonterminals at which parsing may start.
    pub entries: IdVec<EntryId, NonterminalId>,
    /// The terminal that stands for a syntax error, if there is one.
    pub error: Option<TerminalId>,
}

impl GrammarBuilder {
    /// Adds a terminal with no precedence level.
    pub fn terminal(&mut self, name: impl Into<String>) -> TerminalId {
        self.terminals.push(Terminal { name: name.into(), level: None })
    }

    /// Adds a nonterminal.
    pub fn nonterminal(&mut self, name: impl Into<String>) -> NonterminalId {
        self.nonterminals.push(name.into())
    }

    /// Adds a rule that has the level of its last terminal.
    pub fn rule(&mut self, lhs: NonterminalId, rhs: Vec<Symbol>) -> RuleId {
        self.rules.push(Rule { lhs, rhs, precedence: RulePrecedence::LastTerminal })
    }

    /// Adds the end of input and the start rules.
    pub fn build(mut self) -> Grammar {
        self.terminal("$");
        let mut entries = IdVec::new();
        for &nonterminal in std::mem::take(&mut self.entries).values() {
            let mut name = format!("{}'", self.nonterminals[nonterminal]);
            while self.nonterminals.values().contains(&name)
                || self.terminals.values().iter().any(|terminal| terminal.name == name)
            {
                name.push('\'');
            }
            let start = self.nonterminal(name);
            let start_rule = self.rule(start, vec![Symbol::Nonterminal(nonterminal)]);
            entries.push(Entry { nonterminal, start_rule });
        }
        let mut nonterminals: IdVec<NonterminalId, _> = (self.nonterminals.values().iter())
            .map(|name| Nonterminal { name: name.clone(), rules: Vec::new() })
            .collect();
        for (id, rule) in self.rules.iter() {
            nonterminals[rule.lhs].rules.push(id);
        }
        let Self { terminals, rules, levels, error, .. } = self;
        Grammar { terminals, nonterminals, rules, levels, entries, error }
    }
}

/// An augmented context-free grammar with precedence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    terminals: IdVec<TerminalId, Terminal>,
    nonterminals: IdVec<NonterminalId, Nonterminal>,
    rules: IdVec<RuleId, Rule>,
    levels: IdVec<LevelId, Associativity>,
    entries: IdVec<EntryId, Entry>,
    error: Option<TerminalId>,
}

impl Grammar {
    /// The terminals, the end of input last.
    #[inline(always)]
    pub fn terminals(&self) -> &IdVec<TerminalId, Terminal> {
        &self.terminals
    }

    /// The nonterminals, those of the start rules last.
    #[inline(always)]
    pub fn nonterminals(&self) -> &IdVec<NonterminalId, Nonterminal> {
        &self.nonterminals
    }

    /// The rules, the start rules last.
    #[inline(always)]
    pub fn rules(&self) -> &IdVec<RuleId, Rule> {
        &self.rules
    }

    /// The precedence levels, loosest first.
    pub fn levels(&self) -> &IdVec<LevelId, Associativity> {
        &self.levels
    }

    /// The entry points.
    pub fn entries(&self) -> &IdVec<EntryId, Entry> {
        &self.entries
    }

    /// The end of input, `$`.
    pub fn end(&self) -> TerminalId {
        TerminalId::new(self.terminals.len() - 1)
    }

    /// The terminal that stands for a syntax error, if there is one.
    pub fn error(&self) -> Option<TerminalId> {
        self.error
    }

    /// Whether `rule` is one of the added rules `S' → S`.
    pub fn is_start_rule(&self, rule: RuleId) -> bool {
        rule.index() >= self.rules.len() - self.entries.len()
    }

    /// Whether `nonterminal` is the left side of a start rule.
    pub fn is_start_nonterminal(&self, nonterminal: NonterminalId) -> bool {
        nonterminal.index() >= self.nonterminals.len() - self.entries.len()
    }

    /// The name of `symbol` as its source spells it.
    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => &self.terminals[terminal].name,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal].name,
        }
    }

    /// The terminal whose level `rule` has, if it takes its level from one.
    pub fn precedence_terminal(&self, rule: RuleId) -> Option<TerminalId> {
        let rule = &self.rules[rule];
        match rule.precedence {
            RulePrecedence::LastTerminal => rule.last_terminal(),
            RulePrecedence::Terminal(terminal) => Some(terminal),
            RulePrecedence::Level(_) | RulePrecedence::None => None,
        }
    }

    /// The precedence level of `rule`.
    pub fn rule_level(&self, rule: RuleId) -> Option<LevelId> {
        match self.rules[rule].precedence {
            RulePrecedence::Level(level) => Some(level),
            _ => self.terminals[self.precedence_terminal(rule)?].level,
        }
    }

    /// A copy to edit, with the same IDs and without what [`GrammarBuilder::build`] added.
    pub fn to_builder(&self) -> GrammarBuilder {
        let added = self.entries.len();
        let nonterminals = &self.nonterminals.values()[..self.nonterminals.len() - added];
        GrammarBuilder {
            terminals: self.terminals.values()[..self.end().index()].to_vec().into(),
            nonterminals: nonterminals.iter().map(|it| it.name.clone()).collect(),
            rules: self.rules.values()[..self.rules.len() - added].to_vec().into(),
            levels: self.levels.clone(),
            entries: self.entries.values().iter().map(|entry| entry.nonterminal).collect(),
            error: self.error,
        }
    }
}
