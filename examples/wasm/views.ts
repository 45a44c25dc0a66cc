// A view is a value that no instruction computes: its bits lie in other values. Splitting, joining and padding
// only make views, so they cost nothing where one step undoes another's.
import { elementSizeOf, lanesOf, type Type } from "../../generated/wasm32.simd.js";
import { range, type Value } from "./ir.js";

export interface Place {
  readonly lane: number;
  readonly bit: number;
}

/** Each source starts at its place in the view. A bit that no source covers may hold anything. */
interface View extends Value {
  readonly pieces: readonly (Place & { readonly source: Value })[];
}

/** Where each part starts when `partType` tiles `type`. The last ones may stick out. */
export function placesOf(type: Type, partType: Type): Place[] {
  const starts = (measure: (type: Type) => number) =>
    range(Math.ceil(measure(type) / measure(partType))).map((index) => index * measure(partType));
  return starts(lanesOf).flatMap((lane) => starts(elementSizeOf).map((bit) => ({ lane, bit })));
}

/** As many of the value's lanes, and of the bits of each, as `type` has. */
export const partOf = (source: Value, type: Type, { lane = 0, bit = 0 } = {}): View => ({
  type,
  pieces: [{ source, lane: -lane, bit: -bit }],
});

export const split = (value: Value, partType: Type): Value[] =>
  placesOf(value.type, partType).map((place) => partOf(value, partType, place));

export const join = (type: Type, parts: readonly Value[]): View => ({
  type,
  pieces: placesOf(type, parts[0]!.type).map((place, index) => ({ ...place, source: parts[index]! })),
});

/** Bits `start` up to `end` of a lane are those of this register's lane, moved up by `shift`. */
export interface Slice {
  readonly register: Value;
  readonly lane: number;
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

/** For each result of an instruction that is gone, the value that stands for it. */
export type Replacements = ReadonlyMap<Value, Value>;

/** Finds the registers that hold one lane of a value, from its low bits up. */
export function slicesOf(value: Value | View, lane: number, replacements: Replacements): Slice[] {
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
