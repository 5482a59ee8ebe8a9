//! Turns the names of an outline into the symbols of a grammar.

use std::collections::{HashMap, HashSet};

use super::outline::{Alternative, Outline};
use super::scanner::{Kind, Token};
use crate::bitset::BitSet;
use crate::grammar::{GrammarBuilder, NonterminalId, Rule, RulePrecedence, Symbol, TerminalId};
use crate::workbench::{GrammarFile, Message, Ranges};

/// What makes two spellings one symbol: `'A'` is `'\101'`, and an alias is its token.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Spelling(&'a str),
    Character(char),
}

const ERROR: Key = Key::Spelling("error");
/// The tokens that Bison declares itself.
const PREDEFINED: [Key; 3] = [ERROR, Key::Spelling("YYEOF"), Key::Spelling("YYUNDEF")];

pub(super) fn resolve(outline: Outline) -> Result<GrammarFile, Message> {
    let mut resolver = Resolver::default();
    resolver.join_aliases(&outline);
    resolver.declare_terminals(&outline);
    resolver.declare_levels(&outline)?;
    resolver.declare_nonterminals(&outline)?;
    for alternative in &outline.alternatives {
        resolver.add_rule(alternative, outline.explicit_precedence)?;
    }
    resolver.add_entries(&outline)?;
    let aliases = resolver.spell_terminals(&outline);
    let parts = outline.alternatives.iter().flat_map(|it| it.rhs.iter().chain(&it.action));
    Ok(GrammarFile {
        grammar: resolver.builder.build(),
        ranges: resolver.ranges,
        aliases,
        algorithm: outline.algorithm,
        expected_conflicts: outline.expected_conflicts,
        actions: parts.filter(|part| part.kind == Kind::Code).map(Token::range).collect(),
        warnings: resolver.warnings,
    })
}

#[derive(Default)]
struct Resolver<'a> {
    builder: GrammarBuilder,
    ranges: Ranges,
    warnings: Vec<Message>,
    /// The token that each alias stands for.
    aliases: HashMap<&'a str, Key<'a>>,
    symbols: HashMap<Key<'a>, Symbol>,
    mid_rule_actions: usize,
}

impl<'a> Resolver<'a> {
    fn key(&self, token: Token<'a>) -> Key<'a> {
        match (token.kind, token.text) {
            (Kind::Character(value), _) => Key::Character(value),
            (_, "YYerror") => ERROR,
            (_, text) => self.aliases.get(text).copied().unwrap_or(Key::Spelling(text)),
        }
    }

    /// As in Bison, a token keeps its first alias and an alias its first token.
    fn join_aliases(&mut self, outline: &Outline<'a>) {
        let mut aliased = HashSet::new();
        for token in &outline.tokens {
            let Some(alias) = token.alias else { continue };
            let key = self.key(token.name);
            let fault = match self.aliases.get(alias.text) {
                Some(&owner) if owner == key => continue,
                Some(_) => "another token has it",
                None if !aliased.insert(key) => "it has one already",
                None => {
                    self.aliases.insert(alias.text, key);
                    continue;
                }
            };
            let text = format!("{} is no alias of `{}`: {fault}", alias.text, token.name.text);
            self.warnings.push(alias.message(text));
        }
    }

    /// Declares every terminal, in the order in which the file first names them.
    fn declare_terminals(&mut self, outline: &Outline<'a>) {
        let symbols = outline.alternatives.iter().flat_map(|alternative| &alternative.rhs);
        let symbols: Vec<_> = symbols.filter(|part| part.kind != Kind::Code).copied().collect();
        let numbered_zero = outline.tokens.iter().filter(|token| token.number == Some(0));
        let mut ends: Vec<_> = numbered_zero.map(|token| self.key(token.name)).collect();
        ends.extend([Key::Spelling("YYEOF"), Key::Character('\0')]);

        if let Some(end) = symbols.iter().find(|&&symbol| ends.contains(&self.key(symbol))) {
            let text = "is the end of input; in a rule it is read as a token that comes before `$`";
            self.warnings.push(end.message(format!("`{}` {text}", end.text)));
        }
        for token in &outline.tokens {
            if !ends.contains(&self.key(token.name)) {
                self.terminal(token.name);
            }
        }
        for symbol in symbols {
            let key = self.key(symbol);
            if symbol.kind != Kind::Identifier || PREDEFINED.contains(&key) || ends.contains(&key) {
                self.terminal(symbol);
            }
        }
        for marker in outline.alternatives.iter().filter_map(|it| it.precedence) {
            self.terminal(marker);
        }
    }

    /// The terminal that `token` names, which is new if need be.
    fn terminal(&mut self, token: Token<'a>) -> TerminalId {
        let key = self.key(token);
        if let Some(&Symbol::Terminal(terminal)) = self.symbols.get(&key) {
            return terminal;
        }
        let terminal = self.builder.terminal(token.text);
        self.ranges.terminals.push(token.range());
        self.symbols.insert(key, Symbol::Terminal(terminal));
        if key == ERROR {
            self.builder.error = Some(terminal);
        }
        terminal
    }

    fn declare_levels(&mut self, outline: &Outline<'a>) -> Result<(), Message> {
        for (associativity, tokens) in &outline.levels {
            let level = self.builder.levels.push(*associativity);
            for &token in tokens {
                let terminal = self.terminal(token);
                if self.builder.terminals[terminal].level.replace(level).is_some() {
                    return Err(token.message(format!("`{}` has a precedence already", token.text)));
                }
            }
        }
        Ok(())
    }

    fn declare_nonterminals(&mut self, outline: &Outline<'a>) -> Result<(), Message> {
        let left_sides = outline.alternatives.iter().map(|alternative| &alternative.lhs);
        for &name in left_sides.chain(&outline.nonterminals) {
            let key = self.key(name);
            let known = self.symbols.get(&key);
            if matches!(known, Some(Symbol::Terminal(_)))
                || PREDEFINED.contains(&key)
                || name.kind != Kind::Identifier
            {
                let text = format!("`{}` is a token, so it cannot have rules", name.text);
                return Err(name.message(text));
            } else if known.is_none() {
                let nonterminal = self.new_nonterminal(name.text, name);
                self.symbols.insert(key, Symbol::Nonterminal(nonterminal));
            }
        }
        Ok(())
    }

    fn new_nonterminal(&mut self, name: &str, place: Token) -> NonterminalId {
        self.ranges.nonterminals.push(place.range());
        self.builder.nonterminal(name)
    }

    fn symbol(&self, token: Token<'a>) -> Result<Symbol, Message> {
        self.symbols.get(&self.key(token)).copied().ok_or_else(|| {
            token.message(format!("`{}` is not declared as a token and has no rules", token.text))
        })
    }

    fn nonterminal(&self, token: Token<'a>) -> Result<NonterminalId, Message> {
        match self.symbol(token)? {
            Symbol::Nonterminal(nonterminal) => Ok(nonterminal),
            Symbol::Terminal(_) => {
                Err(token.message(format!("`{}` is a token, not the name of a rule", token.text)))
            }
        }
    }

    fn add_rule(&mut self, alternative: &Alternative<'a>, explicit: bool) -> Result<(), Message> {
        let lhs = self.nonterminal(alternative.lhs)?;
        let rhs = alternative.rhs.iter().map(|&part| match part.kind {
            Kind::Code => Ok(Symbol::Nonterminal(self.add_mid_rule_action(part))),
            _ => self.symbol(part),
        });
        let rhs = rhs.collect::<Result<_, _>>()?;
        let precedence = match alternative.precedence {
            Some(token) => RulePrecedence::Terminal(self.marker(token)),
            None if explicit => RulePrecedence::None,
            None => RulePrecedence::LastTerminal,
        };
        self.builder.rules.push(Rule { lhs, rhs, precedence });
        self.ranges.rules.push(alternative.range.clone());
        Ok(())
    }

    /// The terminal after a `%prec`.
    fn marker(&mut self, token: Token<'a>) -> TerminalId {
        let terminal = self.terminal(token);
        if self.builder.terminals[terminal].level.is_none() {
            let text = format!("`{}` has no precedence, so this rule has none", token.text);
            self.warnings.push(token.message(text));
        }
        terminal
    }

    fn add_mid_rule_action(&mut self, action: Token) -> NonterminalId {
        self.mid_rule_actions += 1;
        let nonterminal = self.new_nonterminal(&format!("$@{}", self.mid_rule_actions), action);
        self.builder.rule(nonterminal, Vec::new());
        self.ranges.rules.push(action.range());
        nonterminal
    }

    fn add_entries(&mut self, outline: &Outline<'a>) -> Result<(), Message> {
        let first = [outline.alternatives[0].lhs];
        let mut seen = BitSet::new(self.builder.nonterminals.len());
        for &start in if outline.starts.is_empty() { &first[..] } else { &outline.starts } {
            let start = self.nonterminal(start)?;
            if seen.insert(start) {
                self.builder.entries.push(start);
            }
        }
        Ok(())
    }

    /// Names each terminal as the rules first spell it, and returns its other spellings.
    fn spell_terminals(&mut self, outline: &Outline<'a>) -> Vec<(TerminalId, String)> {
        let used = outline.alternatives.iter().flat_map(|alternative| &alternative.rhs);
        let declared = outline.tokens.iter().flat_map(|it| [&it.name].into_iter().chain(&it.alias));
        let (mut named, mut spellings) = (HashSet::new(), HashSet::new());
        let mut others = Vec::new();
        for &token in used.chain(declared).filter(|token| spellings.insert(token.text)) {
            if let Some(&Symbol::Terminal(terminal)) = self.symbols.get(&self.key(token)) {
                if named.insert(terminal) {
                    self.builder.terminals[terminal].name = token.text.to_owned();
                } else {
                    others.push((terminal, token.text.to_owned()));
                }
            }
        }
        others.sort();
        others
    }
}
