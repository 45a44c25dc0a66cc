// Encodes the table for common types for JavaScript, as the two texts that a layout's `load` takes.
import { memory, type Ordering, type Probe } from "legalgen/runtime";
import {
  COMMON_OPCODE_LIMIT,
  COMMON_TYPE_LIMIT,
  MISS,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "../../../../runtime/format.js";
import { memoized, Numbering } from "../../../support/collections.js";
import { PLAIN_TYPE_PARTS, stepFromPlain, typeFromPlain } from "../../plain.js";
import { isUniform } from "../../plan/common-table.js";
import type { CommonTable, PlainStep } from "../../target-tables.js";
import { pack } from "./pack.js";
import type { RuntimeExport } from "./searches.js";

/** A table for common types whose rows are indexed by the runtime's own numbers for operands. */
export type NumberedTable = Pick<CommonTable, "roots" | "rows" | "steps">;

/** Any query may be left to the graph. */
export type CommonLayout = {
  /** The runtime function that turns a query away from the probe if an operand is numbered `limit` or higher. */
  readonly guard: "isUncommon" | "isOutsideTrie";
  readonly limit: number;
  readonly probe: RuntimeExport<Probe>;
} & (
  | {
      /** One table, unpacked on import. `wordOf` gives the word to store for the index of a step, or for MISS. */
      readonly load: "loadWhole";
      encode(common: NumberedTable, wordOf: (step: number) => number): readonly number[];
    }
  | {
      /** Lists that are unpacked as they are needed. They name steps by their index. */
      readonly load: "loadRows";
      encodeLists(common: NumberedTable): (readonly number[])[];
    }
);

/** Leaves out the operands from `limit` on, whose numbers differ between processes. MISS stands for any empty row. */
function renumbered({ types, memories, roots, rows, steps }: CommonTable, limit: number): NumberedTable {
  const numbers = [
    ...types.map((type) => (type ? typeFromPlain(type) : 0)),
    ...memories.map((each) =>
      each ? memory(typeFromPlain(each.type), 2 ** each.alignLog2, each.ordering as Ordering) : 0,
    ),
  ];
  const keptRows = new Numbering<{ level: number; cells: number[] }>(
    ({ level, cells }) => `${level} ${cells}`,
  );
  const keptSteps = new Numbering<number>(Number);
  const rowsAt = (level: number, next: (cell: number) => number) =>
    memoized((index: number) => {
      const row = rows[index]!;
      const cells: number[] = isUniform(row) ? new Array(limit).fill(next(row[0]!)) : [];
      for (const [at, cell] of row.entries())
        if (numbers[at]! < limit && next(cell) !== MISS) cells[numbers[at]!] = next(cell);
      return cells.length > 0
        ? keptRows.indexOf({ level, cells: Array.from(cells, (cell) => cell ?? MISS) })
        : MISS;
    });
  const thirdRow = rowsAt(2, (step) => (step === MISS ? MISS : keptSteps.indexOf(step)));
  const firstRow = rowsAt(0, rowsAt(1, thirdRow));
  return {
    roots: roots.map(firstRow),
    rows: keptRows.items.map(({ cells }) => cells),
    steps: keptSteps.items.map((step) => steps[step]!),
  };
}

/** A step as the numbers that the runtime's `stepFrom` reads. */
export const stepParts = ({ action, typeIndex, newType }: PlainStep): number[] => [
  action | (typeIndex << STEP_INDEX_SHIFT),
  ...(newType ? PLAIN_TYPE_PARTS.map((part) => newType[part]) : []),
];

export function encodeCommon(planned: CommonTable, layout: CommonLayout): [text: string, steps: string] {
  const common = renumbered(planned, layout.limit);
  if (layout.load === "loadRows")
    return [layout.encodeLists(common).join(";"), common.steps.map(stepParts).join(";")];
  // Only a common type has the same number in every process. Any other step is spelled out, and named by a number below MISS.
  const spelledOut: number[][] = [];
  const words = common.steps.map((plain) => {
    const step = stepFromPlain(plain);
    return step >> STEP_TYPE_SHIFT < COMMON_TYPE_LIMIT ? step : MISS - spelledOut.push(stepParts(plain));
  });
  const roots = Array.from({ length: COMMON_OPCODE_LIMIT }, (_, opcode) => common.roots[opcode] ?? MISS);
  return [pack(layout.encode({ ...common, roots }, (step) => words[step] ?? MISS)), pack(spelledOut.flat())];
}
