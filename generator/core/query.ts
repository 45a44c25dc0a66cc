// A query: how one is built, passed to `getAction`, and printed in the notation of case files.
import {
  alignmentOf,
  formatType,
  type Memory,
  memoryTypeOf,
  Ordering,
  orderingOf,
  type Type,
} from "legalgen/runtime";
import type { OpcodeSignature, Target } from "./model.js";

export interface Query {
  readonly opcode: number;
  readonly types: readonly Type[];
  /** 0 if the query has no memory operand, but needs a placeholder because immediates follow it in the arguments. */
  readonly memory?: Memory | undefined;
  readonly immediates?: readonly number[] | undefined;
}

/** Builds a query, dropping the memory operand if the opcode has none. */
export function queryOf(
  signature: OpcodeSignature,
  opcode: number,
  types: readonly Type[],
  access: Memory | undefined,
  immediates: readonly number[] = [],
): Query {
  const hasMemory = signature.memory !== "none";
  if (immediates.length === 0) return { opcode, types, memory: hasMemory ? access : undefined };
  return { opcode, types, memory: hasMemory ? (access ?? (0 as Memory)) : undefined, immediates };
}

type GetActionArgument = Type | Memory | 0;

/**
 * The arguments of `getAction` after the opcode. There are more than four only if the query's immediates do not fit in
 * four.
 */
export function operandsOf({
  types,
  memory,
  immediates = [],
}: Query): [GetActionArgument, GetActionArgument, GetActionArgument, GetActionArgument] {
  const [a = 0, b = 0, c = 0, d = 0, ...rest] = [
    ...types,
    ...(memory === undefined ? [] : [memory]),
    ...immediates.slice(0, 2),
  ];
  return [a, b, c, d, ...rest] as [
    GetActionArgument,
    GetActionArgument,
    GetActionArgument,
    GetActionArgument,
  ];
}

export const ORDERINGS: ReadonlyMap<string, Ordering> = new Map([
  ["not_atomic", Ordering.NotAtomic],
  ["unordered", Ordering.Unordered],
  ["monotonic", Ordering.Monotonic],
  ["acquire", Ordering.Acquire],
  ["release", Ordering.Release],
  ["acq_rel", Ordering.AcquireRelease],
  ["seq_cst", Ordering.SequentiallyConsistent],
]);

export function formatQuery({ opcodes, pointers }: Target, query: Query): string {
  const words = [
    opcodes[query.opcode]!.signature.name,
    ...query.types.map((type) => formatType(pointers, type)),
  ];
  if (query.memory) {
    const ordering = orderingOf(query.memory);
    const orderingNames = [...ORDERINGS]
      .filter(([, value]) => ordering && value === ordering)
      .map(([name]) => name);
    words.push(
      `mem(${[formatType(pointers, memoryTypeOf(query.memory)), alignmentOf(query.memory), ...orderingNames].join(",")})`,
    );
  }
  return [...words, ...(query.immediates ?? []).map((value) => `imm(${value})`)].join(" ");
}
