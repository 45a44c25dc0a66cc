// Answers queries from a decision graph as plain data, so that the shortcut can hold the answers.
import { keepKind, NO_TYPE, type Step, type Type } from "legalgen/runtime";
import { KIND_POINTER, POINTER_BIAS, SCALABLE_BIAS } from "../../../runtime/format.js";
import { applyOperator } from "../../core/expr.js";
import { memoized } from "../../support/collections.js";
import { rankOf } from "../../support/piecewise.js";
import { withType } from "../graph/answers.js";
import { plainType, stepFromPlain, typeFromPlain } from "../plain.js";
import type { DecisionGraph, Link, TableValue } from "../target-tables.js";
import { operationsFor } from "./programs.js";

export interface Operand {
  readonly type: Type;
  readonly fields: Readonly<Record<string, number>>;
}

/** By the numbers of docs/internals/tables.md. */
export type Operands = readonly (Operand | undefined)[];

const isPow2 = (value: number) => applyOperator("isPow2", value, 0, 0);

/** With an alignment, a memory operand. */
export function operandOf(type: Type, alignLog2 = 0, ordering = 0): Operand {
  const { count, kind, bits, addressSpace } = plainType(type);
  const lanes = count % SCALABLE_BIAS;
  const fields = {
    ...{ count, kind, bits, addressSpace, lanes, alignLog2, ordering },
    shape: Number(count > 1) + Number(count > SCALABLE_BIAS),
    width: bits + (kind === KIND_POINTER ? POINTER_BIAS : 0),
    size: lanes * bits,
    ...{ pow2Bits: isPow2(bits), pow2Lanes: isPow2(lanes), pow2Size: isPow2(lanes * bits) },
  };
  return { type, fields };
}

/** Gives a function that computes any of the values. */
export function evaluatorOf(values: readonly TableValue[]): (value: number, operands: Operands) => number {
  const programOf = memoized((index: number) => operationsFor(values, [index]));
  const results = new Float64Array(values.length);

  function read(index: number | undefined, operands: Operands): number {
    if (index === undefined) return 0;
    const value = values[index]!;
    if (value.op === "constant") return value.value;
    return value.op === "field" ? (operands[value.operand]?.fields[value.field] ?? 0) : results[index]!;
  }

  return (wanted, operands) => {
    for (const index of programOf(wanted)) {
      const value = values[index]!;
      if (!("args" in value)) continue;
      const { op, args } = value;
      const x = read(args[0], operands);
      results[index] =
        op === "exp2" ? 2 ** x : applyOperator(op, x, read(args[1], operands), read(args[2], operands));
    }
    return read(wanted, operands);
  };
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
    const newType =
      recipe &&
      typeFromPlain({
        count: compute(recipe.count, operands),
        kind: compute(recipe.kind, operands),
        bits: compute(recipe.bits, operands),
        addressSpace: compute(recipe.addressSpace, operands),
      });
    const step = newType === undefined ? stepOf(~link) : withType(stepOf(~link), newType);
    return keepKind(step, operands[typeIndex]?.type ?? NO_TYPE);
  };
}
