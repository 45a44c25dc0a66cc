// Computes the values of a decision graph, and answers queries from it, so that faster tables can store the results.
import { keepKind, NO_TYPE, type Step, type Type } from "legalgen/runtime";
import { KIND_POINTER, POINTER_BIAS, SCALABLE_BIAS } from "../../../runtime/format.js";
import { applyOperator } from "../../core/expr.js";
import { memoized } from "../../support/collections.js";
import { rankOf } from "../../support/piecewise.js";
import { withType } from "../graph/answers.js";
import { mapParts, plainType, stepFromPlain, typeFromPlain } from "../plain.js";
import type { DecisionGraph, Link, TableField, TableValue } from "../target-tables.js";

/** What the graph can read of an operand. A field that is left out reads as 0. */
export type Operand = { readonly type?: Type } & { readonly [Field in TableField]?: number };

/** Indexed by the operand numbers of docs/internals/tables.md. */
export type Operands = readonly (Operand | undefined)[];

const isPow2 = (value: number) => applyOperator("isPow2", value, 0, 0);

/** Adds the fields that follow from the count, the width and the size. */
export function withDerivedFields(operand: Operand): Operand {
  const { count = 0, width = 0, size = 0 } = operand;
  const [lanes, bits] = [count % SCALABLE_BIAS, width > POINTER_BIAS ? width - POINTER_BIAS : width];
  const shape = Number(count > 1) + Number(count > SCALABLE_BIAS);
  return {
    ...operand,
    lanes,
    bits,
    shape,
    pow2Lanes: isPow2(lanes),
    pow2Bits: isPow2(bits),
    pow2Size: isPow2(size),
  };
}

/** With an alignment and an ordering, the result is a memory operand that accesses the type. */
export function operandOf(type: Type, alignLog2 = 0, ordering = 0): Operand {
  const { count, kind, bits, addressSpace } = plainType(type);
  const [width, size] = [bits + (kind === KIND_POINTER ? POINTER_BIAS : 0), (count % SCALABLE_BIAS) * bits];
  return withDerivedFields({ type, count, kind, addressSpace, width, size, alignLog2, ordering });
}

export const argsOf = (value: TableValue): readonly number[] => ("args" in value ? value.args : []);

/**
 * The operations that compute the wanted values, in an order that can be run. It is depth first, so that few results
 * wait at a time, but not recursive, since a long `||` is a long chain.
 */
export function operationsFor(values: readonly TableValue[], wanted: readonly number[]): number[] {
  const done = new Set<number>();
  const isPending = (index: number) => "args" in values[index]! && !done.has(index);
  const stack = wanted.filter(isPending);
  while (stack.length > 0) {
    const next = argsOf(values[stack.at(-1)!]!).find(isPending);
    if (next === undefined) done.add(stack.pop()!);
    else stack.push(next);
  }
  return [...done];
}

/** Returns a function that computes any of the values. The list may grow afterwards. */
export function evaluatorOf(values: readonly TableValue[]): (value: number, operands: Operands) => number {
  const programOf = memoized((index: number) => operationsFor(values, [index]));
  const results: number[] = [];

  function read(index: number | undefined, operands: Operands): number {
    if (index === undefined) return 0;
    const value = values[index]!;
    if (value.op === "constant") return value.value;
    return value.op === "field" ? (operands[value.operand]?.[value.field] ?? 0) : results[index]!;
  }

  return (wanted, operands) => {
    for (const index of programOf(wanted)) {
      const { op, args } = values[index] as Extract<TableValue, { args: unknown }>;
      const x = read(args[0], operands);
      results[index] =
        op === "exp2" ? 2 ** x : applyOperator(op, x, read(args[1], operands), read(args[2], operands));
    }
    return read(wanted, operands);
  };
}

export const SEVERAL_GROUPS = -1;
const ANY_GROUP = -2;

/**
 * Sorts values by the group of fields that is enough to compute them. Given a value, and the groups of the values before
 * it, returns the value's group, or a negative number if it is a constant or needs fields of several groups.
 */
export function groupOfValue(
  value: TableValue,
  earlierGroups: readonly number[],
  groupOfField: (operand: number, field: TableField) => number,
): number {
  if (value.op === "field") return groupOfField(value.operand, value.field);
  const groups = new Set(argsOf(value).map((arg) => earlierGroups[arg]!));
  groups.delete(ANY_GROUP);
  return groups.size > 1 ? SEVERAL_GROUPS : ([...groups][0] ?? ANY_GROUP);
}

export type Walk = (root: Link, operands: Operands) => Step;

export function walkerOf({ values, nodes, leaves }: DecisionGraph): Walk {
  const compute = evaluatorOf(values);
  const stepOf = memoized((leaf: number) => stepFromPlain(leaves[leaf]!));
  return (root, operands) => {
    let link = root;
    while (link >= 0) {
      const { value, breakpoints, links } = nodes[link]!;
      link = links[rankOf(breakpoints, compute(value, operands))]!;
    }
    const { recipe, typeIndex } = leaves[~link]!;
    const newType = recipe && typeFromPlain(mapParts(recipe, (part) => compute(part, operands)));
    const step = newType === undefined ? stepOf(~link) : withType(stepOf(~link), newType);
    return keepKind(step, operands[typeIndex]?.type ?? NO_TYPE);
  };
}

/** The nodes at and below the links. */
export function nodesBelow({ nodes }: DecisionGraph, links: readonly Link[]): Set<number> {
  const found = new Set(links.filter((link) => link >= 0));
  for (const node of found) for (const link of nodes[node]!.links) if (link >= 0) found.add(link);
  return found;
}
