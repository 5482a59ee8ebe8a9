//! A grammar that has been read, and what every command asks of it.

use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, TooManyStates};
use lrgen_core::explain::{self, Budget, Notation, PlainSource, Report, Scope};
use lrgen_core::grammar::{EntryId, Grammar, Symbol};
use lrgen_core::table::ConflictCounts;
use lrgen_core::workbench::GrammarFile;
use lrgen_core::workbench::lr::LrTables;
use lrgen_syntax::Lexicon;

use super::rust::Macro;
use crate::output::{Failure, Names, SourceFile, progress};

/// A grammar, and the file that it came from.
pub struct Input {
    pub source: SourceFile,
    pub origin: Origin,
    pub analysis: Analysis,
}

/// What a reader made of the file.
pub enum Origin {
    /// A yacc or textbook file.
    Plain(Box<GrammarFile>, Notation),
    /// A `grammar!`.
    Macro(Box<Macro>),
}

impl Origin {
    pub(super) fn grammar(&self) -> &Grammar {
        match self {
            Self::Plain(file, _) => &file.grammar,
            Self::Macro(read) => &read.grammar,
        }
    }
}

impl Input {
    pub fn grammar(&self) -> &Grammar {
        self.origin.grammar()
    }

    pub fn names(&self) -> Names<'_> {
        Names(self.grammar())
    }

    /// The conflicts that the file says it has.
    pub fn expected_conflicts(&self) -> ConflictCounts {
        let counts = match &self.origin {
            Origin::Plain(file, _) => file.expected_conflicts,
            Origin::Macro(read) => read.ast.header.attributes.conflicts.map(|(counts, _)| counts),
        };
        counts.unwrap_or_default()
    }

    /// The automaton and table by `algorithm`, or else by the grammar's own.
    pub fn tables(&self, algorithm: Option<Algorithm>) -> Result<LrTables, Failure> {
        let algorithm = algorithm.unwrap_or_else(|| match &self.origin {
            Origin::Plain(file, _) => file.algorithm.unwrap_or_default(),
            Origin::Macro(read) => read.ast.header.algorithm(),
        });
        let message = format!("building the {} automaton", Names::algorithm(algorithm));
        progress::during(&message, || LrTables::build(self.grammar(), &self.analysis, algorithm))
            .map_err(|error| match algorithm {
                Algorithm::Lr1 => {
                    self.too_large(error, "; `--algorithm ielr` parses exactly alike")
                }
                _ => self.too_large(error, ""),
            })
    }

    /// The failure for an automaton that passed its limit, with `advice` at its end.
    pub fn too_large(&self, error: TooManyStates, advice: &str) -> Failure {
        let culprit = self.grammar().name(Symbol::Nonterminal(error.nonterminal));
        self.source.refusal(format!("{error}, most of all through `{culprit}`{advice}"))
    }

    /// The entry point of this `name`, or else the first.
    pub fn entry(&self, name: Option<&str>) -> Result<EntryId, Failure> {
        let entries = self.grammar().entries();
        let name_of = |entry: EntryId| self.names().nonterminal_name(entries[entry].nonterminal);
        entries.ids().find(|&entry| name.is_none_or(|name| name == name_of(entry))).ok_or_else(
            || {
                let known = entries.ids().map(name_of).collect::<Vec<_>>().join(", ");
                let name = name.unwrap_or_default();
                self.source
                    .refusal(format!("`{name}` is not an entry point; the grammar has {known}"))
            },
        )
    }

    /// The grammar's own lexer, if it has one.
    pub fn lexicon(&self) -> Option<&Lexicon> {
        match &self.origin {
            Origin::Plain(..) => None,
            Origin::Macro(read) => read.lexicon.as_ref(),
        }
    }

    /// Explains those conflicts of `tables` that are in `scope`.
    pub fn explain(&self, tables: &LrTables, scope: Scope) -> Report {
        let grammar = match &self.origin {
            Origin::Plain(file, _) => &file.grammar,
            Origin::Macro(read) => &read.expansion().grammar,
        };
        let LrTables { automaton, table } = tables;
        let tables = explain::Tables { grammar, analysis: &self.analysis, automaton, table };
        progress::during("explaining the conflicts", || match self.origin {
            Origin::Plain(_, notation) => {
                explain::explain(tables, &PlainSource { grammar, notation }, scope, Budget::DEFAULT)
            }
            Origin::Macro(ref read) => read.written().explain(tables, scope, Budget::DEFAULT),
        })
    }
}
