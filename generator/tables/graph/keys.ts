// A key is what a node of the graph searches for: a field of an operand's record, or a computed expression.
import {
  FIELD_ADDRESS_SPACE,
  FIELD_ALIGN_LOG2,
  FIELD_COUNT,
  FIELD_KIND,
  FIELD_ORDERING,
  FIELD_POW2_BITS,
  FIELD_POW2_LANES,
  FIELD_POW2_SIZE,
  FIELD_SIZE,
  FIELD_WIDTH,
  KEY_LIMIT,
  KIND_POINTER,
  MAX_ADDRESS_SPACE,
  MAX_ALIGN_LOG2,
  MAX_LANES,
  MAX_POINTER_BITS,
  MAX_SCALAR_BITS,
  POINTER_BIAS,
  SCALABLE_BIAS,
  SHAPE_FIXED,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "../../../runtime/format.js";
import { type Bounds, bitOf, domainOf, fieldsRead, type Knowledge, onlyFieldOf } from "../../core/bounds.js";
import { add, constant, type Expr, type Field, field, is, isPow2, MEMORY, select } from "../../core/expr.js";

export interface Key {
  readonly id: number;
  /** The expression for the key's value. For an alignment this is the alignment in bits, though its exponent is searched. */
  readonly expr: Expr;
  /** The field of the record that holds it. Undefined for a computed key. */
  readonly recordField: number | undefined;
  /** The first operand that the key reads. */
  readonly operand: number;
  /** A mask of the fields that the key reads. */
  readonly fields: number;
  /** A mask of the fields that other keys may reveal and that bear on this one, as the lanes do on the size. */
  readonly dependsOn: number;
  /** Of a rule's keys, the one with the lowest rank is searched first. */
  readonly rank: number;
}

export const countExpr = (shape: Expr, lanes: Expr): Expr =>
  select(is(shape, SHAPE_SCALABLE), add(lanes, constant(SCALABLE_BIAS)), lanes);

const plain = (name: Field) => (operand: number) => field(operand, name);
const flag = (name: Field) => (operand: number) => isPow2(field(operand, name));

/** In the order of their ranks. */
const FIELD_EXPRS = new Map<number, (operand: number) => Expr>([
  [FIELD_COUNT, (operand) => countExpr(field(operand, "shape"), field(operand, "lanes"))],
  [
    FIELD_WIDTH,
    (operand) =>
      add(
        field(operand, "bits"),
        select(is(field(operand, "kind"), KIND_POINTER), constant(POINTER_BIAS), constant(0)),
      ),
  ],
  [FIELD_KIND, plain("kind")],
  [FIELD_ADDRESS_SPACE, plain("addressSpace")],
  [FIELD_SIZE, plain("size")],
  [FIELD_POW2_BITS, flag("bits")],
  [FIELD_POW2_LANES, flag("lanes")],
  [FIELD_POW2_SIZE, flag("size")],
  [FIELD_ALIGN_LOG2, plain("align")],
  [FIELD_ORDERING, plain("ordering")],
]);

function dependenciesOf(operand: number, recordField: number, expr: Expr): number {
  // A search of the address space may tell whether the width is a pointer's.
  if (recordField === FIELD_WIDTH) return bitOf(operand, "kind");
  return recordField === FIELD_SIZE || expr.op === "isPow2" ? fieldsRead(expr) : 0;
}

const FIELD_KEYS = [0, 1, 2, 3].map(
  (operand) =>
    new Map(
      [...FIELD_EXPRS].map(([recordField, exprOf], index): [number, Key] => {
        const [expr, rank] = [exprOf(operand), operand * FIELD_EXPRS.size + index];
        return [
          recordField,
          {
            id: -1 - rank,
            expr,
            recordField,
            operand,
            fields: fieldsRead(expr),
            dependsOn: dependenciesOf(operand, recordField, expr),
            rank,
          },
        ];
      }),
    ),
);

export const fieldKey = (operand: number, recordField: number): Key => FIELD_KEYS[operand]!.get(recordField)!;

export const computedKey = (expr: Expr): Key => ({
  id: expr.id,
  expr,
  recordField: undefined,
  operand: 31 - Math.clz32(expr.operands & -expr.operands),
  fields: fieldsRead(expr),
  dependsOn: fieldsRead(expr),
  // A value of one field can be tabulated with that field, so one that relates several comes last.
  rank: onlyFieldOf(expr) ? Number.MAX_SAFE_INTEGER : Infinity,
});

const shapeAt = (count: number) =>
  count <= 1 ? SHAPE_SINGLE : count < SCALABLE_BIAS ? SHAPE_FIXED : SHAPE_SCALABLE;
/** No type has the count SCALABLE_BIAS itself, so it is treated as the next count, one scalable lane. */
const lanesAt = (count: number) => (count < SCALABLE_BIAS ? count : Math.max(1, count - SCALABLE_BIAS));

function knownFromCount(operand: number, least: number, most: number): Knowledge["fields"] {
  const low = Math.max(least, domainOf(operand, "lanes")[0]);
  const high = Math.min(most, SCALABLE_BIAS + MAX_LANES);
  const shape: Bounds = [shapeAt(low), shapeAt(high)];
  return low < SCALABLE_BIAS && high >= SCALABLE_BIAS
    ? { shape }
    : { shape, lanes: [lanesAt(low), lanesAt(high)] };
}

function knownFromWidth(operand: number, least: number, most: number): Knowledge["fields"] {
  if (least > POINTER_BIAS) {
    const bits: Bounds = [least - POINTER_BIAS, Math.min(most - POINTER_BIAS, MAX_POINTER_BITS)];
    return {
      bits,
      kind: [KIND_POINTER, KIND_POINTER],
      addressSpace: [0, domainOf(operand, "addressSpace")[1]],
    };
  }
  if (most > MAX_SCALAR_BITS) return {};
  const low = Math.max(least, domainOf(operand, "bits")[0]);
  return { bits: [low, most], kind: [0, KIND_POINTER - 1], addressSpace: [-1, low > 0 ? -1 : 0] };
}

function knownFromSpace(operand: number, least: number, most: number): Knowledge["fields"] {
  const addressSpace: Bounds = [Math.max(least, -1), Math.min(most, MAX_ADDRESS_SPACE)];
  if (most < 0) return { addressSpace, kind: [0, KIND_POINTER - 1] };
  // A missing memory operand reads as address space 0.
  const isPointer = least > (operand === MEMORY ? 0 : -1);
  return isPointer ? { addressSpace, kind: [KIND_POINTER, KIND_POINTER] } : { addressSpace };
}

/** What is known of an operand once the key is known to lie in this range. */
export function knownFrom({ recordField, operand, expr }: Key, least: number, most: number): Knowledge {
  if (recordField === FIELD_COUNT) return { operand, fields: knownFromCount(operand, least, most) };
  if (recordField === FIELD_WIDTH) return { operand, fields: knownFromWidth(operand, least, most) };
  if (recordField === FIELD_ADDRESS_SPACE) return { operand, fields: knownFromSpace(operand, least, most) };
  if (expr.op !== "field" || recordField === undefined) return { operand, fields: {} };
  const [low, high] = domainOf(operand, expr.field);
  const bounds: Bounds =
    recordField === FIELD_ALIGN_LOG2
      ? [2 ** Math.max(least, 0), 2 ** Math.min(most, MAX_ALIGN_LOG2)]
      : [Math.max(least, low), Math.min(most, high)];
  return { operand, fields: { [expr.field]: bounds } };
}

/** The value that the runtime searches for, given the value of the key's expression. */
export const searchedValue = ({ recordField }: Key, value: number): number =>
  recordField === FIELD_ALIGN_LOG2
    ? Math.round(Math.log2(value))
    : Math.max(-KEY_LIMIT, Math.min(value, KEY_LIMIT));
