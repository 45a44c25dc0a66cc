// Takes the tables of a subtarget or of a whole target, and gives the flat arrays that every native language prints.
import { MEMORY } from "../../core/expr.js";
import { Numbering } from "../../support/numbering.js";
import { operandMasks } from "../operand-masks.js";
import type { PlainStep, PlainType } from "../target-tables.js";
import { type VariantTables, valuesOf } from "../variant-tables.js";
import { commonTypesOf } from "./common-types.js";
import { NEEDS_MEMORY, READS_IMMEDIATES, READS_MEMORY } from "./format.js";
import { encodeGraph } from "./graph-words.js";
import { Shortcut } from "./shortcut.js";
import { walkerOf } from "./walk.js";

/** Where the lookup of one variant of an opcode starts. */
export interface NativeRoot {
  readonly link: number;
  readonly row: number;
  readonly typeCount: number;
  readonly flags: number;
}

/** docs/tables.md says how a lookup reads it. */
export interface NativeTables extends Omit<VariantTables, "graph"> {
  readonly multiplier: bigint;
  /** By slot. */
  readonly commonTypes: readonly (PlainType | null)[];
  readonly cells: readonly number[];
  readonly steps: readonly PlainStep[];
  readonly graph: readonly number[];
  readonly constants: readonly number[];
  /** By variant, which is by opcode if there are no features. */
  readonly roots: readonly NativeRoot[];
}

/** Of two bytes each. */
const MOST_CELLS_PER_SUBTARGET = 48 * 1024;

export function buildNativeTables(tables: VariantTables, { hasShortcut = true } = {}): NativeTables {
  const { graph, opcodes, choices, features } = tables;
  const steps = new Numbering<PlainStep>();
  const encoded = encodeGraph(graph, steps);
  const walk = walkerOf(graph);
  const mostCells = features.length > 0 ? Number.POSITIVE_INFINITY : MOST_CELLS_PER_SUBTARGET;
  const shortcut = new Shortcut(hasShortcut ? commonTypesOf(tables, walk) : [], walk, steps, mostCells);

  const masks = operandMasks(graph);
  const roots: NativeRoot[] = [];
  for (const { choice, typeCount, memory } of opcodes) {
    for (const variant of valuesOf(choices, choice)) {
      const root = graph.roots[variant]!;
      const read = masks.ofLink(root);
      const flags =
        (read & (1 << MEMORY) ? READS_MEMORY | (memory === "required" ? NEEDS_MEMORY : 0) : 0) |
        (read >> (MEMORY + 1) ? READS_IMMEDIATES : 0);
      roots[variant] = {
        link: encoded.roots[variant]!,
        row: shortcut.rowFor(root, typeCount, flags),
        typeCount,
        flags,
      };
    }
  }
  return {
    ...tables,
    multiplier: shortcut.multiplier,
    commonTypes: shortcut.types,
    cells: shortcut.cells,
    steps: steps.items,
    graph: encoded.words,
    constants: encoded.constants,
    roots,
  };
}
