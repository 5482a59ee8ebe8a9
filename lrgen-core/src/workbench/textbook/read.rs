//! Makes a grammar of the alternatives in a file.

use std::collections::HashMap;

use super::glued;
use super::lines::{self, Alternative};
use super::scan::Word;
use crate::grammar::{GrammarBuilder, NonterminalId, Symbol, TerminalId};
use crate::workbench::file::{GrammarFile, Message, Ranges};

/// Reads a grammar in textbook notation.
///
/// What stands on a left side is a nonterminal, and the first is the start symbol. Terminals are
/// numbered as they first appear. Useless rules are dropped with a warning.
///
/// # Errors
///
/// The first line that is not a rule; or if there is no rule, or no sentence.
pub fn read(source: &str) -> Result<GrammarFile, Message> {
    let mut warnings = Vec::new();
    let mut alternatives = lines::alternatives(source, &mut warnings)?;
    if alternatives.is_empty() {
        return Err(Message::new(0..0, "the file has no rules; write one as `A -> a A | b`"));
    }
    drop_end_markers(&mut alternatives)?;

    let mut reader = Reader::default();
    let lhs: Vec<_> = alternatives.iter().map(|it| reader.nonterminal(&it.lhs)).collect();
    for (alternative, &lhs) in alternatives.iter().zip(&lhs) {
        let rhs = alternative.rhs.iter().map(|word| reader.symbol(word)).collect();
        reader.builder.rule(lhs, rhs);
        reader.ranges.rules.push(alternative.range.clone());
    }
    reader.builder.entries.push(lhs[0]);
    warnings.extend(reader.glued_terminals());

    let file = GrammarFile::new(reader.builder.build(), reader.ranges);
    GrammarFile { warnings, ..file }.without_useless_rules()
}

/// Some books end the start rule with the end of input, as in `S -> E $`, where it is implied.
fn drop_end_markers(alternatives: &mut [Alternative]) -> Result<(), Message> {
    let start = alternatives[0].lhs.name();
    let is_recursive = alternatives.iter().flat_map(|it| &it.rhs).any(|word| word.name() == start);
    for alternative in alternatives {
        if !is_recursive && alternative.lhs.name() == start {
            alternative.rhs.pop_if(|word| word.text == "$");
        }
        if let Some(marker) = alternative.rhs.iter().find(|word| word.text == "$") {
            let text =
                "`$` is the end of input, which cannot stand here; for a terminal, write \"$\"";
            return Err(Message::new(marker.range.clone(), text));
        }
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    builder: GrammarBuilder,
    ranges: Ranges,
    nonterminals: HashMap<String, NonterminalId>,
    terminals: HashMap<String, TerminalId>,
}

impl Reader {
    fn nonterminal(&mut self, word: &Word) -> NonterminalId {
        *self.nonterminals.entry(word.name()).or_insert_with_key(|name| {
            self.ranges.nonterminals.push(word.range.clone());
            self.builder.nonterminal(name)
        })
    }

    fn symbol(&mut self, word: &Word) -> Symbol {
        let name = word.name();
        if let Some(&nonterminal) = self.nonterminals.get(&name) {
            return Symbol::Nonterminal(nonterminal);
        }
        Symbol::Terminal(*self.terminals.entry(name).or_insert_with_key(|name| {
            self.ranges.terminals.push(word.range.clone());
            self.builder.terminal(name)
        }))
    }

    fn glued_terminals(&self) -> impl Iterator<Item = Message> {
        self.builder.terminals.iter().filter_map(|(id, terminal)| {
            let name = terminal.name.as_str();
            let symbols = glued::split(
                name,
                |piece| self.nonterminals.contains_key(piece),
                |piece| self.terminals.contains_key(piece),
            )?;
            let text = format!(
                "`{name}` is read as one terminal; if you mean `{}`, put spaces between the \
                 symbols",
                symbols.join(" ")
            );
            Some(Message::new(self.ranges.terminals[id].clone(), text))
        })
    }
}
