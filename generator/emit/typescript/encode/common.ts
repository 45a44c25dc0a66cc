// Encodes the table for common types in a layout: the two texts that the layout's `load` takes.
import { COMMON_TYPE_LIMIT, MISS, STEP_INDEX_SHIFT, STEP_TYPE_SHIFT } from "../../../../runtime/format.js";
import type { CommonLayout } from "../../../tables/layouts/layout.js";
import { PLAIN_TYPE_PARTS, stepFromPlain } from "../../../tables/plain.js";
import type { CommonTable, PlainStep } from "../../../tables/target-tables.js";
import { pack } from "./pack.js";

/** For `stepFrom`. */
export const stepParts = ({ action, typeIndex, newType }: PlainStep): number[] => [
  action | (typeIndex << STEP_INDEX_SHIFT),
  ...(newType ? PLAIN_TYPE_PARTS.map((part) => newType[part]) : []),
];

export function encodeCommon(common: CommonTable, layout: CommonLayout): [text: string, steps: string] {
  if (layout.load === "loadRows")
    return [layout.encodeLists(common).join(";"), common.steps.map(stepParts).join(";")];
  // Only a common type has the same number in every process. Any other step is spelled out, and named by a number below MISS.
  const spelledOut: number[][] = [];
  const words = common.steps.map((plain) => {
    const step = stepFromPlain(plain);
    return step >> STEP_TYPE_SHIFT < COMMON_TYPE_LIMIT ? step : MISS - spelledOut.push(stepParts(plain));
  });
  return [pack(layout.encode(common, (step) => words[step] ?? MISS)), pack(spelledOut.flat())];
}
