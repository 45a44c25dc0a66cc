// The compiled form of a target, from which every emitter prints. It is plain data that survives JSON, and it owes
// nothing to JavaScript. docs/internals/tables.md says how a lookup reads it.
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

/** Answers every query. */
export interface DecisionGraph {
  readonly values: readonly TableValue[];
  readonly nodes: readonly TableNode[];
  readonly leaves: readonly TableLeaf[];
  /** By opcode. */
  readonly roots: readonly Link[];
}

/** A trie over a query's first three arguments, with the graph's answers for the common types. */
export interface CommonTable {
  /** By their common numbers. Number 0 is "no argument". Unused numbers have null. */
  readonly types: readonly (PlainType | null)[];
  /** Their numbers go on from those of the types. */
  readonly memories: readonly (PlainMemory | null)[];
  /** By opcode, the row for its first argument. */
  readonly roots: readonly number[];
  /** By common number: the next argument's row, or in a third argument's row an index into `steps`, or MISS. */
  readonly rows: readonly (readonly number[])[];
  readonly steps: readonly PlainStep[];
}

export interface TableSignature extends Omit<OpcodeSignature, "wellFormed"> {
  /** By type index: what to ask about if a variadic operand stands for no operand at all. Without them, it must stand for some. */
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
    /** At any depth, each before its own parts. */
    readonly parts: readonly { readonly register: number; readonly offset: number; readonly index: number }[];
  }[];
  /** With all that overlap a reserved register. */
  readonly reserved: Numbers;
  /** Those of which a call preserves every bit. */
  readonly preserved: Numbers;
  /** In the order of saving. */
  readonly calleeSaved: Numbers;
  readonly classes: readonly {
    readonly name: string;
    readonly members: Numbers;
    /** Without the reserved registers. */
    readonly allocationOrder: Numbers;
    readonly spillSize: number;
    readonly spillAlign: number;
    readonly bank: number;
    /** Itself included, from the largest down. */
    readonly subclasses: Numbers;
  }[];
  /** All classes, from the largest down. */
  readonly classesBySize: Numbers;
  /** For each type that a class holds: the best class in any bank, then the best in each bank. */
  readonly holders: readonly { readonly type: PlainType; readonly classes: Numbers }[];
  readonly typeActions: {
    /** From the smallest up. */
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
