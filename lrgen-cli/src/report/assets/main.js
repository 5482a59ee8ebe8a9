// Starts the page, and makes links land well.

/** In a large report, what comes near the view gets its true height a frame or two later. */
const SETTLING_FRAMES = 4;

function scrollToTarget(target, frames) {
  target.scrollIntoView();
  if (frames > 0) requestAnimationFrame(() => scrollToTarget(target, frames - 1));
}

/** Opens whatever hides the element that `hash` names, and brings it into view with the focus. */
function reveal(hash) {
  const target = byId(hash.slice(1));
  if (!target) return;
  if (target.matches("details[data-state]")) openState(target);
  const fold = target.closest("details");
  if (fold) fold.open = true;
  const control = target.querySelector(":scope > summary") ?? target;
  if (control === target) target.tabIndex = -1;
  control.focus({ preventScroll: true });
  scrollToTarget(target, SETTLING_FRAMES);
}

function startLinks() {
  addEventListener("hashchange", () => reveal(location.hash));
  document.addEventListener("click", ({ target }) => {
    // A link to where the address already points changes nothing, and so fires no event.
    if (target.closest("a")?.getAttribute("href") === location.hash) reveal(location.hash);
  });
  reveal(location.hash);
}

/** Picks out the arrows of the state that has the pointer or the focus. */
function startDrawing() {
  const drawing = document.querySelector("svg.automaton");
  const light = ({ target }) => {
    const state = target.closest(".node")?.dataset.state;
    drawing.classList.toggle("picking", state !== undefined);
    for (const edge of drawing.querySelectorAll(".edge")) {
      edge.classList.toggle("picked", edge.dataset.from === state || edge.dataset.to === state);
    }
  };
  for (const event of ["mouseover", "focusin"]) drawing?.addEventListener(event, light);
  for (const event of ["mouseleave", "focusout"]) {
    drawing?.addEventListener(event, () => light({ target: drawing }));
  }
}

startStates();
startTable();
startDrawing();
startSearch();
startLinks();
