// Reads the tables of modules that were generated in format 1. Nothing else uses this folder, so bundlers leave it out of
// programs without such a module. Records, steps, packing and the layouts not named here are the same in both formats.
import {
  COMMON_LIMIT,
  FIELD_TYPE,
  FIRST_PROGRAM,
  RECORD_SHIFT,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "../format.js";
import { internType } from "../intern.js";
import type { Find, Probe } from "../layouts/layout.js";
import { loadSteps, unpack } from "../load.js";
import { load, recordStarts } from "../query.js";
import { recordOf } from "../records.js";
import { Action, keepKind, type Step, typeIndexOf } from "../steps.js";
import { checkFormat } from "../tables.js";
import type { Type } from "../types.js";
import { run } from "./program.js";

/**
 * A leaf is a step, or the offset in `code` of a recipe << 4 | RECIPE. A recipe is a step without its type, the source of the
 * new type's count or ~count, and the source of its element or ~index of a step that has it. A program's source is its offset.
 */
const RECIPE = 15;

export type Search = (opcode: number, a: number, b: number, c: number, d: number) => Step;

/**
 * A search is a source, the number of its breakpoints, and the breakpoints. A node is the index of its search, and then
 * its children: how many nodes back each is, or ~index in `steps`. A root is the index of a node, or ~index in `steps`.
 */
type PackedGraph = {
  readonly [Table in "roots" | "nodes" | "searches" | "code" | "steps" | "registers"]: string;
};

/** Gives each node its own copy of its search. A link is then the offset of a node, or ~leaf. */
function unpackNodes(packed: PackedGraph, steps: Int32Array): { roots: Int32Array; nodes: Int32Array } {
  const searches = unpack(packed.searches);
  const searchStarts = [];
  for (let at = 0; at < searches.length; at += searches[at + 1]! + 2) searchStarts.push(at);

  const source = unpack(packed.nodes);
  const nodes: number[] = [];
  const starts: number[] = [];
  for (let at = 0; at < source.length; ) {
    const index = starts.push(nodes.length) - 1;
    const search = searchStarts[source[at++]!]!;
    const links = searches[search + 1]! + 1;
    for (let word = 0; word <= links; word++) nodes.push(searches[search + word]!);
    for (const end = at + links; at < end; at++) {
      const link = source[at]!;
      nodes.push(link < 0 ? ~steps[~link]! : starts[index - link]!);
    }
  }
  return {
    roots: unpack(packed.roots).map((link) => (link < 0 ? ~steps[~link]! : starts[link]!)),
    nodes: new Int32Array(nodes),
  };
}

function searchOf(packed: PackedGraph, find: Find): Search {
  const [code, steps] = [unpack(packed.code), loadSteps(packed.steps)];
  const registers = new Float64Array(JSON.parse(packed.registers));
  const valueFrom = (source: number) =>
    source < FIRST_PROGRAM ? load(source) : run(code, registers, source) | 0;

  function followRecipe(at: number): number {
    const count = code[at + 1]!;
    const element = code[at + 2]!;
    const type = internType(
      count < 0 ? ~count : valueFrom(count),
      element < 0 ? steps[~element]! >> STEP_TYPE_SHIFT : valueFrom(element),
    );
    return type ? (type << STEP_TYPE_SHIFT) | code[at]! : Action.Unsupported;
  }

  const { roots, nodes } = unpackNodes(packed, steps);
  return (opcode, a, b, c, d) => {
    if (opcode >>> 0 !== opcode || opcode >= roots.length) return Action.NotFound as Step;
    recordStarts[0] = recordOf(a | 0, 0);
    recordStarts[1] = recordOf(b | 0, 1);
    recordStarts[2] = recordOf(c | 0, 2);
    recordStarts[3] = recordOf(d | 0, 3);
    let link = roots[opcode]!;
    while (link >= 0) link = find(nodes, link, valueFrom(nodes[link]!));
    const step = ((~link & RECIPE) === RECIPE ? followRecipe(~link >> STEP_INDEX_SHIFT) : ~link) as Step;
    return keepKind(step, load((typeIndexOf(step) << RECORD_SHIFT) + FIELD_TYPE) as Type);
  };
}

/** The graph is unpacked by the first query that needs it. */
export function loadGraph(version: number, find: Find, packed: PackedGraph): Search {
  checkFormat(version, 1);
  let search: Search | undefined;
  return (opcode, a, b, c, d) => {
    search ??= searchOf(packed, find);
    return search(opcode, a, b, c, d);
  };
}

/** True unless the opcode is below 512 and the arguments are common numbers. */
export const isRare = (opcode: number, a: number, b: number, c: number): boolean =>
  (opcode | 0) !== opcode || ((opcode >> 1) | a | b | c) >>> 0 >= COMMON_LIMIT;

/** The table starts with the offset of each opcode's row. Each argument in turn picks the next row, and the last the step. */
export const probeTrie: Probe = (table, opcode, a, b, c) =>
  table[(table[(table[(table[opcode]! + a) | 0]! + b) | 0]! + c) | 0]!;
