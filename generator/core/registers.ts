// A register file, resolved for one set of features. Things refer to each other by their index in its lists.
import type { Type } from "legalgen/runtime";

export interface SubRegisterIndex {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

export interface Part {
  readonly register: number;
  readonly offset: number;
  /** A part of a part may lie where no index names it. */
  readonly index: number | undefined;
}

export interface RegisterInfo {
  readonly name: string;
  readonly assemblyName: string;
  readonly aliases: readonly string[];
  readonly size: number;
  readonly encoding: number;
  /** -1 if it has none. */
  readonly dwarf: number;
  /** At any depth, each before its own parts. */
  readonly parts: readonly Part[];
}

export interface ClassInfo {
  readonly name: string;
  readonly members: readonly number[];
  /** Reserved registers included. */
  readonly order: readonly number[];
  readonly types: readonly Type[];
  readonly alsoHolds: readonly Type[];
  readonly spillSize: number;
  readonly spillAlign: number;
}

export interface Bank {
  readonly name: string;
  readonly classes: readonly number[];
}

export interface TypeActionChoices {
  readonly preferWidening: boolean;
  readonly f16InFloatRegisters: boolean;
  readonly alwaysSplit: readonly Type[];
  readonly singleLanes: readonly Type[];
}

export interface RegisterFile {
  readonly registers: readonly RegisterInfo[];
  readonly indices: readonly SubRegisterIndex[];
  readonly classes: readonly ClassInfo[];
  /** With the subclasses of the classes that they list. */
  readonly banks: readonly Bank[];
  /** As listed, without the registers that overlap them. */
  readonly reserved: readonly number[];
  readonly calleeSaved: readonly number[];
  readonly typeActions: TypeActionChoices;
}
