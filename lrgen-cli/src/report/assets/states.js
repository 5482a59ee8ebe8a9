// Fills in a state when it is opened, and the cross references of a symbol when they are asked for.

/** The most rows of one kind that a state shows before the reader asks for them. */
const SHORT_TABLE = 40;

/** A heading and a table with a row for each of `entries`. A long one is made on demand. */
function part(title, entries, show, isFolded = entries.length > SHORT_TABLE) {
  if (entries.length === 0) return [];
  const table = () => element("table", { class: "listing" }, entries.map(show));
  const body = isFolded ? unfold(`Show ${entries.length}`, table) : table();
  return [element("h4", {}, title), body];
}

function lookaheadsCell(set, previous) {
  const terminals = members(set);
  const isRepeated = set === previous && terminals.length > SHORT_LIST;
  const content = isRepeated ? faint("as above") : list(terminals, symbolLink);
  return element("td", { class: "lookaheads" }, data.hasLookaheads ? content : []);
}

function itemRow([rule, dot, set], index, items) {
  const number = element("td", { class: "number" }, ruleLink(rule));
  return row(number, cell(ruleElement(rule, dot)), lookaheadsCell(set, items[index - 1]?.[2]));
}

function actionElement({ kind, target }) {
  if (kind === "shift" || kind === "goto") return [`${kind} `, stateLink(target)];
  if (kind === "reduce") return ["reduce ", ruleLink(target), " ", faint(ruleElement(target))];
  return kind === "accept" ? element("b", { class: "good" }, kind) : [kind, faint(" (nonassoc)")];
}

const actionRow = (action) =>
  row(cell(list(action.symbols, symbolLink)), cell(actionElement(action)));

function conflictRow([, terminal, group], all) {
  const rivals = all.filter(({ symbols }) => symbols.includes(terminal));
  return row(
    cell(symbolLink(terminal)),
    cell(rivals.map((action) => element("div", {}, actionElement(action)))),
    cell(element("a", { class: "badge bad", href: href.conflict(group) }, `conflict ${group + 1}`)),
  );
}

/** How the parser gets to a state: each symbol of the path links to the state after it. */
function arrival(state) {
  if (state < data.entries) return element("p", { class: "arrival" }, faint("A start state"));
  const path = pathTo(state).map((it) => stateLink(it, names[symbolInto(it)]));
  const from = list(predecessors(state), stateLink);
  return element("p", { class: "arrival" }, faint("After "), spaced(path), faint(" · from "), from);
}

function stateBody(state) {
  const all = actions(state);
  const ofKind = (...kinds) => all.filter(({ kind }) => kinds.includes(kind));
  const conflicts = data.conflicts.filter(([it]) => it === state);
  const items = [
    part(
      data.hasLookaheads ? "Kernel, with lookaheads" : "Kernel",
      data.states[state].kernel,
      itemRow,
      false,
    ),
    part("Closure", closureItems(state), itemRow),
  ];
  const moves = [
    part("Conflicts", conflicts, (it) => conflictRow(it, all)),
    part("Shifts", ofKind("shift"), actionRow),
    part("Reductions", ofKind("accept", "reduce"), actionRow),
    part("Errors", ofKind("error"), actionRow),
    part("Gotos", ofKind("goto"), actionRow),
    part("Overruled by precedence", overruledActions(state), actionRow),
  ];
  const columns = [element("div", { class: "items" }, items), element("div", {}, moves)];
  return element("div", { class: "body" }, arrival(state), columns);
}

function openState(details) {
  details.open = true;
  if (details.classList.contains("filled")) return;
  details.classList.add("filled");
  details.append(stateBody(Number(details.dataset.state)));
}

/** The rules that use a symbol, and the states that the parser is in just after it. */
function references(symbol) {
  const users = range(0, rules.length - data.entries).filter((it) =>
    rules[it].rhs.includes(symbol),
  );
  const after = range(data.entries, data.states.length).filter((it) => symbolInto(it) === symbol);
  const user = (rule) => ruleLink(rule, `${names[rules[rule].lhs]}\u00a0(${rule + 1})`);
  const line = (label, entries, show) =>
    entries.length > 0 ? [element("div", {}, faint(label), list(entries, show))] : [];
  const leads = after.length === 1 ? "Leads to state " : "Leads to states ";
  const lines = [line("Used in ", users, user), line(leads, after, stateLink)].flat();
  return lines.length > 0 ? lines : [faint("Unused")];
}

function startStates() {
  const isLarge = document.body.classList.contains("large");
  const section = byId("states");
  // The event does not bubble, so it is caught on its way down.
  section.addEventListener("toggle", ({ target }) => target.open && openState(target), true);
  section.querySelectorAll("details[open]").forEach(openState);
  for (const slot of document.querySelectorAll("[data-set]")) {
    slot.replaceChildren(element("span", {}, list(members(slot.dataset.set), symbolLink)));
  }
  for (const slot of document.querySelectorAll("[data-references]")) {
    const symbol = Number(slot.dataset.references);
    const make = () => references(symbol);
    slot.append(...(isLarge ? [unfold("Uses and states", make)] : make()));
  }
}
