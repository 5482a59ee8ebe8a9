//! Words a fix in the notation of the user's file.

use super::{Writer, code};
use crate::automaton::Algorithm;
use crate::explain::finding::{Cause, Choice, Fix};
use crate::explain::layout::{paragraph, series};
use crate::explain::source::{Edit, Line, Member, Notation, OriginId, Place};
use crate::grammar::{Associativity, LevelId, Symbol};
use crate::id::Id;

/// More new lines than this are set out as a block.
const MAX_LINES_IN_SENTENCE: usize = 2;

impl Writer<'_> {
    /// What to do, as a sentence that may end in a block of lines.
    pub(super) fn advice(&self, fix: &Fix, cause: Cause) -> String {
        let (edits, choice) = match fix {
            Fix::Algorithm(algorithm) => return self.switch(*algorithm),
            Fix::Edits { edits, choice } => (edits, choice),
        };
        let goal = match choice {
            Some(Choice::First) => "to choose the first, ",
            Some(Choice::Second) => "to choose the second, ",
            None => "",
        };
        let others =
            edits.iter().filter_map(|edit| self.step(edit)).chain(self.inlining(edits, cause));
        let steps: Vec<String> = self.new_lines(edits).into_iter().chain(others).collect();
        let wrapped = |step: &str| match step.split_once('\n') {
            Some((sentence, block)) => format!("{}\n{block}", paragraph(sentence)),
            None => paragraph(step),
        };
        if let [step] = &steps[..] {
            return wrapped(&format!("{goal}{step}"));
        }
        let bullets = steps.iter().map(|it| format!("\n- {}", wrapped(it).replace('\n', "\n  ")));
        format!("{goal}make these changes:{}", bullets.collect::<String>())
    }

    fn switch(&self, algorithm: Algorithm) -> String {
        let for_bison = match (self.source.notation(), algorithm) {
            (Notation::Macro, _) => {
                return format!(
                    "use `#[algorithm({algorithm})]`, the weakest algorithm that works"
                );
            }
            (Notation::Yacc, Algorithm::Ielr) => "; in Bison, `%define lr.type ielr`",
            (Notation::Yacc, Algorithm::Lr1) => "; in Bison, `%define lr.type canonical-lr`",
            _ => "",
        };
        paragraph(&format!(
            "use `--algorithm {algorithm}`, the weakest algorithm that works{for_bison}"
        ))
    }

    /// The wording of an edit that is not merged with others of its kind.
    fn step(&self, edit: &Edit) -> Option<String> {
        Some(match edit {
            Edit::AddLevel(_) | Edit::Inline(_) => return None,
            Edit::SetAssociativity(level, associativity) => {
                let (old, new) =
                    (self.keyword(Associativity::Unspecified), self.keyword(*associativity));
                format!("change `{old}` to `{new}` on {}", self.line_of(*level))
            }
            Edit::Mark(origin, marker) => match self.source.notation() {
                Notation::Macro => {
                    format!("put `#[prec({marker})]` on {}", self.alternative(*origin))
                }
                _ => format!("put `%prec {marker}` at the end of {}", self.alternative(*origin)),
            },
            Edit::Require(origin, separator) => format!(
                "to tell where an item ends, remove the `?` from {} in {}",
                code(separator),
                self.alternative(*origin)
            ),
            Edit::Remove(origin) => {
                format!("remove the later copy of {}", self.alternative(*origin))
            }
        })
    }

    fn inlining(&self, edits: &[Edit], cause: Cause) -> Option<String> {
        let name = |edit: &Edit| match edit {
            Edit::Inline(name) => Some(code(name)),
            _ => None,
        };
        let names: Vec<String> = edits.iter().filter_map(name).collect();
        let (rules, their) = match names.len() {
            0 => return None,
            1 => ("rule", "its"),
            _ => ("rules", "their"),
        };
        let names = series(&names);
        let purpose = match cause {
            Cause::Ambiguous => "the precedence lines can decide",
            _ => "the choice can wait",
        };
        Some(match self.source.notation() {
            Notation::Macro => {
                format!("put `#[inline]` on the {rules} {names}, so that {purpose}")
            }
            _ => format!(
                "inline {names}, so that {purpose}: write {their} alternatives out at \
                 each use, as `#[inline]` does in `grammar!`"
            ),
        })
    }

    /// One step for each place that gets new precedence lines.
    fn new_lines(&self, edits: &[Edit]) -> Vec<String> {
        let lines: Vec<&Line> = edits.iter().filter_map(Edit::line).collect();
        let step = |lines: &[&Line]| {
            let place = self.place(lines[0].place);
            let texts: Vec<String> = lines.iter().map(|line| self.line(line)).collect();
            if texts.len() > MAX_LINES_IN_SENTENCE {
                format!("add these lines{place}:\n    {}", texts.join("\n    "))
            } else if self.source.notation() == Notation::Macro {
                format!("add `{}`{place}", texts.join(" "))
            } else {
                format!("add `{}`{place}", texts.join("` and then `"))
            }
        };
        lines.chunk_by(|a, b| a.place == b.place).map(step).collect()
    }

    fn line(&self, line: &Line) -> String {
        let mut text = self.keyword(line.associativity);
        for member in &line.members {
            text.push(' ');
            text += &match member {
                Member::Token(terminal) => self.name(Symbol::Terminal(*terminal)),
                Member::Marker(name) => name.clone(),
            };
        }
        if self.source.notation() == Notation::Macro { text + ";" } else { text }
    }

    pub(super) fn keyword(&self, associativity: Associativity) -> String {
        let word = match associativity {
            Associativity::Left => "left",
            Associativity::Right => "right",
            Associativity::Nonassoc => "nonassoc",
            Associativity::Unspecified => "precedence",
        };
        if self.source.notation() == Notation::Macro { word.to_owned() } else { format!("%{word}") }
    }

    fn place(&self, place: Place) -> String {
        match place {
            _ if self.grammar.levels().is_empty() => String::new(),
            Place::First => " before the other precedence lines".to_owned(),
            Place::After(level) => format!(" after {}", self.line_of(level)),
            Place::Last => " after the other precedence lines".to_owned(),
        }
    }

    fn line_of(&self, level: LevelId) -> String {
        match self.source.level_name(level) {
            Some(name) => format!("the line for {}", code(&name)),
            None => format!("precedence line {}", level.index() + 1),
        }
    }

    pub(super) fn alternative(&self, origin: OriginId) -> String {
        let symbols = code(&self.source.alternative(origin));
        match self.source.rule_name(origin).map(code) {
            None => format!("the list {symbols}"),
            Some(rule) if symbols == "``" => format!("the empty alternative of {rule}"),
            Some(rule) => format!("the alternative {symbols} of {rule}"),
        }
    }
}
