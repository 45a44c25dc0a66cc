// Sorts the counts, elements and sizes of small types, and the ways to access memory, into classes that no node of a graph
// tells apart. A small type has under 256 lanes of under 512 bits, and if those are pointers they are in address space 0.
import { internElement, scalableVector, scalar, type Type, vector } from "legalgen/runtime";
import { KIND_POINTER, MAX_ALIGN_LOG2 } from "../../../runtime/format.js";
import { rankOf } from "../../support/piecewise.js";
import type { TableField } from "../target-tables.js";
import { SMALL_BITS, SMALL_LANES } from "./format.js";
import { type Operand, operandOf } from "./walk.js";

/** The class of what cannot exist. */
export const NO_CLASS = 0;
/** Those of all axes are numbered together, within a byte. */
const MOST_CLASSES = 62;
/** Sizes from here on share a class. */
const LARGEST_SIZE = 4097;
const ORDERINGS = 8;

/** A value that follows from one axis, with the breakpoints of all nodes that search for it. */
export interface Test {
  readonly breakpoints: readonly number[];
  /** Whether it is more than a field. */
  readonly isComputed: boolean;
  valueFor(member: Operand): number;
}

/** Stands for operands that the rows do not tell apart, though the graph may: the tests on them are left to it. */
export const VARIOUS = "various";
export type Member = Operand | typeof VARIOUS;

/** One of the things by which a row may be indexed. */
export interface Axis {
  /** The fields that its class settles. */
  readonly fields: readonly TableField[];
  /** By the index that the lookup computes from a query. Undefined for what cannot exist. */
  domain(tests: readonly Test[]): (Member | undefined)[];
}

const listOf = <Item>(length: number, itemAt: (index: number) => Item) =>
  Array.from({ length }, (_, index) => itemAt(index));

export const COUNT: Axis = {
  fields: ["count", "lanes", "shape", "pow2Lanes"],
  domain: () =>
    listOf(2 * SMALL_LANES, (index) => {
      const [lanes, bit] = [index % SMALL_LANES, scalar(1)];
      if (lanes === 0) return undefined;
      return operandOf(
        index > SMALL_LANES ? scalableVector(lanes, bit) : lanes > 1 ? vector(lanes, bit) : bit,
      );
    }),
};

export const ELEMENT: Axis = {
  fields: ["width", "bits", "kind", "addressSpace", "pow2Bits"],
  domain: () =>
    listOf(8 * SMALL_BITS, (index) => {
      const kind = index % 8;
      const element = kind <= KIND_POINTER && internElement(kind, index >> 3, kind === KIND_POINTER ? 0 : -1);
      return element ? operandOf(element as Type) : undefined;
    }),
};

/** Its last index stands for all larger sizes too. It has none if nothing tests the size. */
export const SIZE: Axis = {
  fields: ["size"],
  domain(tests) {
    if (tests.length === 0) return [];
    const ends = tests.map(({ isComputed, breakpoints }) => (isComputed ? Infinity : breakpoints.at(-1)!));
    const last = Math.max(1, ...ends);
    return listOf(Math.min(last, LARGEST_SIZE) + 1, (size) =>
      size === LARGEST_SIZE && last > size ? VARIOUS : operandOf(scalar(Math.max(size, 1))),
    );
  },
};

export const ACCESS: Axis = {
  fields: ["alignLog2", "ordering"],
  domain: () =>
    listOf((MAX_ALIGN_LOG2 + 1) * ORDERINGS, (index) =>
      index % ORDERINGS === 3
        ? undefined
        : operandOf(scalar(1), Math.floor(index / ORDERINGS), index % ORDERINGS),
    ),
};

export interface Classes {
  /** By the axis's index: one more than the index of a member, or NO_CLASS. */
  readonly classes: readonly number[];
  /** One of each class. */
  readonly members: readonly Member[];
}

export function classesOf(axis: Axis, tests: readonly Test[]): Classes {
  const numbers = new Map<string, number>();
  const members: Member[] = [];
  function classOf(member: Member): number {
    const ranks =
      member === VARIOUS
        ? member
        : tests.map((test) => rankOf(test.breakpoints, test.valueFor(member))).join();
    if (numbers.has(ranks)) return numbers.get(ranks)!;
    if (member !== VARIOUS && members.length >= MOST_CLASSES) return classOf(VARIOUS);
    numbers.set(ranks, members.push(member));
    return members.length;
  }
  return { classes: axis.domain(tests).map((member) => (member ? classOf(member) : NO_CLASS)), members };
}
