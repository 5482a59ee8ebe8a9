//! Turns the input of `lrgen parse` into tokens.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use lrgen_core::explain::Notation;
use lrgen_core::grammar::TerminalId;
use lrgen_core::lexer::{Lexeme, Lexer};

use crate::input::{self, Input, Origin};
use crate::output::{Failure, Notice, Severity, SourceFile};

/// Text that a message or a trace quotes is cut to this many characters.
const MAX_EXCERPT: usize = 40;

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct TokenOptions {
    /// The names of tokens, with spaces between them; a literal's quotes may be left out
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    tokens: Option<String>,
    /// Text for a Rust grammar's own lexer, or a textbook grammar's terminals run together
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// A file of such text, or of names if the grammar has no lexer (- for standard input)
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    input: Option<PathBuf>,
}

/// An input, cut into tokens.
pub struct Tokens {
    pub source: SourceFile,
    pub lexemes: Vec<Lexeme>,
    form: Form,
}

/// How an input is written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Names, with spaces between them.
    Names,
    /// Text, in which the longest token wins.
    Text,
}

impl TokenOptions {
    /// Reads the tokens for `input`, the grammar at `grammar_path`.
    pub fn read(&self, input: &Input, grammar_path: &Path) -> Result<Tokens, Failure> {
        let given = |name: &str, text: &String| SourceFile::new(name, text.clone());
        let lack = why_no_text(input);
        let (source, form) = match (&self.tokens, &self.text, &self.input, lack) {
            (_, Some(_), _, Some(reason)) => {
                return Err(input
                    .source
                    .refusal(format!("{reason}; name the tokens with `--tokens`")));
            }
            (_, Some(text), _, None) => (given("<text>", text), Form::Text),
            (_, _, Some(path), _) if path == grammar_path && path == "-" => {
                return Err(Failure::new(
                    "the grammar and the input cannot both be standard input",
                ));
            }
            (_, _, Some(path), Some(_)) => (input::read(path, None)?.0, Form::Names),
            (_, _, Some(path), None) => (input::read(path, None)?.0, Form::Text),
            (names, ..) => {
                (given("<tokens>", names.as_ref().unwrap_or(&String::new())), Form::Names)
            }
        };
        let lexemes = match (input.lexicon(), form) {
            (Some(lexicon), Form::Text) => {
                if !lexicon.hooks.is_empty() {
                    check_extended(input, &lexicon.lexer, &source)?;
                }
                lexicon.lexer.tokenize(source.text()).collect()
            }
            _ => Spellings::new(input).split(source.text(), form),
        };
        Ok(Tokens { source, lexemes, form })
    }
}

/// Why the grammar cannot be given text, if it cannot.
fn why_no_text(input: &Input) -> Option<&'static str> {
    match &input.origin {
        Origin::Plain(_, Notation::Yacc) => Some("a yacc grammar has no lexer to read text with"),
        Origin::Macro(read) if read.lexicon.is_none() => {
            Some("this grammar is `extern`, so it needs Rust code to lex text")
        }
        _ => None,
    }
}

/// An `#[extend]` function cannot run here, so the text must not need one.
fn check_extended(input: &Input, lexer: &Lexer, source: &SourceFile) -> Result<(), Failure> {
    let Some(span) = lexer.first_extended(source.text()) else {
        let remark = "the grammar's `#[extend]` functions are Rust code and cannot run here, but \
                      this text needs none";
        input.source.remark(Severity::Note, remark);
        return Ok(());
    };
    let title = "this needs Rust code to lex: its pattern has an `#[extend]` function";
    let notice = Notice::new(Severity::Error, title).at(span);
    Err(source.failure(&[notice.help("leave it out, or name the tokens with `--tokens`")]))
}

impl Tokens {
    /// The terminal of each token, if it has one.
    pub fn terminals(&self) -> Vec<Option<TerminalId>> {
        self.lexemes.iter().map(|lexeme| lexeme.terminal).collect()
    }

    /// The bytes of the token at `index`. The end of input is just after the last one.
    pub fn span(&self, index: usize) -> Range<usize> {
        let end = self.lexemes.last().map_or(0, |lexeme| lexeme.span.end);
        self.lexemes.get(index).map_or(end..end, |lexeme| lexeme.span.clone())
    }

    /// The text of the token at `index`, cut short if it is long.
    pub fn excerpt(&self, index: usize) -> String {
        let text = &self.source.text()[self.span(index)];
        match text.char_indices().nth(MAX_EXCERPT) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text.to_owned(),
        }
    }

    /// The error for the token at `index`, which is no terminal.
    pub fn unknown(&self, index: usize) -> Notice {
        let text = self.excerpt(index);
        match self.form {
            Form::Text => Notice::new(Severity::Error, format!("no token matches `{text}`")),
            Form::Names => Notice::new(Severity::Error, format!("no terminal is named `{text}`"))
                .help("this input is read as the names of tokens, with spaces between them"),
        }
    }
}

/// The ways to write each terminal of a grammar.
struct Spellings<'a> {
    terminals: HashMap<String, TerminalId>,
    longest: usize,
    lexer: Option<&'a Lexer>,
}

impl<'a> Spellings<'a> {
    /// A terminal goes by its name, by its aliases, and in other quotes or none.
    fn new(input: &'a Input) -> Self {
        let grammar = input.grammar();
        let terminals = grammar.terminals().iter().filter(|&(id, _)| id != grammar.end());
        let mut spellings: Vec<_> = terminals.map(|(id, it)| (it.name.clone(), id)).collect();
        if let Origin::Plain(file, _) = &input.origin {
            spellings.extend(file.aliases.iter().map(|(id, alias)| (alias.clone(), *id)));
        }
        let literals = spellings.iter().filter_map(|(name, id)| Some((unquoted(name)?, *id)));
        let requoted: Vec<_> = literals
            .flat_map(|(text, id)| {
                let bare = (!text.contains(char::is_whitespace)).then(|| text.to_owned());
                let quoted = [format!("'{text}'"), format!("\"{text}\"")];
                quoted.into_iter().chain(bare).map(move |spelling| (spelling, id))
            })
            .collect();
        spellings.extend(requoted);
        Self {
            longest: spellings.iter().map(|(spelling, _)| spelling.len()).max().unwrap_or(0),
            // Of two terminals with one spelling, the one that came by it first is put in last.
            terminals: spellings.into_iter().rev().collect(),
            lexer: input.lexicon().map(|lexicon| &lexicon.lexer),
        }
    }

    /// The tokens of `text`. Unless they are terminals, a last `$` and a lone `ε` are none.
    fn split(&self, text: &str, form: Form) -> Vec<Lexeme> {
        let mut lexemes = Vec::new();
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (terminal, length) = self.first_token(rest, form);
            let start = text.len() - rest.len();
            lexemes.push(Lexeme { terminal, span: start..start + length });
            rest = rest[length..].trim_start();
        }
        let is_mark = |it: &Lexeme, mark| it.terminal.is_none() && &text[it.span.clone()] == mark;
        lexemes.pop_if(|last| is_mark(last, "$"));
        if matches!(&lexemes[..], [only] if is_mark(only, "ε") || is_mark(only, "ϵ")) {
            lexemes.clear();
        }
        lexemes
    }

    /// The terminal that `text` starts with and its length, or else its first word.
    fn first_token(&self, text: &str, form: Form) -> (Option<TerminalId>, usize) {
        let spelled = (1..=self.longest).rev().find_map(|length| {
            let (spelling, rest) = text.split_at_checked(length)?;
            let can_end = form == Form::Text || rest.chars().next().is_none_or(char::is_whitespace);
            Some((Some(*can_end.then(|| self.terminals.get(spelling))??), length))
        });
        spelled.unwrap_or_else(|| {
            let word = text.split(char::is_whitespace).next().unwrap_or(text);
            (self.lex(word), word.len())
        })
    }

    /// The terminal of a `word` that is one whole token to the grammar's lexer, as `12` may be.
    fn lex(&self, word: &str) -> Option<TerminalId> {
        self.lexer?.tokenize(word).next().filter(|it| it.span == (0..word.len()))?.terminal
    }
}

fn unquoted(name: &str) -> Option<&str> {
    let inside = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or(inside('\'')).filter(|text| !text.is_empty())
}
