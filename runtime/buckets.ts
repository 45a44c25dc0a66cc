// Sorts each field that rules test into buckets, which are the same for every target. Rules nearly always treat a whole
// bucket alike, so a node of the graph can be a row with a link for each bucket, and needs no search.
import {
  FIELD_ADDRESS_SPACE,
  FIELD_ALIGN_LOG2,
  FIELD_COUNT,
  FIELD_KIND,
  FIELD_ORDERING,
  FIELD_SIZE,
  FIELD_TYPE,
  FIELD_WIDTH,
  HAS_KIND,
  KIND_ANY,
  KIND_POINTER,
  NEEDS_MEMORY,
  NEEDS_MEMORY_OR_NOTHING,
  NEEDS_TYPE,
  POINTER_BIAS,
  RECORD_LENGTH,
  SCALABLE_BIAS,
} from "./format.js";
import { isMemory } from "./intern.js";
import { store } from "./records.js";

export interface Axis {
  readonly field: number;
  /** A value's bucket is the number of these that are at or below it. */
  readonly starts: readonly number[];
}

const multiples = (step: number, count: number) => Array.from({ length: count }, (_, at) => step * (at + 1));

/** Each of the ascending values gets a bucket of its own, and so does each gap between two. */
const alone = (values: readonly number[], bias = 0) => [
  ...new Set(values.flatMap((value) => [bias + value, bias + value + 1])),
];

/** Axis n is at index n - 1. */
export const AXES: readonly Axis[] = /* @__PURE__ */ (() => [
  {
    field: FIELD_COUNT,
    starts: [...alone([...multiples(1, 16), 32, 64]), ...alone([1, 2, 4, 8, 16, 32, 64], SCALABLE_BIAS)],
  },
  {
    field: FIELD_WIDTH,
    starts: [
      ...alone([1, 2, 4, 8, 16, 24, 32, 48, 64, 80, 96, 128, 256, 512, 1024]),
      ...alone([1, 16, 32, 64, 128], POINTER_BIAS),
    ],
  },
  // Sizes from 57, 121 and 249 on fill a power of two of bytes.
  {
    field: FIELD_SIZE,
    starts: [...alone([1, 2, 4, 8, 16, 24, ...multiples(32, 16), 1024]), 57, 121, 249].sort((a, b) => a - b),
  },
  { field: FIELD_KIND, starts: multiples(1, KIND_POINTER) },
  { field: FIELD_ADDRESS_SPACE, starts: [0, ...multiples(1, 16)] },
  { field: FIELD_ALIGN_LOG2, starts: multiples(1, 12) },
  { field: FIELD_ORDERING, starts: multiples(1, 7) },
])();

const bytes = new Uint8Array(8);
/** Moves the eight bytes in one load and one store. They are too small to form a NaN, which might not survive that. */
const asOneWord = new Float64Array(bytes.buffer);

/** Eight bytes for the record at this place: which needs it meets, and then its bucket on each axis. */
export function bucketsOf(place: number): number {
  const { records } = store;
  const at = place * RECORD_LENGTH;
  const type = records[at + FIELD_TYPE]!;
  bytes[0] = isMemory(place)
    ? NEEDS_MEMORY | NEEDS_MEMORY_OR_NOTHING
    : type
      ? NEEDS_TYPE
      : place
        ? 0
        : NEEDS_MEMORY_OR_NOTHING;
  const kind = records[at + FIELD_KIND];
  if (kind !== KIND_ANY && kind !== KIND_POINTER) bytes[0] |= HAS_KIND;
  for (let axis = 0; axis < AXES.length; axis++) {
    const { field, starts } = AXES[axis]!;
    let bucket = 0;
    while (bucket < starts.length && starts[bucket]! <= records[at + field]!) bucket++;
    bytes[axis + 1] = bucket;
  }
  return asOneWord[0]!;
}
