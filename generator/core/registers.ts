// A register file, resolved for one set of features, and the relations between its classes and types. Registers,
// classes and sub-register indices refer to each other by their positions in the file's lists.
import { kindOf, sizeOf, type Type, withKind } from "legalgen/runtime";
import {
  KIND_ANY,
  KIND_BFLOAT,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  KIND_X87,
} from "../../runtime/format.js";

export interface SubRegisterIndexInfo {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

export interface Part {
  readonly register: number;
  readonly offset: number;
  /** Undefined for a nested sub-register at a position that no sub-register index describes. */
  readonly index: number | undefined;
}

export interface RegisterInfo {
  readonly name: string;
  readonly assemblyName: string;
  readonly aliases: readonly string[];
  readonly size: number;
  readonly encoding: number;
  /** The DWARF number, or -1 if the register has none. */
  readonly dwarf: number;
  /** All sub-registers, nested ones included. Each comes before its own sub-registers. */
  readonly parts: readonly Part[];
}

export interface ClassInfo {
  readonly name: string;
  readonly members: readonly number[];
  /** The allocation order, before reserved registers are removed. */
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
  readonly indices: readonly SubRegisterIndexInfo[];
  readonly classes: readonly ClassInfo[];
  /** Each bank holds the classes that it lists, and their subclasses. */
  readonly banks: readonly Bank[];
  /** The registers that the description lists as reserved. Registers that overlap them are added later. */
  readonly reserved: readonly number[];
  readonly calleeSaved: readonly number[];
  readonly typeActions: TypeActionChoices;
}

const bitsOf = (members: readonly number[]): bigint =>
  members.reduce((bits, at) => bits | (1n << BigInt(at)), 0n);

/**
 * The subclasses of each class, including the class itself. A subclass has only registers of the class, and its spill
 * slots are at least as large and as aligned. A class without members is related to no other class.
 */
export function subclassesOf(classes: readonly ClassInfo[]): number[][] {
  const members = classes.map((each) => bitsOf(each.members));
  return classes.map((wide, w) =>
    classes.flatMap((narrow, n) => {
      const serves = narrow.spillSize >= wide.spillSize && narrow.spillAlign >= wide.spillAlign;
      const isWithin = serves && members[n] !== 0n && (members[n]! & members[w]!) === members[n];
      return n === w || isWithin ? n : [];
    }),
  );
}

const KINDS = [KIND_INTEGER, KIND_IEEE, KIND_BFLOAT, KIND_X87, KIND_PPC];

/** The integer and float types that an `sN` matches. */
const kindsOf = (type: Type): Type[] =>
  kindOf(type) === KIND_ANY ? KINDS.map((kind) => withKind(type, kind)).filter(Boolean) : [];

export const withKinds = (types: readonly Type[]): Type[] => [
  ...new Set(types.flatMap((type) => [type, ...kindsOf(type)])),
];

const anyKindOf = (type: Type): Type[] => (kindOf(type) === KIND_POINTER ? [] : [withKind(type, KIND_ANY)]);

/** The types that need no type legalization, smallest first. */
export const legalTypesOf = (classes: readonly ClassInfo[]): Type[] =>
  withKinds(classes.flatMap(({ types }) => types)).sort((a, b) => sizeOf(a) - sizeOf(b));

/**
 * The types that a class can hold because it lists a type, from the closest match to the loosest. An `sN` in a class
 * matches any scalar of N bits, and a value of type `sN` fits wherever any such scalar does.
 */
const MATCHES: readonly ((listed: Type) => Type[])[] = [
  (listed) => [listed],
  (listed) => (kindOf(listed) === KIND_INTEGER ? anyKindOf(listed) : kindsOf(listed)),
  anyKindOf,
];

/**
 * Maps each type to the classes that can hold it, best match first. A pointer type appears only if a class lists it.
 */
export function holdersOf(classes: readonly ClassInfo[]): Map<Type, Set<number>> {
  const holders = new Map<Type, Set<number>>();
  for (const list of ["types", "alsoHolds"] as const) {
    for (const match of MATCHES) {
      classes.forEach((registerClass, number) => {
        for (const type of registerClass[list].flatMap(match))
          holders.set(type, (holders.get(type) ?? new Set()).add(number));
      });
    }
  }
  return holders;
}
