// The default meaning of a step, and the chain of queries that follows from it.
//
// A step names one new type, but carrying it out may change other operands too: splitting a vector comparison also
// splits its result. `typesAfterStep` is the only definition of those changes. It is generic in how a type is
// represented, so `getChain` applies it to concrete types and the verifier to symbolic ones.
import { FIELD_ALIGN_LOG2, FIELD_COUNT, FIELD_ORDERING, FIELD_TYPE } from "./format.js";
import { internMemory, internType } from "./intern.js";
import type { Memory } from "./memory.js";
import { fieldOf } from "./records.js";
import { Action, actionOf, newTypeOf, type Step, typeIndexOf } from "./steps.js";
import { elementOf, sizeOf, type Type } from "./types.js";

/** A query and its answer. */
export interface Link {
  /** The opcode's types, then its memory operand, then its immediates. */
  readonly operands: readonly (Type | Memory)[];
  readonly step: Step;
}

export interface Chain {
  readonly links: readonly Link[];
  /** `done`: the last step changes no type. `cycle`: it leads to an earlier query. `limit`: the chain was cut off. */
  readonly end: "done" | "cycle" | "limit";
}

// A coupling is a bit field that says how an opcode's operands change together. Bits 0 to 2 mark the type indices that
// share their lane count. The constants below locate the other fields.
/** Two bits for the number of type indices. */
export const COUPLING_COUNT_SHIFT = 3;
/** Set if the types are followed by an immediate, and never by a memory operand. */
export const COUPLING_ONLY_IMMEDIATES = 1 << 5;
/** One bit for each action, set if that action replaces the opcode and so ends the chain. */
export const COUPLING_ENDS_SHIFT = 8;
/** Bit `3 * i + j` of this field is set if widening type index i gives type index j the same element. */
export const COUPLING_WIDENS_SHIFT = 16;

/** The operations that `typesAfterStep` needs on a representation of types. */
export interface TypeOperations<T> {
  /** The type with the lane count of `lanes` and the element of `element`. */
  combine(lanes: T, element: T): T;
  ifSameLanes(a: T, b: T, yes: T, no: T): T;
  ifSameSize(a: T, b: T, yes: T, no: T): T;
  ifLarger(a: T, b: T, yes: T, no: T): T;
}

/** The types of the query that remains after a step, and the type that its memory operand accesses. */
export function typesAfterStep<T>(
  { combine, ifSameLanes, ifSameSize, ifLarger }: TypeOperations<T>,
  coupling: number,
  [action, changed, to]: readonly [action: Action, typeIndex: number, newType: T],
  types: readonly T[],
  accessed: T | undefined,
): [types: T[], accessed: T | undefined] {
  const from = types[changed]!;
  const widens = action === Action.WidenScalar;
  const resizes = widens || action === Action.NarrowScalar;
  const followLanes = (type: T) => ifSameLanes(type, from, combine(to, type), type);
  const typesAfter = types.map((type, index) => {
    if (index === changed) return to;
    if (widens && (coupling >> (COUPLING_WIDENS_SHIFT + 3 * changed + index)) & 1) return combine(type, to);
    return !resizes && (coupling >> index) & (coupling >> changed) & 1 ? followLanes(type) : type;
  });
  // Widening or padding the value must not touch more memory, so the access stays as it is.
  if (!accessed || changed !== 0 || widens || action === Action.MoreElements) return [typesAfter, accessed];
  if (action === Action.Bitcast) return [typesAfter, ifSameSize(accessed, from, to, accessed)];
  return [typesAfter, resizes ? ifLarger(accessed, to, to, accessed) : followLanes(accessed)];
}

const CONCRETE_TYPES: TypeOperations<Type> = {
  combine: (lanes, element) => internType(fieldOf(lanes, FIELD_COUNT), elementOf(element)) as Type,
  ifSameLanes: (a, b, yes, no) => (fieldOf(a, FIELD_COUNT) === fieldOf(b, FIELD_COUNT) ? yes : no),
  ifSameSize: (a, b, yes, no) => (sizeOf(a) === sizeOf(b) ? yes : no),
  ifLarger: (a, b, yes, no) => (sizeOf(a) > sizeOf(b) ? yes : no),
};

/** The operands of the query that remains after the link's step. */
function operandsAfter({ operands, step }: Link, coupling: number): (Type | Memory)[] {
  const typeCount = (coupling >> COUPLING_COUNT_SHIFT) & 3;
  const access = coupling & COUPLING_ONLY_IMMEDIATES ? undefined : operands[typeCount];
  const [types, accessed] = typesAfterStep(
    CONCRETE_TYPES,
    coupling,
    [actionOf(step), typeIndexOf(step), newTypeOf(step)],
    operands.slice(0, typeCount) as Type[],
    access && (fieldOf(access, FIELD_TYPE) as Type),
  );
  const rest = operands.slice(typeCount);
  if (access && accessed)
    rest[0] = internMemory(
      accessed,
      fieldOf(access, FIELD_ALIGN_LOG2),
      fieldOf(access, FIELD_ORDERING),
    ) as Memory;
  return [...types, ...rest];
}

/** Answers the query, applies the step and answers again, at most `limit` times. */
export function followSteps(
  getAction: (...operands: never) => Step,
  coupling: number,
  opcode: number,
  operands: readonly (Type | Memory)[],
  limit = 64,
): Chain {
  const links: Link[] = [];
  const seen = new Set<string>();
  for (let query = operands; !seen.has(query.join()); ) {
    if (links.length >= limit) return { links, end: "limit" };
    seen.add(query.join());
    const link = { operands: query, step: getAction(...([opcode, ...query] as never)) };
    links.push(link);
    const action = actionOf(link.step);
    const isReplaced = (coupling >> (COUPLING_ENDS_SHIFT + action)) & 1;
    if (action === Action.Legal || action > Action.Bitcast || isReplaced) return { links, end: "done" };
    query = operandsAfter(link, coupling);
  }
  return { links, end: "cycle" };
}

/** `followSteps` for a generated module, which has a table of each opcode's coupling. */
export const getChain = (
  couplings: () => Int32Array,
  getAction: Parameters<typeof followSteps>[0],
  opcode: number,
  operands: readonly (Type | Memory | number)[],
  limit?: number,
): Chain => followSteps(getAction, couplings()[opcode] ?? 0, opcode, operands as Type[], limit);
