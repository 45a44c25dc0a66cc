// Takes values of a decision graph, and gives the operations that compute them, in an order that can be run.
import type { TableValue } from "../target-tables.js";

export const argsOf = (value: TableValue): readonly number[] => ("args" in value ? value.args : []);

/** Depth first, so that few results wait at a time. Not recursive, since a long `||` is a long chain. */
export function operationsFor(values: readonly TableValue[], wanted: readonly number[]): number[] {
  const done = new Set<number>();
  const isPending = (index: number) => "args" in values[index]! && !done.has(index);
  const stack = wanted.filter(isPending);
  while (stack.length > 0) {
    const next = argsOf(values[stack.at(-1)!]!).find(isPending);
    if (next === undefined) done.add(stack.pop()!);
    else stack.push(next);
  }
  return [...done];
}
