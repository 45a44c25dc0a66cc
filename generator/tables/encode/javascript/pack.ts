// Writes a table as the compact text that `unpack` in the runtime reads.
import type { Token } from "../../../../runtime/format.js";

/** Shorter copies and repeats are slower to unpack than the values, and gzip finds them anyway. */
const SHORTEST_COPY = 32;
const SHORTEST_REPEAT = 4;
const MOST_CANDIDATES = 16;

export function pack(table: readonly number[]): string {
  const HASH_BITS = 16;
  const latest = new Int32Array(1 << HASH_BITS).fill(-1);
  const previous = new Int32Array(table.length);
  const hashAt = (at: number) => {
    let hash = 0;
    for (let offset = 0; offset < SHORTEST_COPY; offset++)
      hash = Math.imul(hash + (table[at + offset] ?? 0), 0x9e3779b1);
    return hash >>> (32 - HASH_BITS);
  };
  const sharedLength = (from: number, at: number, most: number) => {
    let length = 0;
    while (length < most && at + length < table.length && table[from + length] === table[at + length])
      length++;
    return length;
  };

  const tokens: Token[] = [table.length];
  for (let at = 0; at < table.length; ) {
    const repeats = at > 0 ? sharedLength(at - 1, at, Infinity) : 0;
    let [copyLength, distance] = [0, 0];
    for (
      let from = latest[hashAt(at)]!, tries = 0;
      from >= 0 && tries < MOST_CANDIDATES;
      from = previous[from]!, tries++
    ) {
      const length = sharedLength(from, at, at - from);
      if (length > copyLength) [copyLength, distance] = [length, at - from];
    }
    let end = at + 1;
    if (copyLength >= SHORTEST_COPY && copyLength > repeats + 2) {
      tokens.push([copyLength, distance]);
      end = at + copyLength;
    } else if (repeats >= SHORTEST_REPEAT) {
      tokens.push([repeats]);
      end = at + repeats;
    } else {
      tokens.push(table[at]!);
    }
    for (; at < end; at++) {
      // The inside of a run would crowd out better candidates.
      if (table[at] === table[at - 1] && table[at] === table[at + SHORTEST_COPY - 1]) continue;
      const hash = hashAt(at);
      previous[at] = latest[hash]!;
      latest[hash] = at;
    }
  }
  return JSON.stringify(tokens);
}
