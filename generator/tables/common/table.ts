// Takes the graphs of a target's opcodes, and gives their answers for the common types as plain data.
import {
  alignmentOf,
  lanesOf,
  type Memory,
  memoryTypeOf,
  orderingOf,
  type Step,
  type Type,
} from "legalgen/runtime";
import { COMMON_LIMIT, COMMON_OPCODE_LIMIT, COMMON_TYPE_LIMIT, MISS } from "../../../runtime/format.js";
import type { Target } from "../../core/model.js";
import { Numbering } from "../../support/collections.js";
import type { GraphNode } from "../graph/graph.js";
import { plainStep, plainType } from "../plain.js";
import type { CommonTable, PlainMemory } from "../target-tables.js";
import { commonOperandsOf } from "./operands.js";
import { type Cell, CommonTabulator } from "./tabulate.js";

const plainMemory = (memory: Memory): PlainMemory => ({
  type: plainType(memoryTypeOf(memory)),
  alignLog2: Math.log2(alignmentOf(memory)),
  ordering: orderingOf(memory),
});

const spelledOut = <Operand extends number, Plain>(
  first: number,
  end: number,
  spell: (operand: Operand) => Plain,
) =>
  Array.from({ length: end - first }, (_, at) =>
    lanesOf((first + at) as Type) ? spell((first + at) as Operand) : null,
  );

export function buildCommonTable(
  target: Target,
  graphs: readonly GraphNode[],
  wanted = commonOperandsOf(target),
  rootCount = COMMON_OPCODE_LIMIT,
): CommonTable {
  const tabulator = new CommonTabulator(wanted);
  const steps = new Numbering<Step>(Number);
  const rows: number[][] = [];
  const indices = new Map<Cell, number>();
  function indexOf(cell: Cell): number {
    if (typeof cell === "number") return cell === MISS ? MISS : steps.indexOf(cell);
    if (!indices.has(cell)) indices.set(cell, rows.push(cell.cells.map(indexOf)) - 1);
    return indices.get(cell)!;
  }
  const roots = Array.from({ length: rootCount }, (_, index) => {
    const opcode = target.opcodes[index];
    return indexOf(opcode ? tabulator.tabulate(graphs[index]!, opcode.signature) : tabulator.nothing);
  });
  return {
    types: spelledOut(0, COMMON_TYPE_LIMIT, plainType),
    memories: spelledOut(COMMON_TYPE_LIMIT, COMMON_LIMIT, plainMemory),
    roots,
    rows,
    steps: steps.items.map(plainStep),
  };
}
