//! The [`Source`] for yacc and textbook files, whose rules are those of the core grammar.

use super::source::{Edit, Edited, Line, Member, Notation, OriginId, Source};
use crate::grammar::{
    Grammar, GrammarBuilder, LevelId, NonterminalId, Rule, RuleId, RulePrecedence, Symbol,
    TerminalId,
};
use crate::id::{Id, IdVec};

/// Nobody would write out more alternatives than this by hand.
const MAX_INLINED_RULES: usize = 2_000;

/// A file that has no shorthand. The index of a rule is also that of its origin.
#[derive(Clone, Copy, Debug)]
pub struct PlainSource<'a> {
    /// What the file was read as.
    pub grammar: &'a Grammar,
    /// The language of the file.
    pub notation: Notation,
}

impl Source for PlainSource<'_> {
    fn notation(&self) -> Notation {
        self.notation
    }

    fn text(&self, terminal: TerminalId) -> String {
        let name = &self.grammar.terminals()[terminal].name;
        let unquoted = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
        let text = unquoted('"').or(unquoted('\''));
        text.filter(|text| !text.trim().is_empty()).unwrap_or(name).to_owned()
    }

    fn is_spaced(&self) -> bool {
        true
    }

    fn is_hidden(&self, _: NonterminalId) -> bool {
        false
    }

    fn origin(&self, rule: RuleId) -> OriginId {
        OriginId::new(rule.index())
    }

    fn rule_name(&self, origin: OriginId) -> Option<&str> {
        let lhs = self.grammar.rules()[RuleId::new(origin.index())].lhs;
        Some(&self.grammar.nonterminals()[lhs].name)
    }

    fn alternative(&self, origin: OriginId) -> String {
        let rhs = &self.grammar.rules()[RuleId::new(origin.index())].rhs;
        rhs.iter().map(|&symbol| self.grammar.name(symbol)).collect::<Vec<_>>().join(" ")
    }

    fn level_name(&self, level: LevelId) -> Option<String> {
        let terminals = self.grammar.terminals().values();
        terminals.iter().find(|it| it.level == Some(level)).map(|it| it.name.clone())
    }

    fn is_taken(&self, name: &str) -> bool {
        self.grammar.terminals().values().iter().any(|it| it.name == name)
            || self.grammar.nonterminals().values().iter().any(|it| it.name == name)
    }

    fn apply(&self, edits: &[Edit]) -> Option<Edited> {
        let mut builder = self.grammar.to_builder();
        let rules = std::mem::take(&mut builder.rules);
        let rules = rules.iter().map(|(id, rule)| (rule.clone(), self.origin(id))).collect();
        let mut draft = Draft { builder, rules };
        draft.edit_levels(edits);
        for edit in edits {
            match edit {
                Edit::AddLevel(_) | Edit::SetAssociativity(..) => {}
                Edit::Mark(origin, marker) => draft.mark(*origin, marker)?,
                Edit::Inline(name) => draft.inline(name)?,
                Edit::Remove(origin) => draft.rules.retain(|(_, it)| it != origin),
                Edit::Require(..) => return None,
            }
        }
        let (rules, origins): (Vec<_>, Vec<_>) = draft.rules.into_iter().unzip();
        let grammar = GrammarBuilder { rules: rules.into(), ..draft.builder }.build();
        Some(Edited { grammar, origins: origins.into() })
    }
}

/// A grammar that is being edited.
struct Draft {
    /// All but the rules.
    builder: GrammarBuilder,
    rules: Vec<(Rule, OriginId)>,
}

impl Draft {
    fn edit_levels(&mut self, edits: &[Edit]) {
        let mut old = std::mem::take(&mut self.builder.levels);
        for edit in edits {
            if let Edit::SetAssociativity(level, associativity) = edit {
                old[*level] = *associativity;
            }
        }
        let lines: Vec<&Line> = edits.iter().filter_map(Edit::line).collect();
        let mut moved = IdVec::new();
        let mut added = Vec::new();
        for position in 0..=old.len() {
            for &line in lines.iter().filter(|it| it.place.position(old.len()) == position) {
                added.push((line, self.builder.levels.push(line.associativity)));
            }
            if let Some(&associativity) = old.values().get(position) {
                moved.push(self.builder.levels.push(associativity));
            }
        }
        self.move_levels(&moved);
        for (line, level) in added {
            self.declare(line, level);
        }
    }

    fn move_levels(&mut self, moved: &IdVec<LevelId, LevelId>) {
        for terminal in self.builder.terminals.values_mut() {
            terminal.level = terminal.level.map(|level| moved[level]);
        }
        for (rule, _) in &mut self.rules {
            if let RulePrecedence::Level(level) = &mut rule.precedence {
                *level = moved[*level];
            }
        }
    }

    fn declare(&mut self, line: &Line, level: LevelId) {
        for member in &line.members {
            let terminal = match member {
                Member::Token(terminal) => *terminal,
                Member::Marker(name) => self.builder.terminal(name),
            };
            self.builder.terminals[terminal].level = Some(level);
        }
    }

    fn mark(&mut self, origin: OriginId, marker: &str) -> Option<()> {
        let (marker, _) = self.builder.terminals.iter().find(|(_, it)| it.name == marker)?;
        let (rule, _) = self.rules.iter_mut().find(|(_, it)| *it == origin)?;
        rule.precedence = RulePrecedence::Terminal(marker);
        Some(())
    }

    fn inline(&mut self, name: &str) -> Option<()> {
        let (inlined, _) = self.builder.nonterminals.iter().find(|(_, it)| *it == name)?;
        let symbol = Symbol::Nonterminal(inlined);
        let rules = self.rules.iter().map(|(rule, _)| rule);
        let parts: Vec<Rule> = rules.filter(|rule| rule.lhs == inlined).cloned().collect();
        if parts.iter().any(|part| part.rhs.contains(&symbol)) {
            return None;
        }
        let is_entry = self.builder.entries.values().contains(&inlined);
        let limit = self.rules.len() + MAX_INLINED_RULES;
        let mut pending = std::mem::take(&mut self.rules);
        pending.retain(|(rule, _)| rule.lhs != inlined || is_entry);
        pending.reverse();
        while let Some((rule, origin)) = pending.pop() {
            match rule.rhs.iter().position(|&it| it == symbol) {
                None => self.rules.push((rule, origin)),
                Some(at) => {
                    pending.extend(parts.iter().rev().map(|it| (splice(&rule, at, it), origin)))
                }
            }
            if self.rules.len() + pending.len() > limit {
                return None;
            }
        }
        Some(())
    }
}

/// `host` with `part` written out in place of its symbol at `at`.
fn splice(host: &Rule, at: usize, part: &Rule) -> Rule {
    let rhs = [&host.rhs[..at], &part.rhs, &host.rhs[at + 1..]].concat();
    let precedence = match host.precedence {
        RulePrecedence::LastTerminal => part.precedence,
        own => own,
    };
    Rule { lhs: host.lhs, rhs, precedence }
}
