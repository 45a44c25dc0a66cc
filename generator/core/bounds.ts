// Interval analysis of expressions.
//
// The table compiler and the report need to know whether a condition is already decided once some fields are known to
// lie in a range. Bounds are propagated from the fields up through each operator, and a subexpression whose bounds are
// a single value is replaced by that constant. The bounds are safe, but not always tight.
import {
  KIND_POINTER,
  MAX_ADDRESS_SPACE,
  MAX_ALIGN_LOG2,
  MAX_LANES,
  MAX_SCALAR_BITS,
  SHAPE_SCALABLE,
} from "../../runtime/format.js";
import {
  applyOperator,
  constant,
  type Expr,
  type Field,
  type FieldRead,
  field,
  IMMEDIATE_0,
  LARGEST,
  MEMORY,
  multiply,
  nextPow2Of,
  type Operator,
  rebuild,
} from "./expr.js";

export type Bounds = readonly [least: number, most: number];

/** Known bounds on some fields of one operand. */
export interface Knowledge {
  readonly operand: number;
  readonly fields: Partial<Record<Field, Bounds>>;
}

export const NO_KNOWLEDGE: Knowledge = { operand: -1, fields: {} };

const DOMAINS: Record<Field, Bounds> = {
  shape: [0, SHAPE_SCALABLE],
  kind: [0, KIND_POINTER],
  bits: [1, MAX_SCALAR_BITS],
  lanes: [1, MAX_LANES],
  size: [1, MAX_SCALAR_BITS * MAX_LANES],
  addressSpace: [-1, MAX_ADDRESS_SPACE],
  align: [1, 2 ** MAX_ALIGN_LOG2],
  ordering: [0, 7],
  value: [-LARGEST, LARGEST],
};
const FIELDS = Object.keys(DOMAINS) as Field[];
/**
 * FIELDS is ordered so that a type has the first fields, a memory operand those up to `ordering`, and an immediate only
 * the last.
 */
const TYPE_FIELD_COUNT = FIELDS.indexOf("align");

/** All the values that a field can take. The memory operand may be absent, and its fields then read as 0. */
export function domainOf(operand: number, name: Field): Bounds {
  const bounds = DOMAINS[name];
  return operand === MEMORY && name !== "align" ? [Math.min(bounds[0], 0), bounds[1]] : bounds;
}

function boundsOfField(operand: number, name: Field, known: Knowledge): Bounds {
  if (operand !== known.operand) return domainOf(operand, name);
  const bounds = known.fields[name];
  if (bounds || name !== "size") return bounds ?? domainOf(operand, name);
  return combine("multiply", [boundsOfField(operand, "lanes", known), boundsOfField(operand, "bits", known)]);
}

const UNBOUNDED: Bounds = [-Infinity, Infinity];
const truth = (always: boolean, never: boolean): Bounds => [+always, +!never];
const isZero = ([least, most]: Bounds) => least === 0 && most === 0;
const isNeverZero = ([least, most]: Bounds) => least > 0 || most < 0;

function atCorners(op: Operator, [a, b]: Bounds, [c, d]: Bounds): Bounds {
  const corners = [
    applyOperator(op, a, c, 0),
    applyOperator(op, a, d, 0),
    applyOperator(op, b, c, 0),
    applyOperator(op, b, d, 0),
  ];
  return corners.some(Number.isNaN) ? UNBOUNDED : [Math.min(...corners), Math.max(...corners)];
}

function combine(op: Operator, args: readonly Bounds[]): Bounds {
  const x = args[0]!;
  const y = args[1] ?? x;
  switch (op) {
    case "add":
    case "subtract":
    case "multiply":
      return atCorners(op, x, y);
    case "divide":
      return isNeverZero(y) ? atCorners(op, x, y) : UNBOUNDED;
    case "remainder": {
      if (y[0] === y[1] && y[0] > 0 && x[0] >= 0 && x[1] - x[0] < y[0] && x[0] % y[0] <= x[1] % y[0]) {
        return [x[0] % y[0], x[1] % y[0]];
      }
      return [Math.min(x[0], 0), Math.max(x[1], 0)];
    }
    case "nextPow2":
      return [nextPow2Of(x[0]), nextPow2Of(x[1])];
    case "less":
      return truth(x[1] < y[0], x[0] >= y[1]);
    case "equal":
      return truth(x[0] === y[1] && x[1] === y[0], x[1] < y[0] || y[1] < x[0]);
    case "isPow2":
      return truth(
        x[0] >= 1 && x[1] <= Math.max(2, x[0]) && nextPow2Of(x[0]) === x[0],
        nextPow2Of(x[0]) > x[1],
      );
    case "not":
      return truth(isZero(x), isNeverZero(x));
    case "and":
      return truth(args.every(isNeverZero), args.some(isZero));
    case "or":
      return truth(args.some(isNeverZero), args.every(isZero));
    case "select": {
      const z = args[2]!;
      return isZero(x) ? z : isNeverZero(x) ? y : [Math.min(y[0], z[0]), Math.max(y[1], z[1])];
    }
  }
}

export function boundsOf(expr: Expr, known: Knowledge): Bounds {
  if (expr.op === "constant") return [expr.value, expr.value];
  if (expr.op === "field") return boundsOfField(expr.operand, expr.field, known);
  return combine(
    expr.op,
    expr.args.map((arg) => boundsOf(arg, known)),
  );
}

function narrowField(read: FieldRead, known: Knowledge): Expr {
  const lanes = read.operand === known.operand ? known.fields.lanes : undefined;
  if (read.field !== "size" || !lanes || lanes[0] !== lanes[1]) return read;
  return multiply(constant(lanes[0]), field(read.operand, "bits"));
}

/** Simplifies the expression, assuming that the known bounds hold. Returns the simpler expression and its bounds. */
export function narrow(expr: Expr, known: Knowledge): [Expr, Bounds] {
  if (expr.op === "constant") return [expr, [expr.value, expr.value]];
  const parts = expr.op === "field" ? [] : expr.args.map((arg) => narrow(arg, known));
  const bounds =
    expr.op === "field"
      ? boundsOf(expr, known)
      : combine(
          expr.op,
          parts.map((part) => part[1]),
        );
  if (bounds[0] === bounds[1]) return [constant(bounds[0]), bounds];
  if (expr.op === "field") return [narrowField(expr, known), bounds];
  return [
    rebuild(
      expr,
      parts.map((part) => part[0]),
    ),
    bounds,
  ];
}

/**
 * The bit for one field of one operand in a 32-bit mask. There are more than 32 fields, so some share a bit. That is
 * safe because the masks are only used to skip work: two masks with no bit in common have no field in common.
 */
export function bitOf(operand: number, name: Field): number {
  const ofTypes = Math.min(operand, MEMORY) * TYPE_FIELD_COUNT;
  return 1 << ((ofTypes + FIELDS.indexOf(name) + Math.max(0, operand - IMMEDIATE_0)) % 32);
}

/** A mask of the fields whose bounds `Knowledge` narrows. */
export function fieldsKnown({ operand, fields }: Knowledge): number {
  const mask = FIELDS.reduce((bits, name) => (fields[name] ? bits | bitOf(operand, name) : bits), 0);
  return fields.lanes || fields.bits ? mask | bitOf(operand, "size") : mask;
}

export function fieldsRead(expr: Expr): number {
  if (expr.op === "constant") return 0;
  if (expr.op === "field") return bitOf(expr.operand, expr.field);
  return expr.args.reduce((mask, arg) => mask | fieldsRead(arg), 0);
}

const readsIn = (expr: Expr): FieldRead[] =>
  expr.op === "constant" ? [] : expr.op === "field" ? [expr] : expr.args.flatMap(readsIn);

/** The field that an expression reads, if it reads only one. */
export function onlyFieldOf(expr: Expr): FieldRead | undefined {
  const [first, ...rest] = readsIn(expr);
  return rest.every((read) => read.operand === first!.operand && read.field === first!.field)
    ? first
    : undefined;
}
