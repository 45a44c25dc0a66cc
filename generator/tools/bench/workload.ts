// The queries that a benchmark asks, in their order.
import {
  Action,
  actionOf,
  float,
  integer,
  memory,
  pointer,
  type Step,
  scalar,
  sizeOf,
  type Type,
  vector,
} from "legalgen/runtime";
import { interpret } from "../../core/interpreter.js";
import { type OpcodeRules, type Target, tellsKindsApart } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { readCases } from "../../front/cases/case-file.js";
import { fail, orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { startOf } from "../../support/position.js";

export interface Workload {
  readonly name: string;
  /** The distinct queries. */
  readonly queries: readonly Query[];
  /** Indices into `queries`. */
  readonly order: readonly number[];
  /** The answer to each query. Given only where the interpreter would take too long to find them. */
  readonly answers?: readonly Step[];
}

/** Whole numbers below a limit, the same ones in every run. */
export function seededRandom(): (limit: number) => number {
  let state = 1;
  return (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
}

export function workloadOf(name: string, sequence: Iterable<Query>): Workload {
  const indices = new Map<string, number>();
  const queries: Query[] = [];
  const order = Array.from(sequence, (query) => {
    const key = `${query.opcode} ${query.types} ${query.memory} ${query.immediates}`;
    if (!indices.has(key)) indices.set(key, queries.push(query) - 1);
    return indices.get(key)!;
  });
  return { name, queries, order };
}

/** A file of queries, with or without answers. */
export const readTrace = (name: string, target: Target, path: string): Workload =>
  orThrow((reporter) => {
    const source = readSource(path);
    const workload = workloadOf(
      name,
      Array.from(readCases(target, source, reporter, "ignored"), ({ query }) => query),
    );
    if (workload.order.length === 0)
      fail(startOf(source), "query", "this file has no queries", 'write lines like "G_ADD s32"');
    return workload;
  });

export function shuffled(workload: Workload): Workload {
  const below = seededRandom();
  const order = [...workload.order];
  for (let index = order.length - 1; index > 0; index--) {
    const other = below(index + 1);
    [order[index], order[other]] = [order[other]!, order[index]!];
  }
  // Renumbered, so that queries lie in memory in the order of their use, as they do for LLVM and for JavaScript.
  return workloadOf(
    workload.name,
    order.map((index) => workload.queries[index]!),
  );
}

const MADE_UP_QUERIES = 20_000;
/** With this many tries for a Legal query, most are Legal, as most of a compiler's are. */
const TRIES_FOR_LEGAL = 12;

/** For a target without a trace: its opcodes on everyday types, and on odd ones. */
export function madeUpWorkloads(target: Target): Workload[] {
  const below = seededRandom();
  const oneOf = <T>(items: readonly T[]) => items[below(items.length)]!;
  const described = target.opcodes.filter(({ entry }) => entry);
  const opcodes = described.length > 0 ? described : target.opcodes;
  const pointers = Object.entries(target.pointers).map(([space, bits]) => pointer(Number(space), bits));
  const withKinds = [32, 32, 32, 64, 64].flatMap((bits) => [integer(bits), float(bits)]);
  const everyday = [
    ...[1, 8, 16, 32, 32, 64, 64].map(scalar),
    ...pointers.slice(0, 1),
    ...(tellsKindsApart(target) ? withKinds : []),
  ];
  const odd = () =>
    below(2)
      ? scalar(1 + below(300))
      : vector(2 + below(15), scalar(oneOf([1, 8, 16, 32, 64, 1 + below(70)])));

  const queryOf = (opcode: OpcodeRules, anyType: () => Type): Query => {
    const types = Array.from({ length: opcode.signature.typeCount }, anyType);
    const accessed = types[0] ?? scalar(8);
    const align = 2 ** Math.min(7, Math.max(3, Math.floor(Math.log2(sizeOf(accessed)))));
    return {
      opcode: target.opcodes.indexOf(opcode),
      types,
      memory: opcode.signature.memory === "required" ? memory(accessed, align) : undefined,
    };
  };
  const likelyQuery = () => {
    const opcode = oneOf(opcodes);
    for (let tries = 1; ; tries++) {
      const query = queryOf(opcode, () => oneOf(everyday));
      if (tries === TRIES_FOR_LEGAL || actionOf(interpret(target, query)) === Action.Legal) return query;
    }
  };
  return [
    workloadOf("everyday types, made up", Array.from({ length: MADE_UP_QUERIES }, likelyQuery)),
    workloadOf(
      "odd types, made up",
      Array.from({ length: MADE_UP_QUERIES }, () => queryOf(oneOf(opcodes), odd)),
    ),
  ];
}
