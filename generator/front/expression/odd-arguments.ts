// Takes the numbers that a rule gives for memory, and says which are probably not what their author meant.
import { MAX_ALIGN_LOG2 } from "../../../runtime/format.js";
import { constantOf, MEMORY, nextPow2Of } from "../../core/expr.js";
import type { OddArgument } from "../../core/model.js";
import type { Position } from "../../support/position.js";
import type { Argument } from "./value.js";

/** No access has 2 or 4 bits, but many have as many bytes. 1 is left alone: it is the size of a flag, and "any alignment". */
export function looksLikeBytes(what: "size" | "alignment", value: number, position: Position): OddArgument[] {
  return value === 2 || value === 4 ? [meantAsBytes(what, value, position)] : [];
}

export const meantAsBytes = (what: "size" | "alignment", value: number, position: Position): OddArgument => ({
  message: `the memory ${what} ${value} looks like bytes, but it counts bits`,
  position,
  hint: `write ${8 * value}`,
});

/** For an alignment that an access must have, exactly or at least. */
export function oddAlignment(value: number, position: Position): OddArgument[] {
  if (value <= 0 || (nextPow2Of(value) === value && value <= 2 ** MAX_ALIGN_LOG2))
    return looksLikeBytes("alignment", value, position);
  const hint = `an alignment is a power of two of bits, up to 2^${MAX_ALIGN_LOG2}`;
  return [{ message: `no access has the alignment ${value}`, position, hint }];
}

/** For `mem.size` or `mem.align` compared with numbers. */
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
        if (read.field === "size") return looksLikeBytes("size", number, position);
        if (read.field !== "align") return [];
        // A bound may lie between two alignments.
        const isBound = /^[<>]/.test(operator) && number <= 2 ** MAX_ALIGN_LOG2;
        return isBound ? looksLikeBytes("alignment", number, position) : oddAlignment(number, position);
      });
  });
}
