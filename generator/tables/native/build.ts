// Takes the tables of a subtarget or of a whole target, and gives the flat arrays that every native language prints.
import { MEMORY } from "../../core/expr.js";
import { Numbering } from "../../support/collections.js";
import { operandMasks } from "../operand-masks.js";
import type { PlainStep, PlainType } from "../target-tables.js";
import { type VariantTables, valuesOf } from "../variant-tables.js";
import { commonTypesOf } from "./common-types.js";
import { NEEDS_MEMORY, READS_IMMEDIATES, READS_MEMORY } from "./format.js";
import { encodeGraph, type GraphWords } from "./graph-words.js";
import { buildNativeRegisters, type NativeRegisters, registerBytesOf } from "./registers.js";
import { Shortcut } from "./shortcut.js";
import { buildSmallRows, type SmallRows, type SmallStart } from "./small-rows.js";
import { walkerOf } from "./walk.js";

/** Where the lookup of one variant of an opcode starts. */
export interface NativeRoot {
  readonly link: number;
  readonly row: number;
  readonly small: SmallStart;
  readonly typeCount: number;
  readonly flags: number;
}

/** docs/internals/tables.md says how a lookup reads it. */
export interface NativeTables extends Omit<VariantTables, "graph" | "registers"> {
  readonly multiplier: bigint;
  /** By slot. */
  readonly commonTypes: readonly (PlainType | null)[];
  readonly cells: readonly number[];
  readonly steps: readonly PlainStep[];
  /** The links of its endings lead into `graph`. */
  readonly small: Pick<SmallRows, "classes" | "columns" | "cells" | "endings">;
  readonly graph: GraphWords;
  /** By variant, which is by opcode if there are no features. */
  readonly roots: readonly NativeRoot[];
  readonly registers: NativeRegisters | undefined;
}

/** What the constant data of one subtarget should stay within. The two shortcuts cover less if it would not. */
const BYTES_PER_SUBTARGET = 146_000;
const MOST_COMMON_CELLS = 16 * 1024;
const FEWEST_SMALL_BYTES = 16 * 1024;

/** About how many bytes of C the graph, the opcodes and the registers take, with their names. */
function bytesOf({ graph, opcodes }: VariantTables, registers: NativeRegisters | undefined): number {
  const steps = new Numbering<PlainStep>();
  const { nodes, hasNarrowNodes, code } = encodeGraph(graph, graph.roots, steps).words;
  const forGraph = (hasNarrowNodes ? 2 : 4) * nodes.length + 4 * code.length;
  return forGraph + 56 * opcodes.length + (registers ? registerBytesOf(registers) : 0);
}

export function buildNativeTables(tables: VariantTables, { hasShortcut = true } = {}): NativeTables {
  const { graph, opcodes, choices, features } = tables;
  const registers = tables.registers && buildNativeRegisters(tables.registers);
  const isFixed = features.length === 0;
  const steps = new Numbering<PlainStep>();
  const walk = walkerOf(graph);
  const commonTypes = hasShortcut ? commonTypesOf(tables, walk) : [];
  const shortcut = new Shortcut(commonTypes, walk, steps, isFixed ? MOST_COMMON_CELLS : Infinity);

  const masks = operandMasks(graph);
  const variants: Omit<NativeRoot, "small">[] = [];
  for (const { choice, typeCount, memory } of opcodes) {
    for (const variant of valuesOf(choices, choice)) {
      const link = graph.roots[variant]!;
      const read = masks.ofLink(link);
      const flags =
        (read & (1 << MEMORY) ? READS_MEMORY | (memory === "required" ? NEEDS_MEMORY : 0) : 0) |
        (read >> (MEMORY + 1) ? READS_IMMEDIATES : 0);
      variants[variant] = { link, row: shortcut.rowFor(link, typeCount, flags), typeCount, flags };
    }
  }

  const spareBytes =
    BYTES_PER_SUBTARGET - bytesOf(tables, registers) - 2 * shortcut.cells.length - 16 * steps.items.length;
  const small = buildSmallRows(
    graph,
    hasShortcut ? variants.filter(({ flags }) => !(flags & READS_IMMEDIATES)) : [],
    isFixed ? Math.max(FEWEST_SMALL_BYTES, spareBytes) : Infinity,
  );
  const entries = [...graph.roots, ...small.endings.map(({ link }) => link)];
  const { words, linkOf } = encodeGraph(small.graph, entries, steps);
  return {
    ...tables,
    multiplier: shortcut.multiplier,
    commonTypes: shortcut.types,
    cells: shortcut.cells,
    steps: steps.items,
    small: {
      classes: small.classes,
      columns: small.columns,
      cells: small.cells,
      endings: small.endings.map(({ link, answer }) => ({ link: linkOf(link), answer })),
    },
    graph: words,
    roots: variants.map((root) => ({
      ...root,
      link: linkOf(root.link),
      small: small.startOf(root),
    })),
    registers,
  };
}
