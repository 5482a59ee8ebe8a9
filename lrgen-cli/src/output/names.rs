//! How symbols, rules, items and actions are written.

use lrgen_core::analysis::TerminalSet;
use lrgen_core::automaton::{Algorithm, Item, StateId};
use lrgen_core::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use lrgen_core::id::Id;
use lrgen_core::table::{Action, ConflictCounts};

use super::line::{Line, Role};

/// The most symbols shown on each side of a dot, or the items of a rule would grow with its square.
const MAX_REACH: usize = 40;

/// The parts of a grammar as the user sees them.
#[derive(Clone, Copy)]
pub struct Names<'a>(pub &'a Grammar);

impl<'a> Names<'a> {
    /// The nonterminals, without those of the added start rules.
    pub fn nonterminals(self) -> impl Iterator<Item = NonterminalId> + Clone {
        self.0.nonterminals().ids().filter(move |&it| !self.0.is_start_nonterminal(it))
    }

    /// The rules, without the added start rules.
    pub fn rules(self) -> impl Iterator<Item = RuleId> + Clone {
        self.0.rules().ids().filter(move |&it| !self.0.is_start_rule(it))
    }

    pub fn terminal_name(self, terminal: TerminalId) -> &'a str {
        self.0.name(Symbol::Terminal(terminal))
    }

    pub fn terminal_names(self, terminals: impl IntoIterator<Item = TerminalId>) -> Vec<&'a str> {
        terminals.into_iter().map(|terminal| self.terminal_name(terminal)).collect()
    }

    pub fn nonterminal_name(self, nonterminal: NonterminalId) -> &'a str {
        self.0.name(Symbol::Nonterminal(nonterminal))
    }

    /// Rules count from 1, and an added start rule is 0.
    pub fn number(self, rule: RuleId) -> usize {
        if self.0.is_start_rule(rule) { 0 } else { rule.index() + 1 }
    }

    pub fn symbol(self, symbol: Symbol) -> Line {
        let role = match symbol {
            Symbol::Terminal(_) => Role::Terminal,
            Symbol::Nonterminal(nonterminal) => Role::Nonterminal(nonterminal),
        };
        Line::new(role, self.0.name(symbol))
    }

    pub fn terminal(self, terminal: TerminalId) -> Line {
        self.symbol(Symbol::Terminal(terminal))
    }

    pub fn nonterminal(self, nonterminal: NonterminalId) -> Line {
        self.symbol(Symbol::Nonterminal(nonterminal))
    }

    /// `terminal` in running text.
    pub fn describe(self, terminal: TerminalId) -> String {
        match self.terminal_name(terminal) {
            _ if terminal == self.0.end() => "end of input".to_owned(),
            name if name.starts_with(['"', '\'']) => name.to_owned(),
            name => format!("`{name}`"),
        }
    }

    /// `terminals` with spaces between them.
    pub fn terminals(self, terminals: impl IntoIterator<Item = TerminalId>) -> Line {
        Line::join(terminals.into_iter().map(|terminal| self.terminal(terminal)), " ")
    }

    /// `{ + ) $ }`
    pub fn set(self, set: &TerminalSet) -> Line {
        let (open, close) = if set.is_empty() { ("{", " }") } else { ("{ ", " }") };
        Line::new(Role::Faint, open).then(self.terminals(set)).then(Line::new(Role::Faint, close))
    }

    /// `symbols` with spaces between them, or `ε`.
    pub fn string(self, symbols: &[Symbol]) -> Line {
        match symbols {
            [] => Line::new(Role::Faint, "ε"),
            _ => Line::join(symbols.iter().map(|&symbol| self.symbol(symbol)), " "),
        }
    }

    /// `3`
    pub fn rule_number(self, rule: RuleId) -> Line {
        Line::new(Role::Rule(rule), self.number(rule))
    }

    /// `E -> E + T`
    pub fn rule(self, rule: RuleId) -> Line {
        let rule = &self.0.rules()[rule];
        self.nonterminal(rule.lhs).then(" -> ").then(self.string(&rule.rhs))
    }

    /// `E -> E • + T`
    pub fn item(self, item: Item) -> Line {
        let rule = &self.0.rules()[item.rule];
        let from = item.dot.saturating_sub(MAX_REACH);
        let to = rule.rhs.len().min(item.dot + MAX_REACH);
        let mut words: Vec<_> = rule.rhs[from..to].iter().map(|&it| self.symbol(it)).collect();
        words.insert(item.dot - from, Line::new(Role::Dot, "•"));
        let gap = |is_cut: bool| is_cut.then(|| Line::new(Role::Faint, "…"));
        let words = gap(from > 0).into_iter().chain(words).chain(gap(to < rule.rhs.len()));
        self.nonterminal(rule.lhs).then(" -> ").then(Line::join(words, " "))
    }

    /// `5`
    pub fn state(state: StateId) -> Line {
        Line::new(Role::State(state), state.index())
    }

    /// `s5`, `r2`, `acc`, or `err` for the error that `nonassoc` asks for.
    pub fn action(self, action: Action) -> Line {
        match action {
            Action::Shift(state) => Line::new(Role::State(state), format!("s{}", state.index())),
            Action::Reduce(rule) => Line::new(Role::Rule(rule), format!("r{}", self.number(rule))),
            Action::Accept => Line::new(Role::Good, "acc"),
            Action::Error => Line::new(Role::Faint, "err"),
        }
    }

    /// `LALR(1)`
    pub fn algorithm(algorithm: Algorithm) -> &'static str {
        match algorithm {
            Algorithm::Lr0 => "LR(0)",
            Algorithm::Slr => "SLR(1)",
            Algorithm::Lalr => "LALR(1)",
            Algorithm::Ielr => "IELR(1)",
            Algorithm::Lr1 => "LR(1)",
        }
    }
}

/// `1 state` or `2 states`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `no conflicts`, or `1 shift/reduce and 2 reduce/reduce conflicts`.
pub fn describe_conflicts(counts: ConflictCounts) -> String {
    match (counts.shift_reduce, counts.reduce_reduce) {
        (0, 0) => "no conflicts".to_owned(),
        (only, 0) => count(only, "shift/reduce conflict"),
        (0, only) => count(only, "reduce/reduce conflict"),
        (first, second) => format!("{first} shift/reduce and {second} reduce/reduce conflicts"),
    }
}
