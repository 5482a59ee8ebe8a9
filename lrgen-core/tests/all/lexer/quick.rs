//! Runs the plan of a fast path as the code that the macro writes for it would run.

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::quick::{Block, ByteSet, Finish, Jump, KeywordTable, Label, QuickPath};
use lrgen_core::lexer::{Case, Extension, Lexer, Outcome};
use lrgen_oracle::lexer::TokenSet;

/// Checks what `path` makes of the start of `text`, and says whether it was sure.
pub fn check(path: &QuickPath, set: &TokenSet, lexer: &Lexer, text: &str) -> bool {
    let winner = lexer.longest_match(text).map(|(id, len)| (&set.patterns[id], len));
    let expected =
        winner.filter(|it| it.0.extension == Extension::None).map(|it| (it.0.outcome, it.1));
    let mut run = Run { bytes: text.as_bytes(), at: 0 };
    if run.sees(path.blanks) {
        assert!(matches!(expected, Some((Outcome::Skip, _))), "{text:?} in {set:?}");
        return true;
    }
    let outcome = match run.branch(&path.start) {
        Exit::Finish(Finish::Unsure) => return false,
        Exit::Finish(Finish::Skip) => Outcome::Skip,
        Exit::Finish(Finish::Token(terminal)) => Outcome::Token(terminal),
        Exit::Finish(Finish::Word(other)) => {
            let table = path.keywords.as_ref().expect("a word has keywords");
            Outcome::Token(keyword(table, &run.bytes[..run.at]).unwrap_or(other))
        }
        Exit::Ahead(label) | Exit::Back(label) => panic!("no block encloses {label:?} in {set:?}"),
    };
    assert_eq!(Some((outcome, run.at)), expected, "{text:?} in {set:?}");
    true
}

fn keyword(table: &KeywordTable, word: &[u8]) -> Option<TerminalId> {
    let mut key = word.to_vec();
    if table.case == Case::Insensitive {
        key.make_ascii_lowercase();
    }
    key.resize(word.len().max(8 * table.words), 0xFF);
    let slot = table.keys.chunks(8 * table.words).position(|it| it == key)?;
    Some(TerminalId::new(u16::from_le_bytes(table.terminals.as_chunks().0[slot]).into()))
}

enum Exit {
    Finish(Finish),
    Ahead(Label),
    Back(Label),
}

struct Run<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Run<'_> {
    fn sees(&self, set: ByteSet) -> bool {
        let contains = |&byte: &u8| if byte < 0x80 { set.ascii >> byte & 1 == 1 } else { set.wide };
        self.bytes.get(self.at).is_some_and(contains)
    }

    fn enter(&mut self, block: &Block) -> Exit {
        loop {
            self.at += 1;
            if !self.bytes[self.at..].starts_with(&block.tail) {
                return Exit::Finish(Finish::Unsure);
            }
            self.at += block.tail.len();
            while self.sees(block.run) {
                self.at += 1;
            }
            match self.branch(block) {
                Exit::Back(label) if block.is_loop && label == block.label => {}
                exit => return exit,
            }
        }
    }

    fn branch(&mut self, block: &Block) -> Exit {
        let exit = match block.arms.iter().find(|arm| self.sees(arm.0)).map(|arm| &arm.1) {
            Some(Jump::Into(inner)) => self.enter(inner),
            Some(&Jump::Ahead(label)) => Exit::Ahead(label),
            Some(&Jump::Back(label)) => Exit::Back(label),
            Some(Jump::Unsure) => Exit::Finish(Finish::Unsure),
            None => Exit::Finish(block.otherwise),
        };
        block.joins.iter().fold(exit, |exit, join| match exit {
            Exit::Ahead(label) if label == join.label => self.enter(join),
            exit => exit,
        })
    }
}
