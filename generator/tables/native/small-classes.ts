// Takes a decision graph, and sorts the counts, elements and sizes of small types into classes that no node tells apart.
// A small type has under 256 lanes of under 512 bits, and if those are pointers they are in address space 0.
import { internElement, scalableVector, scalar, type Type, vector } from "legalgen/runtime";
import { KIND_POINTER } from "../../../runtime/format.js";
import { rankOf } from "../../support/piecewise.js";
import type { DecisionGraph, TableField } from "../target-tables.js";
import { SMALL_BITS, SMALL_LANES } from "./format.js";
import { type Operand, operandOf } from "./walk.js";

/** One of the three things by which a row may be indexed. */
export interface Axis {
  /** The fields that its class settles. */
  readonly fields: readonly TableField[];
  /** By the index that the lookup computes from a type: one more than the index of a member, or NO_CLASS. */
  readonly classes: readonly number[];
  /** By class: the fields of one member. */
  readonly members: readonly Operand["fields"][];
}

/** The class of what cannot exist, and of what finds no room among the others. */
export const NO_CLASS = 0;
/** Those of the three axes are numbered together, within a byte. */
const MOST_CLASSES = 85;
/** Sizes from here on share a class, if the graph does not tell them apart. */
const LARGEST_SIZE = 4097;

/** All that the nodes on these fields of the first two operands have, ascending. */
function breakpointsOn({ nodes, values }: DecisionGraph, field: TableField): number[] {
  const found = new Set<number>();
  for (const { value, breakpoints } of nodes) {
    const read = values[value]!;
    if (read.op !== "field" || read.operand > 1) continue;
    // The rows ask about the lanes and the bits in place of `pow2Size`.
    if (read.field === field || (read.field === "pow2Size" && field.startsWith("pow2")))
      for (const breakpoint of breakpoints) found.add(breakpoint);
  }
  return [...found].sort((a, b) => a - b);
}

function axisOf(graph: DecisionGraph, fields: TableField[], types: readonly (Type | undefined)[]): Axis {
  const breakpoints = fields.map((field) => breakpointsOn(graph, field));
  const numbers = new Map<string, number>();
  const members: Operand["fields"][] = [];
  const classes = types.map((type) => {
    if (!type) return NO_CLASS;
    const member = operandOf(type).fields;
    const ranks = fields.map((field, at) => rankOf(breakpoints[at]!, member[field]!)).join();
    if (!numbers.has(ranks) && members.length < MOST_CLASSES) numbers.set(ranks, members.push(member));
    return numbers.get(ranks) ?? NO_CLASS;
  });
  return { fields, classes, members };
}

const listOf = <Item>(length: number, itemAt: (index: number) => Item) =>
  Array.from({ length }, (_, index) => itemAt(index));

/** The axes of the count, the element and, if the graph tells small sizes apart, the size. */
export function axesOf(graph: DecisionGraph): Axis[] {
  const counts = listOf(2 * SMALL_LANES, (index) => {
    const lanes = index % SMALL_LANES;
    if (lanes === 0) return undefined;
    return index > SMALL_LANES
      ? scalableVector(lanes, scalar(1))
      : lanes > 1
        ? vector(lanes, scalar(1))
        : scalar(1);
  });
  const elements = listOf(8 * SMALL_BITS, (index) => {
    const kind = index % 8;
    return kind > KIND_POINTER
      ? undefined
      : (internElement(kind, index >> 3, kind === KIND_POINTER ? 0 : -1) as Type);
  });
  const reachable = breakpointsOn(graph, "size").filter((size) => size < SMALL_LANES * SMALL_BITS);
  const last = Math.max(0, reachable.at(-1) ?? 0);
  const sizes = listOf(Math.min(last, LARGEST_SIZE) + 1, (size) =>
    size === LARGEST_SIZE && last > size ? undefined : scalar(Math.max(size, 1)),
  );
  return [
    axisOf(graph, ["count", "lanes", "shape", "pow2Lanes"], counts),
    axisOf(graph, ["width", "bits", "kind", "addressSpace", "pow2Bits"], elements),
    ...(last > 0 ? [axisOf(graph, ["size"], sizes)] : []),
  ];
}
