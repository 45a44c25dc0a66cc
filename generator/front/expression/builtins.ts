// The built-in members and functions of the expression language.
import { Ordering } from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  SHAPE_FIXED,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "../../../runtime/format.js";
import {
  add,
  all,
  atMost,
  constant,
  divide,
  type Expr,
  field,
  is,
  isPow2,
  less,
  MEMORY,
  max,
  min,
  multiply,
  nextPow2,
  not,
  select,
  subtract,
  within,
} from "../../core/expr.js";
import {
  elementOfType,
  operandType,
  scalableVectorType,
  scalarType,
  sizeOfType,
  type TypeExpr,
  vectorType,
  withElement,
} from "../../core/type-expr.js";
import {
  type Argument,
  condition,
  type ExpressionValue,
  exprOf,
  number,
  ordering,
  tuplesOf,
  typeOf,
  typeValue,
} from "./value.js";

const isSingle = (type: TypeExpr) => is(type.shape, SHAPE_SINGLE);
const ofPointers = (type: TypeExpr) => is(type.kind, KIND_POINTER);

export const TYPE_MEMBERS = new Map<string, (type: TypeExpr) => ExpressionValue>([
  ["size", (type) => number(sizeOfType(type))],
  ["elementSize", (type) => number(type.bits)],
  ["lanes", (type) => number(type.lanes)],
  ["element", (type) => typeValue(elementOfType(type))],
  ["addressSpace", (type) => number(type.addressSpace)],
  ["isScalar", (type) => condition(all([isSingle(type), not(ofPointers(type))]))],
  ["isPointer", (type) => condition(all([isSingle(type), ofPointers(type)]))],
  ["isVector", (type) => condition(not(isSingle(type)))],
  ["isFixedVector", (type) => condition(is(type.shape, SHAPE_FIXED))],
  ["isScalableVector", (type) => condition(is(type.shape, SHAPE_SCALABLE))],
  ["isPointerVector", (type) => condition(all([not(isSingle(type)), ofPointers(type)]))],
  ["isInteger", (type) => condition(is(type.kind, KIND_INTEGER))],
  ["isFloat", (type) => condition(within(type.kind, KIND_IEEE, KIND_PPC))],
]);

export const MEMORY_MEMBERS = new Map<string, () => ExpressionValue>([
  ["type", () => typeValue(operandType(MEMORY))],
  ["size", () => number(field(MEMORY, "size"))],
  ["align", () => number(field(MEMORY, "align"))],
  ["ordering", () => ordering(field(MEMORY, "ordering"))],
]);

const alignTo = (value: Expr, step: Expr): Expr =>
  multiply(divide(add(value, subtract(step, constant(1))), step), step);

const floorPow2 = (value: Expr): Expr => divide(nextPow2(add(value, constant(1))), constant(2));

/** 2 to the power of `exponent`, as a tree of comparisons. The exponent is clamped to the range 0 to 53. */
export function exp2(exponent: Expr, least = 0, most = 53): Expr {
  if (least === most) return constant(2 ** least);
  const middle = Math.ceil((least + most) / 2);
  return select(
    less(exponent, constant(middle)),
    exp2(exponent, least, middle - 1),
    exp2(exponent, middle, most),
  );
}

/** Orderings are numbered by strength, except that release is not stronger than acquire. */
const atLeast = (a: Expr, b: Expr): Expr =>
  all([atMost(b, a), not(all([is(a, Ordering.Release), is(b, Ordering.Acquire)]))]);

export interface Builtin {
  readonly parameters: readonly string[];
  /** The last parameter may repeat. */
  readonly isVariadic?: boolean;
  readonly apply: (...args: Argument[]) => ExpressionValue;
}

const count = (argument: Argument) => exprOf(argument, "number");
const folding = (combine: (a: Expr, b: Expr) => Expr): Builtin => ({
  parameters: ["a", "b"],
  isVariadic: true,
  apply: (...args) => number(args.map(count).reduce((a, b) => combine(a, b))),
});

/** Replaces each integer or float type with the `sN` of the same size, which matches both. */
function anyKind(types: Argument): ExpressionValue {
  const erase = (type: TypeExpr) => ({
    ...type,
    kind: select(ofPointers(type), type.kind, constant(KIND_ANY)),
  });
  if (types.value.sort === "type") return typeValue(erase(types.value.type));
  return { sort: "set", tuples: tuplesOf(types).map((tuple) => tuple.map(erase)) };
}

export const FUNCTIONS = new Map<string, Builtin>([
  ["isPow2", { parameters: ["n"], apply: (n) => condition(isPow2(count(n))) }],
  ["nextPow2", { parameters: ["n"], apply: (n) => number(nextPow2(count(n))) }],
  ["floorPow2", { parameters: ["n"], apply: (n) => number(floorPow2(count(n))) }],
  ["alignTo", { parameters: ["n", "multiple"], apply: (n, step) => number(alignTo(count(n), count(step))) }],
  ["min", folding(min)],
  ["max", folding(max)],
  [
    "atLeast",
    {
      parameters: ["ordering", "ordering"],
      apply: (a, b) => condition(atLeast(exprOf(a, "ordering"), exprOf(b, "ordering"))),
    },
  ],
  ["scalar", { parameters: ["bits"], apply: (bits) => typeValue(scalarType(count(bits))) }],
  [
    "integer",
    {
      parameters: ["bits"],
      apply: (bits) => typeValue({ ...scalarType(count(bits)), kind: constant(KIND_INTEGER) }),
    },
  ],
  [
    "vector",
    {
      parameters: ["lanes", "element"],
      apply: (lanes, element) => typeValue(vectorType(count(lanes), typeOf(element))),
    },
  ],
  [
    "scalableVector",
    {
      parameters: ["lanes", "element"],
      apply: (lanes, element) => typeValue(scalableVectorType(count(lanes), typeOf(element))),
    },
  ],
  ["anyKind", { parameters: ["types"], apply: anyKind }],
  [
    "withElement",
    {
      parameters: ["type", "element"],
      apply: (type, element) => typeValue(withElement(typeOf(type), typeOf(element))),
    },
  ],
]);
