import { Action } from "legalgen/runtime";
import { COMMON_TYPE_LIMIT, MISS } from "../../../runtime/format.js";
import { HASH_BUCKET_BITS, hashBucket, hashKey, hashSlot } from "../../../runtime/layouts/hash.js";
import { nextPow2Of } from "../../core/expr.js";
import { typeFromPlain } from "../plain.js";
import type { CommonTable } from "../target-tables.js";
import type { CommonLayout } from "./layout.js";

/** Every key takes room, so an opcode gets its likeliest queries only. */
const MOST_KEYS_PER_OPCODE = 1024;
const MOST_KEYS = 1 << 15;
/** No query has this key. */
const NO_KEY = 1 << 29;

interface Entry {
  readonly operands: readonly [number, number, number];
  readonly answer: number;
  /** Common operands are numbered from the most common on. */
  readonly rarity: number;
}

/** A row that is the same throughout is for an operand that the opcode does not need, which is usually 0. */
const cellsOf = (cells: readonly number[]): [number, number][] =>
  cells.every((cell) => cell === cells[0]) ? [[0, cells[0]!]] : [...cells.entries()];

function entriesOf({ rows, steps, memories }: CommonTable, root: number): Entry[] {
  const rarityOf = (operand: number) =>
    operand < COMMON_TYPE_LIMIT ? operand : typeFromPlain(memories[operand - COMMON_TYPE_LIMIT]!.type);
  const entries: Entry[] = [];
  for (const [a, seconds] of cellsOf(rows[root]!)) {
    for (const [b, thirds] of cellsOf(rows[seconds]!)) {
      for (const [c, answer] of cellsOf(rows[thirds]!)) {
        if (answer === MISS || steps[answer]!.action >= Action.Unsupported || hashKey(0, a, b, c) < 0)
          continue;
        const rarity = Math.max(rarityOf(a), rarityOf(b), rarityOf(c));
        entries.push({
          operands: [a, b, c],
          answer,
          rarity: steps[answer]!.action === Action.Legal ? rarity / 4 : rarity,
        });
      }
    }
  }
  return entries.sort((x, y) => x.rarity - y.rarity).slice(0, MOST_KEYS_PER_OPCODE);
}

export const hash: CommonLayout = {
  probe: "probeHash",
  load: "loadWhole",
  encode(common, wordOf) {
    const opcodes = common.roots;
    const entries = new Map([...new Set(opcodes)].map((root) => [root, entriesOf(common, root)]));
    const keyed = opcodes
      .flatMap((root, opcode) =>
        entries.get(root)!.map((entry) => ({ ...entry, key: hashKey(opcode, ...entry.operands) })),
      )
      .sort((x, y) => x.rarity - y.rarity)
      .slice(0, MOST_KEYS);
    const buckets = Array.from({ length: 1 << HASH_BUCKET_BITS }, (): typeof keyed => []);
    for (const entry of keyed) buckets[hashBucket(entry.key)]!.push(entry);

    const mask = nextPow2Of(2 * keyed.length) - 1;
    const seeds = buckets.map(() => 1);
    const slots = Array.from({ length: mask + 1 }, () => [NO_KEY, MISS]);
    // The fullest buckets choose first, while most slots are free.
    for (const [index, bucket] of [...buckets.entries()].sort((x, y) => y[1].length - x[1].length)) {
      const placesWith = (seed: number) => bucket.map(({ key }) => hashSlot(key, seed, mask));
      const fits = (places: number[]) =>
        new Set(places).size === places.length && places.every((place) => slots[place]![0] === NO_KEY);
      while (!fits(placesWith(seeds[index]!))) seeds[index]!++;
      placesWith(seeds[index]!).forEach((place, at) => {
        slots[place] = [bucket[at]!.key, wordOf(bucket[at]!.answer)];
      });
    }
    return seeds.concat(mask, slots.flat());
  },
};
