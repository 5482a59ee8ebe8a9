// The small pieces that the other scripts build the page from. Text is only ever set as text.

/** The most entries of a list that show before the reader asks for the rest. */
const SHORT_LIST = 12;

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat(Infinity)) made.append(child);
  return made;
}

const byId = (id) => document.getElementById(id);
const faint = (...children) => element("span", { class: "faint" }, children);
const spaced = (parts) => parts.flatMap((part, index) => (index === 0 ? [part] : [" ", part]));
const symbolClass = (symbol) => (isTerminal(symbol) ? "terminal" : "nonterminal");

function symbolLink(symbol) {
  if (isStartSymbol(symbol)) return names[symbol];
  return element("a", { class: symbolClass(symbol), href: href.symbol(symbol) }, names[symbol]);
}

const stateLink = (state, text = state) =>
  element("a", { class: "state", href: href.state(state) }, text);

const ruleLink = (rule, text = rule + 1) =>
  isStartRule(rule) ? "" : element("a", { class: "rule", href: href.rule(rule) }, text);

/** A rule, or with a `dot` an item. */
function ruleElement(rule, dot) {
  const parts = rules[rule].rhs.map(symbolLink);
  if (dot !== undefined) parts.splice(dot, 0, element("span", { class: "dot" }, "•"));
  const rhs = parts.length > 0 ? parts : [faint("ε")];
  return spaced([symbolLink(rules[rule].lhs), faint("→"), ...rhs]);
}

/** A button that gives way to what `make` returns, and hands it the focus. */
function unfold(label, make) {
  const button = element("button", { type: "button", class: "more" }, label);
  button.addEventListener("click", () => {
    const rest = element("span", { tabindex: -1 }, make());
    button.replaceWith(rest);
    rest.focus({ preventScroll: true });
  });
  return button;
}

/** `entries` in a row, of which a long list shows only the first few. */
function list(entries, show) {
  if (entries.length === 0) return faint("∅");
  if (entries.length <= SHORT_LIST) return spaced(entries.map((it) => show(it)));
  const cut = SHORT_LIST / 2;
  const part = (start, end) => spaced(entries.slice(start, end).map((it) => show(it)));
  return [part(0, cut), " ", unfold(`${entries.length - cut} more`, () => part(cut))];
}

const cell = (...children) => element("td", {}, children);
const row = (...cells) => element("tr", {}, cells);
