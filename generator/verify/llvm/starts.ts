// Takes an opcode; gives the condition on the queries that LLVM is run on.

import {
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
  type Type,
} from "legalgen/runtime";
import { KIND_IEEE, KIND_INTEGER, KIND_POINTER } from "../../../runtime/format.js";
import {
  all,
  any,
  constant,
  constantOf,
  type Expr,
  equal,
  field,
  is,
  MEMORY,
  not,
  remainder,
  TRUE,
  within,
} from "../../core/expr.js";
import type { Query } from "../../core/query.js";
import type { Subject } from "../queries/subject.js";
import { isSmaller } from "../queries/variables.js";
import { expressionsOf } from "../queries/vocabulary.js";
import { findPoint } from "../solver/solve.js";
import { FLOAT_SIZES } from "./answers.js";

/** Beyond these, a run mostly measures how long LLVM takes to write out the parts. */
export const MOST_BITS = 4096;
export const MOST_LANES = 256;

const WORK_ON_KIND = 200_000;

/** Whether the opcode takes no integer at this index, but does take a float. */
function isFloat({ space, signature }: Subject, index: number): boolean {
  const isRuledOut = (kind: number) => {
    const condition = space.formula(all([signature.wellFormed, is(field(index, "kind"), kind)]));
    return space.solver.withBudget(WORK_ON_KIND, () => findPoint(space.queries.where(condition))) === "none";
  };
  return isRuledOut(KIND_INTEGER) && !isRuledOut(KIND_IEEE);
}

/** The sizes that the rules name for this type index, as `libcallFor: [s96]` does. */
const namedSizes = (subject: Subject, index: number): number[] =>
  [...expressionsOf([subject])].flatMap((expr) =>
    expr.op === "equal" &&
    expr.args.some((arg) => arg.op === "field" && arg.operand === index && arg.field === "bits")
      ? expr.args.flatMap((arg) => constantOf(arg) ?? [])
      : [],
  );

/** What LLVM's machine verifier asks beyond `wellFormed`, where most queries would fall short of it. */
export function verifierAccepts(name: string, vectorIndexBits: number): Expr {
  if (/^G_(INSERT|EXTRACT)_VECTOR_ELT$/.test(name)) return is(field(2, "bits"), vectorIndexBits);
  if (name === "G_SEXT_INREG") return not(is(field(0, "bits"), 1));
  if (name === "G_BSWAP") return is(remainder(field(0, "bits"), constant(16)), 0);
  return name === "G_PTR_ADD" ? equal(field(0, "bits"), field(1, "bits")) : TRUE;
}

/** Well formed, not huge, and such as MIR can write and LLVM's IR can lead to. */
export function startsOf(subject: Subject): Expr {
  const { space, signature, target } = subject;
  const conditions = [subject.isReal];
  for (const operand of space.operands.filter((each) => each <= MEMORY)) {
    const bits = field(operand, "bits");
    const declaredPointers = Object.entries(target.pointers).map(([addressSpace, size]) =>
      all([is(field(operand, "addressSpace"), Number(addressSpace)), is(bits, size)]),
    );
    conditions.push(
      within(field(operand, "size"), 1, MOST_BITS),
      within(field(operand, "lanes"), 1, MOST_LANES),
      any([not(is(field(operand, "kind"), KIND_POINTER)), ...declaredPointers]),
    );
    // No program has a float of 17 bits, and LLVM does anything at all with one.
    if (operand < signature.typeCount && isFloat(subject, operand))
      conditions.push(any([...FLOAT_SIZES, ...namedSizes(subject, operand)].map((size) => is(bits, size))));
  }
  return all(conditions);
}

function oddityOfType(type: Type): number {
  const bits = elementSizeOf(type);
  const ofSize = [8, 16, 32, 64].includes(bits) ? 0 : bits === 1 || bits === 128 ? 1 : 3;
  const isRare = [
    ![1, 2, 4, 8, 16].includes(lanesOf(type)),
    isScalableVector(type),
    addressSpaceOf(type) > 0,
  ];
  return ofSize + 3 * isRare.filter(Boolean).length;
}

/** The higher, the rarer such a query is in programs. */
export function oddityOf({ types, memory }: Query): number {
  const ofAccess = memory ? oddityOfType(memoryTypeOf(memory)) + (orderingOf(memory) ? 2 : 0) : 0;
  return types.reduce((sum, type) => sum + oddityOfType(type), ofAccess);
}

export const byPlainness = (a: Query, b: Query): number =>
  oddityOf(a) - oddityOf(b) || (isSmaller(a, b) ? -1 : +isSmaller(b, a));
