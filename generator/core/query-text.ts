// Prints a query in the notation of case files.
import { alignmentOf, formatType, memoryTypeOf, Ordering, orderingOf } from "legalgen/runtime";
import type { Query, Target } from "./model.js";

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
