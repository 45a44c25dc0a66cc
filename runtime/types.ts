import { numberCommonOperands } from "./common.js";
import {
  FIELD_ADDRESS_SPACE,
  FIELD_BITS,
  FIELD_COUNT,
  FIELD_ELEMENT,
  FIELD_KIND,
  FIELD_LANES,
  FIELD_SHAPE,
  KIND_ANY,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_X87,
  MAX_LANES,
  SCALABLE_BIAS,
  SHAPE_SCALABLE,
  SHAPE_SINGLE,
} from "./format.js";
import { internElement, internType, isWhole } from "./intern.js";
import { fieldOf } from "./records.js";

declare const typeBrand: unique symbol;
/** A scalar, pointer or vector type. Equal types are `===`. The number means nothing in another process. */
export type Type = number & { readonly [typeBrand]: true };

numberCommonOperands();

/** What `newTypeOf` gives for a step that names no type. */
export const NO_TYPE = 0 as Type;

export function impossible(what: string, rule: string): never {
  throw new RangeError(`${what} cannot exist: ${rule}`);
}

const SCALAR_RULE = "a scalar has 1 to 8388608 bits";
const VECTOR_RULE = "a vector has up to 65535 lanes of a scalar or pointer";

// Back ends make types in the middle of their queries. So a constructor is one guard and one load, which V8 inlines, and all
// else is in a function of its own.
const smallScalars = new Int32Array(1024);
/** Indexed by 16 times the size plus the address space. */
const smallPointers = new Int32Array(256 * 16);

function newScalar(bits: number): number {
  const type = internElement(KIND_ANY, bits, -1) || impossible(`s${bits}`, SCALAR_RULE);
  if (bits < 1024) smallScalars[bits] = type;
  return type;
}

function newPointer(addressSpace: number, bits: number): number {
  const type =
    internElement(KIND_POINTER, bits, addressSpace) ||
    impossible(`p${addressSpace}:${bits}`, "a pointer has 1 to 65535 bits and an address space below 2^24");
  if (addressSpace < 16 && bits < 256) smallPointers[(bits << 4) | addressSpace] = type;
  return type;
}

/** `sN`: a scalar that may hold an integer or a float. */
export const scalar = (bits: number): Type =>
  (((bits & 1023) === bits && smallScalars[bits]) || newScalar(bits)) as Type;

/** `iN`. */
export const integer = (bits: number): Type =>
  (internElement(KIND_INTEGER, bits, -1) as Type) || impossible(`i${bits}`, SCALAR_RULE);

/** `f16`, `f32`, `f64`, `f80` or `f128`. For `bf16` and `ppcf128`, use `parseType`. */
export const float = (bits: number): Type =>
  (internElement(bits === 80 ? KIND_X87 : KIND_IEEE, bits, -1) as Type) ||
  impossible(`f${bits}`, "a float has 16, 32, 64, 80 or 128 bits");

/** A pointer of this size in this address space. */
export const pointer = (addressSpace: number, bits: number): Type =>
  (((addressSpace & 15) === addressSpace &&
    (bits & 255) === bits &&
    smallPointers[(bits << 4) | addressSpace]) ||
    newPointer(addressSpace, bits)) as Type;

/** Indexed by 256 times the lanes plus the element. */
const smallVectors = new Int32Array(64 * 256);

function newVector(lanes: number, element: Type): number {
  const type =
    (isWhole(lanes, 2, MAX_LANES) && internType(lanes, element)) ||
    impossible(`This vector of ${lanes}`, `${VECTOR_RULE}, and at least 2`);
  if (lanes < 64 && element < 256) smallVectors[(lanes << 8) | element] = type;
  return type;
}

/** A fixed vector of at least 2 lanes. */
export const vector = (lanes: number, element: Type): Type =>
  (((lanes & 63) === lanes && (element & 255) === element && smallVectors[(lanes << 8) | element]) ||
    newVector(lanes, element)) as Type;

/** A vector of an unknown multiple of `lanes` lanes. */
export const scalableVector = (lanes: number, element: Type): Type =>
  (isWhole(lanes, 1, MAX_LANES) && (internType(SCALABLE_BIAS + lanes, element) as Type)) ||
  impossible(`This vector of ${lanes}`, VECTOR_RULE);

/** The type with another number of lanes. One lane of a type that is not scalable is its element. */
export const withLanes = (type: Type, lanes: number): Type =>
  isScalableVector(type)
    ? scalableVector(lanes, elementOf(type))
    : lanes === 1
      ? elementOf(type)
      : vector(lanes, elementOf(type));

/** The type with another element. If the type is no vector, that is the element itself. */
export const withElement = (type: Type, element: Type): Type =>
  (fieldOf(element, FIELD_COUNT) === 1 && (internType(fieldOf(type, FIELD_COUNT), element) as Type)) ||
  impossible("A type with this element", "an element is a scalar or a pointer");

/** The element of a vector; any other type itself. */
export const elementOf = (type: Type): Type => fieldOf(type, FIELD_ELEMENT) as Type;
export const elementSizeOf = (type: Type): number => fieldOf(type, FIELD_BITS);
/** 1 if the type is no vector; the known minimum if it is scalable. */
export const lanesOf = (type: Type): number => fieldOf(type, FIELD_LANES);
/** The size in bits; the known minimum if the type is scalable. */
export const sizeOf = (type: Type): number => lanesOf(type) * elementSizeOf(type);
/** -1 if the element is no pointer. */
export const addressSpaceOf = (type: Type): number => fieldOf(type, FIELD_ADDRESS_SPACE);

/** Shape and lanes in one number: see FIELD_COUNT. */
export const countOf = (type: Type): number => fieldOf(type, FIELD_COUNT);
export const kindOf = (type: Type): number => fieldOf(type, FIELD_KIND);
export const shapeOf = (type: Type): number => fieldOf(type, FIELD_SHAPE);

export const isVector = (type: Type): boolean => shapeOf(type) !== SHAPE_SINGLE;
export const isScalableVector = (type: Type): boolean => shapeOf(type) === SHAPE_SCALABLE;
export const isPointer = (type: Type): boolean => !isVector(type) && kindOf(type) === KIND_POINTER;
export const isScalar = (type: Type): boolean => !isVector(type) && kindOf(type) !== KIND_POINTER;
/** True of an integer and of a vector of them. */
export const isInteger = (type: Type): boolean => kindOf(type) === KIND_INTEGER;
/** True of a float and of a vector of them. */
export const isFloat = (type: Type): boolean => kindOf(type) >= KIND_IEEE && kindOf(type) < KIND_POINTER;

/** The type of the same shape and size whose element is of another kind; NO_TYPE if there is no such float. */
export function withKind(type: Type, kind: number): Type {
  const element = internElement(kind, elementSizeOf(type), -1) as Type;
  return element ? withElement(type, element) : NO_TYPE;
}
