//! A grammar without its actions.

use core::marker::PhantomData;

use crate::grammar::{Grammar, TextGrammar};
use crate::handle::Failure;
use crate::tables::{Code, Reduction, Tables, ValueStack};
use crate::top::Top;
use crate::vocabulary::Vocabulary;

/// Accepts what `G` accepts, but runs no action and builds no value.
pub(crate) struct Recognizer<G>(pub PhantomData<G>);

impl<'input, G: Grammar<'input>> Grammar<'input> for Recognizer<G> {
    type Error = G::Error;
    type Values<const N: usize> = ();

    const TABLES: &'static Tables = G::TABLES;
    const VOCABULARY: &'static Vocabulary = G::VOCABULARY;
    const TRACKS_SPANS: bool = false;

    fn values<const N: usize>() {}

    fn reduce<const N: usize, Site>(
        &mut self,
        (): &mut (),
        reduction: Reduction,
        top: &mut Top<'_, 'input>,
    ) -> Result<Code, Failure<G::Error>> {
        Ok(top.finish(reduction))
    }

    fn discard<const N: usize>((): &mut (), _: ValueStack) {}
}

impl<G: TextGrammar> TextGrammar for Recognizer<G> {
    type Lexer = G::Lexer;
}
