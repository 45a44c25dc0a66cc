// Recognises the recipes whose new type is a relative of one operand (see runtime/relatives.ts).
import * as format from "../../runtime/format.js";
import type { PlainType, TableField, TableValue } from "./target-tables.js";

/** The operand of which the recipe takes all these parts unchanged. */
export function ownerOf(
  values: readonly TableValue[],
  recipe: PlainType,
  ...parts: (keyof PlainType)[]
): number | undefined {
  const [owner, ...rest] = parts.map((part) => operandWith(values[recipe[part]]!, part));
  return rest.every((each) => each === owner) ? owner : undefined;
}

const operandWith = (value: TableValue, field: TableField) =>
  value.op === "field" && value.field === field ? value.operand : undefined;

export function relativeIn(
  values: readonly TableValue[],
  recipe: PlainType,
): { operand: number; relative: number } | undefined {
  const constant = (part: keyof PlainType) => {
    const value = values[recipe[part]]!;
    return value.op === "constant" ? value.value : Number.NaN;
  };
  const roundsUp = (part: keyof PlainType, operand: number, field: TableField) => {
    const value = values[recipe[part]]!;
    return value.op === "nextPow2" && operandWith(values[value.args[0]!]!, field) === operand;
  };
  const counted = ownerOf(values, recipe, "count");

  const operand = ownerOf(values, recipe, "kind", "bits", "addressSpace");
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
