// Parses and prints types, and prints steps, in the notation of case files.
import { KIND_BFLOAT, KIND_POINTER, KIND_PPC } from "./format.js";
import { internElement } from "./intern.js";
import { Action, actionOf, newTypeOf, type Step, typeIndexOf } from "./steps.js";
import {
  addressSpaceOf,
  elementOf,
  elementSizeOf,
  float,
  integer,
  isScalableVector,
  isVector,
  kindOf,
  lanesOf,
  pointer,
  scalableVector,
  scalar,
  type Type,
  vector,
} from "./types.js";

/** The size of a pointer in bits, by address space. */
export type PointerSizes = { readonly [addressSpace: number]: number };

const KIND_PREFIXES = ["s", "i", "f", "bf", "f", "ppcf", "p"];

function noSize(addressSpace: number): never {
  throw new RangeError(`p${addressSpace} has no size: add it to "pointers", or write p${addressSpace}:BITS`);
}

/** A pointer in the address space. Its size is the target's size for that address space, unless `bits` is given. */
export function pointerIn(sizes: PointerSizes, addressSpace: number, bits?: number): Type {
  return pointer(addressSpace, bits ?? sizes[addressSpace] ?? noSize(addressSpace));
}

/** Returns `pointerIn` for these sizes, as a function that is small enough to be inlined wherever a back end calls it. */
export function pointerMaker(sizes: PointerSizes): (addressSpace: number, bits?: number) => Type {
  const usual = new Int32Array(32).map((_, space) => (sizes[space] ? pointerIn(sizes, space) : 0));
  const unusual = (addressSpace: number, bits?: number) => pointerIn(sizes, addressSpace, bits);
  return (addressSpace, bits) =>
    ((bits === undefined && (addressSpace & 31) === addressSpace && usual[addressSpace]) ||
      unusual(addressSpace, bits)) as Type;
}

export function parseType(sizes: PointerSizes, text: string): Type {
  const compact = text
    .trim()
    .toLowerCase()
    .replace(
      /^<\s*(vscale\s*x\s*)?(\d+)\s*x\s*(\S+?)\s*>$/,
      (_, vscale, lanes, element) => `${vscale ? "nx" : ""}v${lanes}${element}`,
    );
  const parts = /^(?:(nx)?v(\d+))?(?:([sif])(\d+)|p(\d+)(?::(\d+))?|(bf16)|ppcf128)$/.exec(compact);
  if (!parts)
    throw new SyntaxError(`"${text}" is not a valid type: write one like s32, i8, f64, p0, v4s32 or nxv2s64`);
  const [, scalable, lanes, letter, bits, space, pointerBits, bfloat] = parts;
  let element: Type;
  if (letter) element = (letter === "s" ? scalar : letter === "i" ? integer : float)(+bits!);
  else if (space) element = pointerIn(sizes, +space, pointerBits ? +pointerBits : undefined);
  else element = (bfloat ? internElement(KIND_BFLOAT, 16, -1) : internElement(KIND_PPC, 128, -1)) as Type;
  return lanes ? (scalable ? scalableVector : vector)(+lanes, element) : element;
}

export function formatType(sizes: PointerSizes, type: Type): string {
  if (!type) return "-";
  if (isVector(type)) {
    return `${isScalableVector(type) ? "nx" : ""}v${lanesOf(type)}${formatType(sizes, elementOf(type))}`;
  }
  const bits = elementSizeOf(type);
  if (kindOf(type) !== KIND_POINTER) return `${KIND_PREFIXES[kindOf(type)]}${bits}`;
  const space = addressSpaceOf(type);
  return sizes[space] === bits ? `p${space}` : `p${space}:${bits}`;
}

export function formatStep(sizes: PointerSizes, step: Step): string {
  const action = Object.keys(Action)[actionOf(step)]!;
  if (step === actionOf(step)) return action;
  return `${action} ${typeIndexOf(step)} ${formatType(sizes, newTypeOf(step))}`;
}
