// One operand of a query, read and replaced. The memory operand counts as the type that it accesses.
import {
  alignmentOf,
  type Memory,
  memory,
  memoryTypeOf,
  type Ordering,
  orderingOf,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { MAX_ALIGN_LOG2 } from "../../runtime/format.js";
import { IMMEDIATE_0, MEMORY, nextPow2Of } from "../core/expr.js";
import type { Query } from "../core/model.js";

export const BYTE = 8;

export const nameOfOperand = (operand: number): string =>
  operand < MEMORY ? `type${operand}` : operand === MEMORY ? "mem" : `imm${operand - IMMEDIATE_0}`;

export const operandsIn = (query: Query): number[] => [
  ...query.types.keys(),
  ...(query.memory ? [MEMORY] : []),
];

export const typeAt = (query: Query, operand: number): Type =>
  operand === MEMORY ? memoryTypeOf(query.memory!) : query.types[operand]!;

const naturalAlignment = (type: Type) =>
  Math.min(Math.max(BYTE, nextPow2Of(sizeOf(type))), 2 ** MAX_ALIGN_LOG2);

export const naturalAccess = (type: Type, ordering: Ordering): Memory =>
  memory(type, naturalAlignment(type), ordering);

export const isNatural = (access: Memory): boolean =>
  alignmentOf(access) === naturalAlignment(memoryTypeOf(access));

/** The operand whose whole value is loaded or stored, or -1. */
export const accessedOperand = (query: Query): number =>
  query.memory ? query.types.indexOf(memoryTypeOf(query.memory)) : -1;

export const changesAccess = (query: Query, operand: number): boolean =>
  operand === MEMORY || operand === accessedOperand(query);

/** Replaces one type. If that value is the one loaded or stored, the access follows it and keeps a natural alignment. */
export function withOperand(query: Query, operand: number, type: Type): Query {
  const types = operand === MEMORY ? query.types : query.types.with(operand, type);
  if (!changesAccess(query, operand)) return { ...query, types };
  const access = query.memory!;
  const alignment = isNatural(access) ? naturalAlignment(type) : alignmentOf(access);
  return { ...query, types, memory: memory(type, alignment, orderingOf(access)) };
}
