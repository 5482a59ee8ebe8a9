// The ACTION and GOTO table. A large one is shown a page at a time, with only its filled columns.

/** The most cells that one page of the table may have, were every column filled. */
const PAGE_CELLS = 25000;

const columnCount = names.length - data.entries;
const pageRows = Math.max(10, Math.floor(PAGE_CELLS / columnCount / 10) * 10);
const isPaged = data.states.length > pageRows;

/** The actions of a state by symbol. */
function cellsOf(state) {
  const cells = new Map();
  for (const action of actions(state)) {
    for (const symbol of action.symbols) cells.set(symbol, [...(cells.get(symbol) ?? []), action]);
  }
  return cells;
}

function entry({ kind, target }) {
  if (kind === "shift") return stateLink(target, `s${target}`);
  if (kind === "goto") return stateLink(target);
  if (kind === "reduce") return ruleLink(target, `r${target + 1}`);
  return kind === "accept" ? element("b", { class: "good" }, "acc") : faint("err");
}

function tableCell(state, symbol, found = []) {
  const group = conflictAt(state, symbol);
  if (group === undefined) return cell(found.map(entry));
  const label = `Conflict ${group + 1}`;
  const why = element("a", { href: href.conflict(group), "aria-label": label, title: label }, "⚠");
  return element("td", { class: "conflicted" }, spaced([...found.map(entry), why]));
}

function tablePage(first) {
  const states = range(first, Math.min(first + pageRows, data.states.length));
  const rows = states.map(cellsOf);
  const columns = range(0, columnCount).filter((it) => !isPaged || rows.some((r) => r.has(it)));
  const halves = [
    ["ACTION", columns.filter(isTerminal).length],
    ["GOTO", columns.filter((it) => !isTerminal(it)).length],
  ].filter(([, span]) => span > 0);
  const heading = (scope, content, span = 1) => element("th", { scope, colspan: span }, content);
  const body = states.map((state, index) => {
    const cells = columns.map((symbol) => tableCell(state, symbol, rows[index].get(symbol)));
    return row(heading("row", stateLink(state)), cells);
  });
  const head = [
    row(
      cell(),
      halves.map(([title, span]) => heading("colgroup", title, span)),
    ),
    row(
      heading("col", "State"),
      columns.map((symbol) => heading("col", symbolLink(symbol))),
    ),
  ];
  return element(
    "table",
    { class: "grid" },
    [1, ...halves.map(([, span]) => span)].map((span) => element("colgroup", { span })),
    element("thead", {}, head),
    element("tbody", {}, body),
  );
}

function startTable() {
  const show = (first) => byId("grid").replaceChildren(tablePage(first));
  if (!isPaged) return show(0);
  const options = range(0, Math.ceil(data.states.length / pageRows)).map((page) => {
    const [first, end] = [page * pageRows, Math.min((page + 1) * pageRows, data.states.length)];
    return element("option", { value: first }, `${first} to ${end - 1}`);
  });
  const pages = element("select", {}, options);
  pages.addEventListener("change", () => show(Number(pages.value)));
  const hint = faint(" Columns that are empty in these states are left out.");
  byId("grid").before(element("label", { class: "option" }, "States ", pages, hint));
  show(0);
}
