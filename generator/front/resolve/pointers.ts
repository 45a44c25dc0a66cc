import type { PointerSizes } from "legalgen/runtime";
import { MAX_ADDRESS_SPACE, MAX_POINTER_BITS } from "../../../runtime/format.js";
import type { Reporter } from "../../support/diagnostic.js";
import type { Document } from "../schema/documents.js";
import { get, pairsOf } from "../yaml/tree.js";
import type { FeatureSet } from "./features.js";

export function readPointers(
  documents: readonly Document[],
  features: FeatureSet,
  reporter: Reporter,
): PointerSizes {
  const sizes: Record<number, number> = {};
  for (const { key, value } of documents.flatMap(({ root }) => pairsOf(get(root, "pointers")))) {
    const space = Number(key.value);
    if (space > MAX_ADDRESS_SPACE)
      reporter.error(key.position, "type", `address spaces end at ${MAX_ADDRESS_SPACE}`);
    reporter.attempt(() => {
      const size = features.choose(value);
      if (!size) return;
      // The schema has reported a bad size. A stand-in spares an error at every use of the pointer.
      const bits = size.kind === "scalar" ? Number(size.value) : 0;
      sizes[space] = Number.isInteger(bits) && bits >= 1 && bits <= MAX_POINTER_BITS ? bits : 64;
    });
  }
  return sizes;
}
