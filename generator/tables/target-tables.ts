// The compiled form of a target, from which every emitter prints. It is plain data that can be written as JSON, and
// nothing in it is particular to JavaScript. docs/internals/tables.md says how a lookup reads it.
import type { Action } from "legalgen/runtime";
import type { OpcodeSignature } from "../core/model.js";

/** A type spelled out, since a `Type`'s number means nothing in another process. */
export interface PlainType {
  /** 1 for no vector, the lanes of a fixed vector, or SCALABLE_BIAS plus the lanes. */
  readonly count: number;
  readonly kind: number;
  /** The size of the element. */
  readonly bits: number;
  /** -1 unless the element is a pointer. */
  readonly addressSpace: number;
}

export interface PlainMemory {
  readonly type: PlainType;
  readonly alignLog2: number;
  readonly ordering: number;
}

export interface PlainStep {
  readonly action: Action;
  readonly typeIndex: number;
  readonly newType?: PlainType;
}

export type TableField =
  | keyof PlainType
  | "shape"
  | "lanes"
  | "width"
  | "size"
  | "pow2Bits"
  | "pow2Lanes"
  | "pow2Size"
  | "alignLog2"
  | "ordering"
  | "value";

export type TableOperator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "remainder"
  | "less"
  | "equal"
  | "select"
  | "nextPow2"
  | "exp2";

/** An integer that follows from the query. `args` are indices of earlier values. */
export type TableValue =
  | { readonly op: "constant"; readonly value: number }
  | { readonly op: "field"; readonly operand: number; readonly field: TableField }
  | { readonly op: TableOperator; readonly args: readonly number[] };

/** The index of a node, or if negative, the bitwise complement of the index of a leaf. */
export type Link = number;

export interface TableNode {
  /** The index of the value to search for. */
  readonly value: number;
  /** Ascending, and within plus and minus KEY_LIMIT. */
  readonly breakpoints: readonly number[];
  /** `links[n]` is followed when n breakpoints are at or below the value. Linked nodes have lower indices. */
  readonly links: readonly Link[];
}

export interface TableLeaf extends PlainStep {
  /** In place of `newType`: for each part of the new type, the index of the value that gives it. */
  readonly recipe?: PlainType;
}

/** The decision graph, which can answer every query. */
export interface DecisionGraph {
  readonly values: readonly TableValue[];
  readonly nodes: readonly TableNode[];
  readonly leaves: readonly TableLeaf[];
  /** The first link of each opcode's graph. */
  readonly roots: readonly Link[];
}

/** The table for common types has each plain access with this many exponents of alignment, from 1 bit to 64 bytes. */
export const LIKELY_ALIGNMENTS = 10;

/** A trie over a query's first three arguments, with the graph's answers for the common types. */
export interface CommonTable {
  /** The index of a type in this list is its common number. Number 0 means "no argument", and has null. */
  readonly types: readonly (PlainType | null)[];
  /** The common numbers of the memory operands continue after those of the types. */
  readonly memories: readonly (PlainMemory | null)[];
  /** For each opcode, the index of the row for its first argument. */
  readonly roots: readonly number[];
  /**
   * A row is indexed by an argument's common number, and gives the index of the row for the next argument. The row for a
   * third argument gives an index into `steps`, or MISS.
   */
  readonly rows: readonly (readonly number[])[];
  readonly steps: readonly PlainStep[];
}

export interface TableSignature extends Omit<OpcodeSignature, "wellFormed"> {
  /**
   * For each type index, the type to put in the query when a variadic operand is empty, as in a call without arguments. If
   * this is undefined, such an operand must not be empty.
   */
  readonly standIns?: readonly PlainType[];
}

type Numbers = readonly number[];

/** Registers, classes, banks and indices are numbered from 1 in the order of their lists, and 0 is "none". */
export interface RegisterTables {
  readonly indexNames: readonly string[];
  readonly bankNames: readonly string[];
  readonly registers: readonly {
    readonly name: string;
    readonly assemblyName: string;
    readonly aliases: readonly string[];
    readonly size: number;
    readonly encoding: number;
    readonly dwarf: number;
    /** All sub-registers, nested ones included. Each comes before its own sub-registers. */
    readonly parts: readonly { readonly register: number; readonly offset: number; readonly index: number }[];
  }[];
  /** The reserved registers, and all registers that overlap one. */
  readonly reserved: Numbers;
  /** The registers of which a call preserves every bit. */
  readonly preserved: Numbers;
  /** The callee-saved registers, in the order in which they are saved. */
  readonly calleeSaved: Numbers;
  readonly classes: readonly {
    readonly name: string;
    readonly members: Numbers;
    /** The members in the order of allocation, without the reserved registers. */
    readonly allocationOrder: Numbers;
    readonly spillSize: number;
    readonly spillAlign: number;
    readonly bank: number;
    /** The subclasses, including the class itself, from the largest down. */
    readonly subclasses: Numbers;
  }[];
  /** All classes, from the largest down. */
  readonly classesBySize: Numbers;
  /** For each type that a class holds: the best class in any bank, then the best in each bank. */
  readonly holders: readonly { readonly type: PlainType; readonly classes: Numbers }[];
  readonly typeActions: {
    /** The legal types, from the smallest up. */
    readonly legal: readonly PlainType[];
    readonly alwaysSplit: readonly PlainType[];
    readonly singleLanes: readonly PlainType[];
    readonly preferWidening: boolean;
    readonly f16InFloatRegisters: boolean;
  };
}

export interface TargetTables {
  readonly target: string;
  readonly subtarget?: string;
  /** `TARGET.SUBTARGET`, or `TARGET` without subtargets. */
  readonly name: string;
  readonly features: readonly string[];
  /** The size of a pointer in bits, by address space. */
  readonly pointers: Readonly<Record<number, number>>;
  /** An opcode's number is its index here. */
  readonly opcodes: readonly TableSignature[];
  readonly graph: DecisionGraph;
  readonly common: CommonTable;
  readonly registers?: RegisterTables;
}
