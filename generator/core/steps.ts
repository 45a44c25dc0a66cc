// What a rule's step does to any query, as expressions over that query: the type in the answer, the ways in which the
// step can be invalid, and the types of the next query.
import {
  Action,
  COUPLING_COUNT_SHIFT,
  COUPLING_ENDS_SHIFT,
  COUPLING_ONLY_IMMEDIATES,
  COUPLING_WIDENS_SHIFT,
  type TypeOperations,
  typesAfterStep,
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
import type { OpcodeSignature, Rule } from "./model.js";
import { operandType, sizeOfType, TYPE_PARTS, type TypeExpr, typeFromParts } from "./type-expr.js";

/** One way in which a step can be invalid. */
export interface StepFault {
  readonly condition: Expr;
  /** A phrase that completes the sentence "the step ...". */
  readonly reason: string;
}

export const NO_SUCH_TYPE = "asks for a type that cannot exist";

type Coupled = Pick<
  OpcodeSignature,
  "sameLanes" | "alsoWidens" | "typeCount" | "endsAfter" | "memory" | "immediateCount"
>;

/** Packs how an opcode's operands change together into the bit field that runtime/chain.ts defines. */
export function couplingOf(signature: Coupled): number {
  const { sameLanes, alsoWidens = [], typeCount, endsAfter, memory, immediateCount } = signature;
  const bits = [
    ...sameLanes,
    ...endsAfter.map((action) => COUPLING_ENDS_SHIFT + action),
    ...alsoWidens.map(([widened, follower]) => COUPLING_WIDENS_SHIFT + 3 * widened + follower),
  ];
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

/** The condition that an element of this kind and size exists. For example, a bf16 has 16 bits. */
export const kindHasSize = (kind: Expr, bits: Expr): Expr =>
  any([
    all([within(kind, KIND_ANY, KIND_INTEGER), within(bits, 1, MAX_SCALAR_BITS)]),
    all([is(kind, KIND_POINTER), within(bits, 1, MAX_POINTER_BITS)]),
    all([is(kind, KIND_IEEE), any([16, 32, 64, 128].map((size) => is(bits, size)))]),
    all([is(kind, KIND_BFLOAT), is(bits, 16)]),
    all([is(kind, KIND_X87), is(bits, 80)]),
    all([is(kind, KIND_PPC), is(bits, 128)]),
  ]);

/** The condition that the rule's new type exists. Otherwise the rule answers Unsupported. */
export function newTypeExists({ newType, typeIndex }: Rule): Expr {
  if (!newType) return TRUE;
  const old = operandType(typeIndex);
  return all([
    within(newType.lanes, 1, MAX_LANES),
    newType.kind === old.kind && newType.bits === old.bits ? TRUE : kindHasSize(newType.kind, newType.bits),
  ]);
}

/** The type in the rule's answer: the symbolic counterpart of `evaluateType` followed by `keepKind`. */
export function answeredType({ action, newType, typeIndex }: Rule): TypeExpr | undefined {
  if (!newType) return undefined;
  const old = operandType(typeIndex);
  const keepsKind = all([
    constant(+(action <= Action.MoreElements)),
    is(newType.kind, KIND_ANY),
    // Including `sN` here changes no result, and lets the solver treat `sN` and `iN` as one case.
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
  // Size tables treat a vector of pointers as a vector of scalars by design, so pointers are no fault there.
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

/** Whether the rule's action changes a type, so that the chain can continue with another query. */
export const takesStep = ({ action }: Pick<Rule, "action">): boolean =>
  action > Action.Legal && action <= Action.Bitcast;

const knownFaults = new WeakMap<Rule, StepFault[]>();

/** The ways in which the rule's step can be invalid. If several hold, the first is reported. */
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

/** The condition that the rule's new type equals the old one, so that the step leaves the query unchanged. */
export const stepsToItself = (rule: Rule): Expr =>
  takesStep(rule) ? sameType(operandType(rule.typeIndex), answeredType(rule)!) : FALSE;

/** The condition that the rule answers Unsupported or NotFound. */
export const refuses = (rule: Rule): Expr =>
  rule.action >= Action.Unsupported ? TRUE : not(newTypeExists(rule));

const SYMBOLIC_TYPES: TypeOperations<TypeExpr> = {
  combine: ({ shape, lanes }, element) => ({ ...element, shape, lanes }),
  ifSameLanes: (a, b, yes, no) => either(sameCount(a, b), yes, no),
  ifSameSize: (a, b, yes, no) => either(equal(sizeOfType(a), sizeOfType(b)), yes, no),
  ifLarger: (a, b, yes, no) => either(less(sizeOfType(b), sizeOfType(a)), yes, no),
};

/** The types of the next query after a valid step, by operand: the three type indices, then the accessed type. */
export function typesAfter(rule: Rule, signature: OpcodeSignature): TypeExpr[] {
  const { action, typeIndex } = rule;
  const answered = answeredType(rule)!;
  // A valid resizing step keeps the lanes, and saying so gives the solver simpler terms.
  const resizes = action === Action.WidenScalar || action === Action.NarrowScalar;
  const newType = resizes ? SYMBOLIC_TYPES.combine(operandType(typeIndex), answered) : answered;
  const [types, accessed] = typesAfterStep(
    SYMBOLIC_TYPES,
    couplingOf(signature),
    [action, typeIndex, newType],
    [0, 1, 2].map(operandType),
    operandType(MEMORY),
  );
  return [...types, accessed!];
}
