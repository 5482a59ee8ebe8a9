// The grammar and its automaton, from the JSON that `data.rs` writes.
// A symbol, rule or state is its index; terminals are the first symbols.

const data = JSON.parse(document.getElementById("data").textContent);
const names = [...data.terminals, ...data.nonterminals];
const rules = data.rules.map(([lhs, ...rhs]) => ({ lhs, rhs }));
const rulesOf = names.map(() => []);
rules.forEach(({ lhs }, rule) => rulesOf[lhs].push(rule));
const conflictGroups = new Map(data.conflicts.map(([s, t, group]) => [`${s} ${t}`, group]));

const isTerminal = (symbol) => symbol < data.terminals.length;
const isStartSymbol = (symbol) => symbol >= names.length - data.entries;
const isStartRule = (rule) => rule >= rules.length - data.entries;
const range = (start, end) => Array.from({ length: end - start }, (_, index) => start + index);

/** The links to the elements that `anchor.rs` names. */
const href = {
  symbol: (symbol) =>
    isTerminal(symbol) ? `#terminal-${symbol}` : `#nonterminal-${symbol - data.terminals.length}`,
  rule: (rule) => `#rule-${rule + 1}`,
  state: (state) => `#state-${state}`,
  conflict: (group) => `#conflict-${group + 1}`,
};

/** The members of a set, in ascending order. An absent set is empty. */
function members(set) {
  const runs = data.sets[set] ?? [];
  const found = [];
  for (let at = 0; at < runs.length; at += 2) {
    for (let offset = 0; offset < runs[at + 1]; offset++) found.push(runs[at] + offset);
  }
  return found;
}

function contains(set, member) {
  const runs = data.sets[set];
  for (let at = 0; at < runs.length && runs[at] <= member; at += 2) {
    if (member < runs[at] + runs[at + 1]) return true;
  }
  return false;
}

/** The symbol on every transition into a state that is no start state. */
function symbolInto(state) {
  const [rule, dot] = data.states[state].kernel[0];
  return rules[rule].rhs[dot - 1];
}

const statesWhere = (test) => range(0, data.states.length).filter((it) => test(data.states[it]));
const predecessors = (state) => statesWhere(({ successors }) => contains(successors, state));

/** The states on a shortest path to `state`, without the start state. */
function pathTo(state) {
  const path = [];
  while (state >= data.entries) {
    path.push(state);
    // States are numbered breadth first, so the first predecessor is the nearest to a start.
    state = data.states.findIndex(({ successors }) => contains(successors, state));
  }
  return path.reverse();
}

/** The items that the closure adds to a state, as `[rule, dot, lookaheads]`. */
function closureItems(state) {
  const { predicted = [] } = data.states[state];
  return predicted.flatMap(([symbol, set]) => rulesOf[symbol].map((rule) => [rule, 0, set]));
}

/** The group of the conflict in a cell, if it has one. */
const conflictAt = (state, symbol) => conflictGroups.get(`${state} ${symbol}`);

/** Every action of a state as `{kind, target, symbols}`, those that win a conflict first. */
function actions(state) {
  const { successors, reductions = [], unshifted, errors } = data.states[state];
  const dropped = new Set(members(unshifted));
  const moves = members(successors)
    .map((target) => [symbolInto(target), target])
    .filter(([symbol]) => !dropped.has(symbol))
    .sort(([a], [b]) => a - b)
    .map(([it, target]) => ({ kind: isTerminal(it) ? "shift" : "goto", target, symbols: [it] }));
  const completions = reductions.map(([target, set]) => {
    return { kind: isStartRule(target) ? "accept" : "reduce", target, symbols: members(set) };
  });
  const refusals = errors === undefined ? [] : [{ kind: "error", symbols: members(errors) }];
  const order = ["shift", "accept", "reduce", "error", "goto"];
  return [...moves, ...completions, ...refusals].sort(
    (a, b) => order.indexOf(a.kind) - order.indexOf(b.kind),
  );
}

/** The actions that a state's items call for, and that precedence took out of the table. */
function overruledActions(state) {
  const { kernel, successors, reductions = [], unshifted } = data.states[state];
  const dropped = new Set(members(unshifted));
  const shifts = members(successors)
    .filter((target) => dropped.has(symbolInto(target)))
    .map((target) => ({ kind: "shift", target, symbols: [symbolInto(target)] }));
  const kept = new Map(reductions);
  const lost = [...kernel, ...closureItems(state)]
    .filter(([rule, dot]) => dot === rules[rule].rhs.length && !isStartRule(rule))
    .map(([target, , set]) => {
      const reduced = new Set(members(kept.get(target)));
      return { kind: "reduce", target, symbols: members(set).filter((it) => !reduced.has(it)) };
    });
  return [...shifts, ...lost.filter(({ symbols }) => symbols.length > 0)];
}
