//! Proposes precedence lines for shift/reduce conflicts. Nothing here is offered until it is tried.

use std::cmp::Ordering;

use super::custom::Rank;
use crate::explain::clash::Clash;
use crate::explain::finding::Choice;
use crate::explain::source::{Edit, Line, Member, OriginId, Place, Source};
use crate::grammar::{Associativity, Grammar, LevelId, RuleId, Symbol, TerminalId};
use crate::id::{Id, IdVec};
use crate::sorted::sort_by_key;

/// Advice to mark more alternatives than this would not be followed.
const MAX_MARKS: usize = 2;

/// Sets of edits, each of which should settle all the shift/reduce conflicts among `clashes`.
pub(super) fn proposals(
    grammar: &Grammar,
    source: &dyn Source,
    clashes: &[Clash],
) -> Vec<Vec<Edit>> {
    let mut needs = Needs::new(grammar, source);
    for clash in clashes.iter().filter(|it| it.rival.is_none() && it.token != grammar.end()) {
        needs.add(clash.token, clash.rule);
    }
    if needs.parties.is_empty() && needs.ties.is_empty() || needs.marks.len() > MAX_MARKS {
        return Vec::new();
    }
    if !needs.parties.iter().any(|party| party.is_shifted && party.is_infix) {
        return [Choice::First, Choice::Second].map(|choice| needs.one_sided(choice)).into();
    }
    let lines = needs.customary_lines();
    let mirrored = match &lines[..] {
        [only] => Some(Line { associativity: mirror(only.associativity), ..only.clone() }),
        _ => None,
    };
    let all = std::iter::once(lines).chain(mirrored.map(|line| vec![line]));
    all.map(|lines| needs.edits(lines, Associativity::Left)).collect()
}

/// The reading that a shift/reduce conflict gets from the precedence that `edits` leave.
pub(super) fn winner(
    grammar: &Grammar,
    source: &dyn Source,
    edits: &[Edit],
    clash: Clash,
) -> Option<Choice> {
    // A line is ordered by the old lines before it, and then by its place among the new.
    let old = |level: LevelId| {
        let changed = edits.iter().find_map(|edit| match *edit {
            Edit::SetAssociativity(it, associativity) if it == level => Some(associativity),
            _ => None,
        });
        ((level.index(), usize::MAX), changed.unwrap_or(grammar.levels()[level]))
    };
    let new = |member: Member| {
        let mut lines = edits.iter().filter_map(Edit::line).enumerate();
        let (index, line) = lines.find(|(_, line)| line.members.contains(&member))?;
        Some(((line.place.position(grammar.levels().len()), index), line.associativity))
    };
    let of_token =
        |token| grammar.terminals()[token].level.map(old).or_else(|| new(Member::Token(token)));
    let marked = edits.iter().find_map(|edit| match edit {
        Edit::Mark(origin, name) if *origin == source.origin(clash.rule) => {
            new(Member::Marker(name.clone()))
        }
        _ => None,
    });
    let (rule, _) = marked
        .or_else(|| grammar.rule_level(clash.rule).map(old))
        .or_else(|| of_token(grammar.precedence_terminal(clash.rule)?))?;
    let (token, associativity) = of_token(clash.token)?;
    match (token.cmp(&rule), associativity) {
        (Ordering::Greater, _) => Some(Choice::First),
        (Ordering::Less, _) | (_, Associativity::Left) => Some(Choice::Second),
        (_, Associativity::Right) => Some(Choice::First),
        (_, Associativity::Nonassoc | Associativity::Unspecified) => None,
    }
}

fn mirror(associativity: Associativity) -> Associativity {
    match associativity {
        Associativity::Left => Associativity::Right,
        _ => Associativity::Left,
    }
}

/// A token or marker that needs a level.
struct Party {
    member: Member,
    /// Whether it is the next token in a conflict.
    is_shifted: bool,
    /// A rule in conflict that would take its level.
    reduced: Option<RuleId>,
    /// Whether such a rule has it after an operand.
    is_infix: bool,
}

/// What the conflicts lack.
struct Needs<'a> {
    grammar: &'a Grammar,
    source: &'a dyn Source,
    parties: Vec<Party>,
    /// The alternatives that have no token to take a level from, and their new markers.
    marks: Vec<(OriginId, String)>,
    /// The levels that both sides of a conflict have, with no associativity.
    ties: Vec<LevelId>,
    /// Whether a conflict has a level on one side already, so that the place of a line matters.
    is_anchored: bool,
}

impl<'a> Needs<'a> {
    fn new(grammar: &'a Grammar, source: &'a dyn Source) -> Self {
        let (parties, marks, ties) = Default::default();
        Self { grammar, source, parties, marks, ties, is_anchored: false }
    }

    fn add(&mut self, token: TerminalId, rule: RuleId) {
        let token_level = self.grammar.terminals()[token].level;
        let rule_level = self.grammar.rule_level(rule);
        if let (Some(level), Some(_)) = (token_level, rule_level) {
            if !self.ties.contains(&level) {
                self.ties.push(level);
            }
            return;
        }
        self.is_anchored |= token_level.or(rule_level).is_some();
        if rule_level.is_none() {
            let member = match self.grammar.precedence_terminal(rule) {
                Some(terminal) => Member::Token(terminal),
                None => Member::Marker(self.marker(self.source.origin(rule))),
            };
            let is_infix =
                matches!(self.grammar.rules()[rule].rhs[..], [Symbol::Nonterminal(_), _, ..]);
            let party = self.party(member);
            party.reduced = Some(rule);
            party.is_infix |= is_infix;
        }
        if token_level.is_none() {
            self.party(Member::Token(token)).is_shifted = true;
        }
    }

    fn party(&mut self, member: Member) -> &mut Party {
        let index = self.parties.iter().position(|it| it.member == member).unwrap_or_else(|| {
            self.parties.push(Party { member, is_shifted: false, reduced: None, is_infix: false });
            self.parties.len() - 1
        });
        &mut self.parties[index]
    }

    /// The marker for `origin`, named after its rule.
    fn marker(&mut self, origin: OriginId) -> String {
        if let Some((_, name)) = self.marks.iter().find(|(it, _)| *it == origin) {
            return name.clone();
        }
        let rule = self.source.rule_name(origin).unwrap_or_default();
        let words: Vec<&str> = rule.split(|it: char| !it.is_ascii_alphanumeric()).collect();
        let stem = format!("PREC_{}", words.join("_").trim_matches('_').to_ascii_uppercase());
        let (mut name, mut number) = (stem.clone(), 1);
        while self.source.is_taken(&name) || self.marks.iter().any(|(_, it)| *it == name) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        self.marks.push((origin, name.clone()));
        name
    }

    fn edits(&self, lines: Vec<Line>, tie: Associativity) -> Vec<Edit> {
        let lines = lines.into_iter().map(Edit::AddLevel);
        let marks = self.marks.iter().map(|(origin, name)| Edit::Mark(*origin, name.clone()));
        let ties = self.ties.iter().map(|&level| Edit::SetAssociativity(level, tie));
        lines.chain(marks).chain(ties).collect()
    }

    /// The edits that decide every conflict the same way.
    fn one_sided(&self, choice: Choice) -> Vec<Edit> {
        let shifts = choice == Choice::First;
        let tie = if shifts { Associativity::Right } else { Associativity::Left };
        let line = |is_shifted: bool, place| {
            let parties = self.parties.iter().filter(|it| it.is_shifted == is_shifted);
            let members: Vec<Member> = parties.clone().map(|it| it.member.clone()).collect();
            let meets_itself = is_shifted && parties.into_iter().any(|it| it.reduced.is_some());
            let associativity = if meets_itself { tie } else { Associativity::Unspecified };
            (!members.is_empty()).then_some(Line { associativity, members, place })
        };
        let losers = line(!shifts, if self.is_anchored { Place::First } else { Place::Last });
        let lines = losers.into_iter().chain(line(shifts, Place::Last)).collect();
        self.edits(lines, tie)
    }

    /// Lines for a family of operators, in the customary order.
    fn customary_lines(&self) -> Vec<Line> {
        let mut ranked: Vec<_> = self.parties.iter().map(|it| (self.rank(it), it)).collect();
        sort_by_key(&mut ranked, |(rank, _)| *rank);
        let line = |parties: &[(Rank, &Party)]| Line {
            associativity: parties[0].0.associativity(),
            members: parties.iter().map(|(_, party)| party.member.clone()).collect(),
            place: self.place(parties[0].0),
        };
        ranked.chunk_by(|a, b| a.0 == b.0 && a.0 != Rank::Unfamiliar).map(line).collect()
    }

    fn rank(&self, party: &Party) -> Rank {
        let infix = match party.member {
            Member::Token(terminal) => Rank::of(&self.source.text(terminal)),
            Member::Marker(_) => None,
        };
        let rhs = party.reduced.map(|rule| &self.grammar.rules()[rule].rhs[..]);
        match (party.is_shifted, rhs) {
            (true, Some(_)) => infix.unwrap_or(Rank::Unfamiliar),
            _ if infix == Some(Rank::Conditional) => Rank::Conditional,
            (_, None) => Rank::Postfix,
            (false, Some([_, _])) => Rank::Prefix,
            (false, Some(_)) => Rank::OpenEnded,
        }
    }

    /// The place among the existing lines for operators of `rank`.
    fn place(&self, rank: Rank) -> Place {
        let mut ranks = IdVec::<LevelId, _>::filled(self.grammar.levels().len(), None);
        for (id, terminal) in self.grammar.terminals().iter() {
            if let Some(level) = terminal.level {
                ranks[level] = ranks[level].or(Rank::of(&self.source.text(id)));
            }
        }
        if !self.is_anchored || ranks.values().iter().flatten().all(|&it| it <= rank) {
            return Place::Last;
        }
        let looser = ranks.iter().rfind(|(_, it)| it.is_some_and(|it| it <= rank));
        looser.map_or(Place::First, |(level, _)| Place::After(level))
    }
}
