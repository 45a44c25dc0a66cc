// Type legalization: how a value of any type is held in registers, following LLVM's SelectionDAG type legalizer.
//
// A type that no register class is for gets one action, which leads to a type closer to a legal one. The actions are
// followed recursively to find the type and number of the registers, and the result for each type is cached.
import { columnsIn, type Lazy, readTypes } from "../columns.js";
import {
  KIND_ANY,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  KIND_X87,
  MAX_LANES,
  MAX_SCALAR_BITS,
} from "../format.js";
import { FIRST_WIDE } from "../records.js";
import {
  elementOf,
  elementSizeOf,
  float,
  integer,
  isFloat,
  isInteger,
  isScalableVector,
  isVector,
  kindOf,
  lanesOf,
  NO_TYPE,
  scalar,
  shapeOf,
  sizeOf,
  type Type,
  withElement,
  withKind,
  withLanes,
} from "../types.js";

export const TypeAction = {
  Legal: 0,
  /** Use a wider integer or float, or a vector of wider integers. */
  Promote: 1,
  /** Split a scalar into two halves. */
  Expand: 2,
  /** Hold a float in an integer. */
  Soften: 3,
  /** Add lanes to a vector. */
  Widen: 4,
  /** Split a vector into two with half the lanes. */
  Split: 5,
  /** Split a vector into its elements. */
  Scalarize: 6,
  Unsupported: 7,
} as const;
export type TypeAction = (typeof TypeAction)[keyof typeof TypeAction];

export interface TypeLegalization {
  readonly action: TypeAction;
  /** The type after one step of the action. For a Legal type, the type itself. */
  readonly nextType: Type;
  /**
   * A value takes `registerCount` registers of this type. They are NO_TYPE and 0 if no registers can hold the value.
   */
  readonly registerType: Type;
  readonly registerCount: number;
}

export interface LegalTypes {
  /** The legal types, smallest first. */
  readonly legal: readonly Type[];
  readonly alwaysSplit: readonly Type[];
  readonly singleLanes: readonly Type[];
  readonly preferWidening: boolean;
  readonly f16InFloatRegisters: boolean;
  readonly known: Map<Type, TypeLegalization>;
}

export function loadLegalTypes(text: string): LegalTypes {
  const next = columnsIn(text);
  const [legal, alwaysSplit, singleLanes] = [readTypes(next), readTypes(next), readTypes(next)];
  const [preferWidening = false, f16InFloatRegisters = false] = Array.from(next(), Boolean);
  return { legal, alwaysSplit, singleLanes, preferWidening, f16InFloatRegisters, known: new Map() };
}

const plan = (
  action: TypeAction,
  nextType: Type,
  registerType: Type,
  registerCount: number,
): TypeLegalization =>
  Object.freeze({ action, nextType, registerType, registerCount: registerType && registerCount });

const unsupported = () => plan(TypeAction.Unsupported, NO_TYPE, NO_TYPE, 0);
const roundUpToPow2 = (count: number) => 2 ** (32 - Math.clz32(count - 1));
const isIntegerScalar = (type: Type) => isInteger(type) && !isVector(type);

function planInteger(types: LegalTypes, bits: number): TypeLegalization {
  const wider = types.legal.find((type) => isIntegerScalar(type) && sizeOf(type) > bits);
  if (wider) return plan(TypeAction.Promote, wider, wider, 1);
  const widest = types.legal.findLast(isIntegerScalar);
  if (!widest) return unsupported();
  // Repeated halving must end at the widest legal integer, whose size need not be a power of two.
  const count = Math.ceil(bits / sizeOf(widest));
  const rounded = sizeOf(widest) * roundUpToPow2(count);
  return rounded > bits && rounded <= MAX_SCALAR_BITS
    ? plan(TypeAction.Promote, integer(rounded), widest, count)
    : plan(TypeAction.Expand, integer(rounded / 2), widest, count);
}

function planFloat(types: LegalTypes, type: Type): TypeLegalization {
  const into = (action: TypeAction, pieces: number, piece: Type, keptAs = piece) => {
    const { registerType, registerCount } = planOf(types, keptAs);
    return plan(action, piece, registerType, pieces * registerCount);
  };
  if (type === float(16) && !types.f16InFloatRegisters)
    return into(TypeAction.Promote, 1, float(32), integer(16));
  if (sizeOf(type) === 16) return into(TypeAction.Promote, 1, float(32));
  if (kindOf(type) === KIND_X87) return into(TypeAction.Soften, 3, integer(32));
  if (kindOf(type) === KIND_PPC && types.legal.includes(float(64)))
    return into(TypeAction.Expand, 2, float(64));
  return into(TypeAction.Soften, 1, integer(sizeOf(type)));
}

/** A legal vector with wider elements or with more lanes. If both exist, `preferWidening` decides. */
function largerLegalVector(types: LegalTypes, type: Type): Type | undefined {
  if (types.alwaysSplit.includes(type)) return undefined;
  const larger = types.legal.filter((each) => shapeOf(each) === shapeOf(type) && sizeOf(each) > sizeOf(type));
  const promoted = larger.find(
    (each) => isInteger(type) && isInteger(each) && lanesOf(each) === lanesOf(type),
  );
  const widened = larger.find((each) => elementOf(each) === elementOf(type));
  return types.preferWidening ? (widened ?? promoted) : (promoted ?? widened);
}

/**
 * Splits a fixed vector that fits in no single register: into legal vectors by halving if possible, or else into its
 * elements.
 */
function planPieces(types: LegalTypes, type: Type, action: TypeAction, next: Type): TypeLegalization {
  const lanes = lanesOf(type);
  for (let each = lanes / 2; lanes === roundUpToPow2(lanes) && each > 1; each /= 2) {
    const piece = withLanes(type, each);
    if (types.legal.includes(piece)) return plan(action, next, piece, lanes / each);
  }
  const element = elementOf(type);
  const registerType = types.singleLanes.includes(element) ? element : planOf(types, element).registerType;
  const perLane = roundUpToPow2(Math.ceil(elementSizeOf(type) / sizeOf(registerType)));
  return plan(action, next, registerType, lanes * perLane);
}

function planVector(types: LegalTypes, type: Type): TypeLegalization {
  const lanes = lanesOf(type);
  const rounded = roundUpToPow2(lanes);
  const larger = rounded === lanes && largerLegalVector(types, type);
  if (larger) return plan(lanesOf(larger) > lanes ? TypeAction.Widen : TypeAction.Promote, larger, larger, 1);

  const isScalable = isScalableVector(type);
  if (rounded > MAX_LANES || lanes === (isScalable ? 1 : 2))
    return isScalable ? unsupported() : planPieces(types, type, TypeAction.Scalarize, elementOf(type));

  const action = rounded > lanes ? TypeAction.Widen : TypeAction.Split;
  const next = withLanes(type, rounded > lanes ? rounded : lanes / 2);
  if (!isScalable && !(rounded > lanes && types.legal.includes(next)))
    return planPieces(types, type, action, next);
  const { registerType } = planOf(types, next);
  return plan(action, next, registerType, Math.ceil(lanes / lanesOf(registerType)));
}

/**
 * Pointers and `sN` are legalized like integers of the same size. An element whose size does not change keeps its
 * original type.
 */
function planAsInteger(types: LegalTypes, type: Type): TypeLegalization {
  const { action, nextType, registerType, registerCount } = planOf(types, withKind(type, KIND_INTEGER));
  const back = (each: Type) =>
    each &&
    withElement(
      each,
      elementSizeOf(each) === elementSizeOf(type) ? elementOf(type) : scalar(elementSizeOf(each)),
    );
  return plan(action, back(nextType), back(registerType), registerCount);
}

function planType(types: LegalTypes, type: Type): TypeLegalization {
  if (types.legal.includes(type)) return plan(TypeAction.Legal, type, type, 1);
  if (kindOf(type) === KIND_ANY || kindOf(type) === KIND_POINTER) return planAsInteger(types, type);
  if (isVector(type)) return planVector(types, type);
  return isFloat(type) ? planFloat(types, type) : planInteger(types, sizeOf(type));
}

function planOf(types: LegalTypes, type: Type): TypeLegalization {
  let found = types.known.get(type);
  if (!found) {
    found = type ? planType(types, type) : unsupported();
    // The millions of very wide scalars take no memory in the type store, so they are not cached here either.
    if (type < FIRST_WIDE) types.known.set(type, found);
  }
  return found;
}

export const legalizeType = (types: Lazy<LegalTypes>, type: Type): TypeLegalization => planOf(types(), type);
