// Finds arguments of rules that are valid but probably mistakes, such as a memory size in bytes or a clamp with
// reversed bounds. `check` reports them as `odd-argument`.
import { MAX_ALIGN_LOG2, SHAPE_FIXED, SHAPE_SCALABLE, SHAPE_SINGLE } from "../../../runtime/format.js";
import { type Bounds, boundsOf } from "../../core/bounds.js";
import { constantOf, type Expr, MEMORY, nextPow2Of } from "../../core/expr.js";
import type { OddArgument } from "../../core/model.js";
import { sizeOfType, type TypeExpr } from "../../core/type-expr.js";
import type { Position } from "../../support/position.js";
import { type Argument, typeOf } from "./value.js";

/**
 * Accesses of 2 or 4 bits are rare, but those of 2 or 4 bytes are common. 1 is accepted: it is the size of a flag, and
 * means "any alignment".
 */
export function looksLikeBytes(what: "size" | "alignment", value: number, position: Position): OddArgument[] {
  return value === 2 || value === 4 ? [meantAsBytes(what, value, position)] : [];
}

export const meantAsBytes = (what: "size" | "alignment", value: number, position: Position): OddArgument => ({
  message: `the memory ${what} ${value} looks like bytes, but must be given in bits`,
  position,
  hint: `write ${8 * value}`,
});

/** Checks an alignment that a rule requires, either exactly or as a minimum. */
export function oddAlignment(value: number, position: Position): OddArgument[] {
  if (value <= 0 || (nextPow2Of(value) === value && value <= 2 ** MAX_ALIGN_LOG2))
    return looksLikeBytes("alignment", value, position);
  const hint = `an alignment is in bits, and is a power of two up to 2^${MAX_ALIGN_LOG2}`;
  return [{ message: `no access has the alignment ${value}`, position, hint }];
}

/** Checks the numbers that `mem.size` or `mem.align` is compared with. */
export function oddComparisons(operator: string, args: readonly Argument[]): OddArgument[] {
  if (!["==", "!=", "<", "<=", ">", ">=", "in"].includes(operator)) return [];
  return [args, args.toReversed()].flatMap(([subject, other]) => {
    const read = subject!.value.sort === "number" ? subject!.value.expr : undefined;
    if (read?.op !== "field" || read.operand !== MEMORY) return [];
    const { value, position } = other!;
    const exprs = value.sort === "list" ? value.items : value.sort === "number" ? [value.expr] : [];
    return exprs
      .flatMap((expr) => constantOf(expr) ?? [])
      .flatMap((number) => {
        if (read.field === "size")
          return looksLikeBytes("size", number, position).map((odd) => ({ ...odd, memorySize: number }));
        if (read.field !== "align") return [];
        // The bound of an inequality need not be a power of two.
        const isBound = /^[<>]/.test(operator) && number <= 2 ** MAX_ALIGN_LOG2;
        return isBound ? looksLikeBytes("alignment", number, position) : oddAlignment(number, position);
      });
  });
}

/**
 * Whether the condition singles out a type of this total size, such as `v4s1` for 4. If so, a memory size of that
 * number is really meant in bits. A type is singled out if the condition admits it, but not the same type with wider
 * elements.
 */
export function singlesOutSize(condition: Expr, size: number): boolean {
  const admits = (operand: number, lanes: number, bits: number) => {
    const shape: Bounds = lanes === 1 ? [SHAPE_SINGLE, SHAPE_SINGLE] : [SHAPE_FIXED, SHAPE_SCALABLE];
    return (
      boundsOf(condition, { operand, fields: { shape, lanes: [lanes, lanes], bits: [bits, bits] } })[1] > 0
    );
  };
  return [0, 1, 2].some((operand) =>
    [1, 2, 4].some((lanes) => {
      const bits = size / lanes;
      return (
        bits >= 1 &&
        admits(operand, lanes, bits) &&
        !admits(operand, lanes, 2 * bits) &&
        !admits(operand, lanes, bits + 8)
      );
    }),
  );
}

const exceeds = (a: Expr, b: Expr) => (constantOf(a) ?? Number.NaN) > (constantOf(b) ?? Number.NaN);

/** Checks that a clamp's `least` argument does not exceed its `most`. */
export function reversedBounds(name: string, bound: ReadonlyMap<string, Argument>): OddArgument[] {
  const [least, most] = [bound.get("least"), bound.get("most")];
  if (!least || !most) return [];
  const measure = name === "clampNumElements" ? "lanes" : "bits";
  if (!exceeds(typeOf(least)[measure], typeOf(most)[measure])) return [];
  return [
    {
      message: `the bounds of ${name} are reversed`,
      position: least.position,
      hint: "write the smaller bound first",
    },
  ];
}

/** Checks a memory size that is written as a number. `values` are the types of the loaded or stored value. */
export function oddMemoryBits(bits: number, values: readonly TypeExpr[], position: Position): OddArgument[] {
  if (values.some((type) => constantOf(sizeOfType(type)) === bits)) return [];
  // Loading 8 bits into an s64 is common, but 16 bits of an s128, or 32 of a 256-bit vector, suggest the whole value in
  // bytes.
  const isWholeValue = bits > 8 && values.every((type) => constantOf(sizeOfType(type)) === 8 * bits);
  return isWholeValue && values.length > 0
    ? [meantAsBytes("size", bits, position)]
    : looksLikeBytes("size", bits, position);
}

/** Checks that the access is not empty, and not larger than the value that is loaded or stored. */
export function neverAccessed(
  accessed: TypeExpr,
  values: readonly TypeExpr[],
  position: Position,
): OddArgument[] {
  const size = sizeOfType(accessed);
  if (constantOf(size) === 0)
    return [
      {
        message: "a memory access cannot have 0 bits",
        position,
        hint: "write the memory type, or its size in bits",
      },
    ];
  if (values.length === 0 || !values.every((type) => exceeds(size, sizeOfType(type)))) return [];
  const hint = "the order is [type0, type1, memory type, least alignment in bits]";
  return [
    {
      message: `an access of ${constantOf(size)} bits is larger than the value that is loaded or stored`,
      position,
      hint,
    },
  ];
}
