// A type's relatives are the types that steps most often make of it, such as its element, or four lanes of that. They are
// the same for every target. With them, a leaf of the graph finds its new type in one load.
import { nextPow2 } from "./arithmetic.js";
import {
  FIELD_BITS,
  FIELD_COUNT,
  FIELD_ELEMENT,
  FIELD_LANES,
  FIELD_SIZE,
  FIELD_TYPE,
  KIND_ANY,
  RECORD_LENGTH,
  RELATIVE_BYTES,
  RELATIVE_ITSELF,
  RELATIVE_LANES,
  RELATIVE_NONE,
  RELATIVE_POW2_BITS,
  RELATIVE_POW2_LANES,
  RELATIVE_UNKNOWN,
  RELATIVE_WHOLE,
} from "./format.js";
import { internElement, internType } from "./intern.js";
import { store } from "./records.js";

/** Larger types are rare and can be millions, so they are not worth the room that their relatives take. */
const LARGEST_WITH_RELATIVES = 1 << 14;

function relativeOf(at: number, relative: number): number {
  const { records } = store;
  const count = records[at + FIELD_COUNT]!;
  const element = records[at + FIELD_ELEMENT]!;
  const scalar = (bits: number) => internElement(KIND_ANY, bits, -1);
  if (relative === RELATIVE_ITSELF) return records[at + FIELD_TYPE]!;
  if (relative === RELATIVE_POW2_BITS) return internType(count, scalar(nextPow2(records[at + FIELD_BITS]!)));
  if (relative === RELATIVE_POW2_LANES) return internType(nextPow2(records[at + FIELD_LANES]!), element);
  if (relative === RELATIVE_WHOLE) return scalar(records[at + FIELD_SIZE]!);
  if (relative >= RELATIVE_BYTES) return internType(count, scalar(8 << (relative - RELATIVE_BYTES)));
  return internType(1 << (relative - RELATIVE_LANES), element);
}

/** Fills in `store.relatives` for the record at this place. Each is stored one too high; 0 leaves it to the leaf's program. */
export function findRelatives(place: number): void {
  const at = place * RECORD_LENGTH;
  const size = store.records[at + FIELD_SIZE]!;
  for (
    let relative = RELATIVE_ITSELF;
    size && size <= LARGEST_WITH_RELATIVES && relative < RELATIVE_UNKNOWN;
    relative++
  ) {
    const type = relativeOf(at, relative);
    store.relatives[at + relative] = type && type + 1;
  }
  store.relatives[at + RELATIVE_NONE] = 1;
}
