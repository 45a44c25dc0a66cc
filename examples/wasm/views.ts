// A view is a value that no instruction computes: its bits are parts of other values. Splitting, joining and padding only
// create views, so they cost nothing when a later step undoes them. Views do the job of LLVM's artifact combiner.
import { elementSizeOf, lanesOf, type Type } from "../../generated/wasm32.simd.js";
import { type IrValue, range } from "./ir.js";

export interface BitPosition {
  readonly lane: number;
  readonly bit: number;
}

/** Each piece puts a source value at a lane and bit of the view. Bits that no piece covers are undefined. */
interface View extends IrValue {
  readonly pieces: readonly (BitPosition & { readonly source: IrValue })[];
}

/** Where each part starts when `type` is split into parts of `partType`. The last parts may extend past its end. */
export function placesOf(type: Type, partType: Type): BitPosition[] {
  const starts = (measure: (type: Type) => number) =>
    range(Math.ceil(measure(type) / measure(partType))).map((index) => index * measure(partType));
  return starts(lanesOf).flatMap((lane) => starts(elementSizeOf).map((bit) => ({ lane, bit })));
}

/** A view of type `type` onto the source, starting at the given lane and bit. */
export const partOf = (source: IrValue, type: Type, { lane = 0, bit = 0 } = {}): View => ({
  type,
  pieces: [{ source, lane: -lane, bit: -bit }],
});

export const split = (value: IrValue, partType: Type): IrValue[] =>
  placesOf(value.type, partType).map((place) => partOf(value, partType, place));

export const join = (type: Type, parts: readonly IrValue[]): View => ({
  type,
  pieces: placesOf(type, parts[0]!.type).map((place, index) => ({ ...place, source: parts[index]! })),
});

/** Says that bits `start` up to `end` of a lane come from a lane of `register`, shifted left by `shift`. */
export interface Slice {
  readonly register: IrValue;
  readonly lane: number;
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

/** Maps each result of a removed instruction to the value that replaces it. */
export type Replacements = ReadonlyMap<IrValue, IrValue>;

/** Finds the registers that hold one lane of a value, from its low bits up. */
export function slicesOf(value: IrValue | View, lane: number, replacements: Replacements): Slice[] {
  const replacement = replacements.get(value);
  if (replacement) return slicesOf(replacement, lane, replacements);
  const size = elementSizeOf(value.type);
  if (!("pieces" in value)) return [{ register: value, lane, start: 0, end: size, shift: 0 }];
  return value.pieces
    .filter((piece) => lane >= piece.lane && lane < piece.lane + lanesOf(piece.source.type))
    .flatMap(({ source, bit, lane: firstLane }) =>
      slicesOf(source, lane - firstLane, replacements).map((slice) => ({
        ...slice,
        start: Math.max(slice.start + bit, 0),
        end: Math.min(slice.end + bit, size),
        shift: slice.shift + bit,
      })),
    )
    .filter(({ start, end }) => start < end);
}
