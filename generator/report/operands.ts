// Reads and replaces single operands of a query, and chooses the values that a cell tries for immediates. The memory
// operand is treated as its accessed type.
import {
  alignmentOf,
  type Memory,
  memory,
  memoryTypeOf,
  orderingOf,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { constantOf, IMMEDIATE_0, IMMEDIATE_1, MEMORY } from "../core/expr.js";
import type { OpcodeRules } from "../core/model.js";
import { type Query, queryOf } from "../core/query.js";
import { naturalAlignment } from "../core/well-formed.js";
import { expressionsOf } from "../verify/queries/vocabulary.js";

export const nameOfOperand = (operand: number): string =>
  operand < MEMORY ? `type${operand}` : operand === MEMORY ? "mem" : `imm${operand - IMMEDIATE_0}`;

export const operandsIn = (query: Query): number[] => [
  ...query.types.keys(),
  ...(query.memory ? [MEMORY] : []),
];

export const typeAt = (query: Query, operand: number): Type =>
  operand === MEMORY ? memoryTypeOf(query.memory!) : query.types[operand]!;

export const isNatural = (access: Memory): boolean =>
  alignmentOf(access) === naturalAlignment(memoryTypeOf(access));

/** The type index of the value that is loaded or stored whole, or -1 if there is none. */
export const accessedOperand = (query: Query): number =>
  query.memory ? query.types.indexOf(memoryTypeOf(query.memory)) : -1;

export const changesAccess = (query: Query, operand: number): boolean =>
  operand === MEMORY || operand === accessedOperand(query);

/**
 * Replaces one type of a query. If it is the loaded or stored type, the access changes with it, and stays naturally
 * aligned if it was.
 */
export function withOperand(query: Query, operand: number, type: Type): Query {
  const types = operand === MEMORY ? query.types : query.types.with(operand, type);
  if (!changesAccess(query, operand)) return { ...query, types };
  const access = query.memory!;
  const alignment = isNatural(access) ? naturalAlignment(type) : alignmentOf(access);
  return { ...query, types, memory: memory(type, alignment, orderingOf(access)) };
}

/** The bounds on the number of combinations of immediates that a cell tries. */
const LEAST_CHOICES = 4;
const MOST_CHOICES = 64;

/** The operand numbers of the immediates that the rules or `wellFormed` read. */
export function immediatesRead({ rules, signature }: OpcodeRules): number[] {
  const mask = rules.reduce((all, { origin }) => all | origin.mentions, signature.wellFormed.operands);
  return [IMMEDIATE_0, IMMEDIATE_1].filter((operand) => mask & (1 << operand));
}

/**
 * Returns a function that expands a query into one query for each combination of immediates. If the rules read no
 * immediate, it adds none.
 */
export function immediateChoicesOf(opcode: OpcodeRules, affordable: number): (query: Query) => Query[] {
  const read = immediatesRead(opcode);
  if (read.length === 0) return (query) => [query];
  const { rules, signature } = opcode;
  const written = [...expressionsOf([{ rules, entry: undefined }])].flatMap((expr) =>
    "args" in expr && expr.operands >> IMMEDIATE_0 ? expr.args.flatMap((arg) => constantOf(arg) ?? []) : [],
  );
  const most = Math.max(LEAST_CHOICES, Math.min(affordable, MOST_CHOICES)) ** (1 / read.length);
  const named = [...new Set(written)].slice(0, most / 2);
  return (query) => {
    const sizes = query.types.map(sizeOf);
    // The values that appear in the rules come first, because a cell shows the first of several equally good queries.
    const neighbours = [...sizes, ...named].flatMap((value) => [value - 1, value + 1]);
    const values = [...new Set([...named, 1, 0, ...sizes, ...neighbours])]
      .filter(Number.isSafeInteger)
      .slice(0, most);
    const start = queryOf(
      signature,
      query.opcode,
      query.types,
      query.memory,
      Array(signature.immediateCount).fill(0),
    );
    return read.reduce(
      (queries, operand) =>
        queries.flatMap((each) => values.map((value) => withImmediate(each, operand, value))),
      [start],
    );
  };
}

export const withImmediate = (query: Query, operand: number, value: number): Query => ({
  ...query,
  immediates: query.immediates!.with(operand - IMMEDIATE_0, value),
});
