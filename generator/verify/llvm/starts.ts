// The conditions on the queries that LLVM is run on: they must be well formed, of a modest size, and writable in MIR.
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
import type { Subject } from "../queries/subject.js";
import { expressionsOf } from "../queries/vocabulary.js";
import { findPoint } from "../solver/solve.js";
import { FLOAT_SIZES } from "./answers.js";

/** Larger types would make LLVM spend its time on splitting them, without reaching any new behaviour. */
export const MOST_BITS = 4096;
export const MOST_LANES = 256;

const WORK_ON_KIND = 200_000;

/** Whether the opcode takes a float, and no integer, at this type index. */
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

/** Conditions of LLVM's machine verifier that `wellFormed` lacks. Only those that most queries would fail are listed. */
export function verifierAccepts(name: string, vectorIndexBits: number): Expr {
  if (/^G_(INSERT|EXTRACT)_VECTOR_ELT$/.test(name)) return is(field(2, "bits"), vectorIndexBits);
  if (name === "G_SEXT_INREG") return not(is(field(0, "bits"), 1));
  if (name === "G_BSWAP") return is(remainder(field(0, "bits"), constant(16)), 0);
  return name === "G_PTR_ADD" ? equal(field(0, "bits"), field(1, "bits")) : TRUE;
}

/** The condition that a query of this opcode must meet for LLVM to be run on it. */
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
    // No program has a float of 17 bits, and LLVM's behaviour on one is undefined.
    if (operand < signature.typeCount && isFloat(subject, operand))
      conditions.push(any([...FLOAT_SIZES, ...namedSizes(subject, operand)].map((size) => is(bits, size))));
  }
  return all(conditions);
}
