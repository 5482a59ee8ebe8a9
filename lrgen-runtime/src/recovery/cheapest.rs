//! Finds the fewest insertions and deletions that let the parse go on.
//!
//! This is CPCT+ (Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers",
//! 2020): a breadth-first search over edits, in which shifts are free and no insertion follows a
//! deletion. Of the repairs at the first cost that has any, the one that parses furthest wins.
//!
//! The paper reports every such repair and stops on a clock. Here one is chosen by a fixed order,
//! so equal configurations can simply be dropped, and the budget counts steps.

use alloc::vec::Vec;

use super::edit::Edit;
use super::notes::Notes;
use super::scene::{ENOUGH_SHIFTS, Position, Repair, Scene};
use super::stacks::{Outcome, StackId};
use crate::token::Terminal;

/// The steps for the search: enough for three or four edits in a language the size of Lua.
const SEARCH_STEPS: usize = 40_000;
/// The steps for finding which repair parses furthest.
const RACE_STEPS: usize = 10_000;
/// The stretches between invalid tokens, each too short to go on in, that a repair may pass.
const MOST_ISLANDS: usize = 2;

#[derive(Clone, Copy)]
struct NodeId(usize);

/// Where some edits have led.
#[derive(Clone, Copy)]
struct Node {
    stack: StackId,
    /// The number of tokens passed.
    index: usize,
    last: Option<(NodeId, Edit)>,
}

impl Node {
    /// With the index, it tells the stack. Few nodes share it, even in a long run of deletions.
    fn number(self) -> usize {
        self.stack.0 + self.index
    }
}

struct Search<'a, 'scene> {
    scene: &'a mut Scene<'scene>,
    /// In order of cost.
    nodes: Vec<Node>,
    /// Where the nodes of the cost that is being tried start.
    newest: usize,
    /// The node that an edit led to, by number and index.
    seen: Notes<usize, NodeId>,
    repairs: Vec<NodeId>,
}

/// The cheapest repair of the error at `fault`.
pub(super) fn repair(scene: &mut Scene<'_>, fault: Position) -> Option<Repair> {
    if is_garbled(scene, fault.index) {
        return None;
    }
    let last_step = scene.stacks.steps + SEARCH_STEPS;
    let nodes = Vec::from([Node { stack: fault.stack, index: fault.index, last: None }]);
    let mut seen = Notes::new();
    seen.add(nodes[0].number(), fault.index, NodeId(0));
    let mut search = Search { scene, nodes, newest: 0, seen, repairs: Vec::new() };
    while search.repairs.is_empty() && search.newest < search.nodes.len() {
        let cheaper = search.newest..search.nodes.len();
        search.newest = cheaper.end;
        for id in cheaper {
            if search.scene.stacks.steps <= last_step {
                search.expand(NodeId(id));
            }
        }
    }
    let winner = search.furthest()?;
    let winner @ Node { stack, index, .. } = search.nodes[winner.0];
    let mut edits: Vec<_> = search.edits_backwards(winner).collect();
    edits.reverse();
    Some(Repair { edits, to: Position { stack, index } })
}

/// Whether invalid tokens stand so thick from `index` on that the search could not get past them.
fn is_garbled(scene: &mut Scene<'_>, mut index: usize) -> bool {
    let invalid = Some(scene.stacks.tables.invalid());
    let (mut islands, mut length) = (0, 0);
    while islands <= MOST_ISLANDS && length < ENOUGH_SHIFTS {
        if scene.ahead.terminal(index) != invalid {
            length += 1;
        } else if length > 0 {
            (islands, length) = (islands + 1, 0);
        }
        index += 1;
    }
    islands > MOST_ISLANDS
}

impl Search<'_, '_> {
    /// Tries every edit.
    fn expand(&mut self, id: NodeId) {
        let Node { stack, index, last } = self.nodes[id.0];
        let (tables, insertable) = (self.scene.stacks.tables, self.scene.insertable);
        let next = self.scene.ahead.terminal(index);
        // Neighbouring edits commute, so try one order. An invalid token must go, so it goes first.
        let may_insert = next != Some(tables.invalid())
            && !matches!(last, Some((_, Edit::Delete(it))) if it != tables.invalid());
        if may_insert {
            self.insert(id, &insertable.literals);
        }
        if let Some(next) = next.filter(|&it| it != tables.end) {
            self.reach(Node { stack, index: index + 1, last: Some((id, Edit::Delete(next))) });
        }
        if may_insert {
            self.insert(id, &insertable.others);
        }
    }

    fn insert(&mut self, id: NodeId, terminals: &[Terminal]) {
        let Node { stack, index, .. } = self.nodes[id.0];
        for &terminal in terminals {
            if let Some(stack) = self.scene.stacks.shift(stack, terminal) {
                self.reach(Node { stack, index, last: Some((id, Edit::Insert(terminal))) });
            }
        }
    }

    /// Takes in the result of an edit: as a repair, or else with the shifts that can follow it.
    fn reach(&mut self, mut node: Node) {
        if let Some(NodeId(twin)) = self.seen.get(node.number(), node.index) {
            if twin >= self.newest && self.harm(node) < self.harm(self.nodes[twin]) {
                self.nodes[twin] = node;
            }
            return;
        }
        let mut id = self.add(node);
        self.seen.add(node.number(), node.index, id);
        if self.scene.goes_on(node.stack, node.index) {
            return self.repairs.push(id);
        }
        for _ in 1..ENOUGH_SHIFTS {
            let Some(terminal) = self.scene.ahead.terminal(node.index) else { break };
            let Some(stack) = self.scene.stacks.shift(node.stack, terminal) else { break };
            node = Node { stack, index: node.index + 1, last: Some((id, Edit::Keep(terminal))) };
            id = self.add(node);
        }
    }

    fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        NodeId(self.nodes.len() - 1)
    }

    /// Runs the repairs side by side until one is left. Two that come to one stack are a tie.
    fn furthest(&mut self) -> Option<NodeId> {
        let last_step = self.scene.stacks.steps + RACE_STEPS;
        let mut by_harm: Vec<Vec<_>> = Vec::new();
        for &id in &self.repairs {
            let harm = self.harm(self.nodes[id.0]);
            by_harm.resize(by_harm.len().max(harm + 1), Vec::new());
            by_harm[harm].push((id, self.nodes[id.0].stack));
        }
        let mut runners = by_harm.concat();
        let mut index = runners.iter().map(|(id, _)| self.nodes[id.0].index).min()?;
        let mut survivors = Vec::new();
        while runners.len() > 1 && self.scene.stacks.steps <= last_step {
            survivors.clear();
            for &(id, stack) in &runners {
                if self.nodes[id.0].index > index {
                    survivors.push((id, stack));
                    continue;
                }
                let is_level = |&(other, _): &&(NodeId, _)| self.nodes[other.0].index <= index + 1;
                match self.scene.read(stack, index) {
                    Outcome::Accepted => return Some(id),
                    Outcome::Shifted(next)
                        if survivors.iter().filter(is_level).all(|it| it.1 != next) =>
                    {
                        survivors.push((id, next));
                    }
                    Outcome::Shifted(_) | Outcome::Rejected => {}
                }
            }
            if survivors.is_empty() {
                break;
            }
            core::mem::swap(&mut runners, &mut survivors);
            index += 1;
        }
        Some(runners[0].0)
    }

    /// Breaks ties. To lose what the user wrote is worse than to add punctuation, and better than
    /// to make up a name or a number.
    fn harm(&self, node: Node) -> usize {
        let harm = |edit: Edit| match edit {
            Edit::Insert(terminal) if self.scene.insertable.others.contains(&terminal) => 2,
            Edit::Delete(_) => 1,
            Edit::Insert(_) | Edit::Keep(_) => 0,
        };
        self.edits_backwards(node).map(harm).sum()
    }

    fn edits_backwards(&self, node: Node) -> impl Iterator<Item = Edit> {
        core::iter::successors(node.last, |(id, _)| self.nodes[id.0].last).map(|(_, edit)| edit)
    }
}
