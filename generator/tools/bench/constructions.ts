// Works out the constructor calls that make a workload's operands, for the timed loop that makes them in each query.
import {
  addressSpaceOf,
  alignmentOf,
  elementOf,
  elementSizeOf,
  formatType,
  isFloat,
  isInteger,
  isScalableVector,
  isVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
  type Type,
} from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { Numbering } from "../../support/collections.js";
import type { Workload } from "./workload.js";

/** A call with `#` for each number, and the numbers. */
type Construction = [call: string, ...numbers: number[]];

function ofType(target: Target, type: Type): Construction {
  if (isVector(type)) {
    const [call, ...numbers] = ofType(target, elementOf(type));
    return [`${isScalableVector(type) ? "scalableVector" : "vector"}(#, ${call})`, lanesOf(type), ...numbers];
  }
  const [space, bits] = [addressSpaceOf(type), elementSizeOf(type)];
  if (space >= 0)
    return target.pointers[space] === bits ? ["pointer(#)", space] : ["pointer(#, #)", space, bits];
  if (!isFloat(type)) return [isInteger(type) ? "integer(#)" : "scalar(#)", bits];
  const text = formatType(target.pointers, type);
  return text.startsWith("f") ? ["float(#)", bits] : [`parseType("${text}")`];
}

function ofQuery(target: Target, { types, memory, immediates = [] }: Query): Construction[] {
  const constructions = types.map((type) => ofType(target, type));
  if (memory === 0) constructions.push(["0"]);
  if (memory) {
    const [call, ...numbers] = ofType(target, memoryTypeOf(memory));
    const more = orderingOf(memory) ? [alignmentOf(memory), orderingOf(memory)] : [alignmentOf(memory)];
    constructions.push([`memory(${call}${", #".repeat(more.length)})`, ...numbers, ...more]);
  }
  return [...constructions, ...immediates.map((value): Construction => ["#", value])];
}

export interface Constructions {
  /** The distinct lists of calls, the most used first. */
  readonly forms: readonly (readonly string[])[];
  /** For each query, the index of its form and then its numbers. */
  readonly parts: readonly (readonly number[])[];
}

export function constructionsOf(target: Target, { queries, order }: Workload): Constructions {
  const constructions = queries.map((query) => ofQuery(target, query));
  const calls = constructions.map((each) => each.map(([call]) => call));
  const uses = queries.map(() => 0);
  for (const query of order) uses[query]!++;
  const forms = new Numbering<string[]>(String);
  for (const query of [...queries.keys()].sort((a, b) => uses[b]! - uses[a]!)) forms.indexOf(calls[query]!);
  return {
    forms: forms.items,
    parts: constructions.map((each, query) => [
      forms.indexOf(calls[query]!),
      ...each.flatMap(([, ...numbers]) => numbers),
    ]),
  };
}
