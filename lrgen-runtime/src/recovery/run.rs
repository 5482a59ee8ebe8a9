//! A parse that goes on after errors: it reports each, finds a way on, and takes it.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};

use super::detour::Detours;
use super::edit::{self, Edit};
use super::feed::Feed;
use super::scene::{Insertable, Position, Scene};
use super::skip::{self, Skip};
use super::source::{Order, TriedSource};
use super::stacks::Stacks;
use super::{cheapest, closing};
use crate::entries::Origin;
use crate::error::{Error, ErrorKind};
use crate::grammar::Grammar;
use crate::machine::{Halt, Machine};
use crate::span::Span;
use crate::token::{Terminal, Token};
use crate::vocabulary::Spelling;

/// How a parse ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Accepted,
    GaveUp,
}

enum Way {
    Skip(Terminal, Skip),
    Repair(Vec<Edit>),
}

pub(super) struct Run<
    'input,
    G: Grammar<'input>,
    F: Feed<'input, G>,
    const ENTRIES: usize,
    const VALUES: usize,
> {
    pub machine: Machine<'input, G, ENTRIES, VALUES>,
    pub errors: Vec<Error<G::Error>>,
    source: TriedSource<'input, G, F>,
    max_errors: usize,
    /// Worked out at the first error.
    insertable: Option<Insertable>,
    detours: Detours,
}

impl<'input, G, F, const ENTRIES: usize, const VALUES: usize> Run<'input, G, F, ENTRIES, VALUES>
where
    G: Grammar<'input>,
    F: Feed<'input, G>,
{
    pub fn new(machine: Machine<'input, G, ENTRIES, VALUES>, feed: F, max_errors: usize) -> Self {
        Self {
            machine,
            errors: Vec::new(),
            source: TriedSource::new(feed),
            max_errors,
            insertable: None,
            detours: Detours::new(),
        }
    }

    pub fn finish(&mut self) -> End {
        loop {
            if let Break(end) = self.pass_one_error() {
                return end;
            }
        }
    }

    fn pass_one_error(&mut self) -> ControlFlow<End> {
        self.drive(Order::Input)?;
        let Some(fault) = self.source.queue.front().map(|it| it.token) else {
            let (failure, span) =
                (self.source.queue.take_failure(), Span::empty_at(self.source.queue.end));
            self.errors.extend(failure.map(|error| Error::new(ErrorKind::User(error), span)));
            return Break(End::GaveUp);
        };
        self.report(fault)?;
        match self.find_way() {
            Some(Way::Skip(error, skip)) => self.skip(error, skip)?,
            Some(Way::Repair(edits)) => self.repair(&edits)?,
            None => return Break(End::GaveUp),
        }
        self.move_on()
    }

    /// The one copy of the driver that recovery has.
    #[inline(never)]
    fn drive(&mut self, order: Order) -> ControlFlow<End> {
        self.source.order = order;
        match self.machine.run(&mut self.source) {
            Halt::Accepted => Break(End::Accepted),
            Halt::Starved => Continue(()),
            halt => {
                self.errors.extend(self.machine.outcome(halt).err());
                Break(End::GaveUp)
            }
        }
    }

    fn report(&mut self, fault: Token) -> ControlFlow<End> {
        let stack = self.machine.configuration();
        let mut error = Error::syntax(G::VOCABULARY, stack, fault);
        if self.source.incomplete
            || error.is_incomplete()
            || self.source.queue.feed.could_grow(fault.span.start, stack)
        {
            error.mark_incomplete();
        }
        self.errors.push(error);
        if self.errors.len() < self.max_errors { Continue(()) } else { Break(End::GaveUp) }
    }

    fn find_way(&mut self) -> Option<Way> {
        let mut scene = Scene {
            stacks: Stacks::new(self.machine.configuration()),
            ahead: &mut (&mut self.source.queue, &self.machine.grammar),
            insertable: self.insertable.get_or_insert_with(Self::insertable),
        };
        if let Some(error) = G::VOCABULARY.error()
            && let Some(skip) = skip::find(&mut scene, error)
        {
            return Some(Way::Skip(error, skip));
        }
        let Some(cheapest) = cheapest::repair(&mut scene, Position::START) else {
            return closing::repair(&mut scene).map(Way::Repair);
        };
        Some(Way::Repair(self.detours.improve(&mut scene, cheapest).edits))
    }

    fn insertable() -> Insertable {
        let info = |terminal: &Terminal| &G::VOCABULARY.tokens[terminal.index()];
        let (mut literals, others): (Vec<_>, _) = G::VOCABULARY
            .terminals()
            .filter(|it| info(it).insertion.is_some_and(|text| F::could_yield(*it, text)))
            .partition(|it| matches!(info(it).spelling, Spelling::Literal(_)));
        // Of equally good repairs the first wins, so start with those that add the least meaning.
        literals.sort_by_key(|it| match info(it).spelling {
            Spelling::Literal("," | ";") => 0,
            Spelling::Literal(")" | "]" | "}") => 1,
            Spelling::Literal(text) if !text.starts_with(char::is_alphabetic) => 2,
            _ => 3,
        });
        Insertable { literals, others }
    }

    fn skip(&mut self, error: Terminal, Skip { entries, tokens }: Skip) -> ControlFlow<End> {
        let mut skipped: Option<Span> = None;
        for _ in 0..entries {
            let entry = self.machine.pop();
            if entry.origin == Origin::Read {
                skipped = Some(Span { start: entry.span.start, ..skipped.unwrap_or(entry.span) });
            }
        }
        for _ in 0..tokens {
            if let Some(dropped) = self.source.queue.take(&self.machine.grammar) {
                let span = dropped.token.span;
                skipped = Some(Span { end: span.end, ..skipped.unwrap_or(span) });
            }
        }
        if let (Some(reported), Some(skipped)) = (self.errors.last_mut(), skipped) {
            reported.cover(skipped);
        }
        self.drive(Order::Error(error, skipped))
    }

    /// Makes `edits`. If they pass a further fault, that is an error of its own with its own edits.
    fn repair(&mut self, edits: &[Edit]) -> ControlFlow<End> {
        let (mut reported, mut first) = (self.errors.len() - 1, 0);
        let mut passed = 0;
        let flow = edits.iter().try_for_each(|&edit| {
            if let Some(fault) = self.further_fault(&edits[first..passed]) {
                self.errors[reported].assume(edit::describe(&edits[first..passed], G::VOCABULARY));
                (reported, first) = (reported + 1, passed);
                self.report(fault).map_break(Some)?;
            }
            passed += 1;
            match edit {
                Edit::Insert(terminal) => self.drive(Order::Insertion(terminal)).map_break(Some),
                Edit::Keep(terminal) => self.keep(terminal),
                Edit::Delete(_) => {
                    self.source.queue.take(&self.machine.grammar);
                    Continue(())
                }
            }
        });
        self.errors[reported].assume(edit::describe(&edits[first..passed], G::VOCABULARY));
        flow.break_value().flatten().map_or(Continue(()), Break)
    }

    /// The next token, if after the edits `made` it is at fault for a reason of its own.
    fn further_fault(&self, made: &[Edit]) -> Option<Token> {
        let next = self.source.queue.front()?.token;
        let is_at_fault = match made.last()? {
            Edit::Delete(_) => next.terminal == G::TABLES.invalid(),
            Edit::Keep(_) => !self.machine.configuration().accepts(next.terminal),
            Edit::Insert(_) => false,
        };
        is_at_fault.then_some(next)
    }

    /// Shifts the next token, which was a `terminal` when the repair was found. If an `extern`
    /// guard now makes something else of it, the rest of the repair is void.
    fn keep(&mut self, terminal: Terminal) -> ControlFlow<Option<End>> {
        let next = self.source.queue.front().map(|it| F::classify_again(&self.machine.grammar, it));
        if next != Some(terminal) {
            return Break(None);
        }
        self.drive(Order::Token).map_break(Some)
    }

    /// Drops the token at which the parse was to go on, if an action has since changed what an
    /// `extern` guard makes of it. So every error passes a token, and the parse must end.
    fn move_on(&mut self) -> ControlFlow<End> {
        let Some(next) = self.source.queue.take(&self.machine.grammar) else { return Continue(()) };
        if self.machine.configuration().accepts(next.token.terminal) {
            self.source.queue.put_back(next);
        } else if next.token.terminal == G::TABLES.end {
            return Break(End::GaveUp);
        }
        Continue(())
    }
}
