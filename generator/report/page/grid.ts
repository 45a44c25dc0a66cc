// Draws the matrix, and maps each cell back to its query.
import {
  type Action,
  actionOf,
  formatStep,
  formatType,
  isInteger,
  type Type,
  typeIndexOf,
} from "legalgen/runtime";
import { formatQuery, type Query } from "../../core/query.js";
import { changesAnother, lookOf } from "../actions.js";
import type { MatrixCell, MatrixRow } from "../matrix.js";
import { nameOfOperand } from "../operands.js";
import { groupOf } from "../sheet.js";
import { withSize } from "../strip.js";
import { byId, classOf, element } from "./dom.js";
import { axis, drawStrip, STRIP_WIDTH, sizeAt } from "./strips.js";
import type { PageSubtarget } from "./subtarget.js";

/** A query, and the operand whose row it was chosen from. */
export interface Spot {
  readonly query: Query;
  readonly operand: number | undefined;
}

/** The rows of one opcode. */
export interface Block {
  readonly element: HTMLElement;
  readonly opcode: number;
  readonly actions: ReadonlySet<Action>;
}

const HOW_TO_READ = "Each cell uses the column’s type, with the best types for the other operands.";

const spots = new WeakMap<Element, Spot>();

/** The query of a cell. In a strip, `clientX` selects the size. */
export function spotOf(cell: Element, clientX?: number): Spot | undefined {
  const spot = spots.get(cell);
  if (!spot || clientX === undefined || !cell.classList.contains("strip")) return spot;
  const size = sizeAt(clientX - cell.getBoundingClientRect().left);
  return { ...spot, query: withSize(spot.query, spot.operand!, size) };
}

export const caseText = ({ target, ask }: PageSubtarget, query: Query): string =>
  `${formatQuery(target, query)} → ${formatStep(target.pointers, ask(query))}`;

const startsGroup = (columns: readonly Type[], index: number) =>
  index === 0 || groupOf(columns[index]!) !== groupOf(columns[index - 1]!);

export function headOf({ target, columns }: PageSubtarget): HTMLElement {
  const heads = columns.map((type, index) => {
    const isFirst = startsGroup(columns, index);
    const end = columns.findIndex((_, later) => later > index && startsGroup(columns, later));
    const hasRoom = isFirst && (end < 0 ? columns.length : end) - index >= 3;
    return element(
      "div",
      { role: "columnheader", class: isFirst ? "type first" : "type" },
      hasRoom && element("small", { "aria-hidden": "true" }, groupOf(type)),
      element("span", {}, formatType(target.pointers, type)),
    );
  });
  const row = element(
    "div",
    { role: "row", class: "head" },
    element("div", { role: "columnheader", class: "name" }, element("p", {}, HOW_TO_READ), "Opcode"),
    element(
      "div",
      { role: "columnheader", class: "sizes" },
      element("small", {}, `Every ${columns.some(isInteger) ? "integer" : "scalar"} size, in bits`),
      axis(),
    ),
    ...heads,
  );
  const longest = Math.max(...columns.map((type) => formatType(target.pointers, type).length));
  byId("scroller").style.setProperty("--longest", `${longest}`);
  byId("scroller").style.setProperty("--strip", `${STRIP_WIDTH}px`);
  return row;
}

function cellOf(cell: MatrixCell | undefined, operand: number | undefined, classes: string): HTMLElement {
  if (!cell) return element("div", { role: "gridcell", class: `${classes} none` });
  const { query, step } = cell;
  const { name, mark } = lookOf(actionOf(step));
  const made = element(
    "div",
    { role: "gridcell", class: `${classes} ${classOf(actionOf(step))}`, "aria-label": name },
    operand === undefined ? name : mark,
    changesAnother(step, operand) && element("sub", {}, `${typeIndexOf(step)}`),
  );
  spots.set(made, { query, operand });
  return made;
}

export function blockOf(subtarget: PageSubtarget, opcode: number): Block {
  const { target, columns } = subtarget;
  const { name } = target.opcodes[opcode]!.signature;
  const rows = subtarget.rowsOf(opcode);
  const actions = new Set<Action>();

  function stripCell({ sized, operand }: MatrixRow): HTMLElement {
    const strip = element("div", { role: "gridcell", class: "strip" });
    if (!sized) return strip;
    const runs = subtarget.stripOf(sized, operand!);
    for (const ruling of runs.flatMap(({ rulings }) => rulings)) if (ruling) actions.add(ruling.action);
    drawStrip(strip, runs);
    strip.ariaLabel = "every size";
    spots.set(strip, { query: sized, operand });
    return strip;
  }

  const lines = rows.map((row, index) => {
    const { operand, cells } = row;
    for (const cell of cells) if (cell) actions.add(actionOf(cell.step));
    const label = operand === undefined ? "no types" : rows.length > 1 ? nameOfOperand(operand) : "";
    return element(
      "div",
      { role: "row" },
      element(
        "div",
        { role: "rowheader", class: "name", "aria-label": `${name} ${label}`.trim(), title: name },
        element("span", {}, index === 0 && name),
        element("small", {}, label),
      ),
      ...(operand === undefined
        ? [cellOf(cells[0], operand, "cell whole")]
        : [
            stripCell(row),
            ...cells.map((cell, at) =>
              cellOf(cell, operand, startsGroup(columns, at) ? "cell first" : "cell"),
            ),
          ]),
    );
  });
  const block = element("div", { role: "rowgroup" }, ...lines);
  block.style.setProperty("--rows", `${rows.length}`);
  return { element: block, opcode, actions };
}
