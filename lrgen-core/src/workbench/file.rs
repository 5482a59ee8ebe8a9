//! A grammar as read from a file, with the places that its parts came from.

use std::fmt;
use std::ops::Range;

use crate::analysis::{productive, reachable};
use crate::automaton::Algorithm;
use crate::bitset::BitSet;
use crate::grammar::{Grammar, NonterminalId, Rule, RuleId, Symbol, TerminalId};
use crate::id::{Id, IdVec};
use crate::table::ConflictCounts;

/// An error or a warning about a place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// The bytes of the source that it is about.
    pub range: Range<usize>,
    /// What is wrong there.
    pub text: String,
}

impl Message {
    /// Says `text` about `range`.
    pub fn new(range: Range<usize>, text: impl Into<String>) -> Self {
        Self { range, text: text.into() }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Message {}

/// Byte ranges in the source. The end of input and the start rules have none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranges {
    /// Where each terminal is declared, or first used.
    pub terminals: IdVec<TerminalId, Range<usize>>,
    /// Where each nonterminal first stands on a left side.
    pub nonterminals: IdVec<NonterminalId, Range<usize>>,
    /// The right side of each rule.
    pub rules: IdVec<RuleId, Range<usize>>,
}

/// What a reader makes of a grammar file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GrammarFile {
    /// The grammar.
    pub grammar: Grammar,
    /// Where its symbols and rules stand in the source.
    pub ranges: Ranges,
    /// The other spellings that some terminals have, such as `PLUS` for `"+"`.
    pub aliases: Vec<(TerminalId, String)>,
    /// The algorithm that the file asks for.
    pub algorithm: Option<Algorithm>,
    /// The conflicts that the file says it has.
    pub expected_conflicts: Option<ConflictCounts>,
    /// Where the file has actions, which the grammar leaves out.
    pub actions: Vec<Range<usize>>,
    /// What looks wrong in it.
    pub warnings: Vec<Message>,
}

impl GrammarFile {
    /// A file that holds nothing but `grammar`.
    pub fn new(grammar: Grammar, ranges: Ranges) -> Self {
        Self {
            grammar,
            ranges,
            aliases: Vec::new(),
            algorithm: None,
            expected_conflicts: None,
            actions: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Drops the nonterminals and rules that take part in no sentence, with a warning for each.
    /// The rest keep their order, and all terminals stay.
    ///
    /// # Errors
    ///
    /// If a start symbol derives no sentence.
    pub fn without_useless_rules(mut self) -> Result<Self, Message> {
        let productive = productive(&self.grammar);
        let mut starts = self.grammar.entries().values().iter().map(|entry| entry.nonterminal);
        if let Some(start) = starts.find(|&start| !productive.contains(start)) {
            let name = &self.grammar.nonterminals()[start].name;
            let text = format!("the start symbol `{name}` derives no sentence");
            return Err(Message::new(self.ranges.nonterminals[start].clone(), text));
        }
        self.retain(&productive, "derives no string of terminals");
        self.retain(&reachable(&self.grammar), "cannot be reached from the start symbol");
        self.warnings.sort_by_key(|warning| warning.range.start);
        Ok(self)
    }

    /// Drops the nonterminals that are not `kept`, and every rule that mentions one.
    fn retain(&mut self, kept: &BitSet<NonterminalId>, fault: &str) {
        let mut builder = self.grammar.to_builder();
        let names = std::mem::take(&mut builder.nonterminals);
        let ranges = std::mem::take(&mut self.ranges.nonterminals);
        let mut new_ids = IdVec::<NonterminalId, _>::filled(names.len(), NonterminalId::new(0));
        for (id, name) in names.iter() {
            if kept.contains(id) {
                new_ids[id] = builder.nonterminal(name);
                self.ranges.nonterminals.push(ranges[id].clone());
            } else {
                let text = format!("`{name}` {fault}, so its rules are dropped");
                self.warnings.push(Message::new(ranges[id].clone(), text));
            }
        }
        let renumber = |&symbol| match symbol {
            Symbol::Nonterminal(id) if !kept.contains(id) => Err(&names[id]),
            Symbol::Nonterminal(id) => Ok(Symbol::Nonterminal(new_ids[id])),
            terminal => Ok(terminal),
        };
        let rules = std::mem::take(&mut builder.rules);
        let ranges = std::mem::take(&mut self.ranges.rules);
        for (id, rule) in rules.iter().filter(|(_, rule)| kept.contains(rule.lhs)) {
            match rule.rhs.iter().map(renumber).collect() {
                Ok(rhs) => {
                    builder.rules.push(Rule { lhs: new_ids[rule.lhs], rhs, ..*rule });
                    self.ranges.rules.push(ranges[id].clone());
                }
                Err(name) => {
                    let text = format!("this rule is dropped, because `{name}` {fault}");
                    self.warnings.push(Message::new(ranges[id].clone(), text));
                }
            }
        }
        builder.entries = builder.entries.values().iter().map(|&start| new_ids[start]).collect();
        self.grammar = builder.build();
    }
}
