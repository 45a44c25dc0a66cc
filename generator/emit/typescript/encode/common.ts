// Encodes the table for common types in a layout: the two texts that the layout's `load` takes.
import { COMMON_TYPE_LIMIT, MISS, STEP_INDEX_SHIFT, STEP_TYPE_SHIFT } from "../../../../runtime/format.js";
import type { CommonLayout } from "../../../tables/layouts/layout.js";
import { PLAIN_TYPE_PARTS, stepFromPlain } from "../../../tables/plain.js";
import type { CommonTable } from "../../../tables/target-tables.js";
import { pack } from "./pack.js";

export function encodeCommon(common: CommonTable, layout: CommonLayout): [text: string, steps: string] {
  // Only a common type has the same number in every process. Any other step is spelled out, and named by a number below MISS.
  const spelledOut: number[][] = [];
  const words = common.steps.map((plain) => {
    const step = stepFromPlain(plain);
    if (step >> STEP_TYPE_SHIFT < COMMON_TYPE_LIMIT) return step;
    const type = PLAIN_TYPE_PARTS.map((part) => plain.newType![part]);
    return MISS - spelledOut.push([plain.action | (plain.typeIndex << STEP_INDEX_SHIFT), ...type]);
  });
  const tables = layout.encode(common, (step) => words[step] ?? MISS);
  return [tables.map(pack).join(";"), pack(spelledOut.flat())];
}
