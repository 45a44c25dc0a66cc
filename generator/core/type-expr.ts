// Types in the core form. A type may depend on the query, so each of its parts is an expression.
import {
  addressSpaceOf,
  elementSizeOf,
  internElement,
  internType,
  kindOf,
  lanesOf,
  NO_TYPE,
  shapeOf,
  type Type,
} from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_POINTER,
  MAX_LANES,
  MAX_SCALAR_BITS,
  SCALABLE_BIAS,
  SHAPE_FIXED,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "../../runtime/format.js";
import {
  all,
  any,
  constant,
  constantOf,
  type Expr,
  either,
  equal,
  FALSE,
  field,
  is,
  multiply,
  not,
  select,
  TRUE,
} from "./expr.js";

export interface TypeExpr {
  readonly shape: Expr;
  readonly lanes: Expr;
  readonly kind: Expr;
  readonly bits: Expr;
  readonly addressSpace: Expr;
}

export const TYPE_PARTS = ["shape", "lanes", "kind", "bits", "addressSpace"] as const;

export const typeFromParts = (part: (name: keyof TypeExpr) => Expr): TypeExpr => ({
  shape: part("shape"),
  lanes: part("lanes"),
  kind: part("kind"),
  bits: part("bits"),
  addressSpace: part("addressSpace"),
});

export const operandType = (operand: number): TypeExpr => typeFromParts((name) => field(operand, name));

export const literalType = (type: Type): TypeExpr => ({
  shape: constant(shapeOf(type)),
  lanes: constant(lanesOf(type)),
  kind: constant(kindOf(type)),
  bits: constant(elementSizeOf(type)),
  addressSpace: constant(addressSpaceOf(type)),
});

/** Evaluates each part with `value`. Returns the type, or NO_TYPE if no such type can exist. */
export function evaluateType(type: TypeExpr, value: (part: Expr) => number): Type {
  const lanes = value(type.lanes);
  const bits = value(type.bits);
  if (lanes < 1 || lanes > MAX_LANES || bits < 1 || bits > MAX_SCALAR_BITS) return NO_TYPE;
  const element = internElement(value(type.kind), bits, value(type.addressSpace));
  return internType(value(type.shape) === SHAPE_SCALABLE ? SCALABLE_BIAS + lanes : lanes, element) as Type;
}

export const operandsOfType = (type: TypeExpr): number =>
  TYPE_PARTS.reduce((operands, name) => operands | type[name].operands, 0);

/** The type that the expression always has, or undefined if it depends on the query. */
export const constantTypeOf = (type: TypeExpr): Type | undefined =>
  operandsOfType(type) ? undefined : evaluateType(type, (part) => constantOf(part)!);

export const sizeOfType = (type: TypeExpr): Expr => multiply(type.lanes, type.bits);

export const elementOfType = (type: TypeExpr): TypeExpr => ({
  ...type,
  shape: constant(SHAPE_SINGLE),
  lanes: constant(1),
});

export const scalarType = (bits: Expr): TypeExpr => ({
  shape: constant(SHAPE_SINGLE),
  lanes: constant(1),
  kind: constant(KIND_ANY),
  bits,
  addressSpace: constant(-1),
});

/** A vector of vectors is given 0 lanes, which makes it a type that cannot exist. */
const withLanes = (shape: Expr, lanes: Expr, element: TypeExpr): TypeExpr => ({
  ...element,
  shape,
  lanes: select(is(element.shape, SHAPE_SINGLE), lanes, constant(0)),
});

export const vectorType = (lanes: Expr, element: TypeExpr): TypeExpr =>
  withLanes(select(is(lanes, 1), constant(SHAPE_SINGLE), constant(SHAPE_FIXED)), lanes, element);

export const scalableVectorType = (lanes: Expr, element: TypeExpr): TypeExpr =>
  withLanes(constant(SHAPE_SCALABLE), lanes, element);

export const withElement = (type: TypeExpr, element: TypeExpr): TypeExpr =>
  withLanes(type.shape, type.lanes, element);

/**
 * The condition under which a kind comes from an `sN` written in a rule, which matches any scalar. An `sN` in a query
 * is no wildcard.
 */
function isWildcard(kind: Expr): Expr {
  if (kind.op !== "select") return constantOf(kind) === KIND_ANY ? TRUE : FALSE;
  const [test, yes, no] = kind.args as [Expr, Expr, Expr];
  return either(test, isWildcard(yes), isWildcard(no));
}

/** Type equality as rules define it: an `sN` written in a rule matches any scalar of N bits. */
export function typesMatch(a: TypeExpr, b: TypeExpr): Expr {
  if (constantOf(a.kind) === KIND_ANY && constantOf(b.kind) !== KIND_ANY) return typesMatch(b, a);
  const areScalars = all([a, b].map(({ kind }) => not(is(kind, KIND_POINTER))));
  const sameSpace = constantOf(b.addressSpace) === -1 ? TRUE : equal(a.addressSpace, b.addressSpace);
  const sameLanes =
    constantOf(b.shape) === SHAPE_SINGLE && constantOf(b.lanes) === 1 && a.lanes.op === "field";
  return all([
    equal(a.shape, b.shape),
    ...(sameLanes ? [] : [equal(a.lanes, b.lanes)]),
    equal(a.bits, b.bits),
    either(
      any([isWildcard(a.kind), isWildcard(b.kind)]),
      areScalars,
      all([equal(a.kind, b.kind), sameSpace]),
    ),
  ]);
}
