// Lists the queries that a real instruction can have, by the `wellFormed` condition of its opcode.
import { type Memory, memory, type Ordering, sizeOf, type Type } from "legalgen/runtime";
import { MAX_ALIGN_LOG2 } from "../../runtime/format.js";
import { type Expr, nextPow2Of } from "./expr.js";
import { evaluatorFor } from "./interpreter.js";
import type { OpcodeSignature } from "./model.js";
import type { Query } from "./query.js";

export const BYTE = 8;

export const isWellFormed = ({ wellFormed }: OpcodeSignature, query: Query): boolean =>
  !!evaluatorFor(query)(wellFormed);

export const conjunctsOf = (expr: Expr): readonly Expr[] => (expr.op === "and" ? expr.args : [expr]);

/**
 * All the well-formed tuples of the candidate types, ignoring conditions on the memory operand. A tuple is left out if
 * `isWanted` refuses it or any of its prefixes.
 */
export function tuplesOf(
  { wellFormed, typeCount }: OpcodeSignature,
  candidates: readonly Type[],
  isWanted: (types: readonly Type[]) => boolean = () => true,
): Type[][] {
  const parts = conjunctsOf(wellFormed);
  let tuples: Type[][] = [[]];
  for (let operand = 0; operand < typeCount; operand++) {
    const due = parts.filter(({ operands }) => operands >> operand === 1);
    tuples = tuples.flatMap((tuple) =>
      candidates
        .map((type) => [...tuple, type])
        .filter((types) => isWanted(types) && due.every(evaluatorFor({ opcode: 0, types }))),
    );
  }
  return tuples;
}

/** In bits: the type's size, rounded up to a power of two of bytes. */
export const naturalAlignment = (type: Type): number =>
  Math.min(Math.max(BYTE, nextPow2Of(sizeOf(type))), 2 ** MAX_ALIGN_LOG2);

export const naturalAccess = (type: Type, ordering: Ordering): Memory =>
  memory(type, naturalAlignment(type), ordering);
