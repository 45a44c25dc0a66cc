// Reads `pointers`: the size of a pointer in each address space, for one set of features.
import type { PointerSizes } from "legalgen/runtime";
import { MAX_ADDRESS_SPACE, MAX_POINTER_BITS } from "../../../runtime/format.js";
import type { Reporter } from "../../support/diagnostic.js";
import type { Document } from "../schema/documents.js";
import { get, type Pair, pairsOf } from "../yaml/tree.js";
import type { FeatureSet } from "./features.js";

/**
 * Reports an address space with two sizes. YAML rejects a repeated key, but treats `1`, `01` and `0x1` as different
 * keys.
 */
function reportRepeats(pairs: readonly Pair[], reporter: Reporter): void {
  const firsts = new Map<number, Pair>();
  for (const pair of pairs) {
    const space = Number(pair.key.value);
    const first = firsts.get(space);
    if (!first) firsts.set(space, pair);
    else if (!Number.isNaN(space))
      reporter.add({
        code: "duplicate",
        severity: "error",
        message: `address space ${space} has two sizes`,
        position: pair.key.position,
        related: [{ message: "the first is here", position: first.key.position }],
        hint: "keep only one of them",
      });
  }
}

export function readPointers(
  documents: readonly Document[],
  features: FeatureSet,
  reporter: Reporter,
): PointerSizes {
  const sizes: Record<number, number> = {};
  const sections = documents.map(({ root }) => pairsOf(get(root, "pointers")));
  for (const pairs of sections) reportRepeats(pairs, reporter);
  for (const { key, value } of sections.flat()) {
    const space = Number(key.value);
    if (space > MAX_ADDRESS_SPACE)
      reporter.error(key.position, "type", `address spaces end at ${MAX_ADDRESS_SPACE}`);
    reporter.attempt(() => {
      const size = features.choose(value);
      if (!size) return;
      // The schema has already reported any invalid size. Using 64 instead avoids another error at every use of the
      // pointer.
      const bits = size.kind === "scalar" ? Number(size.value) : 0;
      sizes[space] = Number.isInteger(bits) && bits >= 1 && bits <= MAX_POINTER_BITS ? bits : 64;
    });
  }
  return sizes;
}
