// Connects the page's controls. Their state is kept in the URL, so that a link reproduces the view.
import { Action, actionOf } from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { InputError } from "../../support/diagnostic.js";
import { LOOKS } from "../actions.js";
import { operandsIn } from "../operands.js";
import { withSize } from "../strip.js";
import { badge, button, byId, element, fill, variesBadge } from "./dom.js";
import { caseText, type Spot, spotOf } from "./grid.js";
import { chainOf, partnersOf, sizesOf } from "./inspector.js";
import { cellAfter, cellAround, setTabStop } from "./keys.js";
import { loadSubtarget, type PageSubtarget } from "./subtarget.js";
import { treeOf } from "./tree.js";
import { MatrixView } from "./view.js";

/** A size that few targets support, so that the initial query has some steps to show. */
const ODD_SIZE = 17;

const switcher = byId<HTMLSelectElement>("subtarget");
const filterBox = byId<HTMLInputElement>("filter");
const queryBox = byId<HTMLInputElement>("query");
const view = new MatrixView();
const matrix = view.element;
const toggles = LOOKS.map(({ action, name }) => {
  const press = () => {
    toggle.ariaPressed = `${toggle.ariaPressed !== "true"}`;
    applyFilter();
    saveState();
  };
  const toggle = button({ "aria-pressed": "false" }, press, badge(action), name);
  return { action, name, toggle };
});
const pressed = () => toggles.filter(({ toggle }) => toggle.ariaPressed === "true");

let parseQuery: (target: Target, text: string) => Query;
let subtarget: PageSubtarget | undefined;
/** The operand whose sizes are listed. */
let watched: number | undefined;

function saveState(): void {
  const state = {
    subtarget: switcher.length > 1 ? switcher.value : "",
    filter: filterBox.value,
    actions: `${pressed().map(({ name }) => name)}`,
    query: queryBox.value,
  };
  const hash = new URLSearchParams(Object.entries(state).filter(([, value]) => value));
  try {
    history.replaceState(null, "", `#${hash}`);
  } catch {
    // Browsers refuse this call in a sandboxed frame, or when a held key repeats it quickly. The page works without it.
  }
}

function applyFilter(): void {
  const words = filterBox.value.toLowerCase().match(/[^\s,]+/g) ?? [];
  view.setFilter({ words, actions: new Set(pressed().map(({ action }) => action)) });
}

function readQuery({ target }: PageSubtarget): Query | string {
  try {
    // A pasted line from a case file may include an answer or a comment.
    const text = queryBox.value.split(/->|→|#/)[0]!;
    return text.trim() && parseQuery(target, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, hint } = error.diagnostics[0]!;
    return hint ? `${message}; ${hint}` : message;
  }
}

function showQuery(): void {
  if (!subtarget) return;
  const query = readQuery(subtarget);
  const problem = typeof query === "string" ? query : "";
  byId("problem").textContent = problem;
  queryBox.ariaInvalid = `${!!problem}`;
  if (typeof query === "string") {
    for (const id of ["chain", "tree", "partners", "sizes"]) fill(id, []);
    return;
  }
  const operands = operandsIn(query);
  const spot = { query, operand: operands.find((each) => each === watched) ?? operands[0] };
  fill("chain", chainOf(subtarget, query));
  fill(
    "tree",
    treeOf(subtarget.target, query, (emitted) => choose({ query: emitted, operand: undefined })),
  );
  fill("partners", partnersOf(subtarget, spot, chooseIn("partners")));
  fill("sizes", sizesOf(subtarget, spot, chooseIn("sizes")));
  revealCurrentSize();
}

/** Scrolls only the pane of sizes. In a narrow window, `scrollIntoView` would also move the query box out of sight. */
function revealCurrentSize(): void {
  const pane = byId("sizes");
  const current = pane.querySelector('[aria-current="true"]')?.getBoundingClientRect();
  const { top, bottom, height } = pane.getBoundingClientRect();
  if (current && (current.top < top + current.height || current.bottom > bottom))
    pane.scrollTop += current.top - top - height / 2;
}

function choose({ query, operand }: Spot): void {
  queryBox.value = formatQuery(subtarget!.target, query);
  watched = operand;
  showQuery();
  saveState();
}

/** Choosing a query redraws the pane, so the focus must move from the pressed button to its replacement. */
const chooseIn = (id: string) => (spot: Spot) => {
  const buttons = () => [...byId(id).querySelectorAll("button")];
  const place = buttons().indexOf(document.activeElement as HTMLButtonElement);
  choose(spot);
  const isCurrent = (each: HTMLElement) => each.ariaCurrent === "true";
  (buttons().slice(place).find(isCurrent) ?? buttons().findLast(isCurrent))?.focus();
};

const unmark = () => matrix.querySelector("[aria-selected]")?.removeAttribute("aria-selected");

function select(cell: HTMLElement, clientX?: number): void {
  setTabStop(matrix, cell);
  cell.focus({ preventScroll: true });
  const spot = spotOf(cell, clientX);
  if (!spot) return;
  unmark();
  cell.ariaSelected = "true";
  choose(spot);
}

function firstQuery({ target, listed, rowsOf, ask }: PageSubtarget): string {
  for (const opcode of listed) {
    const { sized, operand, cells } = rowsOf(opcode)[0]!;
    const query = sized ? withSize(sized, operand!, ODD_SIZE) : cells.find(Boolean)?.query;
    if (query && actionOf(ask(query)) !== Action.NotFound) return formatQuery(target, query);
  }
  return "";
}

async function showSubtarget(): Promise<void> {
  const index = switcher.selectedIndex;
  matrix.ariaBusy = "true";
  const loaded = await loadSubtarget(index);
  if (index !== switcher.selectedIndex) return;
  subtarget = loaded;
  const { features } = loaded.target;
  byId("features").textContent = features.length > 0 ? `Features: ${features.join(", ")}` : "";
  queryBox.placeholder = firstQuery(loaded);
  queryBox.value ||= queryBox.placeholder;
  // `show` positions the inspector, which must happen before `showQuery` scrolls it to the query's size.
  const drawn = view.show(loaded);
  showQuery();
  await drawn;
}

function restoreState(): Promise<void> {
  const state = new URLSearchParams(location.hash.slice(1));
  const names = [...switcher.options].map(({ value }) => value);
  switcher.selectedIndex = Math.max(0, names.indexOf(state.get("subtarget") ?? ""));
  filterBox.value = state.get("filter") ?? "";
  queryBox.value = state.get("query") ?? "";
  for (const { name, toggle } of toggles)
    toggle.ariaPressed = `${!!state.get("actions")?.split(",").includes(name)}`;
  applyFilter();
  return showSubtarget();
}

byId("legend").append(
  ...toggles.map(({ toggle }) => toggle),
  element("span", {}, variesBadge(), "Varies"),
  element(
    "span",
    {},
    element("span", { class: "badge none" }, "W", element("sub", {}, "1")),
    "Changes type1",
  ),
  element("span", {}, element("span", { class: "badge none" }), "No fit"),
);
switcher.addEventListener("change", () => {
  saveState();
  void showSubtarget();
});
filterBox.addEventListener("input", () => {
  applyFilter();
  saveState();
});
queryBox.addEventListener("input", () => {
  unmark();
  showQuery();
  saveState();
});
matrix.addEventListener("click", (event) => {
  const cell = cellAround(event.target);
  if (cell) select(cell, event.clientX);
});
matrix.addEventListener("pointermove", (event) => {
  const cell = cellAround(event.target);
  const spot = cell && spotOf(cell, event.clientX);
  if (spot) cell.title = caseText(subtarget!, spot.query);
});
matrix.addEventListener("keydown", (event) => {
  const cell = cellAround(event.target);
  const next = cell && (event.key === "Enter" || event.key === " " ? cell : cellAfter(matrix, cell, event));
  if (!next) return;
  event.preventDefault();
  select(next);
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
  if (event.key === "Enter") queryBox.focus();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  filterBox.select();
});
window.addEventListener("hashchange", restoreState);

/**
 * Draws the page. The query parser belongs to the front end, which the report may not import, so the bundle's entry
 * point passes it in.
 */
export function startPage(reader: typeof parseQuery): Promise<void> {
  parseQuery = reader;
  return restoreState();
}
