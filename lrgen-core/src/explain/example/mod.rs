//! Finds the two derivations that show a conflict.

mod apart;
mod complete;
mod graph;
mod lane;
mod unify;

use self::complete::{Completer, Spine, Stack};
use self::graph::{Graph, Precedence};
use self::lane::Lane;
pub(super) use self::lane::NoLane;
use self::unify::{Costs, Outcome, Search};
use super::clash::Clash;
use super::finding::Cause;
use super::request::Tables;
use super::shortest::Shortest;
use super::source::Source;
use super::tree::{Derivation, Node, Step};
use crate::bitset::BitSet;
use crate::grammar::{RuleId, Symbol, TerminalId};

pub(super) struct Examples<'a> {
    graph: Graph<'a>,
    costs: Costs,
    tables: Tables<'a>,
    source: &'a dyn Source,
    shortest: &'a Shortest<'a>,
}

impl<'a> Examples<'a> {
    pub fn new(tables: Tables<'a>, source: &'a dyn Source, shortest: &'a Shortest<'a>) -> Self {
        let graph = Graph::new(tables);
        Self { costs: Costs::new(&graph), graph, tables, source, shortest }
    }

    /// A prefix after which the token can come next in both readings. There is one just if
    /// canonical LR(1) has the conflict too.
    pub fn lane(&self, clash: Clash) -> Result<Lane, NoLane> {
        self.lane_for(clash, [clash.rival, Some(clash.rule)])
    }

    fn lane_for(&self, clash: Clash, rules: [Option<RuleId>; 2]) -> Result<Lane, NoLane> {
        let find = |mode| lane::find(&self.graph, clash.state, clash.token, rules, mode);
        match find(self.modes()[0]) {
            Err(_) if self.modes().len() > 1 => find(Precedence::Ignore),
            result => result,
        }
    }

    /// The ways to search, best first.
    fn modes(&self) -> &'static [Precedence] {
        match self.tables.table.settling_levels().is_empty() {
            true => &[Precedence::Ignore],
            false => &[Precedence::Respect, Precedence::Ignore],
        }
    }

    /// Two derivations of one string if `allowance` steps can find them, and else two that begin
    /// with `lane` and the token.
    pub fn search(
        &self,
        clash: Clash,
        lane: &Lane,
        allowance: &mut usize,
    ) -> (Cause, [Derivation; 2]) {
        if apart::stay_apart(&self.graph, clash, allowance) {
            return (Cause::Lookahead, self.along(clash, lane));
        }
        let states = BitSet::of(self.tables.automaton.states().len(), lane.states.iter().copied());
        let mut cause = Cause::Unknown;
        for (index, &mode) in self.modes().iter().enumerate() {
            let reserve = if index + 1 < self.modes().len() { *allowance / 4 } else { 0 };
            *allowance -= reserve;
            let outcome =
                Search::new(&self.graph, &self.costs, clash, mode, &states).run(allowance);
            *allowance += reserve;
            match outcome {
                Outcome::Found(stacks) => return (Cause::Ambiguous, self.unified(stacks)),
                Outcome::NoAmbiguity => cause = Cause::Lookahead,
                Outcome::OutOfSteps => {}
            }
        }
        (cause, self.along(clash, lane))
    }

    /// Two derivations with a common prefix, for a conflict that has no [`Examples::lane`]. The
    /// token comes next in one of them, if it can.
    pub fn spurious(&self, clash: Clash) -> [Derivation; 2] {
        let mut rules = vec![[None, None]];
        if clash.rival.is_some() {
            rules.extend([[None, Some(clash.rule)], [clash.rival, None]]);
        }
        let lane = rules.into_iter().rev().find_map(|rules| self.lane_for(clash, rules).ok());
        self.along(clash, &lane.expect("some path leads to every state"))
    }

    fn completer(&self) -> Completer<'_> {
        Completer { graph: &self.graph, shortest: self.shortest }
    }

    /// The best spine for `stack`, with `owed` next if that can be.
    fn spine(&self, stack: &Stack, owed: Option<TerminalId>, guide: &Spine) -> Spine {
        let spine = |owed, mode| self.completer().spine(stack, owed, mode, guide);
        let best = self.modes().iter().find_map(|&mode| spine(owed, mode));
        best.or_else(|| spine(None, Precedence::Ignore)).expect("every stack can be completed")
    }

    fn unified(&self, stacks: [Stack; 2]) -> [Derivation; 2] {
        let spine = self.spine(&stacks[0], None, &Spine::default());
        self.trim(&stacks.map(|stack| self.completer().finish(stack, &spine)), |_| true)
    }

    fn along(&self, clash: Clash, lane: &Lane) -> [Derivation; 2] {
        let graph = &self.graph;
        let mut second = Stack::new(graph, lane.states.clone());
        let mut first = second.clone();
        let mut owed = Some(clash.token);
        second.reduce(graph, clash.rule, Some(Step::Dot));
        let guide = self.spine(&second, owed, &Spine::default());
        match clash.rival {
            Some(rule) => first.reduce(graph, rule, Some(Step::Dot)),
            None if clash.token == graph.grammar.end() => {}
            None => {
                first.shift(graph, Symbol::Terminal(clash.token), Some(Step::Dot));
                owed = None;
            }
        }
        let spine = self.spine(&first, owed, &guide);
        let whole =
            [self.completer().finish(first, &spine), self.completer().finish(second, &guide)];
        self.trim(&whole, |node| {
            let after_dot = node.values().rev().take_while(|&&step| step != Step::Dot);
            after_dot.into_iter().any(|step| matches!(step, Step::Leaf(_)))
        })
    }

    /// Cuts away the context that two derivations from a start rule have in common, but keeps a
    /// root that the user knows and that `suffices`.
    fn trim(
        &self,
        whole: &[Derivation; 2],
        suffices: impl Fn(Node<'_, Step>) -> bool,
    ) -> [Derivation; 2] {
        let mut nodes = whole
            .each_ref()
            .map(|tree| tree.root().children().next().expect("a start rule has one symbol"));
        let mut best = nodes;
        while let Some(children) =
            only_difference(nodes).filter(|it| it.iter().all(|&it| suffices(it)))
        {
            nodes = children;
            if let Some(Symbol::Nonterminal(root)) = nodes[0].value().symbol(self.graph.grammar)
                && !self.source.is_hidden(root)
            {
                best = nodes;
            }
        }
        best.map(Node::to_tree)
    }
}

/// The children in which two nodes differ, if they use one rule and differ in just one child, which
/// holds the dot in both.
fn only_difference([first, second]: [Node<'_, Step>; 2]) -> Option<[Node<'_, Step>; 2]> {
    let has_dot = |node: Node<'_, Step>| node.children().any(|it| *it.value() == Step::Dot);
    if first.value() != second.value() || has_dot(first) || has_dot(second) {
        return None;
    }
    let mut differences = first.children().zip(second.children()).filter(|(a, b)| a != b);
    let (first, second) = differences.next()?;
    differences.next().is_none().then_some([first, second])
}
