// The solver works on integers, so a query is encoded as a point, with one variable for each field of each operand.

import { type Memory, memory, type Ordering } from "legalgen/runtime";
import {
  KIND_POINTER,
  MAX_ADDRESS_SPACE,
  MAX_ALIGN_LOG2,
  MAX_LANES,
  MAX_SCALAR_BITS,
  SHAPE_SCALABLE,
} from "../../../runtime/format.js";
import {
  constant,
  constantOf,
  type Expr,
  type Field,
  type FieldRead,
  IMMEDIATE_0,
  IMMEDIATE_1,
  LARGEST,
  less,
  MEMORY,
  select,
  subtract,
} from "../../core/expr.js";
import { readField } from "../../core/interpreter.js";
import type { Query } from "../../core/query.js";
import { evaluateType, operandType, TYPE_PARTS } from "../../core/type-expr.js";
import type { Point } from "../solver/solver.js";

// An immediate may be any safe integer, but the solver's algebra needs headroom above a variable, and a witness should
// be close to 0. So an immediate has three variables. `zone` selects one of four ranges, by sign and by magnitude, and
// `near` or `far` holds the magnitude.

/** Larger than any type's size, so that comparing a far immediate with a size needs no search. */
const FAR = 2 ** 40;

export type ImmediatePart = "zone" | "far" | "near";

export const IMMEDIATE_RANGES: readonly [ImmediatePart, least: number, most: number][] = [
  ["zone", 0, 3],
  ["far", FAR + 1, LARGEST],
  ["near", 0, FAR],
];

/** For each zone, the variable that holds the magnitude. The immediate is `sign * variable + offset`. */
export const ZONES: readonly (readonly [ImmediatePart, sign: number, offset: number])[] = [
  ["near", 1, 0],
  ["near", -1, -1],
  ["far", 1, 0],
  ["far", -1, 0],
];

export function immediateFrom(read: (part: ImmediatePart) => number): number {
  const [part, sign, offset] = ZONES[read("zone")]!;
  return sign * read(part) + offset;
}

export const isImmediatePart = (name: string): name is ImmediatePart =>
  IMMEDIATE_RANGES.some(([part]) => part === name);

/** The value of one of an immediate's variables, as an expression. The variable that a zone does not use is at its minimum. */
export function immediatePart(value: Expr, part: ImmediatePart): Expr {
  const inZone = ZONES.map(([used, sign, offset], zone) => {
    if (part === "zone") return constant(zone);
    if (part !== used) return constant(part === "far" ? FAR + 1 : 0);
    return sign > 0 ? value : subtract(constant(offset), value);
  });
  const negative = select(less(value, constant(-FAR)), inZone[3]!, inZone[1]!);
  return select(
    less(value, constant(0)),
    negative,
    select(less(constant(FAR), value), inZone[2]!, inZone[0]!),
  );
}

export const partOfImmediate = (value: number, part: ImmediatePart): number =>
  constantOf(immediatePart(constant(value), part))!;

export type StoredField = Exclude<Field, "size" | "value">;

/** An extra operand that no query has. Its variables stand for an arbitrary shape, lane count and size. */
export const SPARE = 6;

/** The range of each field. Queries are compared by the fields in this order, and within a field by operand. */
const RANGES: readonly [StoredField, least: number, most: number][] = [
  ["shape", 0, SHAPE_SCALABLE],
  ["kind", 0, KIND_POINTER],
  ["lanes", 1, MAX_LANES],
  ["bits", 1, MAX_SCALAR_BITS],
  ["addressSpace", -1, MAX_ADDRESS_SPACE],
  ["ordering", 0, 7],
  ["align", 1, 2 ** MAX_ALIGN_LOG2],
];

const FIELD_SLOTS = RANGES.flatMap(([name, least, most]) => {
  const operands = (TYPE_PARTS as readonly string[]).includes(name) ? [0, 1, 2, MEMORY] : [MEMORY];
  const spare = name === "shape" || name === "lanes" || name === "bits" ? [SPARE] : [];
  return [...operands, ...spare].map((operand) => ({ operand, name, least, most }));
});

export const IMMEDIATES = [IMMEDIATE_0, IMMEDIATE_1];

/** The operand, field and range of each of the solver's variables. */
export const SLOTS = [
  ...FIELD_SLOTS,
  ...IMMEDIATES.flatMap((operand) =>
    IMMEDIATE_RANGES.map(([name, least, most]) => ({ operand, name, least, most })),
  ),
];

/** The index of a field's variable. */
export const slotOf = (operand: number, name: StoredField | ImmediatePart): number =>
  SLOTS.findIndex((slot) => slot.operand === operand && slot.name === name);

/**
 * Decodes a point into a query, without its immediates. `operands` lists the type indices, and MEMORY if there is a
 * memory operand.
 */
export function queryAt(point: Point, opcode: number, operands: readonly number[]): Query {
  const read = (operand: number, name: StoredField) => point[slotOf(operand, name)]!;
  const typeOf = (operand: number) =>
    evaluateType(operandType(operand), (part) => read(operand, (part as FieldRead).field as StoredField));
  const access: Memory | undefined = operands.includes(MEMORY)
    ? memory(typeOf(MEMORY), read(MEMORY, "align"), read(MEMORY, "ordering") as Ordering)
    : undefined;
  return { opcode, types: operands.filter((operand) => operand !== MEMORY).map(typeOf), memory: access };
}

export const pointOf = (query: Query): Point =>
  SLOTS.map(({ operand, name, least }) => {
    if (isImmediatePart(name)) return partOfImmediate(query.immediates?.[operand - IMMEDIATE_0] ?? 0, name);
    const value = operand === MEMORY ? query.memory : query.types[operand];
    return value ? readField(value, name) : least;
  });

export function isSmaller(a: Query, b: Query): boolean {
  const [first, second] = [pointOf(a), pointOf(b)];
  const index = first.findIndex((value, at) => value !== second[at]);
  return index >= 0 && first[index]! < second[index]!;
}
