//! What a railroad diagram shows of a rule: its alternatives as they were written, lists as loops.

use lrgen_core::grammar::{Grammar, NonterminalId, Symbol};
use lrgen_core::id::IdVec;
use lrgen_syntax::definition::{DefinitionId, DefinitionKind, Definitions, Operand};
use lrgen_syntax::expand::{Expansion, Origin};

use super::anchor::Anchor;

/// A regular expression over symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Symbol(Symbol),
    /// An `#[inline]` rule and its name.
    Inline(DefinitionId, String),
    Sequence(Vec<Shape>),
    Choice(Vec<Shape>),
    /// The first shape once or more, with the second between them.
    List(Box<Shape>, Box<Shape>),
}

/// The diagram of one of the user's rules.
#[derive(Clone, Debug)]
pub struct Diagram {
    pub anchor: Anchor,
    pub name: String,
    pub shape: Shape,
}

impl Shape {
    pub const EMPTY: Self = Self::Sequence(Vec::new());

    fn of(symbols: &[Symbol]) -> Self {
        Self::Sequence(symbols.iter().copied().map(Self::Symbol).collect())
    }

    fn list(item: Self, separator: Self) -> Self {
        Self::List(Box::new(item), Box::new(separator))
    }
}

/// A diagram for each nonterminal of a grammar that has no shorthand.
pub fn plain(grammar: &Grammar) -> Vec<Diagram> {
    let own = grammar.nonterminals().ids().filter(|&id| !grammar.is_start_nonterminal(id));
    own.map(|id| nonterminal(grammar, id, alternatives(grammar, id))).collect()
}

fn nonterminal(grammar: &Grammar, id: NonterminalId, shape: Shape) -> Diagram {
    let name = grammar.nonterminals()[id].name.clone();
    Diagram { anchor: Anchor::Symbol(Symbol::Nonterminal(id)), name, shape }
}

fn alternatives(grammar: &Grammar, id: NonterminalId) -> Shape {
    let rules = &grammar.nonterminals()[id].rules;
    let sides: Vec<&[Symbol]> = rules.iter().map(|&it| &grammar.rules()[it].rhs[..]).collect();
    let itself = Symbol::Nonterminal(id);
    let list = match sides[..] {
        [first, second] => list(itself, first, second).or_else(|| list(itself, second, first)),
        _ => None,
    };
    list.unwrap_or_else(|| Shape::Choice(sides.into_iter().map(Shape::of).collect()))
}

/// The loop that `itself → base | step` spells, if it is a list that grows at either end.
fn list(itself: Symbol, base: &[Symbol], step: &[Symbol]) -> Option<Shape> {
    let (growth, separator) = match step {
        [first, rest @ ..] if *first == itself => (rest, rest.strip_suffix(base)?),
        [rest @ .., last] if *last == itself => (rest, rest.strip_prefix(base)?),
        _ => return None,
    };
    if growth.is_empty() || growth.contains(&itself) {
        return None;
    }
    Some(match base {
        [] => Shape::Choice(vec![Shape::EMPTY, Shape::list(Shape::of(growth), Shape::EMPTY)]),
        item => Shape::list(Shape::of(item), Shape::of(separator)),
    })
}

/// A diagram for each nonterminal of a `grammar!`, and then for each `#[inline]` rule in them.
pub fn written(definitions: &Definitions, expansion: &Expansion) -> Vec<Diagram> {
    let Expansion { grammar, origins, .. } = expansion;
    let mut nonterminals = IdVec::filled(definitions.all.len(), None);
    for (id, origin) in origins.iter() {
        if let Origin::Definition(definition) = *origin {
            nonterminals[definition] = Some(id);
        }
    }
    let mut reader = Reader { definitions, nonterminals, inline: Vec::new(), lists: 0 };
    let mut diagrams = Vec::new();
    for (id, origin) in origins.iter() {
        let shape = match *origin {
            Origin::Definition(definition) => reader.definition(definition),
            Origin::Tail(_) => alternatives(grammar, id),
        };
        diagrams.push(nonterminal(grammar, id, shape));
    }
    while let Some(&id) = reader.inline.get(diagrams.len() - origins.len()) {
        let name = definitions.all[id].name.clone();
        diagrams.push(Diagram { anchor: Anchor::Inline(id), name, shape: reader.definition(id) });
    }
    diagrams
}

/// A list within so many others shows as its name. `sep_end` has its separator twice, so nesting
/// without a bound would double a diagram at each level.
const MOST_NESTED_LISTS: usize = 2;

/// Turns shorthand back into shapes. It recurses only as deep as shorthand may nest.
struct Reader<'a> {
    definitions: &'a Definitions,
    nonterminals: IdVec<DefinitionId, Option<NonterminalId>>,
    /// The `#[inline]` rules that were met so far.
    inline: Vec<DefinitionId>,
    /// How many lists are around the shape at hand.
    lists: usize,
}

impl Reader<'_> {
    fn definition(&mut self, id: DefinitionId) -> Shape {
        let Definitions { all, alternatives, .. } = self.definitions;
        let sides = all[id].alternatives.iter().map(|&it| &alternatives[it].operands[..]);
        match (&all[id].kind, &sides.collect::<Vec<_>>()[..]) {
            (DefinitionKind::List, [item, [_itself, separator @ .., _item]]) => {
                self.lists += 1;
                let list = Shape::list(self.sequence(item), self.sequence(separator));
                self.lists -= 1;
                list
            }
            (_, sides) => Shape::Choice(sides.iter().map(|side| self.sequence(side)).collect()),
        }
    }

    fn sequence(&mut self, operands: &[Operand]) -> Shape {
        Shape::Sequence(operands.iter().map(|&operand| self.operand(operand)).collect())
    }

    fn operand(&mut self, operand: Operand) -> Shape {
        let id = match operand {
            Operand::Terminal(terminal) => return Shape::Symbol(Symbol::Terminal(terminal)),
            Operand::Definition(id) => id,
            Operand::Unknown => unreachable!("a faulty grammar has no expansion"),
        };
        let definition = &self.definitions.all[id];
        match (&definition.kind, self.nonterminals[id]) {
            (DefinitionKind::List, Some(id)) if self.lists == MOST_NESTED_LISTS => {
                Shape::Symbol(Symbol::Nonterminal(id))
            }
            (DefinitionKind::List | DefinitionKind::Shorthand, _) => self.definition(id),
            (DefinitionKind::Rule(..), Some(id)) => Shape::Symbol(Symbol::Nonterminal(id)),
            (DefinitionKind::Rule(..), None) => {
                if !self.inline.contains(&id) {
                    self.inline.push(id);
                }
                Shape::Inline(id, definition.name.clone())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use lrgen_core::grammar::TerminalId;
    use lrgen_core::id::Id;

    use super::*;

    /// `A` is the nonterminal, and any other character a terminal.
    fn symbols(text: &str) -> Vec<Symbol> {
        let symbol = |it| match it {
            'A' => Symbol::Nonterminal(NonterminalId::new(0)),
            _ => Symbol::Terminal(TerminalId::new(it as usize)),
        };
        text.chars().map(symbol).collect()
    }

    fn list_of(base: &str, step: &str) -> Option<Shape> {
        list(symbols("A")[0], &symbols(base), &symbols(step))
    }

    fn looped(item: &str, separator: &str) -> Shape {
        Shape::list(Shape::of(&symbols(item)), Shape::of(&symbols(separator)))
    }

    #[test]
    fn lists_become_loops() {
        assert_eq!(list_of("x", "Ax"), Some(looped("x", "")));
        assert_eq!(list_of("xy", "A,xy"), Some(looped("xy", ",")));
        assert_eq!(list_of("x", "x,;A"), Some(looped("x", ",;")));
        assert_eq!(list_of("", "x;A"), Some(Shape::Choice(vec![Shape::EMPTY, looped("x;", "")])));
    }

    #[test]
    fn other_recursion_does_not() {
        for (base, step) in [("x", "A+A"), ("x", "(A)"), ("x", "Ay"), ("", "A"), ("", "AA")] {
            assert_eq!(list_of(base, step), None, "A → {base} | {step}");
        }
    }
}
