// Answers any query by walking the decision graph, with one search of breakpoints at each node.
import {
  FIELD_KIND,
  FIELD_TYPE,
  FIRST_CODE,
  INSTRUCTION_LENGTH,
  KEY_LIMIT,
  KIND_ANY,
  KIND_POINTER,
  OP_ADD,
  OP_DIVIDE,
  OP_EQUAL,
  OP_EXP2,
  OP_LESS,
  OP_LOAD,
  OP_MULTIPLY,
  OP_NEXT_POW2,
  OP_REMAINDER,
  OP_SELECT,
  OP_SUBTRACT,
  RECIPE,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { internElement, internType } from "./intern.js";
import { type Graph, type LazyGraph, unpackGraph } from "./load.js";
import { recordOf, records } from "./records.js";
import { Action, keepKind, type Step } from "./steps.js";
import type { Type } from "./types.js";

/** A search layout: the link that the node at this offset picks for `value`. */
export type Find = (nodes: Int32Array, node: number, value: number) => number;

/** Where the record of each operand of the current query starts. */
const operands = new Int32Array(4);
const LARGEST = Number.MAX_SAFE_INTEGER;

const load = (term: number): number => records[operands[term >> 4]! + (term & 15)]!;

// Values stay in `registers`: a fraction or a large number that left this function would be allocated.
function run({ code, registers }: Graph, program: number): number {
  let result = 0;
  for (let left = code[program]!, at = program + 1; left > 0; left--, at += INSTRUCTION_LENGTH) {
    const operator = code[at]!;
    const input = code[at + 2]!;
    result = code[at + 1]!;
    if (operator === OP_LOAD) {
      registers[result] = load(input);
      continue;
    }
    const x = registers[input]!;
    const y = registers[code[at + 3]!]!;
    let value: number;
    if (operator === OP_SUBTRACT) value = x - y;
    else if (operator === OP_NEXT_POW2) {
      value = x <= 1 ? 1 : x <= KEY_LIMIT ? 1 << (32 - Math.clz32(x - 1)) : KEY_LIMIT;
      while (value < x) value *= 2;
    } else if (operator === OP_LESS) value = +(x < y);
    else if (operator === OP_SELECT) value = x ? y : registers[code[at + 4]!]!;
    else if (operator === OP_MULTIPLY) value = Math.max(-LARGEST, Math.min(x * y, LARGEST));
    else if (operator === OP_ADD) value = x + y;
    else if (operator === OP_EQUAL) value = +(x === y);
    else if (operator === OP_DIVIDE) value = y ? Math.floor(x / y) : 0;
    else if (operator === OP_REMAINDER) value = y ? x % y : 0;
    else if (operator === OP_EXP2) value = x < 31 ? 1 << x : (1 << (x - 30)) * 2 ** 30;
    else value = y > 0 && y < KEY_LIMIT ? internElement(x | 0, y | 0, registers[code[at + 4]!]! | 0) : 0;
    registers[result] = value;
  }
  return Math.max(-KEY_LIMIT, Math.min(registers[result]!, KEY_LIMIT)) | 0;
}

const evaluate = (graph: Graph, term: number): number => (term < FIRST_CODE ? load(term) : run(graph, term));

function followRecipe(graph: Graph, recipe: number): number {
  const { code } = graph;
  const count = code[recipe + 1]!;
  const element = code[recipe + 2]!;
  const type = internType(
    count < 0 ? ~count : evaluate(graph, count),
    element < 0 ? graph.steps[~element]! >> STEP_TYPE_SHIFT : evaluate(graph, element),
  );
  return type ? (type << STEP_TYPE_SHIFT) | code[recipe]! : Action.Unsupported;
}

export function search(
  lazy: LazyGraph,
  find: Find,
  opcode: number,
  a: number,
  b: number,
  c: number,
  d: number,
): Step {
  const graph = lazy.graph ?? unpackGraph(lazy);
  const { roots, nodes } = graph;
  if (opcode >>> 0 !== opcode || opcode >= roots.length) return Action.NotFound as Step;
  operands[0] = recordOf(a, 0);
  operands[1] = recordOf(b, 1);
  operands[2] = recordOf(c, 2);
  operands[3] = recordOf(d, 3);
  let link = roots[opcode]!;
  while (link >= 0) link = find(nodes, link, evaluate(graph, nodes[link]!));
  const leaf = ~link;
  const step = ((leaf & RECIPE) === RECIPE ? followRecipe(graph, leaf >> STEP_INDEX_SHIFT) : leaf) as Step;
  const changed = operands[(step >> STEP_INDEX_SHIFT) & 3]!;
  const kind = records[changed + FIELD_KIND];
  return kind === KIND_ANY || kind === KIND_POINTER
    ? step
    : keepKind(step, records[changed + FIELD_TYPE] as Type);
}
