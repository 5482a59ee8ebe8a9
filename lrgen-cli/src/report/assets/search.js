// The search box: finds symbols, rules and states by name, number or the text of an item.

const MOST_RESULTS = 50;

/** How many symbols on each side of an item's dot can be found. */
const NEAR_DOT = 12;

/** Text as it is compared: in lower case, and with one spelling for the arrow. */
const normalised = (text) =>
  text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/ (->|::=|:)(?= |$)/, " →")
    .trim();

/** A rule, or with a `dot` an item. */
function itemText(rule, dot) {
  const { lhs, rhs } = rules[rule];
  const part = (start, end) => rhs.slice(Math.max(start, 0), end).map((symbol) => names[symbol]);
  if (dot === undefined) return `${names[lhs]} → ${part(0).join(" ") || "ε"}`;
  const before = [...(dot > NEAR_DOT ? ["…"] : []), ...part(dot - NEAR_DOT, dot)];
  const after = [...part(dot, dot + NEAR_DOT), ...(dot + NEAR_DOT < rhs.length ? ["…"] : [])];
  return [names[lhs], "→", ...before, "•", ...after].join(" ");
}

/** All that can be found, in the order in which equally good matches are listed. */
function searchIndex() {
  const entry = (kind, text, link) => ({ kind, text, link, key: normalised(text) });
  const symbols = range(0, names.length - data.entries).map((symbol) => {
    return entry(symbolClass(symbol), names[symbol], href.symbol(symbol));
  });
  const inline = [...document.querySelectorAll("[id^=inline-]")].map((card) => {
    return entry("inline rule", card.querySelector(".name").textContent, `#${card.id}`);
  });
  const own = range(0, rules.length - data.entries).map((rule) => {
    return entry(`rule ${rule + 1}`, itemText(rule), href.rule(rule));
  });
  const items = data.states.flatMap(({ kernel }, state) => {
    return kernel.map(([rule, dot]) =>
      entry(`state ${state}`, itemText(rule, dot), href.state(state)),
    );
  });
  return [...symbols, ...inline, ...own, ...items];
}

/** The best matches for `query`, one for each place. */
function find(index, query) {
  const text = normalised(query);
  const asItem = text.replace(/(^| )\.(?= |$)/, "$1•");
  const [, letter, number] = text.match(/^(?:([sr])(?:tate|ule)? ?)?(\d+)$/) ?? [];
  const numbered = ["state", "rule"]
    .filter((kind) => number !== undefined && kind.startsWith(letter ?? ""))
    .map((kind) => `${kind} ${Number(number)}`);
  const tests = [
    ({ key }) => key === text || key === `"${text}"` || key === `'${text}'`,
    ({ kind }) => numbered.includes(kind),
    ({ key }) => key.startsWith(text) && !key.includes(" → "),
    ({ key }) => key.includes(text) || key.includes(asItem),
  ];
  const found = new Map();
  for (const entry of tests.flatMap((test) => index.filter(test))) {
    if (!found.has(entry.link)) found.set(entry.link, entry);
  }
  return [...found.values()];
}

function resultElement({ kind, text, link }, position) {
  const attributes = { id: `result-${position}`, role: "option", href: link, tabindex: -1 };
  return element("a", attributes, element("span", {}, text), faint(kind));
}

function startSearch() {
  const [input, popup, results, status] = ["query", "popup", "results", "status"].map(byId);
  let index;
  let chosen = 0;

  const setOpen = (isOpen) => {
    popup.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
  };
  const choose = (position) => {
    const options = results.children;
    if (options.length === 0) return input.removeAttribute("aria-activedescendant");
    options[chosen]?.removeAttribute("aria-selected");
    chosen = (position + options.length) % options.length;
    options[chosen].setAttribute("aria-selected", true);
    options[chosen].scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options[chosen].id);
  };
  const update = () => {
    setOpen(input.value.trim() !== "");
    if (popup.hidden) return;
    const found = find((index ??= searchIndex()), input.value);
    results.replaceChildren(...found.slice(0, MOST_RESULTS).map(resultElement));
    const shown = found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ` : "";
    status.textContent = `${shown}${found.length} ${found.length === 1 ? "match" : "matches"}`;
    choose(0);
  };
  const keys = {
    ArrowDown: () => choose(chosen + 1),
    ArrowUp: () => choose(chosen - 1),
    Enter: () => popup.hidden || results.children[chosen]?.click(),
    Escape: () => input.blur(),
  };

  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", (event) => {
    if (!(event.key in keys) || event.isComposing) return;
    event.preventDefault();
    keys[event.key]();
  });
  // The box must keep the focus until the click, or the results would close under the pointer.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  results.addEventListener("click", () => input.blur());
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}
