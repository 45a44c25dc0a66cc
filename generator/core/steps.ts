// Takes a rule, and gives expressions for what its step does to any query: the next query, and the ways in which
// the step can be wrong. `operandsAfter` in runtime/chain.ts follows a step for one concrete query.
import {
  Action,
  COUPLING_COUNT_SHIFT,
  COUPLING_ENDS_SHIFT,
  COUPLING_ONLY_IMMEDIATES,
} from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_BFLOAT,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  KIND_X87,
  MAX_LANES,
  MAX_POINTER_BITS,
  MAX_SCALAR_BITS,
  SHAPE_FIXED,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "../../runtime/format.js";
import {
  all,
  any,
  constant,
  type Expr,
  equal,
  FALSE,
  is,
  less,
  MEMORY,
  not,
  select,
  TRUE,
  within,
} from "./expr.js";
import type { Rule, Signature } from "./model.js";
import { operandType, sizeOfType, TYPE_PARTS, type TypeExpr, typeFromParts } from "./type-expr.js";

/** A way in which a step cannot be carried out. */
export interface StepFault {
  readonly condition: Expr;
  /** Completes "the step ...". */
  readonly reason: string;
}

export const NO_SUCH_TYPE = "asks for a type that cannot exist";

type Coupled = Pick<Signature, "sameLanes" | "typeCount" | "endsAfter" | "memory" | "immediateCount">;

/** What `followSteps` needs to know of an opcode. */
export function couplingOf({ sameLanes, typeCount, endsAfter, memory, immediateCount }: Coupled): number {
  const bits = [...sameLanes, ...endsAfter.map((action) => COUPLING_ENDS_SHIFT + action)];
  const onlyImmediates = memory === "none" && immediateCount > 0 ? COUPLING_ONLY_IMMEDIATES : 0;
  return bits.reduce(
    (coupling, bit) => coupling | (1 << bit),
    (typeCount << COUPLING_COUNT_SHIFT) | onlyImmediates,
  );
}

const isPointers = (type: TypeExpr) => is(type.kind, KIND_POINTER);
const isScalable = (type: TypeExpr) => is(type.shape, SHAPE_SCALABLE);
const isSingle = (type: TypeExpr) => is(type.shape, SHAPE_SINGLE);
export const sameCount = (a: TypeExpr, b: TypeExpr): Expr =>
  all([equal(a.shape, b.shape), equal(a.lanes, b.lanes)]);
const differ = (a: Expr, b: Expr) => (a === b ? FALSE : any([all([a, not(b)]), all([not(a), b])]));
const either = (test: Expr, yes: TypeExpr, no: TypeExpr) =>
  typeFromParts((part) => select(test, yes[part], no[part]));

export const sameType = (a: TypeExpr, b: TypeExpr): Expr =>
  all(TYPE_PARTS.map((part) => equal(a[part], b[part])));

/** Whether elements of this kind come in this size. */
export const kindHasSize = (kind: Expr, bits: Expr): Expr =>
  any([
    all([within(kind, KIND_ANY, KIND_INTEGER), within(bits, 1, MAX_SCALAR_BITS)]),
    all([is(kind, KIND_POINTER), within(bits, 1, MAX_POINTER_BITS)]),
    all([is(kind, KIND_IEEE), any([16, 32, 64, 128].map((size) => is(bits, size)))]),
    all([is(kind, KIND_BFLOAT), is(bits, 16)]),
    all([is(kind, KIND_X87), is(bits, 80)]),
    all([is(kind, KIND_PPC), is(bits, 128)]),
  ]);

/** Whether the rule's new type exists. Where it does not, the answer is Unsupported. */
export function newTypeExists({ newType, typeIndex }: Rule): Expr {
  if (!newType) return TRUE;
  const old = operandType(typeIndex);
  return all([
    within(newType.lanes, 1, MAX_LANES),
    newType.kind === old.kind && newType.bits === old.bits ? TRUE : kindHasSize(newType.kind, newType.bits),
  ]);
}

/** The type in the rule's answer, as `evaluateType` and `keepKind` make it. */
export function answeredType({ action, newType, typeIndex }: Rule): TypeExpr | undefined {
  if (!newType) return undefined;
  const old = operandType(typeIndex);
  const keepsKind = all([
    constant(+(action <= Action.MoreElements)),
    is(newType.kind, KIND_ANY),
    // An `sN` counts as keeping its kind, so that it and `iN` are one case to the solver.
    within(old.kind, KIND_ANY, KIND_PPC),
    kindHasSize(old.kind, newType.bits),
  ]);
  const fixedShape = select(is(newType.lanes, 1), constant(SHAPE_SINGLE), constant(SHAPE_FIXED));
  return {
    ...newType,
    shape:
      newType.shape === old.shape && newType.lanes === old.lanes
        ? old.shape
        : select(isScalable(newType), constant(SHAPE_SCALABLE), fixedShape),
    kind: select(keepsKind, old.kind, newType.kind),
  };
}

function faultsOfChange({ action, origin }: Rule, old: TypeExpr, next: TypeExpr): [Expr, string][] {
  // A size table takes a vector of pointers for one of scalars by design.
  const ofPointers = (condition: Expr) => (origin.kind === "table" ? FALSE : condition);
  const scalability = differ(isScalable(old), isScalable(next));
  if (action === Action.Bitcast) {
    return [
      [any([not(equal(sizeOfType(old), sizeOfType(next))), scalability]), "changes the size"],
      [sameType(old, next), "changes nothing"],
    ];
  }
  if (action === Action.WidenScalar || action === Action.NarrowScalar) {
    return [
      [ofPointers(isPointers(old)), "resizes a pointer"],
      [isPointers(next), "makes a pointer of a scalar"],
      [not(sameCount(old, next)), "changes the lanes"],
      action === Action.WidenScalar
        ? [not(less(old.bits, next.bits)), "does not widen"]
        : [not(less(next.bits, old.bits)), "does not narrow"],
    ];
  }
  const changesElement = any([
    not(equal(old.bits, next.bits)),
    ofPointers(any([not(equal(old.kind, next.kind)), not(equal(old.addressSpace, next.addressSpace))])),
  ]);
  const toElement = all([not(isSingle(old)), isSingle(next)]);
  const isFewer = action === Action.FewerElements;
  return [
    isFewer
      ? [not(any([toElement, less(next.lanes, old.lanes)])), "gives no fewer lanes"]
      : [not(less(old.lanes, next.lanes)), "gives no more lanes"],
    [changesElement, "changes the element"],
    [all([scalability, not(toElement)]), "changes between fixed and scalable"],
  ];
}

export const takesStep = ({ action }: Pick<Rule, "action">): boolean =>
  action > Action.Legal && action <= Action.Bitcast;

const knownFaults = new WeakMap<Rule, StepFault[]>();

/** The ways in which the rule's step can be wrong. If several hold, the first is reported. */
export function faultsOf(rule: Rule): StepFault[] {
  if (!knownFaults.has(rule)) knownFaults.set(rule, findFaults(rule));
  return knownFaults.get(rule)!;
}

function findFaults(rule: Rule): StepFault[] {
  const next = answeredType(rule);
  if (!next) return [];
  const ofChange = takesStep(rule) ? faultsOfChange(rule, operandType(rule.typeIndex), next) : [];
  return [
    { condition: not(newTypeExists(rule)), reason: NO_SUCH_TYPE },
    ...ofChange.map(([condition, reason]) => ({ condition, reason })),
  ];
}

export const hasFault = (rule: Rule): Expr => any(faultsOf(rule).map(({ condition }) => condition));

/** That the rule's step asks for the type that is already there, and so leaves the query as it is. */
export const stepsToItself = (rule: Rule): Expr =>
  takesStep(rule) ? sameType(operandType(rule.typeIndex), answeredType(rule)!) : FALSE;

/** That the rule answers Unsupported or NotFound. */
export const refuses = (rule: Rule): Expr =>
  rule.action >= Action.Unsupported ? TRUE : not(newTypeExists(rule));

/** The three types and the accessed type after a step without fault. */
export function typesAfter(rule: Rule, { sameLanes }: Signature): TypeExpr[] {
  const { action, typeIndex } = rule;
  const [from, to] = [operandType(typeIndex), answeredType(rule)!];
  const keepsLanes = action === Action.WidenScalar || action === Action.NarrowScalar;
  const withSameLanes = (type: TypeExpr) =>
    keepsLanes ? type : either(sameCount(type, from), { ...type, shape: to.shape, lanes: to.lanes }, type);
  return [0, 1, 2, MEMORY].map((operand) => {
    const type = operandType(operand);
    if (operand === typeIndex) return keepsLanes ? { ...to, shape: from.shape, lanes: from.lanes } : to;
    if (operand !== MEMORY)
      return sameLanes.includes(operand) && sameLanes.includes(typeIndex) ? withSameLanes(type) : type;
    if (typeIndex !== 0) return type;
    if (action === Action.Bitcast) return either(equal(sizeOfType(type), sizeOfType(from)), to, type);
    if (action === Action.NarrowScalar) return either(less(sizeOfType(to), sizeOfType(type)), to, type);
    return withSameLanes(type);
  });
}
