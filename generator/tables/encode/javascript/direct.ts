// The layout `direct` for JavaScript: each operand is mapped to a class, and the three classes index one array of answers.
import { COMMON_LIMIT, MISS } from "../../../../runtime/format.js";
import { RunPool } from "../../../support/collections.js";
import type { CommonLayout } from "./common.js";

/** An operand whose class would take an opcode past this many cells is left to the search. */
const MOST_CELLS = 1 << 14;

interface Classes {
  /** The class of each operand number. Class 0 is left to the search. */
  readonly classOf: number[];
  /** An operand of each class after 0. */
  readonly examples: number[];
}

/** Two operands are of one class if each of the rows has the same cell for them. */
function classesIn(rows: readonly (readonly number[])[], most: number): Classes {
  const classes = new Map<string, number>();
  const examples: number[] = [];
  const width = Math.max(...rows.map((row) => row.length));
  const classOf = Array.from({ length: COMMON_LIMIT }, (_, operand) => {
    if (operand >= width) return 0;
    const key = rows.map((row) => row[operand] ?? MISS).join();
    if (!classes.has(key) && examples.length < most) classes.set(key, examples.push(operand));
    return classes.get(key) ?? 0;
  });
  return { classOf, examples };
}

export const direct: CommonLayout = {
  guard: "isUncommon",
  limit: COMMON_LIMIT,
  probe: "probeDirect",
  load: "loadWhole",
  encode({ roots: opcodes, rows }, wordOf) {
    const rowsIn = (above: readonly (readonly number[])[]) =>
      [...new Set(above.flat())].map((row) => rows[row] ?? []);
    const table = new Array<number>(4 * opcodes.length).fill(0);
    const pool = new RunPool(table);

    function headerOf(root: number): number[] {
      const answers = rows[root] ?? [];
      const seconds = rowsIn([answers]);
      const [a, b] = [classesIn([answers], Infinity), classesIn(seconds, Infinity)];
      const pairs = (a.examples.length + 1) * (b.examples.length + 1);
      const c = classesIn(rowsIn(seconds), Math.floor(MOST_CELLS / pairs) - 1);
      const cells = [-1, ...a.examples].flatMap((x) =>
        [-1, ...b.examples].flatMap((y) =>
          [-1, ...c.examples].map((z) => wordOf(rows[rows[answers[x]!]?.[y] ?? MISS]?.[z] ?? MISS)),
        ),
      );
      const strideB = c.examples.length + 1;
      const strideA = strideB * (b.examples.length + 1);
      const scaled = ({ classOf }: Classes, stride: number) => classOf.map((each) => each * stride);
      return [cells, scaled(a, strideA), scaled(b, strideB), c.classOf].map((words) => pool.offsetOf(words));
    }

    const headers = new Map([...new Set(opcodes)].map((root) => [root, headerOf(root)]));
    opcodes.forEach((root, opcode) => void table.splice(4 * opcode, 4, ...headers.get(root)!));
    return table;
  },
};
