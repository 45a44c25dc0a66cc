import { COMMON_TYPE_LIMIT, MISS } from "../format.js";
import type { Probe } from "./layout.js";

export const HASH_BUCKET_BITS = 12;

/** The whole query in one number, or -1 where it does not fit. */
export const hashKey = (opcode: number, a: number, b: number, c: number): number =>
  (a | b) < COMMON_TYPE_LIMIT ? (opcode << 20) | (a << 14) | (b << 8) | c : -1;

export const hashBucket = (key: number): number => Math.imul(key, 0x9e3779b1) >>> (32 - HASH_BUCKET_BITS);
export const hashSlot = (key: number, seed: number, mask: number): number =>
  (Math.imul(Math.imul(key + seed, 0x2c1b3c6d) ^ (key >>> 9), 0x297a2d39 + 2 * seed) >>> 15) & mask;

/**
 * The table is a seed for each bucket, the mask of the slots, and a key and a step for each slot. The seeds
 * are chosen so that no two keys share a slot.
 */
export const probeHash: Probe = (table, opcode, a, b, c) => {
  const key = hashKey(opcode, a, b, c);
  const header = 1 << HASH_BUCKET_BITS;
  const at = header + 1 + 2 * hashSlot(key, table[hashBucket(key)]!, table[header]!);
  return table[at] === key ? table[at + 1]! : MISS;
};
