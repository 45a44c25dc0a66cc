import { COMMON_LIMIT, MISS } from "../../../runtime/format.js";
import type { CommonAnswers, Row } from "../common/tabulate.js";
import type { CommonLayout } from "./layout.js";

/** An operand whose class would take an opcode past this many cells is left to the search. */
const MOST_CELLS = 1 << 14;

interface Classes {
  /** By operand number. Class 0 is left to the search. */
  readonly classOf: number[];
  /** An operand of each class after 0. */
  readonly examples: number[];
}

/** Two operands are of one class if each of the rows has the same cell for them. */
function classesIn(rows: readonly Row<number | Row<unknown>>[], most: number): Classes {
  const classes = new Map<string, number>();
  const examples: number[] = [];
  const width = Math.min(...rows.map(({ cells }) => cells.length));
  const classOf = Array.from({ length: COMMON_LIMIT }, (_, operand) => {
    if (operand >= width) return 0;
    const key = rows
      .map(({ cells }) => cells[operand]!)
      .map((cell) => (typeof cell === "number" ? cell : cell.id))
      .join();
    if (!classes.has(key) && examples.length < most) classes.set(key, examples.push(operand));
    return classes.get(key) ?? 0;
  });
  return { classOf, examples };
}

const rowsIn = <T>(rows: readonly Row<T>[]): T[] => [...new Set(rows.flatMap(({ cells }) => cells))];

export const direct: CommonLayout = {
  probe: "probeDirect",
  encode(opcodes, steps) {
    const table = new Array<number>(4 * opcodes.length).fill(0);
    const offsets = new Map<string, number>();
    const place = (words: readonly number[]) => {
      const key = words.join();
      if (!offsets.has(key)) offsets.set(key, table.push(...words) - words.length);
      return offsets.get(key)!;
    };

    function headerOf(answers: CommonAnswers): number[] {
      const seconds = rowsIn([answers]);
      const [a, b] = [classesIn([answers], Infinity), classesIn(seconds, Infinity)];
      const pairs = (a.examples.length + 1) * (b.examples.length + 1);
      const c = classesIn(rowsIn(seconds), Math.floor(MOST_CELLS / pairs) - 1);
      const cells = [-1, ...a.examples].flatMap((x) =>
        [-1, ...b.examples].flatMap((y) =>
          [-1, ...c.examples].map((z) => steps.referenceTo(answers.cells[x]?.cells[y]?.cells[z] ?? MISS)),
        ),
      );
      const strideB = c.examples.length + 1;
      const strideA = strideB * (b.examples.length + 1);
      const scaled = ({ classOf }: Classes, stride: number) => classOf.map((each) => each * stride);
      return [cells, scaled(a, strideA), scaled(b, strideB), c.classOf].map(place);
    }

    const headers = new Map([...new Set(opcodes)].map((answers) => [answers, headerOf(answers)]));
    opcodes.forEach((answers, opcode) => void table.splice(4 * opcode, 4, ...headers.get(answers)!));
    return table;
  },
};
