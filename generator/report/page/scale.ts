// Where a size lies along a strip. The scale is logarithmic, and every power of two has a slot of its own,
// since that is where most rules make their exceptions.
import { MAX_SCALAR_BITS } from "../../../runtime/format.js";

/** Sizes up to this get most of the room. */
const LARGEST_ROOMY = 128;

/** The first size of each slot and gap, and its distance from the left in pixels. */
const STOPS: { size: number; at: number }[] = [];
let width = 0;
for (let power = 1; power <= MAX_SCALAR_BITS; power *= 2) {
  STOPS.push({ size: power, at: width });
  width += power <= LARGEST_ROOMY ? (power < 8 ? 9 : 16) : 2;
  if (power === 1 || power === MAX_SCALAR_BITS) continue;
  STOPS.push({ size: power + 1, at: width });
  width += power <= LARGEST_ROOMY ? (power < 8 ? 6 : 16) : 3;
}
STOPS.push({ size: MAX_SCALAR_BITS + 1, at: width });

export const STRIP_WIDTH = width;

function along(from: "size" | "at", to: "size" | "at", value: number): number {
  const index = STOPS.findLastIndex((stop) => stop[from] <= value);
  const [stop, next] = [STOPS[Math.max(index, 0)]!, STOPS[index + 1]];
  if (!next || index < 0) return stop[to];
  return stop[to] + ((next[to] - stop[to]) * (value - stop[from])) / (next[from] - stop[from]);
}

/** The left edge of a size. Its right edge is the left one of the next. */
export const leftOf = (size: number): number => along("size", "at", size);

export const sizeAt = (pixels: number): number =>
  Math.min(Math.floor(along("at", "size", pixels)), MAX_SCALAR_BITS);
