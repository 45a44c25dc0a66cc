// Stores the answers to the likely queries in the table for common types, from which every language's fastest lookup is
// encoded. The table is a trie with one level for each of a query's first three arguments.
import { alignmentOf, type Memory, memoryTypeOf, orderingOf, type Step, type Type } from "legalgen/runtime";
import { MISS } from "../../../runtime/format.js";
import type { OpcodeRules, Target } from "../../core/model.js";
import { groupedBy, memoized, Numbering } from "../../support/collections.js";
import { plainStep, plainType } from "../plain.js";
import type { CommonTable, DecisionGraph } from "../target-tables.js";
import { type LikelyQueries, likelyQueriesOf } from "./likely-queries.js";
import { likelyTypesOf } from "./likely-types.js";

const LEVELS = 3;

/** `variants` has the opcode of each of the graph's roots, and `targets` the subtargets that they come from. */
export function buildCommonTable(
  targets: readonly Target[],
  variants: readonly OpcodeRules[],
  graph: DecisionGraph,
): CommonTable {
  const rarities = likelyTypesOf(targets, variants, graph);
  // Tables for several subtargets get twice the budget of one.
  const byRoot = likelyQueriesOf(variants, graph, rarities, Math.min(targets.length, 2));
  const operands = new Numbering<number>(Number);
  for (const type of [0, ...rarities.keys()]) operands.indexOf(type);
  for (const { answers } of new Set(byRoot)) for (const { args } of answers) operands.indexOf(args.at(-1)!);

  const steps = new Numbering<Step>(Number);
  const rows = new Numbering<{ level: number; cells: number[] }>(({ level, cells }) => `${level} ${cells}`);
  const missAt = memoized((level: number) => (level === LEVELS ? MISS : rows.indexOf({ level, cells: [] })));
  /** For each level, gives the row for an argument that does not matter: all its cells are the same. */
  const uniformRows = Array.from({ length: LEVELS }, (_, level) =>
    memoized((cell: number) => rows.indexOf({ level, cells: operands.items.map(() => cell) })),
  );
  function cellFor({ argumentCount, answers }: LikelyQueries, level = 0): number {
    if (answers.length === 0) return missAt(level);
    if (level === LEVELS) return steps.indexOf(answers[0]!.step);
    if (level >= argumentCount) return uniformRows[level]!(cellFor({ argumentCount, answers }, level + 1));
    const cells: number[] = [];
    for (const alike of groupedBy(answers, ({ args }) => `${args[level]}`))
      cells[operands.indexOf(alike[0]!.args[level]!)] = cellFor({ argumentCount, answers: alike }, level + 1);
    return rows.indexOf({ level, cells: Array.from(cells, (cell) => cell ?? missAt(level + 1)) });
  }
  const roots = byRoot.map(memoized((queries: LikelyQueries) => cellFor(queries)));
  return {
    types: [null, ...Array.from(rarities.keys(), (type: Type) => plainType(type))],
    memories: (operands.items.slice(rarities.size + 1) as Memory[]).map((access) => ({
      type: plainType(memoryTypeOf(access)),
      alignLog2: Math.log2(alignmentOf(access)),
      ordering: orderingOf(access),
    })),
    roots,
    rows: rows.items.map(({ cells }) => cells),
    steps: steps.items.map(plainStep),
  };
}

/** Whether the row is for an argument that does not matter. Any other row misses at number 0, or ends there. */
export const isUniform = (row: readonly number[]): boolean =>
  row.length > 1 && row.every((cell) => cell === row[0]);

export interface CommonAnswer {
  /** The common numbers of the three arguments. One that does not matter is 0. */
  readonly args: readonly [number, number, number];
  /** An index into the table's steps. */
  readonly step: number;
}

/** All that the table answers from one root. */
export function answersIn({ rows }: Pick<CommonTable, "rows">, root: number): CommonAnswer[] {
  const cellsOf = (index: number, row = rows[index] ?? []) => [
    ...(isUniform(row) ? row.slice(0, 1) : row).entries(),
  ];
  return cellsOf(root).flatMap(([a, second]) =>
    cellsOf(second).flatMap(([b, third]) =>
      cellsOf(third).flatMap(([c, step]): CommonAnswer[] =>
        step === MISS ? [] : [{ args: [a, b, c], step }],
      ),
    ),
  );
}
