// Answers any query by walking the decision graph, with one search of breakpoints at each node.
import {
  FIELD_KIND,
  FIELD_TYPE,
  FIRST_CODE,
  FORMAT_VERSION,
  KIND_ANY,
  KIND_POINTER,
  RECIPE,
  RECORD_SHIFT,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { internType } from "./intern.js";
import { type Graph, type PackedGraph, unpackGraph } from "./load.js";
import { load, operands, runnerOf } from "./program.js";
import { FIRST_WIDE, recordOf, store } from "./records.js";
import { Action, keepKind, type Step } from "./steps.js";
import type { Type } from "./types.js";

/** A search layout: the link that the node at this offset picks for `value`. */
export type Find = (nodes: Int32Array, node: number, value: number) => number;
export type Search = (opcode: number, a: number, b: number, c: number, d: number) => Step;

// A closure, so that V8 takes the tables for constants. It is too long to inline, which keeps the callers of
// `getAction` down to its few loads for common types.
function searchOf(graph: Graph, find: Find): Search {
  const { roots, nodes, code, steps } = graph;
  const run = runnerOf(graph);
  return (opcode, a, b, c, d) => {
    if (opcode >>> 0 !== opcode || opcode >= roots.length) return Action.NotFound as Step;
    operands[0] = a << RECORD_SHIFT;
    operands[1] = b << RECORD_SHIFT;
    operands[2] = c << RECORD_SHIFT;
    operands[3] = d << RECORD_SHIFT;
    if ((a | b | c | d) >= FIRST_WIDE) {
      for (let at = 0; at < 4; at++) operands[at] = recordOf(operands[at]! >> RECORD_SHIFT, at) | 0;
    }
    let link = roots[opcode]!;
    while (link >= 0) {
      const term = nodes[link]!;
      link = find(nodes, link, term < FIRST_CODE ? load(term) : run(term) | 0);
    }

    let step = ~link as Step;
    if ((step & RECIPE) === RECIPE) {
      const at = step >> STEP_INDEX_SHIFT;
      const count = code[at + 1]!;
      const element = code[at + 2]!;
      const type = internType(
        count < 0 ? ~count : count < FIRST_CODE ? load(count) : run(count) | 0,
        element < 0
          ? steps[~element]! >> STEP_TYPE_SHIFT
          : element < FIRST_CODE
            ? load(element)
            : run(element) | 0,
      );
      step = (type ? (type << STEP_TYPE_SHIFT) | code[at]! : Action.Unsupported) as Step;
    }
    const changed = operands[(step >> STEP_INDEX_SHIFT) & 3]!;
    const kind = store.records[(changed + FIELD_KIND) | 0];
    return kind === KIND_ANY || kind === KIND_POINTER
      ? step
      : keepKind(step, store.records[changed + FIELD_TYPE] as Type);
  };
}

/** Many programs ask only about common types, so the graph is unpacked by the first query that needs it. */
export function loadGraph(formatVersion: number, find: Find, packed: PackedGraph): Search {
  if (formatVersion !== FORMAT_VERSION) {
    throw new Error(
      `These tables have format ${formatVersion}, but this runtime reads format ${FORMAT_VERSION}: run "legalgen build" again`,
    );
  }
  let search: Search | undefined;
  return (opcode, a, b, c, d) => {
    search ??= searchOf(unpackGraph(packed), find);
    return search(opcode, a, b, c, d);
  };
}
