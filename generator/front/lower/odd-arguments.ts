// Takes the arguments of a named rule, and says which are probably not what their author meant.
import { constantOf, type Expr } from "../../core/expr.js";
import type { OddArgument } from "../../core/model.js";
import { sizeOfType, type TypeExpr } from "../../core/type-expr.js";
import type { Position } from "../../support/position.js";
import { looksLikeBytes, meantAsBytes } from "../expression/odd-arguments.js";
import { typeOf } from "../expression/value.js";
import type { Locals } from "../resolve/definitions.js";

const exceeds = (a: Expr, b: Expr) => (constantOf(a) ?? Number.NaN) > (constantOf(b) ?? Number.NaN);

/** For the clamps, which have a `least` and a `most`. */
export function reversedBounds(name: string, bound: Locals): OddArgument[] {
  const [least, most] = [bound.get("least"), bound.get("most")];
  if (!least || !most) return [];
  const measure = name === "clampNumElements" ? "lanes" : "bits";
  if (!exceeds(typeOf(least)[measure], typeOf(most)[measure])) return [];
  return [
    {
      message: `the bounds of ${name} are reversed`,
      position: least.position,
      hint: "write the smaller one first",
    },
  ];
}

/** For a memory size that is written as a number, beside the types of the value. */
export function oddMemoryBits(bits: number, values: readonly TypeExpr[], position: Position): OddArgument[] {
  // 8 bits of an s64 are an everyday access, but 16 of an s128 or 32 of a 256-bit vector are not.
  const isWholeValue = bits > 8 && values.every((type) => constantOf(sizeOfType(type)) === 8 * bits);
  return isWholeValue && values.length > 0
    ? [meantAsBytes("size", bits, position)]
    : looksLikeBytes("size", bits, position);
}

/** A load or a store never has more bits in memory than in its value. */
export function neverAccessed(
  accessed: TypeExpr,
  values: readonly TypeExpr[],
  position: Position,
): OddArgument[] {
  const size = sizeOfType(accessed);
  if (constantOf(size) === 0)
    return [
      { message: "no access has 0 bits", position, hint: "write the memory type, or its size in bits" },
    ];
  if (values.length === 0 || !values.every((type) => exceeds(size, sizeOfType(type)))) return [];
  const hint = "the order is [type0, type1, memory type, least alignment in bits]";
  return [{ message: `an access of ${constantOf(size)} bits is larger than its value`, position, hint }];
}
