// Follows a query's steps to their end.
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
  /** `done`: the last step changes no type. `cycle`: it leads to an earlier query. `limit`: there are more. */
  readonly end: "done" | "cycle" | "limit";
}

// A coupling says how an opcode's steps are followed. Bit n is set if type index n changes lanes with the others.
// Then come two bits for the number of types, COUPLING_ONLY_IMMEDIATES, and a bit for each action after which the chain ends.
export const COUPLING_COUNT_SHIFT = 3;
/** Set if an immediate follows the types, where a memory operand otherwise may. */
export const COUPLING_ONLY_IMMEDIATES = 1 << 5;
export const COUPLING_ENDS_SHIFT = 8;

/** `to`'s lanes on `type` if it had those of `from`. */
const withSameLanes = (type: Type, from: Type, to: Type): Type =>
  fieldOf(type, FIELD_COUNT) === fieldOf(from, FIELD_COUNT)
    ? (internType(fieldOf(to, FIELD_COUNT), elementOf(type)) as Type)
    : type;

/** A widened value is extended or truncated by its access. Any other step takes the access with it. */
function accessedAfter(action: Action, accessed: Type, from: Type, to: Type): Type {
  if (action === Action.Bitcast) return sizeOf(accessed) === sizeOf(from) ? to : accessed;
  if (action === Action.NarrowScalar) return sizeOf(accessed) > sizeOf(to) ? to : accessed;
  return withSameLanes(accessed, from, to);
}

/** The query that is left once the step is carried out. */
export function operandsAfter({ operands, step }: Link, coupling: number): (Type | Memory)[] {
  const changed = typeIndexOf(step);
  const from = operands[changed] as Type;
  const to = newTypeOf(step);
  const typeCount = (coupling >> COUPLING_COUNT_SHIFT) & 3;
  return operands.map((operand, index) => {
    if (index === changed) return to;
    if (index < typeCount) {
      return (coupling >> index) & (coupling >> changed) & 1
        ? withSameLanes(operand as Type, from, to)
        : operand;
    }
    const isImmediate = index > typeCount || coupling & COUPLING_ONLY_IMMEDIATES;
    if (changed || !operand || isImmediate) return operand;
    return internMemory(
      accessedAfter(actionOf(step), fieldOf(operand, FIELD_TYPE) as Type, from, to),
      fieldOf(operand, FIELD_ALIGN_LOG2),
      fieldOf(operand, FIELD_ORDERING),
    ) as Memory;
  });
}

/** Asks, carries out the step and asks again, at most `limit` times. */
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

/** `followSteps` for a module, which has a coupling for each of its opcodes. */
export const getChain = (
  couplings: () => Int32Array,
  getAction: Parameters<typeof followSteps>[0],
  opcode: number,
  operands: readonly (Type | Memory | number)[],
  limit?: number,
): Chain => followSteps(getAction, couplings()[opcode] ?? 0, opcode, operands as Type[], limit);
