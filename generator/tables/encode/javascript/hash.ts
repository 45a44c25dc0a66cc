// The layout `hash` for JavaScript: a perfect hash of whole queries, with a seed for each bucket of keys.
import { COMMON_LIMIT, MISS } from "../../../../runtime/format.js";
import { HASH_BUCKET_BITS, hashBucket, hashKey, hashSlot } from "../../../../runtime/layouts/hash.js";
import { nextPow2Of } from "../../../core/expr.js";
import { answersIn } from "../../plan/common-table.js";
import type { CommonLayout } from "./common.js";

const MOST_KEYS = 1 << 15;
/** No query has this key. */
const NO_KEY = 1 << 29;

export const hash: CommonLayout = {
  guard: "isUncommon",
  limit: COMMON_LIMIT,
  probe: "probeHash",
  load: "loadWhole",
  encode(common, wordOf) {
    const keyed = common.roots
      .flatMap((root, opcode) =>
        answersIn(common, root).map(({ args, step }) => ({ key: hashKey(opcode, ...args), step })),
      )
      .filter(({ key }) => key >= 0)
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
        slots[place] = [bucket[at]!.key, wordOf(bucket[at]!.step)];
      });
    }
    return seeds.concat(mask, slots.flat());
  },
};
