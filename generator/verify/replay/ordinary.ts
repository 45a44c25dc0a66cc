// The ordinary queries of an opcode: a fixed list of those that most programs produce. A baseline records which of them fail,
// so the list depends on the opcode's signature and the description's types, and never on the rules.
import {
  isVector,
  type Memory,
  memory,
  Ordering,
  parseType,
  scalar,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import { type Query, queryOf } from "../../core/query.js";
import type { Subject } from "../queries/subject.js";

const SCALAR_SIZES = [1, 8, 16, 32, 64, 128];
const FLOAT_SIZES = [16, 32, 64, 128];
const LANE_COUNTS = [2, 4, 8, 16];
const MAX_VECTOR_BITS = 256;
const SCALABLE_BITS = 128;
const IMMEDIATES = [8, 32];

/** Scalars with this prefix, such as `s` or `f`, and their vectors. Vectors of 1-bit lanes are the masks. */
const withVectors = (prefix: string, sizes: readonly number[]): string[] =>
  sizes.flatMap((bits) => [
    prefix + bits,
    ...(bits > 64 ? [] : LANE_COUNTS).flatMap((lanes) => [
      ...(lanes * bits <= MAX_VECTOR_BITS ? [`v${lanes}${prefix}${bits}`] : []),
      ...(lanes * bits === SCALABLE_BITS || bits === 1 ? [`nxv${lanes}${prefix}${bits}`] : []),
    ]),
  ]);

/** A front end makes either `sN` types, or integers and floats, so no ordinary query mixes the two families. */
function typeFamilies({ target, vocabulary }: Subject): Type[][] {
  const addressSpaces = Object.keys(target.pointers);
  const pointers = [
    ...addressSpaces.map((space) => `p${space}`),
    ...addressSpaces.slice(0, 1).map((space) => `v2p${space}`),
  ];
  const families = [
    withVectors("s", SCALAR_SIZES),
    ...(vocabulary.hasKinds ? [[...withVectors("i", SCALAR_SIZES), ...withVectors("f", FLOAT_SIZES)]] : []),
  ];
  return families.map((family) => [...family, ...pointers].map((text) => parseType(target.pointers, text)));
}

/** The whole value, aligned and unaligned. A scalar or pointer is also accessed atomically, and as a narrower scalar. */
function accessesOf(type: Type): Memory[] {
  const aligned = (accessed: Type, ordering?: Ordering) =>
    memory(accessed, nextPow2Of(Math.max(8, sizeOf(accessed))), ordering);
  const whole = [aligned(type), memory(type, 8)];
  if (isVector(type)) return [...new Set(whole)];
  const narrower = [8, 16, 32].filter((bits) => bits < sizeOf(type)).map((bits) => aligned(scalar(bits)));
  return [...new Set([...whole, aligned(type, Ordering.SequentiallyConsistent), ...narrower])];
}

function* tuplesOf(types: readonly Type[], length: number): Generator<Type[]> {
  if (length === 0) yield [];
  else for (const first of tuplesOf(types, length - 1)) for (const last of types) yield [...first, last];
}

/** Only those that are well formed and meet `assume`. `opcode` is one of the opcodes that the subject stands for. */
export function ordinaryQueries(subject: Subject, opcode: number, immediateCount: number): Query[] {
  const { signature, isPossible } = subject;
  const immediates = immediateCount > 0 ? IMMEDIATES.map((value) => Array(immediateCount).fill(value)) : [[]];
  const queries: Query[] = [];
  for (const family of typeFamilies(subject))
    for (const types of tuplesOf(family, signature.typeCount))
      for (const access of signature.memory === "none" ? [undefined] : accessesOf(types[0] ?? scalar(8)))
        for (const values of immediates) {
          const query = queryOf(signature, opcode, types, access, values);
          if (evaluatorFor(query)(isPossible)) queries.push(query);
        }
  return queries;
}
