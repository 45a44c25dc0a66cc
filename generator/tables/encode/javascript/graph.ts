// Encodes the decision graph in a layout. See runtime/tables.ts for the result, and runtime/format.ts for its meaning.
import { AXES } from "../../../../runtime/buckets.js";
import {
  FAR_CHILD,
  NEEDS_IMMEDIATES_SHIFT,
  NEEDS_MEMORY,
  NEEDS_MEMORY_OR_NOTHING,
  NEEDS_TYPE,
  RELATIVE_UNKNOWN,
  STOP_LENGTH,
} from "../../../../runtime/format.js";
import type { PackedTables } from "../../../../runtime/tables.js";
import { IMMEDIATE_0, MEMORY } from "../../../core/expr.js";
import { Numbering } from "../../../support/collections.js";
import type { Layout } from "../../layouts.js";
import { operandsReadIn } from "../../operand-masks.js";
import { type GraphWithRows, type RowOrSearch, withBucketRows } from "../../plan/bucket-rows.js";
import { relativeIn } from "../../plan/recipes.js";
import type { Link, TableLeaf, TableSignature, TargetTables } from "../../target-tables.js";
import { stepParts } from "./common.js";
import { type Calls, ProgramList, positionOf, sourceAt } from "./programs.js";

/** The position of the opcode's first immediate among the arguments of `getAction` after the opcode. */
export const firstImmediateOf = ({ typeCount, memory }: TableSignature): number =>
  typeCount + Number(memory !== "none");

/** `read` is the mask of the operands that the opcode's graph reads. */
function needsOf(signature: TableSignature, read: number): number {
  const { typeCount, memory } = signature;
  let needs = 0;
  for (let index = 0; index < typeCount; index++) needs |= NEEDS_TYPE << (4 * index);
  if (read & (1 << MEMORY))
    needs |= (memory === "required" ? NEEDS_MEMORY : NEEDS_MEMORY_OR_NOTHING) << (4 * typeCount);
  return read >> IMMEDIATE_0 ? needs | ((firstImmediateOf(signature) + 1) << NEEDS_IMMEDIATES_SHIFT) : needs;
}

export interface EncodedGraph {
  readonly packed: PackedTables;
  readonly programs: readonly Calls[];
}

class GraphEncoder {
  readonly programs: ProgramList;
  readonly tests = new Numbering<string>(String);
  readonly leaves = new Numbering<string>(String);
  readonly nodes: string[] = [];
  /** The number of words that the nodes take once they are unpacked. */
  nodeWords = 0;
  private readonly indices = new Map<number, number>();
  private readonly operandsRead: (link: Link) => number;

  constructor(
    private readonly graph: GraphWithRows,
    private readonly layout: Layout,
  ) {
    this.programs = new ProgramList(graph.values);
    this.operandsRead = operandsReadIn(graph);
  }

  private leafWords(leaf: TableLeaf, memoryPosition: number): number[] {
    const { recipe } = leaf;
    if (!recipe) return stepParts(leaf);
    const found = relativeIn(this.graph.values, recipe);
    const relative = found ? sourceAt(found.operand, found.relative, memoryPosition) : RELATIVE_UNKNOWN;
    return [...stepParts(leaf), relative, this.programs.indexOfRecipe(recipe, memoryPosition)];
  }

  /** The node's selector or source with its breakpoints, and its links in the order in which they are stored. */
  private layOut(
    { axis, value, breakpoints, links }: RowOrSearch,
    memoryPosition: number,
  ): [number[], readonly Link[]] {
    const read = this.graph.values[value]!;
    if (axis && read.op === "field") {
      const width = AXES[axis - 1]!.starts.length + 1;
      this.nodeWords += width;
      return [
        [~(((positionOf(read.operand, memoryPosition) + 1) << 3) | axis)].concat(breakpoints, width),
        links,
      ];
    }
    const { words, ranges } = this.layout.search.encode(breakpoints);
    this.nodeWords += STOP_LENGTH + 2 * links.length;
    return [
      [this.programs.sourceOf(value, memoryPosition)].concat(words),
      ranges.map((range) => links[range]!),
    ];
  }

  /** Writes the nodes that are not there yet, children first, and gives the root's index, or ~index of its leaf. */
  add(opcode: number, memoryPosition: number): number {
    const { graph, indices } = this;
    const root = graph.roots[opcode]!;
    // A node that reads the memory operand is written once for each position that the operand has.
    const idOf = (node: Link) => 4 * node + (this.operandsRead(node) & (1 << MEMORY) ? memoryPosition : 0);
    const placeOf = (link: Link) =>
      link < 0
        ? ~this.leaves.indexOf(this.leafWords(graph.leaves[~link]!, memoryPosition).join())
        : indices.get(idOf(link))!;
    const isNew = (link: Link) => link >= 0 && !indices.has(idOf(link));
    const unwritten = new Set([root].filter(isNew));
    for (const node of unwritten)
      for (const link of graph.nodes[node]!.links) if (isNew(link)) unwritten.add(link);

    for (const node of [...unwritten].sort((a, b) => a - b)) {
      const [test, links] = this.layOut(graph.nodes[node]!, memoryPosition);
      const distinct = new Numbering<Link>(Number);
      const testIndex = this.tests.indexOf(`${test},${links.map((link) => distinct.indexOf(link))}`);
      const index = indices.size;
      indices.set(idOf(node), index);
      this.nodes.push(
        `${testIndex},${distinct.items.map(placeOf).map((place) => (place < 0 ? place : index - place < FAR_CHILD ? index - place : place + FAR_CHILD))}`,
      );
    }
    return placeOf(root);
  }
}

export function encodeGraph(
  { graph, opcodes }: Pick<TargetTables, "graph" | "opcodes">,
  layout: Layout,
): EncodedGraph {
  const encoder = new GraphEncoder(layout.common ? withBucketRows(graph) : graph, layout);
  const roots = opcodes.map(({ typeCount }, opcode) => encoder.add(opcode, typeCount));
  const operandsRead = operandsReadIn(graph);
  const needs = opcodes.map((signature, opcode) => needsOf(signature, operandsRead(graph.roots[opcode]!)));
  const { nodes, tests, leaves, programs } = encoder;
  return {
    packed: {
      opcodeCount: opcodes.length,
      size: 2 * opcodes.length + encoder.nodeWords + STOP_LENGTH * leaves.items.length,
      opcodes: [...roots, ...needs].join(),
      nodes: nodes.join(";"),
      tests: tests.items.join(";"),
      leaves: leaves.items.join(";"),
    },
    programs: programs.items,
  };
}
