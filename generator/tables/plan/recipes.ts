// Recognises the recipes whose new type a lookup can put together without running a program.
import * as format from "../../../runtime/format.js";
import { MEMORY } from "../../core/expr.js";
import { mapParts, typeFromPlain } from "../plain.js";
import type { PlainType, TableField, TableValue } from "../target-tables.js";

type Values = readonly TableValue[];
type Part = keyof PlainType;

export const ELEMENT_PARTS = ["kind", "bits", "addressSpace"] as const;

const operandWith = (value: TableValue, field: TableField) =>
  value.op === "field" && value.field === field ? value.operand : undefined;

const constantIn = (value: TableValue) => (value.op === "constant" ? value.value : Number.NaN);

/** The operand from which the recipe takes all these parts unchanged. */
export function ownerOf(values: Values, recipe: PlainType, ...parts: Part[]): number | undefined {
  const [owner, ...rest] = parts.map((part) => operandWith(values[recipe[part]]!, part));
  return rest.every((each) => each === owner) ? owner : undefined;
}

/** The parts that C and Rust copy from the query's types with masks: the count, and the element or only its size. */
export const copiedParts = (values: Values, recipe: PlainType): Part[] =>
  [[["count"]] as const, [ELEMENT_PARTS, ["bits"]] as const].flatMap(
    (choices) => choices.find((parts) => (ownerOf(values, recipe, ...parts) ?? MEMORY) < MEMORY) ?? [],
  );

/**
 * The parts of the new type that are not copied, with 0 for those that are. Undefined unless all of them are constants,
 * and the new type exists whatever is copied into it.
 */
export function constantParts(
  values: Values,
  recipe: PlainType,
  copied: readonly Part[],
): PlainType | undefined {
  const filledFrom = (other: PlainType) =>
    mapParts(recipe, (value, part) => (copied.includes(part) ? other[part] : constantIn(values[value]!)));
  const example = filledFrom({
    count: 1,
    kind: format.KIND_ANY,
    bits: format.MAX_SCALAR_BITS,
    addressSpace: -1,
  });
  if (Object.values(example).some(Number.isNaN) || !typeFromPlain(example)) return undefined;
  return filledFrom({ count: 0, kind: 0, bits: 0, addressSpace: 0 });
}

/** For JavaScript: the relative of an operand that the recipe gives, if any. See runtime/relatives.ts. */
export function relativeIn(
  values: Values,
  recipe: PlainType,
): { operand: number; relative: number } | undefined {
  const constant = (part: Part) => constantIn(values[recipe[part]]!);
  const roundsUp = (part: Part, operand: number, field: TableField) => {
    const value = values[recipe[part]]!;
    return value.op === "nextPow2" && operandWith(values[value.args[0]!]!, field) === operand;
  };
  const counted = ownerOf(values, recipe, "count");

  const operand = ownerOf(values, recipe, ...ELEMENT_PARTS);
  if (operand !== undefined) {
    if (counted === operand) return { operand, relative: format.RELATIVE_ITSELF };
    if (roundsUp("count", operand, "lanes")) return { operand, relative: format.RELATIVE_POW2_LANES };
    const exponent = [1, 2, 4, 8, 16, 32].indexOf(constant("count"));
    return exponent < 0 ? undefined : { operand, relative: format.RELATIVE_LANES + exponent };
  }

  if (constant("kind") !== format.KIND_ANY || constant("addressSpace") !== -1) return undefined;
  const sized = operandWith(values[recipe.bits]!, "size");
  if (sized !== undefined && constant("count") === 1)
    return { operand: sized, relative: format.RELATIVE_WHOLE };
  if (counted === undefined) return undefined;
  if (roundsUp("bits", counted, "bits")) return { operand: counted, relative: format.RELATIVE_POW2_BITS };
  const exponent = [8, 16, 32, 64].indexOf(constant("bits"));
  return exponent < 0 ? undefined : { operand: counted, relative: format.RELATIVE_BYTES + exponent };
}
